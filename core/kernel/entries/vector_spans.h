/* The way into a vector kernel of doubles for a table: the same span at each of many points. */
#include "../sequence/span.h"

static void classify_spans(bk_request request, const bk_points *points, bk_span span,
                           int32_t *keys) {
    span_ends ends;
    for (int first = 0; first < points->count; first += LANES) {
        word nu = order_at(points, first);
        if (first == 0 || !points->one_order) find_ends(&ends, request, nu, span);
        reduced_argument z = argument_at(request, points, first);
        word_store_integers(keys + first, span_key(request, span, &ends, &z).value);
    }
}

static void evaluate_spans(bk_request request, int32_t key, const bk_points *points, bk_span span,
                           bk_destination *to) {
    prepared_span s;
    s.request = request, s.span = span;
    set_span_plan(&s.plan, key);
    for (int first = 0; first < points->count; first += LANES) {
        reduced_argument z = argument_at(request, points, first);
        if (first == 0 || !points->one_order) {
            word nu = order_at(points, first);
            find_ends(&s.ends, request, nu, span);
            prepare_span(&s, points->one_order && points->count > LANES ? NULL : &z);
        }
        destination out = destination_at(to, first, points->count - first);
        evaluate_span(&out, &s, &z);
    }
}
