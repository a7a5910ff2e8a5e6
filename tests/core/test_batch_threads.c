/* The threads that a batch starts. The linker sends every call of pthread_create through here. */
#define _GNU_SOURCE
#include "batch_case.h"
#include "suite.h"

#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>

static atomic_int attempts, allowed = INT_MAX;

typedef int thread_creator(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
thread_creator __real_pthread_create, __wrap_pthread_create;

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes,
                          void *(*work)(void *), void *argument) {
    if (attempts++ >= allowed) return EAGAIN;
    return __real_pthread_create(thread, attributes, work, argument);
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

void test_batch_threads(void) {
    RUN_IN_EACH_PRECISION(bits_do_not_depend_on_the_thread_count);
    RUN_IN_EACH_PRECISION(the_caller_works_for_threads_that_cannot_start);
    RUN(automatic_threads_follow_the_affinity_mask);
}
