/* Several callers at once get what one would. Run alone, this group makes the library's first
 * calls, so that ThreadSanitizer sees any work that is done on first use. */
#include "batch_case.h"
#include "suite.h"
#include "support/allocate.h"
#include "support/sample.h"

#include <pthread.h>
#include <stdlib.h>

enum { CALLERS = 4, MEMBERS = 50 };

typedef struct {
    const point *points; /* of all kinds, then a long batch of one kind */
    size_t count, batch_length;
    result *results;
} caller;

static size_t result_count(const caller *c) { return 2 * c->count + c->batch_length + MEMBERS; }

static void *make_calls(void *argument) {
    const caller *c = argument;
    layout plan = SIMPLE_LAYOUT;
    plan.threads = 2;
    result *next = c->results;
    for (path way = SINGLE_CALL; way <= MIXED_BATCH; way++, next += c->count)
        evaluate_by(way, c->points, c->count, next);
    evaluate_batch(c->points + c->count, c->batch_length, plan, next);
    evaluate_sequence(c->points[0], MEMBERS, true, next + c->batch_length);
    return NULL;
}

static point point_of_result(const caller *c, size_t index) {
    if (index >= c->count) index -= c->count;
    return c->points[index < c->count + c->batch_length ? index : 0];
}

static void concurrent_callers_get_the_same_bits(bool in_quad) {
    caller alone = {.count = thinned(in_quad ? 220 : 2200),
                    .batch_length = threaded_length(in_quad)};
    point *points = allocate(alone.count + alone.batch_length, sizeof *points);
    random_source source = {80};
    for (size_t j = 0; j < alone.count; j++)
        points[j] = draw_any(&source, kind_of_call(j, in_quad));
    for (size_t j = 0; j < alone.batch_length; j++)
        points[alone.count + j] = draw(&source, POSITIVE_AXIS, kind_of_call(0, in_quad));
    alone.points = points;

    caller callers[CALLERS];
    pthread_t threads[CALLERS];
    int started = 0;
    for (int c = 0; c < CALLERS; c++) {
        callers[c] = alone;
        callers[c].results = allocate(result_count(&alone), sizeof(result));
    }
    while (started < CALLERS &&
           !pthread_create(&threads[started], NULL, make_calls, &callers[started]))
        started++;
    claim(started == CALLERS, "cannot start a thread");
    for (int c = 0; c < started; c++) pthread_join(threads[c], NULL);

    alone.results = allocate(result_count(&alone), sizeof(result));
    make_calls(&alone);
    for (int c = 0; c < CALLERS; c++) {
        for (size_t j = 0; j < result_count(&alone); j++)
            claim_identical(point_of_result(&alone, j), callers[c].results[j], alone.results[j],
                            "beside other callers");
        free(callers[c].results);
    }
    free(alone.results);
    free(points);
}

void test_concurrent_callers(void) { RUN_IN_EACH_PRECISION(concurrent_callers_get_the_same_bits); }
