/* Points through the batch calls, in any arrangement of the arrays. Every array lies between guard
 * pages, and an input that is not also an output is read-only. */
#ifndef TESTS_BATCH_H
#define TESTS_BATCH_H

#include "allocate.h"
#include "point.h"

typedef struct {
    ptrdiff_t nu_step, z_step, out_step;
    bool interleaved;             /* an imaginary part follows its real part */
    bool real_input, real_output; /* im and out_im are null */
    bool without_status;
    enum { OWN_ARRAYS, OVER_ARGUMENTS, OVER_ORDERS } output;
    int misalignment; /* numbers from the guard page before each array, or AT_THE_END */
    int threads;
} layout;

/* Split arrays with steps of 1, on the caller's thread. */
extern const layout SIMPLE_LAYOUT;

typedef struct {
    size_t not_ok;     /* as the library counts them */
    bool wrote_astray; /* between or beside the places for results */
} batch_report;

/* All points are of the first one's kind, which is read even when count is 0.
 * A part or a status that the layout leaves out is 0 in the results. */
batch_report evaluate_batch(const point *points, size_t count, layout plan, result *results);

/* The ways by which a value can be had. */
typedef enum { SINGLE_CALL, MIXED_BATCH, FIXED_ORDER_BATCH, PATH_COUNT } path;
extern const char *const PATH_NAMES[PATH_COUNT];

/* Points of any kinds that have a meaning. */
void evaluate_by(path way, const point *points, size_t count, result *results);

/* Like evaluate_as_member, but from a table. */
result evaluate_in_table(point p, size_t before, size_t after);

#endif
