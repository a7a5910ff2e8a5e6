/* The recurrences of a table: across points in the vector kernels, or else point by point. */
#include "table.h"

#include "../edges/edges.h"
#include "retry.h"
#include "strided.h"

#include <math.h>

#define BK_SOFT_BITS 128
#include "../arith/number.h"

/* The most points in one call of a kernel. */
enum { GROUP = 128 };

/* The orders of a strip that are of one sign. A ratio across 0 has both, and is in neither span. */
typedef struct {
    bk_span spans[2];
    bool crosses; /* just after the first span */
} spans_by_sign;

/* `negatives` of the orders nu, nu + 1, ... are negative; for a spherical function, with 1/2 added.
 */
PRIMITIVE spans_by_sign split_at(const bk_strip *strip, double negatives) {
    double ahead = negatives - (double)strip->offset;
    int below = !(ahead > 0) ? 0 : ahead < strip->orders ? (int)ahead : strip->orders;
    bool crosses = bk_has_ratio(strip->block.request) && ahead > 0 && ahead <= strip->orders;
    return (spans_by_sign){{{strip->offset, below - crosses, true},
                            {strip->offset + (size_t)below, strip->orders - below, false}},
                           crosses};
}

static void leave_crossing(bk_strip *strip, size_t point, int negative_members) {
    bk_report(strip, point, strip->offset + (size_t)negative_members, BK_PENDING);
}

static double negatives_from(bk_request request, const bk_record *order) {
    if (!bk_is_negative(order) || order->exponent >= BK_INF_EXPONENT) return 0;
    if (order->exponent > 64) return 0x1p64;
    real depth = sub(request.family == BK_SPHERICAL ? -0.5 : 0, tabulated(order));
    real whole = nearest_integer(depth);
    return to_double(whole) + less(whole, depth);
}

PRIMITIVE spans_by_sign spans_at(const bk_strip *strip, size_t point) {
    bk_request request = strip->block.request;
    const bk_job *job = &strip->block.job;
    if (!request.in_quad && bk_inputs_at(job, point).nu >= 0) return split_at(strip, 0);
    bk_job one = bk_part_of(job, bk_number_size(request), point, 1);
    bk_record nu = bk_load(one.nu, request.in_quad);
    return split_at(strip, negatives_from(request, &nu));
}

typedef struct {
    bk_destination to; /* first, so that `settle` can find the rest */
    bk_strip *strip;
    bk_span span;
    const uint16_t *points;
} strip_destination;

static void settle(bk_destination *to, int point, int member, bk_pair f) {
    const strip_destination *out = (strip_destination *)to;
    bk_report(out->strip, out->points[point], bk_place_in_sequence(out->span, member),
              bk_status_of(out->strip->block.request, 0, f));
}

static strip_destination destination_for(bk_strip *strip, bk_span span, const uint16_t *points,
                                         const ptrdiff_t *places) {
    const bk_job *job = &strip->block.job;
    size_t lowest = bk_place_in_sequence(span, 0);
    bk_destination to = {bk_output_of(strip, job->out_re, 0, lowest),
                         bk_output_of(strip, job->out_im, 0, lowest),
                         span.negative ? -job->order_stride : job->order_stride, places, settle};
    return (strip_destination){to, strip, span, points};
}

static bool span_in_double(bk_strip *strip, size_t point, bk_span span) {
    bk_request request = strip->block.request;
    bk_inputs in = bk_inputs_at(&strip->block.job, point);
    uint16_t index = (uint16_t)point;
    /* A kernel of up to eight lanes may stand in for the scalar one. */
    ptrdiff_t place = (ptrdiff_t)point * strip->block.job.out_stride;
    ptrdiff_t places[] = {place, place, place, place, place, place, place, place};
    strip_destination out = destination_for(strip, span, &index, places);
    double highest = in.nu + (double)bk_place_in_sequence(span, span.count - 1);
    return bk_scalar_kernel_for(request, highest, in.x, in.y)
        ->span(request, in.nu, span, in.x, in.y, &out.to);
}

__attribute__((noinline)) static void span_in_software(bk_strip *strip, size_t point,
                                                       bk_span span) {
    bk_request request = strip->block.request;
    const bk_job *job = &strip->block.job;
    bk_job one = bk_part_of(job, bk_number_size(request), point, 1);
    bk_soft_point at = {bk_load(one.nu, request.in_quad), bk_load(one.re, request.in_quad),
                        bk_load(one.im ? one.im : &BK_STORED_ZERO, request.in_quad),
                        (double)span.offset};
    bk_complex_record values[BK_LONGEST_SPAN];
    bool reached = bk_is_valid(request) && bk_is_finite(&at) && !bk_is_origin(&at) &&
                   bk_soft_kernel_for(request, &at, false)->span(request, &at, span, values);
    for (int j = 0; j < span.count; j++) {
        size_t place = bk_place_in_sequence(span, j);
        bk_complex_record *f = &values[j];
        if (!reached || bk_is_nan(&f->re)) {
            bk_report(strip, point, place, BK_PENDING);
            continue;
        }
        bk_report(strip, point, place, (uint8_t)bk_round_result(request, f));
        bk_store(bk_output_of(strip, job->out_re, point, place), &f->re, request.in_quad);
        if (job->out_im)
            bk_store(bk_output_of(strip, job->out_im, point, place), &f->im, request.in_quad);
    }
}

static inline void run_span(bk_strip *strip, size_t point, bk_span span) {
    bk_request request = strip->block.request;
    if (span.count == 0) return;
    if (request.in_quad || !bk_is_valid(request) || !span_in_double(strip, point, span))
        span_in_software(strip, point, span);
}

static void run_point(bk_strip *strip, size_t point) {
    spans_by_sign split = spans_at(strip, point);
    if (split.crosses) leave_crossing(strip, point, split.spans[0].count);
    run_span(strip, point, split.spans[0]);
    run_span(strip, point, split.spans[1]);
}

/* One span at every point. The sort knows only the first seed's part of each key. */
typedef struct {
    bk_block block; /* first, so that a pass can find the rest */
    bk_strip *strip;
    bk_span span;
    int32_t *keys;
} sorted_span;

static void classify(const bk_block *block, bk_chunk chunk, int32_t *sort_keys) {
    const sorted_span *s = (const sorted_span *)block;
    bk_buffers room;
    bk_points points = bk_gather(&block->job, chunk, &room);
    int32_t *keys = s->keys + chunk.first;
    bk_current_isa()->vector[true][false]->classify_spans(block->request, &points, s->span, keys);
    for (int j = 0; j < chunk.count; j++) sort_keys[j] = keys[j] & (BK_SECOND_KEY - 1);
}

/* A vector costs as much as this many single points. */
enum { FEWEST_IN_VECTOR = 3 };

static void run_group(const sorted_span *s, int32_t key, const uint16_t *indices, int count) {
    for (int left = count % BK_MOST_LANES; 0 < left && left < FEWEST_IN_VECTOR; left--)
        run_span(s->strip, indices[--count], s->span);
    if (count == 0) return;
    const bk_job job = s->block.job; /* which no store can change */
    _Alignas(64) double nu[GROUP], x[GROUP], y[GROUP];
    ptrdiff_t places[GROUP];
    for (int j = 0; j < count; j++) {
        x[j] = bk_element(job.re, job.z_stride, indices[j]);
        y[j] = job.im ? bk_element(job.im, job.z_stride, indices[j]) : 0;
        places[j] = indices[j] * job.out_stride;
    }
    for (int j = count; j % BK_MOST_LANES; j++)
        x[j] = x[j - 1], y[j] = y[j - 1], places[j] = places[j - 1];
    for (int j = 0; j < (job.nu_stride ? count : 1) || j % BK_MOST_LANES; j++)
        nu[j] = bk_element(job.nu, job.nu_stride, indices[j < count ? j : count - 1]);
    bk_points points = {count, job.nu_stride == 0, nu, x, y};
    strip_destination out = destination_for(s->strip, s->span, indices, places);
    bk_current_isa()->vector[!(key & BK_REAL_KEY)][false]->evaluate_spans(
        s->block.request, key, &points, s->span, &out.to);
}

static void run(const bk_block *block, int first_key, bk_chunk chunk) {
    const sorted_span *s = (const sorted_span *)block;
    (void)first_key;
    uint16_t rest[GROUP], group[GROUP];
    for (int j = 0; j < chunk.count; j++) rest[j] = (uint16_t)bk_index_in(chunk, j);
    for (int left = chunk.count; left > 0;) {
        int32_t key = s->keys[rest[0]];
        int count = 0, others = 0;
        while (count < left && s->keys[rest[count]] == key) count++;
        if (count == left) return run_group(s, key, rest, count);
        for (int j = count = 0; j < left; j++) {
            uint16_t index = group[count] = rest[others] = rest[j];
            bool belongs = s->keys[index] == key;
            count += belongs, others += !belongs;
        }
        run_group(s, key, group, count);
        left = others;
    }
}

/* Marks in `declined` the points that the vector kernels leave, as BK_PENDING. */
__attribute__((noinline)) static void run_in_vectors(bk_strip *strip, bk_span span,
                                                     uint8_t *declined) {
    static const bk_pass PASS = {GROUP, false, classify, run};
    _Alignas(64) bk_item room[BK_TABLE_BLOCK + BK_ITEM_MARGIN];
    _Alignas(64) int32_t keys[BK_TABLE_BLOCK];
    sorted_span s = {strip->block, strip, span, keys};
    s.block.job.status = declined;
    memset(declined, BESSELK_OK, s.block.job.count);
    bk_run_in_groups(&s.block, &PASS, false, room, BK_TABLE_BLOCK);
}

/* Whether every point has the same spans: there is one order, or none of these orders is
 * negative. */
static bool orders_are_alike(const bk_strip *strip) {
    const bk_job *job = &strip->block.job;
    for (size_t j = 0; job->nu_stride && j < job->count; j++)
        if (!(bk_inputs_at(job, j).nu >= -(double)strip->offset)) return false;
    return true;
}

void bk_span_pass(bk_strip *strip) {
    bk_request request = strip->block.request;
    bk_job job = strip->block.job;
    if (request.in_quad || !bk_is_valid(request) || job.count < 8 || !orders_are_alike(strip)) {
        for (size_t j = 0; j < job.count; j++) run_point(strip, j);
        return;
    }
    spans_by_sign split = spans_at(strip, 0);
    for (size_t j = 0; split.crosses && j < job.count; j++)
        leave_crossing(strip, j, split.spans[0].count);
    uint8_t declined[BK_TABLE_BLOCK];
    job.status = declined;
    for (const bk_span *span = split.spans; span < split.spans + 2; span++) {
        if (span->count == 0) continue;
        run_in_vectors(strip, *span, declined);
        for (size_t j = bk_next_pending(&job, 0); j < job.count; j = bk_next_pending(&job, j + 1))
            span_in_software(strip, j, *span);
    }
}
