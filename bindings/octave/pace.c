#include "pace.h"

#include <mex.h>
#include <time.h>

static const double SECONDS_BETWEEN_TURNS = 0.05;
static const double SECONDS_PER_BATCH = 0.1;

/* Enough to share among threads, yet under a second at the worst: 10 us for an ordinary value in
 * double, 100 us in quad, and the 600 us that printing can take at the ends of quad's range. */
enum { DOUBLE_CAPACITY = 65536, QUAD_CAPACITY = 2048, STRING_CAPACITY = 512 };

/* A derivative in the order can take 40 us in double and 330 us in quad. */
enum { COST_OF_DNU = 4 };

/* Beyond these bounds a value may leave the vector path. */
static const double SMALLEST_ORDINARY_ORDER = 1e-30, LARGEST_ORDINARY_ORDER = 1000;
static const double SMALLEST_ORDINARY_ANGLE = 1e-7;
static const double SMALLEST_ORDINARY_SIZE = 1e-100, LARGEST_ORDINARY_SIZE = 1e6;
enum { COST_OF_RARE_VALUE = 16 };

static double seconds(void) {
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

pace start_pace(call_options options) {
    double now = seconds();
    size_t capacity = options.precision == PRECISION_QUAD ? QUAD_CAPACITY : DOUBLE_CAPACITY;
    bool is_dnu = options.form & BESSELK_DNU;
    if (is_dnu) capacity /= COST_OF_DNU;
    if (options.wants_string && capacity > STRING_CAPACITY) capacity = STRING_CAPACITY;
    return (pace){.last_turn = now,
                  .last_batch = now,
                  .capacity = capacity,
                  .budget = capacity / 2,
                  .is_dnu = is_dnu};
}

void allow_interrupt(pace *timing) {
    double now = seconds();
    if (now - timing->last_turn < SECONDS_BETWEEN_TURNS) return;
    timing->last_turn = now;
    /* Octave looks for signals before a statement. An expression would overwrite ans. */
    mexEvalString("if 1, end");
}

static bool is_rare(const pace *timing, double nu, double x, double y) {
    double order = fabs(nu);
    bool slope_may_cancel = timing->is_dnu && x + y < -nu / 2;
    return slope_may_cancel || x + y < SMALLEST_ORDINARY_SIZE || x + y > LARGEST_ORDINARY_SIZE ||
           (order < SMALLEST_ORDINARY_ORDER && order != 0) ||
           (y < SMALLEST_ORDINARY_ANGLE * x && y != 0);
}

/* Timing cannot foresee slow values that follow cheap ones. The slowest lie at |z| near a large
 * |nu|, where the work may grow like the cube root of the order. */
static size_t worst_cost(const pace *timing, const block *values, size_t i) {
    double nu = nearest_double(values->nu, values->has_one_order ? 0 : i), order = fabs(nu);
    double x = fabs(nearest_double(values->re, i));
    double y = values->has_real_arguments ? 0 : fabs(nearest_double(values->im, i));
    if (order <= LARGEST_ORDINARY_ORDER) return is_rare(timing, nu, x, y) ? COST_OF_RARE_VALUE : 1;
    bool is_near_turning_point = x + y > order / 2 && x + y < 2 * order;
    return is_near_turning_point ? (size_t)fmin(2 * cbrt(order), DOUBLE_CAPACITY)
                                 : COST_OF_RARE_VALUE;
}

size_t affordable_count(const pace *timing, const block *values) {
    size_t cost = 0;
    for (size_t i = 0; i < values->count; i++) {
        cost += worst_cost(timing, values, i);
        if (cost > timing->budget) return i > 0 ? i : 1;
    }
    return values->count;
}

void finish_batch(pace *timing) {
    double now = seconds();
    double growth = fmin(2, SECONDS_PER_BATCH / (now - timing->last_batch));
    timing->budget = (size_t)fmin((double)timing->budget * growth + 1, (double)timing->capacity);
    timing->last_batch = now;
    allow_interrupt(timing);
}
