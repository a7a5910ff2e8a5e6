/* The memory that a batch takes beyond its arrays. Peak resident size comes from Linux's /proc. */
#include "runners.h"
#include "sections.h"
#include "table.h"

#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { KB = 1024, BAR_KB = 128, STACK_BYTES = 512 * KB, PAINT = 0xA5 };

typedef struct {
    entrant batch;
    sample points;
    double *buffer;
} call;

static void *make_call(void *argument) {
    call *self = argument;
    self->batch.run(&self->batch, &self->points, self->buffer);
    return NULL;
}

static void *do_nothing(void *argument) { return argument; }

/* Runs a thread on a painted stack, and finds the deepest byte that changed. */
static double depth_kb(void *(*start)(void *), call *work) {
    static _Alignas(4096) unsigned char stack[STACK_BYTES];
    memset(stack, PAINT, sizeof stack);
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    bool ran = pthread_attr_setstack(&attributes, stack, sizeof stack) == 0 &&
               pthread_create(&thread, &attributes, start, work) == 0 &&
               pthread_join(thread, NULL) == 0;
    pthread_attr_destroy(&attributes);
    size_t untouched = 0;
    while (untouched < sizeof stack && stack[untouched] == PAINT) untouched++;
    return ran ? (double)(sizeof stack - untouched) / KB : NAN;
}

/* The peers' thread-local data lie on the same stack, and are no part of the call. */
static double stack_kb(call *work) {
    return depth_kb(make_call, work) - depth_kb(do_nothing, work);
}

static double peak_resident_kb(void) {
    static const char FIELD[] = "VmHWM:";
    FILE *status = fopen("/proc/self/status", "r");
    if (!status) return NAN;
    double peak = NAN;
    for (char line[256]; fgets(line, sizeof line, status);)
        if (strncmp(line, FIELD, strlen(FIELD)) == 0) peak = strtod(line + strlen(FIELD), NULL);
    fclose(status);
    return peak;
}

static bool reset_peak_resident(void) {
    FILE *control = fopen("/proc/self/clear_refs", "w");
    if (!control) return false;
    fputs("5", control);
    return fclose(control) == 0;
}

static double resident_growth_kb(call *work) {
    if (!reset_peak_resident()) return NAN;
    double before = peak_resident_kb();
    make_call(work);
    return peak_resident_kb() - before;
}

static void memory_row(size_t count, bool two_threads) {
    call work = {{.run = run_batch, .function = BESSELK_K, .two_threads = two_threads},
                 sample_draw(&WORKLOADS[PLANE], BESSELK_K, count),
                 allocate_numbers(2 * count)};
    cell("%zu", count);
    cell("%d", two_threads ? 2 : 1);
    make_call(&work); /* maps the library's code, which is not scratch space */
    cell_at_most(resident_growth_kb(&work), two_threads ? 2 * BAR_KB : BAR_KB);
    free(work.buffer);
    sample_free(&work.points);
}

/* The most that any function needs in any of the deepest forms, on ordinary and on hard points. */
static double most_stack_kb(const effort *size, entrant way) {
    static const unsigned FORMS[] = {BESSELK_PLAIN, BESSELK_LOG, BESSELK_DNU};
    static const workload SOURCES[] = {
        {"", {1e-3, 2e3}, {1e-3, 2e3}, ANY_ANGLE, ITSELF},
        {"", {1, 1}, {1e-3, 2e3}, POSITIVE_AXIS, ITSELF},
        {"", {1, 1}, {1e-3, 2e3}, COMPLEX_STEP, ITSELF},
        {"", {1e3, 1e5}, {0.1, 5}, IMAGINARY_AXIS, FROM_TURNING_POINT},
        {"", {1, 1e20}, {1e-320, 1e-20}, ANY_ANGLE, ITSELF}};
    double most = 0;
    for (size_t s = 0; s < LENGTH(SOURCES); s++) {
        size_t count = size->few_points / (way.list_length ? 4 : 1);
        call work = {way, sample_draw_unscreened(&SOURCES[s], count),
                     allocate_numbers(4 * count * values_per_point(&way))};
        sample_widen(&work.points);
        for (size_t kind = 0; kind < (BESSELK_H2 + 1) * LENGTH(FORMS); kind++) {
            work.batch.function = (besselk_function)(kind / LENGTH(FORMS));
            work.batch.options = FORMS[kind % LENGTH(FORMS)];
            double needed = stack_kb(&work);
            if (!(needed <= most) && !isnan(most)) most = needed;
        }
        free(work.buffer);
        sample_free(&work.points);
    }
    return most;
}

/* The first zeros of Y go through a batch, and its retry. */
static double zeros_stack_kb(runner *run) {
    enum { COUNT = 200 };
    double nu = 100.3, first = 1, *buffer = allocate_numbers(2 * (size_t)COUNT);
    call work = {{.run = run, .function = BESSELK_Y, .list_length = COUNT},
                 {.count = 1, .nu = &nu, .re = &first},
                 buffer};
    double needed = stack_kb(&work);
    free(buffer);
    return needed;
}

void bench_memory(const effort *size) {
    static const struct {
        const char *name;
        entrant way;
    } CALLS[] = {{"one value in double", {.run = run_single}},
                 {"one value in quad", {.run = run_quad}},
                 {"a sequence in double", {.run = run_sequence, .list_length = 20}},
                 {"a table in double", {.run = run_table, .list_length = 20}},
                 {"a batch in double", {.run = run_batch}},
                 {"a batch in quad", {.run = run_quad_batch}}};
    table_begin("Stack: the most that a call used, in KB", "Call|Stack");
    for (size_t i = 0; i < LENGTH(CALLS); i++) {
        cell("%s", CALLS[i].name);
        cell_at_most(most_stack_kb(size, CALLS[i].way), BAR_KB);
    }
    cell("zeros");
    cell_at_most(fmax(zeros_stack_kb(run_zeros), zeros_stack_kb(run_quad_zeros)), BAR_KB);
    table_end();

    table_begin("Memory of a batch on the plane, in KB",
                "Values|Threads|Growth of peak resident size");
    memory_row(size->points, false);
    memory_row(10 * size->long_batch, false);
    memory_row(10 * size->long_batch, true);
    table_end();
}
