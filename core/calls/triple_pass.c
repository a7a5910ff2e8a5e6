#include "triple_pass.h"

#include "../arith/environment.h"
#include "formats.h"
#include "sort.h"

#include <math.h>

/* The points of one call of a kernel. */
enum { CHUNK = BK_TRIPLE_STRIDE };

typedef struct {
    _Alignas(64) double parts[3 * CHUNK];
} triples;

typedef struct {
    triples nu, x, y;
} inputs;

typedef struct {
    bk_request request;
    bk_job job;
    bool in_quad;
} pass;

static void set_triple(triples *array, int j, bk_triple a) {
    array->parts[j] = a.high;
    array->parts[CHUNK + j] = a.middle;
    array->parts[2 * CHUNK + j] = a.low;
}

static bk_triple triple_at(const triples *array, int j) {
    return (bk_triple){array->parts[j], array->parts[CHUNK + j], array->parts[2 * CHUNK + j]};
}

/* A missing array holds zeros. A caller's arrays need not be aligned. */
static inline bk_triple element(const pass *p, const void *array, ptrdiff_t step, size_t j) {
    bk_triple a = {0};
    if (!array) return a;
    ptrdiff_t place = (ptrdiff_t)j * step;
    if (p->in_quad) return bk_triple_of_quad(((const besselk_binary128 *)array)[place]);
    memcpy(&a.high, (const char *)array + place * (ptrdiff_t)sizeof(double), sizeof a.high);
    return a;
}

static inline void set_element(const pass *p, void *array, size_t j, bk_triple a) {
    if (!array) return;
    ptrdiff_t place = (ptrdiff_t)j * p->job.out_step;
    if (p->in_quad)
        ((besselk_binary128 *)array)[place] = bk_quad_of_triple(a);
    else
        memcpy((char *)array + place * (ptrdiff_t)sizeof(double), &a.high, sizeof a.high);
}

static bool is_zero_or_within(bk_triple a, double limit) {
    double size = fabs(a.high);
    return size == 0 || (size < limit && size > 1 / limit);
}

/* A result's lesser part may be as small as a product of four inputs. */
static bool is_candidate(const pass *p, size_t j) {
    const double limit = 0x1p200;
    bk_triple x = element(p, p->job.re, p->job.z_step, j);
    bk_triple y = element(p, p->job.im, p->job.z_step, j);
    return (x.high != 0 || y.high != 0) && is_zero_or_within(x, limit) &&
           is_zero_or_within(y, limit) &&
           is_zero_or_within(element(p, p->job.nu, p->job.nu_step, j), limit);
}

/* The last point fills up the last vector. */
static void gather(const pass *p, triples *out, const void *array, ptrdiff_t step,
                   const bk_item *items, int count) {
    bk_triple a = {0};
    for (int j = 0; j < count || j % BK_MOST_TRIPLE_LANES; j++) {
        if (j < count) a = element(p, array, step, bk_index_of(items[j]));
        set_triple(out, j, a);
    }
}

static bk_points gather_points(const pass *p, inputs *room, const bk_item *items, int count) {
    const bk_job *job = &p->job;
    bool one_order = job->nu_step == 0;
    gather(p, &room->nu, job->nu, job->nu_step, items, one_order ? 1 : count);
    gather(p, &room->x, job->re, job->z_step, items, count);
    if (job->im) gather(p, &room->y, job->im, job->z_step, items, count);
    return (bk_points){count, one_order, room->nu.parts, room->x.parts,
                       job->im ? room->y.parts : NULL};
}

static const bk_vector_kernel *kernel_for(bool is_complex) {
    return bk_current_isa()->triple[is_complex];
}

static int chunk_of(int count) { return count < CHUNK ? count : CHUNK; }

/* The steps are out of line, so that each can have the stack of the one before. */
#define STEP __attribute__((noinline)) static

/* These tickets hold only their indices so far. */
STEP void fill_in_keys(const pass *p, bk_item *items, int count) {
    inputs room;
    int32_t keys[CHUNK];
    bk_points points = gather_points(p, &room, items, count);
    if (points.y || !kernel_for(false)->classify(p->request, &points, keys))
        kernel_for(true)->classify(p->request, &points, keys);
    for (int j = 0; j < count; j++) items[j] = bk_item_for(keys[j], items[j]);
}

/* Results replace the arguments.
 * The low parts of negligible terms underflow, and a processor is slow to keep them. */
STEP void run_chunk(const pass *p, int key, const bk_item *items, int count) {
    inputs room;
    bk_points points = gather_points(p, &room, items, count);
    bk_environment before = bk_read_control();
    bk_write_control(before | BK_FLUSH_TO_ZERO);
    kernel_for(!(key & BK_REAL_KEY))
        ->evaluate(p->request, key, &points, room.x.parts, room.y.parts);
    bk_write_control(before);

    for (int j = 0; j < count; j++) {
        bk_triple a = triple_at(&room.x, j), b = triple_at(&room.y, j);
        if ((a.high == 0 && b.high == 0) || !is_zero_or_within(a, 1 / BK_LEAST_TRIPLE) ||
            !is_zero_or_within(b, 1 / BK_LEAST_TRIPLE))
            continue;
        size_t index = bk_index_of(items[j]);
        set_element(p, p->job.out_re, index, a);
        set_element(p, p->job.out_im, index, b);
        p->job.status[index] = BESSELK_OK;
    }
}

static bool run_tickets(const pass *p, bk_item *items, int count, bk_worker *worker) {
    for (int done = 0; done < count; done += CHUNK)
        fill_in_keys(p, items + done, chunk_of(count - done));
    if (count > 1) bk_sort_tickets(items, count);
    for (int done = 0; done < count;) {
        bk_group g = bk_first_group(items + done, chunk_of(count - done));
        /* Asking while nothing is finished would start threads, as for a slow value. */
        size_t finished = bk_next_pending(&p->job, 0);
        if (worker && finished > 0 && bk_must_stop(worker, finished)) return false;
        if (g.key >= (BK_RARE + 1) * BK_QUAD_TIERS * BK_TIER_KEY)
            run_chunk(p, g.key, g.items, g.count);
        done += g.count;
    }
    return true;
}

bool bk_triple_pass(const bk_batch *block, bool in_quad, bk_worker *worker) {
    pass p = {block->request, block->job, in_quad};
    if (!kernel_for(false) || bk_asks(p.request, BESSELK_DNU) || !bk_request_valid(p.request))
        return true;
    if (!in_quad) p.request.options |= BK_IN_DOUBLE;
    _Alignas(64) bk_item items[BK_TRIPLE_BLOCK + BK_ITEM_MARGIN];
    for (size_t j = bk_next_pending(&p.job, 0); j < p.job.count;) {
        int count = 0;
        for (; j < p.job.count && count < BK_TRIPLE_BLOCK; j = bk_next_pending(&p.job, j + 1))
            if (is_candidate(&p, j)) items[count++] = bk_item_for(0, j);
        if (!run_tickets(&p, items, count, worker)) return false;
    }
    return true;
}
