/* How far a result is from the truth, and how far it may be. */
#ifndef TESTS_ERROR_H
#define TESTS_ERROR_H

#include "point.h"

/* The true value, in numbers that the precision under test can hold. */
typedef struct {
    quad part[2];       /* real and imaginary, rounded; NaN if unknown */
    double residual[2]; /* what the rounding left out, in eps of the scale */
    double log2_scale;  /* errors are measured against this size */
    bool by_parts;      /* or else each part against itself */
} expectation;

/* The scale is the size of the result, except next to zeros, where no method keeps relative
 * accuracy. All sizes are logarithms to base 2. `own_scale` is the larger of the function and the
 * term that cancels in it; `cancellation` is that over the function, at the worse order of a ratio.
 */
double log2_error_scale(point p, double result_size, double own_scale, double cancellation);

double log2_scale_of_part(const expectation *truth, int part, bool in_quad);
double log2_modulus(quad re, quad im);

/* |gap| / 2^log2_scale in eps, with the sign of the gap. */
double in_eps(quad gap, double log2_scale, bool in_quad);

/* In eps. Infinite for a NaN, and for an infinity that is missing, spurious or wrong in sign. */
double error_of(point p, result got, const expectation *truth);

/* Whether the status describes the value, at a finite order and a finite z that is not 0. */
bool status_fits(point p, result got);

typedef struct {
    double median, percentile_99, worst;
} error_summary;

error_summary promised_errors(point kind);

/* Sorts the errors. */
error_summary summarise(double *errors, size_t count);

#endif
