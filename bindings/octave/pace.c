#include "pace.h"

#include <mex.h>
#include <time.h>

static const double SECONDS_BETWEEN_TURNS = 0.05;
static const double SECONDS_PER_BLOCK = 0.1;

/* Enough to share among threads, yet a third of a second if every value is of the slow kind: 5 us
 * in double and 40 in quad. */
enum { DOUBLE_CAPACITY = 65536, QUAD_CAPACITY = 8192 };

/* Past this order a value near the turning point can be slower still. */
static const double LARGEST_CHEAP_ORDER = 1000;

static double seconds(void) {
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

pace start_pace(bool is_quad) {
    double now = seconds();
    size_t capacity = is_quad ? QUAD_CAPACITY : DOUBLE_CAPACITY;
    return (pace){
        .last_turn = now, .last_block = now, .capacity = capacity, .budget = capacity / 2};
}

void allow_interrupt(pace *timing) {
    double now = seconds();
    if (now - timing->last_turn < SECONDS_BETWEEN_TURNS) return;
    timing->last_turn = now;
    /* Octave looks for signals before a statement. An expression would overwrite ans. */
    mexEvalString("if 1, end");
}

/* Timing cannot foresee slow values that follow cheap ones. The slowest lie at |z| near |nu|, and
 * their work grows like the cube root of the order. */
static double worst_cost(const block *values, size_t i) {
    double order = fabs(nearest_double(values->nu, values->has_one_order ? 0 : i));
    if (!(order > LARGEST_CHEAP_ORDER)) return 1;
    double size = fabs(nearest_double(values->re, i));
    if (!values->has_real_arguments) size += fabs(nearest_double(values->im, i));
    return size > order / 2 && size < 2 * order ? 2 * cbrt(order) : 1;
}

size_t affordable_count(const pace *timing, const block *values) {
    if (values->has_one_order && fabs(nearest_double(values->nu, 0)) <= LARGEST_CHEAP_ORDER)
        return values->count;
    size_t count = 0;
    for (double cost = 0; count < values->count && cost < (double)timing->budget; count++)
        cost += worst_cost(values, count);
    return count;
}

void finish_block(pace *timing) {
    double now = seconds();
    double growth = fmin(2, SECONDS_PER_BLOCK / (now - timing->last_block));
    timing->budget = (size_t)fmin((double)timing->budget * growth + 1, (double)timing->capacity);
    timing->last_block = now;
    allow_interrupt(timing);
}
