/* The threads that a batch starts. The linker sends every call of pthread_create through here. */
#define _GNU_SOURCE
#include "batch_case.h"
#include "suite.h"

#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <time.h>

static atomic_int attempts, allowed = INT_MAX;

typedef int thread_creator(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
thread_creator __real_pthread_create, __wrap_pthread_create;

/* One thread can be held at its start, until it is let go or has waited for half a minute. */
static struct {
    atomic_bool is_on, timed_out;
    void *(*work)(void *);
} hold;

static void *work_when_let_go(void *argument) {
    for (int waits = 0; hold.is_on && !hold.timed_out; hold.timed_out = ++waits > 30000)
        nanosleep(&(struct timespec){0, 1000000}, NULL);
    return hold.work(argument);
}

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes,
                          void *(*work)(void *), void *argument) {
    if (attempts++ >= allowed) return EAGAIN;
    if (!hold.is_on) return __real_pthread_create(thread, attributes, work, argument);
    hold.work = work;
    return __real_pthread_create(thread, attributes, work_when_let_go, argument);
}

static cpu_set_t affinity(void) {
    cpu_set_t processors;
    CPU_ZERO(&processors);
    claim(sched_getaffinity(0, sizeof processors, &processors) == 0, "no affinity mask");
    return processors;
}

/* Checks a long batch, and returns how many threads it tried to start. */
static int attempts_of_batch(bool in_quad, layout plan, int threads, int may_start) {
    random_source source = {60 + (uint64_t)threads};
    pool inputs;
    fill_pool(&inputs, &source, kind_of_call((size_t)threads, in_quad), plan, false);
    plan.threads = threads;
    attempts = 0;
    allowed = may_start;
    check_batch(&inputs, &source, threaded_length(in_quad), plan);
    allowed = INT_MAX;
    return attempts;
}

static void bits_do_not_depend_on_the_thread_count(bool in_quad) {
    layout backwards_in_place = SIMPLE_LAYOUT;
    backwards_in_place.nu_step = 0;
    backwards_in_place.z_step = -2;
    backwards_in_place.interleaved = true;
    backwards_in_place.output = OVER_ARGUMENTS;
    for (int threads = 3; threads > 0; threads -= (int)thinning()) {
        layout plan = threads % 2 ? backwards_in_place : SIMPLE_LAYOUT;
        int started = attempts_of_batch(in_quad, plan, threads, INT_MAX);
        claim(started < threads, "%d threads join the caller's, where %d are allowed in all",
              started, threads);
    }
}

static void the_caller_works_for_threads_that_cannot_start(bool in_quad) {
    cpu_set_t processors = affinity();
    for (int may_start = 0; may_start < (int)thinned(2); may_start++) {
        int tried = attempts_of_batch(in_quad, SIMPLE_LAYOUT, 4, may_start);
        claim(tried > 0 || CPU_COUNT(&processors) == 1, "the batch tried to start no thread");
    }
}

static void automatic_threads_follow_the_affinity_mask(void) {
    cpu_set_t all = affinity(), one;
    int started = attempts_of_batch(false, SIMPLE_LAYOUT, 0, INT_MAX);
    claim(started < CPU_COUNT(&all), "%d more threads on %d processors", started, CPU_COUNT(&all));
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    claim(sched_setaffinity(0, sizeof one, &one) == 0, "cannot narrow the affinity mask");
    started = attempts_of_batch(false, SIMPLE_LAYOUT, 0, INT_MAX);
    claim(started == 0, "%d more threads on one processor", started);
    claim(sched_setaffinity(0, sizeof all, &all) == 0, "cannot restore the affinity mask");
}

static int let_go_once_written(void *last_result) {
    if (hold.is_on && *(const double *)last_result != 0) hold.is_on = false;
    return 0;
}

/* The caller does all the work, and then has only the held thread to wait for. */
static void the_caller_polls_while_it_waits_for_a_helper(void) {
    size_t count = threaded_length(false);
    double nu = 0.3, x = 1, *k = allocate(count, sizeof *k);
    besselk_batch job = {
        .count = count, .nu = &nu, .re = &x, .out_re = k, .out_step = 1, .threads = 2};
    besselk_watch watch = {let_go_once_written, &k[count - 1], 0};
    attempts = 0;
    hold.is_on = true;
    besselk_any_batch(BESSELK_K, &job, BESSELK_PLAIN, &watch);
    hold.is_on = false;
    claim(attempts == 1 && watch.done == count, "%d threads, and %zu done", attempts, watch.done);
    claim(!hold.timed_out, "no poll comes after the last value");
    free(k);
}

/* Too few values for a thread, were they ordinary; only software reaches a subnormal argument. */
static void slow_values_are_shared_sooner(void) {
    enum { COUNT = 100 };
    double nu = 0.3, x[COUNT], k[COUNT];
    besselk_batch job = {
        .count = COUNT, .nu = &nu, .re = x, .z_step = 1, .out_re = k, .out_step = 1, .threads = 2};
    for (int slow = 0; slow < 2; slow++) {
        for (int j = 0; j < COUNT; j++) x[j] = (slow ? DBL_TRUE_MIN : 1) * (1 + j);
        attempts = 0;
        besselk_k_batch(&job, BESSELK_PLAIN);
        claim(attempts == slow, "%d threads start, not %d", attempts, slow);
    }
}

void test_batch_threads(void) {
    RUN_IN_EACH_PRECISION(bits_do_not_depend_on_the_thread_count);
    RUN_IN_EACH_PRECISION(the_caller_works_for_threads_that_cannot_start);
    RUN(the_caller_polls_while_it_waits_for_a_helper);
    RUN(slow_values_are_shared_sooner);
    RUN(automatic_threads_follow_the_affinity_mask);
}
