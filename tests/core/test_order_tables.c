/* Tables of orders by arguments. Their values are those of sequences, which test_sequences.c holds
 * to Arb; here are the layouts, the threads, the watch and the misuses. */
#include "suite.h"
#include "support/allocate.h"
#include "support/sample.h"

#include <stdlib.h>
#include <string.h>

enum { UNTOUCHED = 0xA5 };

/* A table and its own arrays. A step counts numbers; the outputs are pairs, by point or by order.
 */
typedef struct {
    point kind;
    size_t count, orders, size;
    besselk_batch128 job; /* in double its pointers are to doubles */
    ptrdiff_t order_step;
    char *inputs, *outputs;
} order_table;

static void *number_at(const order_table *t, const void *array, ptrdiff_t index) {
    return (char *)array + index * (ptrdiff_t)t->size;
}

static void set_number(const order_table *t, const void *array, ptrdiff_t index, quad a) {
    double narrow = (double)a;
    memcpy(number_at(t, array, index), t->kind.in_quad ? (void *)&a : &narrow, t->size);
}

static quad get_number(const order_table *t, const void *array, ptrdiff_t index) {
    quad wide = 0;
    double narrow = 0;
    memcpy(t->kind.in_quad ? (void *)&wide : &narrow, number_at(t, array, index), t->size);
    return t->kind.in_quad ? wide : narrow;
}

static void set_inputs(const order_table *t, const point *points) {
    for (ptrdiff_t j = 0; j < (ptrdiff_t)t->count; j++) {
        set_number(t, t->job.nu, j * t->job.nu_step, points[j].nu);
        set_number(t, t->job.re, j * t->job.z_step, points[j].re);
        set_number(t, t->job.im, j * t->job.z_step, points[j].im);
    }
}

/* Two separate arrays of outputs, with each order in a row. */
static order_table new_table(const point *points, size_t count, size_t orders) {
    order_table t = {points[0], count, orders, points[0].in_quad ? sizeof(quad) : sizeof(double),
                     .order_step = (ptrdiff_t)count};
    ptrdiff_t n = (ptrdiff_t)count;
    t.inputs = allocate(3 * count, t.size);
    t.outputs = allocate(2 * count * orders + 1, t.size);
    memset(t.outputs, UNTOUCHED, (2 * count * orders + 1) * t.size);
    t.job = (besselk_batch128){.count = count,
                               .nu = number_at(&t, t.inputs, 0),
                               .nu_step = 1,
                               .re = number_at(&t, t.inputs, n),
                               .im = number_at(&t, t.inputs, 2 * n),
                               .z_step = 1,
                               .out_re = number_at(&t, t.outputs, 0),
                               .out_im = number_at(&t, t.outputs, n * (ptrdiff_t)orders),
                               .out_step = 1,
                               .status = allocate(count * orders + 1, 1),
                               .threads = 1};
    memset(t.job.status, UNTOUCHED, count * orders + 1);
    set_inputs(&t, points);
    return t;
}

static void free_table(const order_table *t) {
    free(t->inputs), free(t->outputs), free(t->job.status);
}

#define JOB_OF(type, j)                                                                            \
    &(type) {                                                                                      \
        (j).count, (const void *)(j).nu, (j).nu_step, (const void *)(j).re, (const void *)(j).im,  \
            (j).z_step, (void *)(j).out_re, (void *)(j).out_im, (j).out_step, (j).status,          \
            (j).threads                                                                            \
    }

static size_t fill(const order_table *t, besselk_watch *watch) {
    point p = t->kind;
#if BESSELK_HAS_QUAD
    if (p.in_quad)
        return besselk_tableq(p.function, JOB_OF(besselk_batchq, t->job), t->orders, t->order_step,
                              p.options, watch);
#endif
    return besselk_table(p.function, JOB_OF(besselk_batch, t->job), t->orders, t->order_step,
                         p.options, watch);
}

/* The first `count` points have the bits of their sequences, and `not_ok` is their count. */
static void claim_sequences(const order_table *t, const point *points, size_t count,
                            size_t not_ok) {
    result *wanted = allocate(t->orders, sizeof *wanted);
    size_t counted = 0;
    for (size_t j = 0; j < count; j++) {
        counted += evaluate_sequence(points[j], t->orders, true, wanted);
        for (size_t n = 0; n < t->orders; n++) {
            ptrdiff_t place = (ptrdiff_t)j * t->job.out_step + (ptrdiff_t)n * t->order_step;
            result got = {get_number(t, t->job.out_re, place),
                          t->job.out_im ? get_number(t, t->job.out_im, place) : wanted[n].im,
                          t->job.status ? t->job.status[j + n * t->count] : wanted[n].status};
            if (!same_result(got, wanted[n])) claim_identical(points[j], got, wanted[n], "a table");
        }
    }
    claim(not_ok == counted, "a table counts %zu failures, not %zu", not_ok, counted);
    claim((uint8_t)t->outputs[2 * t->count * t->orders * t->size] == UNTOUCHED,
          "a table writes past its end");
    free(wanted);
}

static void claim_table(const order_table *t, const point *points) {
    claim_sequences(t, points, t->count, fill(t, NULL));
}

/* Moduli from 0.01 to 1000, on, beside and between the axes, and a few special points. */
static point *draw_points(random_source *source, point kind, size_t count, double nu, int spread) {
    static const double SPECIAL[] = {0, INFINITY, NAN, 1e-200, 1e200};
    point *points = allocate(count, sizeof *points);
    for (size_t j = 0; j < count; j++) {
        double r = 0.01 * pow(10, (double)random_below(source, 5000) / 1000);
        double angle = (double)random_below(source, 6283) / 1000;
        const double arguments[][2] = {
            {r * cos(angle), r * sin(angle)}, {r, 0}, {-r, 0}, {0, r}, {r, r / 20}, {r, 1e-20}};
        const double *z = arguments[random_below(source, j % 2 ? 2 : 6)];
        double order = nu + 0.25 * (double)random_below(source, 4 * (size_t)spread + 1);
        points[j] = point_at(kind, order, j % 50 == 7 ? SPECIAL[j / 50 % 5] : z[0], z[1]);
    }
    return points;
}

/* The orders from -70.3 cross 0 in the second span, and rows at 0.01 reach overflow. */
static void tables_have_the_bits_of_sequences(bool in_quad) {
    static const double FIRST_ORDERS[] = {0, 0.3, -70.3, -3, 40.5};
    static const size_t LENGTHS[] = {1, 2, 3, 9, 61, 64, 140};
    random_source source = {seed_for_the_instruction_set(71)};
    for (size_t j = 0; j < thinned((size_t)SEQUENCE_KIND_COUNT * (in_quad ? 1 : 3)); j++) {
        point kind = kind_of_sequence(j * thinning(), in_quad);
        size_t count = in_quad ? 3 : 150 + random_below(&source, 150);
        int spread = random_below(&source, 3) ? 0 : 20;
        point *points =
            draw_points(&source, kind, count, FIRST_ORDERS[random_below(&source, 5)], spread);
        order_table t = new_table(points, count, LENGTHS[random_below(&source, 7)]);
        if (!spread) t.job.nu_step = 0;
        claim_table(&t, points);
        free_table(&t), free(points);
    }
}

static void lay_out(order_table *t, int layout) {
    ptrdiff_t count = (ptrdiff_t)t->count, orders = (ptrdiff_t)t->orders;
    besselk_batch128 *job = &t->job;
    if (layout & 1) /* pairs, with each point in a row */
        job->out_im = number_at(t, job->out_re, 1), job->out_step = 2 * orders, t->order_step = 2;
    ptrdiff_t shift = 0;
    if (layout & 2) shift += (count - 1) * job->out_step, job->out_step *= -1;
    if (layout & 4) shift += (orders - 1) * t->order_step, t->order_step *= -1;
    job->out_re = number_at(t, job->out_re, shift), job->out_im = number_at(t, job->out_im, shift);
    if (layout & 8) { /* the inputs lie backwards, in the middle of the outputs */
        job->nu = number_at(t, t->outputs, count * orders), job->nu_step = job->z_step = -1;
        job->re = number_at(t, job->nu, count), job->im = number_at(t, job->nu, -count);
    }
}

static void tables_take_any_layout(bool in_quad) {
    random_source source = {seed_for_the_instruction_set(72)};
    for (int layout = 0; layout < 32; layout++) {
        size_t count = layout & 16 ? 1 : in_quad ? 5 : 1100;
        point *points = draw_points(&source, kind_of_call(layout, in_quad), count, -2.5, 0);
        for (size_t j = 0; j < count; j++) points[j].options = BESSELK_PLAIN;
        order_table t = new_table(points, count, 70);
        lay_out(&t, layout);
        set_inputs(&t, points);
        claim_table(&t, points);
        free_table(&t), free(points);
    }
}

static void imaginary_parts_and_statuses_are_optional(bool in_quad) {
    enum { COUNT = 40 };
    point points[COUNT];
    for (int j = 0; j < COUNT; j++)
        points[j] = point_at(kind_of_call(BESSELK_J, in_quad), 0, j * 0.37, 0);
    order_table t = new_table(points, COUNT, 200), bare = t;
    bare.job.im = bare.job.out_im = NULL, bare.job.status = NULL;
    claim_table(&bare, points);
    claim(*(uint8_t *)t.job.out_im == UNTOUCHED, "imaginary parts are stored");
    free_table(&t);
}

static int stop_at_once(void *polls) { return ++*(int *)polls; }

static void threads_and_a_watch_change_no_bits(bool in_quad) {
    random_source source = {seed_for_the_instruction_set(73)};
    size_t count = in_quad ? 150 : 5000;
    point *points = draw_points(&source, kind_of_call(BESSELK_H1, in_quad), count, 0, 0);
    for (int trial = 0; trial < 4; trial++) {
        order_table t = new_table(points, count, 100);
        int polls = 0;
        bool stops = trial & 1;
        besselk_watch watch = {stops ? stop_at_once : NULL, &polls, 0};
        t.job.threads = trial & 2 ? 3 : 1;
        size_t not_ok = fill(&t, &watch);
        claim(stops ? polls == 1 && watch.done >= 1 : watch.done == count,
              "%zu points are done after %d polls", watch.done, polls);
        if (trial == 1) claim(watch.done < count, "the table does not stop");
        claim_sequences(&t, points, watch.done, not_ok);
        free_table(&t);
    }
    free(points);
}

static void claim_nothing_stored(const order_table *t, size_t not_ok, uint8_t status) {
    size_t returned = fill(t, NULL);
    claim(returned == not_ok && t->job.status[0] == status && (uint8_t)*t->outputs == UNTOUCHED,
          "%zu points by %zu orders: returns %zu, with the status %d", t->job.count, t->orders,
          returned, t->job.status[0]);
}

static void empty_and_impossible_tables_store_nothing(bool in_quad) {
    point p = point_at(kind_of_call(0, in_quad), 0, 1, 1), points[] = {p, p, p};
    const order_table t = new_table(points, 3, 4);
    order_table changed[] = {t, t, t, t, t, t, t, t};
    changed[0].job.count = 0, changed[1].orders = 0;
    changed[2].job.count = changed[2].orders = SIZE_MAX / 2 + 1;
    changed[3].order_step = PTRDIFF_MIN / 4, changed[4].job.out_step = PTRDIFF_MAX / 4;
    changed[5].job.nu = NULL, changed[6].job.re = NULL, changed[7].job.out_re = NULL;
    for (int j = 0; j < 8; j++)
        claim_nothing_stored(&changed[j], (size_t[]){0, SIZE_MAX, 12}[(j + 1) / 3],
                             j < 5 ? UNTOUCHED : BESSELK_INVALID);
    claim(besselk_table(BESSELK_K, NULL, 4, 1, 0, NULL) == 0 &&
              besselk_table128(BESSELK_K, NULL, 4, 1, 0, NULL) == 0,
          "a missing job is not empty");
    free_table(&t);
}

static void tables_refuse_what_has_no_recurrence(bool in_quad) {
    static const unsigned MISUSES[][2] = {{BESSELK_K, BESSELK_DNU},
                                          {BESSELK_I, BESSELK_NORMALIZED},
                                          {BESSELK_J, BESSELK_DZ | BESSELK_RATIO},
                                          {BESSELK_AI, BESSELK_PLAIN},
                                          {99, BESSELK_PLAIN}};
    enum { COUNT = 20, ORDERS = 3, VALUES = COUNT * ORDERS };
    point points[COUNT];
    for (int j = 0; j < COUNT; j++) points[j] = point_at(kind_of_call(0, in_quad), 1, j, 1);
    for (size_t j = 0; j < sizeof MISUSES / sizeof *MISUSES; j++) {
        order_table t = new_table(points, COUNT, ORDERS);
        t.kind.function = MISUSES[j][0], t.kind.options = MISUSES[j][1];
        claim(fill(&t, NULL) == VALUES, "misuse %zu is not counted", j);
        for (int k = 0; k < VALUES; k++)
            claim(t.job.status[k] == BESSELK_INVALID &&
                      same_number(get_number(&t, t.job.out_re, k), NAN),
                  "misuse %zu gives a value", j);
        free_table(&t);
    }
}

void test_order_tables(void) {
    RUN_IN_EACH_PRECISION(tables_have_the_bits_of_sequences);
    RUN_IN_EACH_PRECISION(tables_take_any_layout);
    RUN_IN_EACH_PRECISION(imaginary_parts_and_statuses_are_optional);
    RUN_IN_EACH_PRECISION(threads_and_a_watch_change_no_bits);
    RUN_IN_EACH_PRECISION(empty_and_impossible_tables_store_nothing);
    RUN_IN_EACH_PRECISION(tables_refuse_what_has_no_recurrence);
}
