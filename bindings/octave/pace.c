#include "pace.h"

#include <mex.h>
#include <time.h>

static const double SECONDS_BETWEEN_TURNS = 0.05;
static const double SECONDS_PER_BATCH = 0.1;

/* Enough to share among threads, yet a third of a second at 5 us a value in double, at 160 us in
 * quad, and at the 600 us that printing can take at the ends of quad's range. */
enum { DOUBLE_CAPACITY = 65536, QUAD_CAPACITY = 2048, STRING_CAPACITY = 512 };

/* Beyond these bounds a value may leave the vector path. */
static const double LARGEST_ORDINARY_ORDER = 1000;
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
    if (options.wants_string) capacity = STRING_CAPACITY;
    return (pace){
        .last_turn = now, .last_batch = now, .capacity = capacity, .budget = capacity / 2};
}

void allow_interrupt(pace *timing) {
    double now = seconds();
    if (now - timing->last_turn < SECONDS_BETWEEN_TURNS) return;
    timing->last_turn = now;
    /* Octave looks for signals before a statement. An expression would overwrite ans. */
    mexEvalString("if 1, end");
}

/* Timing cannot foresee slow values that follow cheap ones. The slowest lie at |z| near a large
 * |nu|, where the work may grow like the cube root of the order. */
static size_t worst_cost(const block *values, size_t i) {
    double order = fabs(nearest_double(values->nu, values->has_one_order ? 0 : i));
    double size = fabs(nearest_double(values->re, i));
    if (!values->has_real_arguments) size += fabs(nearest_double(values->im, i));
    if (order <= LARGEST_ORDINARY_ORDER)
        return size < SMALLEST_ORDINARY_SIZE || size > LARGEST_ORDINARY_SIZE ? COST_OF_RARE_VALUE
                                                                             : 1;
    bool is_near_turning_point = size > order / 2 && size < 2 * order;
    return is_near_turning_point ? (size_t)fmin(2 * cbrt(order), DOUBLE_CAPACITY)
                                 : COST_OF_RARE_VALUE;
}

size_t affordable_count(const pace *timing, const block *values) {
    size_t count = 0;
    for (size_t cost = 0; count < values->count && cost < timing->budget; count++)
        cost += worst_cost(values, count);
    return count;
}

void finish_batch(pace *timing) {
    double now = seconds();
    double growth = fmin(2, SECONDS_PER_BATCH / (now - timing->last_batch));
    timing->budget = (size_t)fmin((double)timing->budget * growth + 1, (double)timing->capacity);
    timing->last_batch = now;
    allow_interrupt(timing);
}
