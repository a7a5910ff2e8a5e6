/* A watch stops a batch at a finished prefix, from which it can be resumed. */
#include "batch_case.h"
#include "batch_store.h"
#include "suite.h"
#include "support/allocate.h"

#include <pthread.h>
#include <stdlib.h>
#include <time.h>

typedef struct {
    size_t polls, stop_at;
    bool dawdles; /* over its last answer, so that the other threads get far ahead */
    pthread_t caller;
    bool polled_elsewhere;
} observer;

static int observe(void *context) {
    observer *o = context;
    o->polled_elsewhere |= !pthread_equal(pthread_self(), o->caller);
    if (++o->polls == o->stop_at && o->dawdles) nanosleep(&(struct timespec){0, 15000000}, NULL);
    return o->polls >= o->stop_at;
}

/* Only software reaches arguments so near the bottom of the format. */
static quad slow_argument(random_source *source, bool in_quad) {
    return format_of(in_quad).least_normal * uniform(source, 0.1, 0.9);
}

/* Each value has four places in a row. */
enum { ORDER, ARGUMENT, RESULT, EXPECTED, PLACES };

static stored_batch new_batch(random_source *source, bool in_quad, size_t count,
                              size_t one_slow_in) {
    stored_batch b = {.kind = kind_of_call(0, in_quad),
                      .store = new_store(PLACES * count, in_quad),
                      .count = count,
                      .nu = ORDER,
                      .nu_step = PLACES,
                      .re = ARGUMENT,
                      .im = NOWHERE,
                      .z_step = PLACES,
                      .out_re = RESULT,
                      .out_im = NOWHERE,
                      .out_step = PLACES,
                      .threads = 1};
    for (ptrdiff_t first = 0; first < PLACES * (ptrdiff_t)count; first += PLACES) {
        quad ordinary = one_in(source, 9) ? 0 : log_uniform(source, 0.1, 1e5); /* some underflow */
        put_number(&b, first + ORDER, uniform(source, 0, 3));
        put_number(&b, first + ARGUMENT,
                   one_in(source, one_slow_in) ? slow_argument(source, in_quad) : ordinary);
    }
    return b;
}

static size_t failures(const uint8_t *status, size_t count) {
    size_t not_ok = 0;
    for (size_t j = 0; j < count; j++) not_ok += status[j] != BESSELK_OK;
    return not_ok;
}

/* Resumes until the end, and returns how often it was stopped. Only the first stops dawdle. */
static size_t run_with_stops(random_source *source, const stored_batch *b,
                             const stored_batch *expected) {
    size_t calls = 0;
    for (size_t done = 0; done < b->count; calls++) {
        observer o = {.stop_at = 1 + random_below(source, 1 + 3 * calls),
                      .dawdles = calls < 8,
                      .caller = pthread_self()};
        besselk_watch watch = {observe, &o, 0};
        size_t not_ok = run_stored(b, done, &watch), left = b->count - done;
        claim(0 < watch.done && watch.done <= left, "%zu of %zu are done", watch.done, left);
        claim(watch.done == left || o.polls == o.stop_at, "it stops unasked");
        claim(o.polls <= o.stop_at, "it polls after it was told to stop");
        claim(!o.polled_elsewhere, "another thread polls");
        if (!all_claims_hold()) break;
        size_t wanted = failures(expected->status + done, watch.done);
        claim(not_ok == wanted, "%zu failures among %zu, not %zu", not_ok, watch.done, wanted);
        done += watch.done;
    }
    return calls - 1;
}

static void a_stopped_batch_can_be_resumed(bool in_quad) {
    random_source source = {80};
    for (int variant = 0; variant < 6; variant += (int)thinning()) {
        size_t count = variant < 4 ? threaded_length(in_quad) : 300;
        stored_batch b = new_batch(&source, in_quad, count, variant < 4 ? 100 : 2), expected = b;
        expected.out_re = EXPECTED;
        expected.status = allocate(2, count);
        run_stored(&expected, 0, NULL);
        b.threads = variant % 2 ? 1 : 3;
        b.status = variant / 2 % 2 ? expected.status + count : NULL;
        size_t stops = run_with_stops(&source, &b, &expected);
        claim(stops > 0 || b.threads > 1, "it never stops");
        claim_same_results(&b, &expected, count);
        free(expected.status);
        free(b.store);
    }
}

static size_t polls_in(const stored_batch *b) {
    observer o = {.stop_at = SIZE_MAX, .caller = pthread_self()};
    besselk_watch watch = {observe, &o, 0};
    run_stored(b, 0, &watch);
    claim(watch.done == b->count, "%zu of %zu are done", watch.done, b->count);
    return o.polls;
}

static void it_polls_between_slow_values(bool in_quad) {
    random_source source = {81};
    for (size_t count = 1; count < 200; count *= 3) {
        stored_batch b = new_batch(&source, in_quad, count, 1);
        size_t polls = polls_in(&b);
        claim(polls >= count - 1, "%zu polls among %zu slow values", polls, count);
        free(b.store);
    }
}

static void it_polls_now_and_then_among_fast_values(void) {
    random_source source = {82};
    stored_batch b = new_batch(&source, false, threaded_length(false), SIZE_MAX);
    size_t polls = polls_in(&b);
    claim(b.count / 10000 <= polls && polls <= b.count / 100, "%zu polls among %zu values", polls,
          b.count);
    free(b.store);
}

static void a_watch_needs_neither_work_nor_a_poll(bool in_quad) {
    random_source source = {83};
    stored_batch b = new_batch(&source, in_quad, 5, 1);
    besselk_watch watch = {NULL, NULL, 99};
    run_stored(&b, 0, &watch);
    claim(watch.done == b.count, "without a poll, %zu of %zu are done", watch.done, b.count);
    b.nu = NOWHERE;
    claim(run_stored(&b, 1, &watch) == 4 && watch.done == 4, "a refusal ends at %zu", watch.done);
    claim(run_stored(&b, b.count, &watch) == 0 && watch.done == 0, "%zu of none are done",
          watch.done);
    free(b.store);
}

void test_watch(void) {
    RUN_IN_EACH_PRECISION(a_stopped_batch_can_be_resumed);
    RUN_IN_EACH_PRECISION(it_polls_between_slow_values);
    RUN(it_polls_now_and_then_among_fast_values);
    RUN_IN_EACH_PRECISION(a_watch_needs_neither_work_nor_a_poll);
}
