/* The pass through the triple-double kernels: for a batch in quad, or the values that doubles have
 * declined. These kernels have a narrow range, and no derivative in the order. */
#include "passes.h"

#include "../arith/environment.h"
#include "groups.h"
#include "isa.h"
#include "triple_formats.h"

#include <math.h>

/* The points of one call of a kernel. */
enum { CHUNK = BK_TRIPLE_STRIDE };

typedef struct {
    _Alignas(64) double parts[3 * CHUNK];
} triples;

typedef struct {
    triples nu, x, y;
} inputs;

static void set_triple(triples *array, int j, bk_triple a) {
    array->parts[j] = a.high;
    array->parts[CHUNK + j] = a.middle;
    array->parts[2 * CHUNK + j] = a.low;
}

static bk_triple triple_at(const triples *array, int j) {
    return (bk_triple){array->parts[j], array->parts[CHUNK + j], array->parts[2 * CHUNK + j]};
}

/* A missing array holds zeros. A caller's arrays need not be aligned. */
static inline bk_triple element(const bk_block *b, const void *array, ptrdiff_t stride, size_t j) {
    bk_triple a = {0};
    if (!array) return a;
    ptrdiff_t place = (ptrdiff_t)j * stride;
    if (b->request.in_quad) return bk_triple_of_quad(((const besselk_binary128 *)array)[place]);
    memcpy(&a.high, (const char *)array + place * (ptrdiff_t)sizeof(double), sizeof a.high);
    return a;
}

static inline void set_element(const bk_block *b, void *array, size_t j, bk_triple a) {
    if (!array) return;
    ptrdiff_t place = (ptrdiff_t)j * b->job.out_stride;
    if (b->request.in_quad)
        ((besselk_binary128 *)array)[place] = bk_quad_of_triple(a);
    else
        memcpy((char *)array + place * (ptrdiff_t)sizeof(double), &a.high, sizeof a.high);
}

static bool is_zero_or_within(double high, double least, double most) {
    double size = fabs(high);
    return size == 0 || (size > least && size < most);
}

/* The last point fills up the last vector. */
static void gather(const bk_block *b, triples *out, const void *array, ptrdiff_t stride,
                   bk_chunk chunk) {
    bk_triple a = {0};
    int j = 0;
    for (; j < chunk.count; j++)
        set_triple(out, j, a = element(b, array, stride, bk_index_in(chunk, j)));
    for (; j % BK_MOST_TRIPLE_LANES; j++) set_triple(out, j, a);
}

/* Two doubles hold the sum of two. No triple need hold that of a quad and a double. */
static void add_offsets(const bk_block *b, triples *orders, bk_chunk chunk) {
    for (int j = 0; j < chunk.count || j % BK_MOST_TRIPLE_LANES; j++) {
        double offset = b->job.offset[bk_index_in(chunk, j < chunk.count ? j : chunk.count - 1)];
        if (offset == 0) continue;
        double nu = orders->parts[j], sum = nu + offset, share = sum - nu;
        double rest = (nu - (sum - share)) + (offset - share);
        set_triple(orders, j, (bk_triple){b->request.in_quad ? NAN : sum, rest, 0});
    }
}

static bk_points gather_points(const bk_block *b, inputs *room, bk_chunk chunk) {
    const bk_job *job = &b->job;
    bool one_order = job->nu_stride == 0;
    gather(b, &room->nu, job->nu, job->nu_stride, one_order ? (bk_chunk){NULL, 0, 1} : chunk);
    if (job->offset) add_offsets(b, &room->nu, chunk);
    gather(b, &room->x, job->re, job->z_stride, chunk);
    if (job->im) gather(b, &room->y, job->im, job->z_stride, chunk);
    return (bk_points){chunk.count, one_order, room->nu.parts, room->x.parts,
                       job->im ? room->y.parts : NULL};
}

/* A result's smaller part may be as small as a product of four inputs, and must not underflow. */
static bool is_in_range(const double *parts, int j) {
    return !parts || is_zero_or_within(parts[j], 0x1p-200, 0x1p200);
}

static void find_keys(bk_triple_kernels kernels, bk_request request, const bk_points *points,
                      int32_t *keys) {
    kernels[true]->classify(request, points, keys);
    for (int j = 0; j < points->count; j++)
        if (!is_in_range(points->nu, points->one_order ? 0 : j) || !is_in_range(points->x, j) ||
            !is_in_range(points->y, j))
            keys[j] = BK_DECLINED_KEY;
}

/* Results replace the arguments.
 * The low parts of negligible terms underflow, and a processor is slow to keep them. */
static void evaluate(bk_triple_kernels kernels, bk_request request, int key,
                     const bk_points *points, inputs *room) {
    bk_environment before = bk_read_environment();
    bk_write_environment(before | BK_FLUSH_TO_ZERO);
    kernels[!(key & BK_REAL_KEY)]->evaluate(request, key, points, room->x.parts, room->y.parts);
    bk_write_environment(before);
}

/* False if the jth result was declined, or is too near an end of the range. */
static inline bool store_result(const bk_block *b, size_t index, const inputs *room, int j) {
    bk_triple re = triple_at(&room->x, j), im = triple_at(&room->y, j);
    if ((re.high == 0 && im.high == 0) || !is_zero_or_within(re.high, BK_LEAST_TRIPLE, 0x1p1020) ||
        !is_zero_or_within(im.high, BK_LEAST_TRIPLE, 0x1p1020))
        return false;
    set_element(b, b->job.out_re, index, re);
    set_element(b, b->job.out_im, index, im);
    return true;
}

static void classify(const bk_block *b, bk_chunk chunk, int32_t *keys) {
    inputs room;
    bk_points points = gather_points(b, &room, chunk);
    find_keys(bk_triple_kernels_for(b->request), b->request, &points, keys);
}

static void run(const bk_block *given, int key, bk_chunk chunk) {
    const bk_block b = *given; /* which no store can change */
    inputs room;
    bk_points points = gather_points(&b, &room, chunk);
    evaluate(bk_triple_kernels_for(b.request), b.request, key, &points, &room);
    for (int j = 0; j < chunk.count; j++) {
        size_t index = bk_index_in(chunk, j);
        if (!store_result(&b, index, &room, j)) b.job.status[index] = BK_PENDING;
    }
}

static bool has_kernels(bk_request request) {
    return bk_current_isa()->triple[true] && !bk_has_dnu(request) && bk_is_valid(request);
}

bool bk_triple_pass(const bk_block *block) {
    static const bk_pass PASS = {CHUNK, true, classify, run};
    if (!has_kernels(block->request)) return true;
    _Alignas(64) bk_item room[BK_QUAD_BLOCK + BK_ITEM_MARGIN];
    return bk_run_in_groups(block, &PASS, true, room, BK_QUAD_BLOCK);
}

static inline void spread(const bk_block *b, triples *out, const void *number) {
    bk_triple a = element(b, number, 0, 0);
    for (int j = 0; j < BK_MOST_TRIPLE_LANES; j++) set_triple(out, j, a);
}

/* The point fills every lane. That is still twice as fast as software. */
bool bk_triple_value(bk_request request, const void *nu, const void *z, void *out) {
    if (!has_kernels(request)) return false;
    size_t size = bk_number_size(request);
    const bk_block b = {
        request,
        {1, nu, 0, z, (const char *)z + size, 0, out, (char *)out + size, .status = NULL},
        NULL};
    bk_triple_kernels kernels = bk_current_isa()->narrow_triple;
    inputs room;
    int32_t keys[BK_MOST_TRIPLE_LANES];
    spread(&b, &room.nu, b.job.nu), spread(&b, &room.x, b.job.re), spread(&b, &room.y, b.job.im);
    bk_points points = {1, true, room.nu.parts, room.x.parts, room.y.parts};
    find_keys(kernels, request, &points, keys);
    if (keys[0] == BK_DECLINED_KEY) return false;
    evaluate(kernels, request, keys[0], &points, &room);
    return store_result(&b, 0, &room, 0);
}
