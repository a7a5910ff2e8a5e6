/* The points on which the benchmark times everything. */
#ifndef BENCH_SAMPLE_H
#define BENCH_SAMPLE_H

#include "besselk.h"

#include <stdbool.h>

typedef struct {
    double low, high;
} range;

/* Where a point lies, once its modulus r is drawn. */
typedef enum {
    ANY_ANGLE,
    RIGHT_HALF,
    RECURRENCE_SIDE, /* of the right half: the paper's regions part at nu = 25 + r */
    UNIFORM_SIDE,
    POSITIVE_AXIS,
    REAL_AXIS,    /* either half */
    COMPLEX_STEP, /* r + 1e-20 i */
    WEAKLY_LOSSY, /* r + 1e-8 i */
    LOSSY,        /* r (1 + i / 20) */
    DIAGONAL,
    BESIDE_IMAGINARY_AXIS,   /* by 1e-3 r */
    STEP_OFF_IMAGINARY_AXIS, /* 1e-20 + r i */
    IMAGINARY_AXIS,
    LEFT_DIAGONAL,
    ROUNDED_CUT, /* r exp(i pi), as a program computes it */
    CUT
} direction;

/* What a number drawn from the range of moduli stands for. */
typedef enum {
    ITSELF,
    TIMES_ORDER,
    TIMES_SQUARED_ORDER,
    FROM_TURNING_POINT, /* r = nu +- that times nu^(1/3) */
    INDEX_OF_ZERO       /* r is that zero of J */
} measure;

/* Orders and moduli are log-uniform in their ranges, and a free angle is uniform. */
typedef struct {
    const char *name;
    range order, modulus;
    direction direction;
    measure measure;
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
    bool real_values; /* for every function but H */
    bool screened;    /* AMOS computes every point */
    double *nu, *re, *im;
    besselk_quad *quads; /* nu, re and im of each point, after sample_widen */
} sample;

/* Only points where AMOS gives this function, so that no early refusal is timed. */
sample sample_draw(const workload *source, besselk_function function, size_t count);
sample sample_draw_unscreened(const workload *source, size_t count);
void sample_widen(sample *points);
void sample_free(sample *points);

/* Memory whose pages are already mapped, so that no page fault is timed. Exits on failure. */
double *allocate_numbers(size_t count);

#endif
