#include "batch.h"

#include <stdlib.h>
#include <string.h>

const layout SIMPLE_LAYOUT = {
    .nu_step = 1, .z_step = 1, .out_step = 1, .misalignment = AT_THE_END, .threads = 1};

const char *const PATH_NAMES[PATH_COUNT] = {"single call", "batch", "batch of one order"};

/* Numbers of one precision at a fixed step, which may be negative. */
typedef struct {
    guarded memory;
    char *first;
    ptrdiff_t step, size;
    bool owns_memory;
} array;

static array make_array(size_t count, ptrdiff_t step, bool paired, bool in_quad, int misalignment) {
    int size = in_quad ? sizeof(quad) : sizeof(double);
    size_t reach = count ? (count - 1) * (size_t)llabs(step) : 0;
    size_t numbers = count ? reach + 1 + paired : 0;
    guarded memory = allocate_guarded(
        numbers * size, misalignment == AT_THE_END ? AT_THE_END : misalignment * size);
    return (array){memory, (char *)memory.start + (step < 0 ? reach * size : 0), step, size, true};
}

static array view_of(array a, ptrdiff_t shift) {
    a.first += shift * a.size;
    a.owns_memory = false;
    return a;
}

static void *place(array a, size_t index) { return a.first + (ptrdiff_t)index * a.step * a.size; }

static void store(array a, size_t index, quad value) {
    if (a.size == sizeof(double))
        *(double *)place(a, index) = (double)value;
    else
        *(quad *)place(a, index) = value;
}

/* Puts the filler back, so that whatever remains afterwards was written astray. */
static quad take(array a, size_t index) {
    void *from = place(a, index);
    quad value = a.size == sizeof(double) ? *(double *)from : *(quad *)from;
    memset(from, FILLER_BYTE, (size_t)a.size);
    return value;
}

static bool only_filler(guarded memory) {
    return memory.pages[0] == FILLER_BYTE &&
           memcmp(memory.pages, memory.pages + 1, memory.page_bytes - 1) == 0;
}

enum { NU, RE, IM, OUT_RE, OUT_IM, ARRAY_COUNT };

static void make_parts(array parts[2], size_t count, ptrdiff_t step, layout plan, bool in_quad) {
    parts[0] = make_array(count, step, plan.interleaved, in_quad, plan.misalignment);
    parts[1] = plan.interleaved ? view_of(parts[0], 1)
                                : make_array(count, step, false, in_quad, plan.misalignment);
}

static void make_arrays(array arrays[ARRAY_COUNT], const point *points, size_t count, layout plan) {
    arrays[NU] = make_array(count, plan.nu_step, false, points->in_quad, plan.misalignment);
    make_parts(arrays + RE, count, plan.z_step, plan, points->in_quad);
    if (plan.output == OWN_ARRAYS) {
        make_parts(arrays + OUT_RE, count, plan.out_step, plan, points->in_quad);
    } else {
        arrays[OUT_RE] = view_of(arrays[plan.output == OVER_ORDERS ? NU : RE], 0);
        arrays[OUT_IM] = view_of(arrays[IM], 0);
    }
    for (size_t j = 0; j < count; j++) {
        store(arrays[NU], j, points[j].nu);
        store(arrays[RE], j, points[j].re);
        store(arrays[IM], j, points[j].im);
    }
    for (int input = NU; input <= IM && plan.output == OWN_ARRAYS; input++)
        make_read_only(arrays[input].memory);
}

/* The numbers are doubles or quads, as the kind says. */
static size_t call_batch(point kind, size_t count, void *const first[ARRAY_COUNT], layout plan,
                         uint8_t *status) { // NOLINT(readability-non-const-parameter): JOB keeps it
    void *nu = is_airy(kind) ? NULL : first[NU], *im = plan.real_input ? NULL : first[IM];
    void *out_im = plan.real_output ? NULL : first[OUT_IM];
    if (plan.without_status) status = NULL;
#define JOB(type)                                                                                  \
    &(type) {                                                                                      \
        count, nu, plan.nu_step, first[RE], im, plan.z_step, first[OUT_RE], out_im, plan.out_step, \
            status, plan.threads                                                                   \
    }
#define BATCH_CALL(ending)                                                                         \
    (is_airy(kind) ? AIRY_ENTRY_POINT(kind.function, ending) : ENTRY_POINT(kind.function, ending))
#if BESSELK_HAS_QUAD
    if (kind.in_quad) return BATCH_CALL(q_batch)(JOB(besselk_batchq), kind.options);
#endif
    return BATCH_CALL(_batch)(JOB(besselk_batch), kind.options);
}

batch_report evaluate_batch(const point *points, size_t count, layout plan, result *results) {
    array arrays[ARRAY_COUNT];
    make_arrays(arrays, points, count, plan);
    guarded statuses = allocate_guarded(count, plan.misalignment);
    uint8_t *status = statuses.start;

    void *first[ARRAY_COUNT];
    for (int a = 0; a < ARRAY_COUNT; a++) first[a] = arrays[a].first;
    plan.out_step = arrays[OUT_RE].step;

    batch_report report = {.not_ok = call_batch(*points, count, first, plan, status)};
    for (size_t j = 0; j < count; j++) {
        results[j].re = take(arrays[OUT_RE], j);
        results[j].im = plan.real_output ? 0 : take(arrays[OUT_IM], j);
        results[j].status = plan.without_status ? BESSELK_OK : status[j];
    }
    memset(statuses.start, FILLER_BYTE, count);
    report.wrote_astray = !only_filler(statuses);
    free_guarded(statuses);
    for (int a = 0; a < ARRAY_COUNT; a++) {
        if (!arrays[a].owns_memory) continue;
        if (a >= OUT_RE && !only_filler(arrays[a].memory)) report.wrote_astray = true;
        free_guarded(arrays[a].memory);
    }
    return report;
}

/* A short batch may not reach the vector kernels, so a few points are repeated. */
static void evaluate_kind(point kind, const point *points, size_t count, result *results) {
    enum { LEAST_LENGTH = 64 };
    size_t length = 0;
    for (size_t j = 0; j < count; j++) length += same_kind(points[j], kind);
    size_t padded = kind.in_quad || length > LEAST_LENGTH ? length : length + LEAST_LENGTH;
    point *chosen = allocate(padded, sizeof *chosen);
    result *values = allocate(padded, sizeof *values);
    for (size_t j = 0, next = 0; j < count; j++)
        if (same_kind(points[j], kind)) chosen[next++] = points[j];
    for (size_t j = length; j < padded; j++) chosen[j] = chosen[j - length];
    evaluate_batch(chosen, padded, SIMPLE_LAYOUT, values);
    for (size_t j = 0, next = 0; j < count; j++)
        if (same_kind(points[j], kind)) results[j] = values[next++];
    free(chosen);
    free(values);
}

/* A short batch may skip the work that is done once for an order, so cheap arguments pad it. There
 * is one such batch for each point, and guard pages would cost far more than the call. */
static result evaluate_at_fixed_order(point p) {
    enum { LENGTH = 40 };
    size_t length = p.in_quad ? 2 : LENGTH;
    quad(*numbers)[LENGTH] = allocate(ARRAY_COUNT, sizeof *numbers);
    array arrays[ARRAY_COUNT];
    void *first[ARRAY_COUNT];
    for (int a = 0; a < ARRAY_COUNT; a++) {
        first[a] = numbers[a];
        arrays[a] = (array){
            .first = first[a], .step = 1, .size = p.in_quad ? sizeof(quad) : sizeof(double)};
    }
    store(arrays[NU], 0, p.nu);
    for (size_t j = 0; j < length; j++) {
        store(arrays[RE], j, j == 1 ? p.re : 100);
        store(arrays[IM], j, j == 1 ? p.im : 0);
    }
    layout plan = SIMPLE_LAYOUT;
    plan.nu_step = 0;
    plan.real_input = same_number(p.im, 0);
    uint8_t status[LENGTH];
    call_batch(p, length, first, plan, status);
    result got = {take(arrays[OUT_RE], 1), take(arrays[OUT_IM], 1), status[1]};
    free(numbers);
    return got;
}

void evaluate_by(path way, const point *points, size_t count, result *results) {
    if (way != MIXED_BATCH) {
        for (size_t j = 0; j < count; j++)
            results[j] = (way == SINGLE_CALL ? evaluate : evaluate_at_fixed_order)(points[j]);
        return;
    }
    point *kinds = allocate(count, sizeof *kinds);
    size_t seen = 0;
    for (size_t j = 0; j < count; j++) {
        size_t k = 0;
        while (k < seen && !same_kind(kinds[k], points[j])) k++;
        if (k == seen) evaluate_kind(kinds[seen++] = points[j], points + j, count - j, results + j);
    }
    free(kinds);
}

/* A value's bits do not depend on the other points, so the table has this one alone. Half of the
 * tables say that they have one order, which may take other code. */
result evaluate_in_table(point p, size_t before, size_t after) {
    point first = first_member(p, &before, &after);
    size_t orders = before + 1 + after;
    ptrdiff_t size = p.in_quad ? sizeof(quad) : sizeof(double);
    array in = {.first = allocate(3, sizeof(quad)), .step = 1, .size = size};
    array out = {.first = allocate(2 * orders, sizeof(quad)), .step = 1, .size = size};
    uint8_t *status = allocate(orders, 1);
    store(in, NU, first.nu), store(in, RE, p.re), store(in, IM, p.im);
#define ONE_POINT(type)                                                                            \
    &(type) {                                                                                      \
        1, place(in, NU), (ptrdiff_t)(orders % 2), place(in, RE),                                  \
            same_number(p.im, 0) ? NULL : place(in, IM), 1, place(out, 0), place(out, 1), 1,       \
            status, 1                                                                              \
    }
    if (p.in_quad)
        besselk_table128(p.function, ONE_POINT(besselk_batch128), orders, 2, p.options, NULL);
    else
        besselk_table(p.function, ONE_POINT(besselk_batch), orders, 2, p.options, NULL);
    result member = {take(out, 2 * before), take(out, 2 * before + 1), status[before]};
    free(in.first), free(out.first), free(status);
    return member;
}
