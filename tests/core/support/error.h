/* How far a result is from the truth, and how far it may be. */
#ifndef TESTS_ERROR_H
#define TESTS_ERROR_H

#include "point.h"

/* The true value, in numbers that the precision under test can hold. */
typedef struct {
    quad part[2];       /* real and imaginary, rounded; NaN if nothing is promised */
    double residual[2]; /* what the rounding left out, in eps of the scale */
    double log2_scale;  /* errors are measured against this size */
    bool by_parts;      /* or else each part against itself */
} expectation;

/* The scale is the size of the result. It is at least 1 with `log`, and for a value or a derivative
 * at least `own_scale`: the larger of the function and the term that can cancel in it. All sizes
 * are logarithms to base 2. */
double log2_error_scale(point p, double result_size, double own_scale);

/* That term is this multiple of K in the right half-plane, at the modulus of z. It is 0 where the
 * function has no zeros. */
double cancelling_multiple(point p);

double log2_scale_of_part(const expectation *truth, int part, bool in_quad);
double log2_modulus(quad re, quad im);

/* |gap| / 2^log2_scale in eps, with the sign of the gap. */
double in_eps(quad gap, double log2_scale, bool in_quad);

/* In eps. Infinite for a NaN, and for an infinity that is missing, spurious or wrong in sign.
 * A refusal, where one is allowed, has no error. */
double error_of(point p, result got, const expectation *truth);

/* Likewise, but against the true size of the result, or of each part where parts are promised. */
double relative_error_of(point p, result got, const expectation *truth);

/* Whether the status describes the value, at a finite order and a finite z that is not 0. */
bool status_fits(point p, result got);

typedef struct {
    double median, percentile_99, worst;
} error_summary;

/* Sorts the errors. */
error_summary summarise(double *errors, size_t count);

#endif
