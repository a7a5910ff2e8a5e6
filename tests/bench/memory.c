/* The memory that a batch takes beyond its arrays. Peak resident size comes from Linux's /proc. */
#include "runners.h"
#include "sections.h"
#include "table.h"

#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { KB = 1024, BAR_KB = 256, STACK_BYTES = 4096 * KB, PAINT = 0xA5 };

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

/* Runs the call on a painted stack, and finds the deepest byte that changed. */
static double stack_kb(call *work) {
    static _Alignas(4096) unsigned char stack[STACK_BYTES];
    memset(stack, PAINT, sizeof stack);
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    bool ran = pthread_attr_setstack(&attributes, stack, sizeof stack) == 0 &&
               pthread_create(&thread, &attributes, make_call, work) == 0 &&
               pthread_join(thread, NULL) == 0;
    pthread_attr_destroy(&attributes);
    size_t untouched = 0;
    while (untouched < sizeof stack && stack[untouched] == PAINT) untouched++;
    return ran ? (double)(sizeof stack - untouched) / KB : NAN;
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
    call work = {{.run = run_batch, .function = 'k', .two_threads = two_threads},
                 sample_draw(&WORKLOADS[PLANE], 'k', count),
                 allocate_numbers(2 * count)};
    cell("%zu", count);
    cell("%d", two_threads ? 2 : 1);
    /* This first call also maps the library's code, which is not scratch space. */
    cell_at_most(stack_kb(&work), BAR_KB);
    cell_at_most(resident_growth_kb(&work), two_threads ? 2 * BAR_KB : BAR_KB);
    free(work.buffer);
    sample_free(&work.points);
}

void bench_memory(const effort *size) {
    table_begin("Memory of a batch on the plane, in KB",
                "Values|Threads|Caller's stack|Growth of peak resident size");
    memory_row(size->points, false);
    memory_row(10 * size->long_batch, false);
    memory_row(10 * size->long_batch, true);
    table_end();
}
