/* The points on which the benchmark times everything. */
#ifndef BENCH_SAMPLE_H
#define BENCH_SAMPLE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double low, high;
} range;

/* The paper uses the uniform expansion above the line nu = 25 + |z|, and recurrence below it. */
typedef enum { EITHER_SIDE, RECURRENCE_SIDE, UNIFORM_SIDE } paper_side;

/* Orders and moduli are log-uniform in their ranges, and the phase is uniform. */
typedef struct {
    const char *name;
    range order, modulus;
    double max_phase; /* 0: real arguments */
    paper_side side;
} workload;

enum {
    PLANE,
    REGION_SMALL_Z,
    REGION_MIDDLE,
    REGION_LARGE_NU,
    REGION_LARGE_Z,
    EVERYDAY,
    FIXED_0,
    FIXED_2_3,
    REAL,
    REAL_FIXED_1_7,
    WORKLOAD_COUNT
};
extern const workload WORKLOADS[WORKLOAD_COUNT];

typedef struct {
    size_t count;
    bool real, one_order;
    double *nu, *re, *im;
} sample;

/* Only points where AMOS gives this function ('k' or 'i'), so that no early refusal is timed. */
sample sample_draw(const workload *source, char function, size_t count);
void sample_free(sample *points);

/* Memory whose pages are already mapped, so that no page fault is timed. Exits on failure. */
double *allocate_numbers(size_t count);

#endif
