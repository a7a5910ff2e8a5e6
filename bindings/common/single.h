/* Single precision: the double result rounded once, with the status of single's range. */
#ifndef BESSELK_COMMON_SINGLE_H
#define BESSELK_COMMON_SINGLE_H

#include "besselk.h"

typedef struct {
    float re, im;
    besselk_status status;
} single_result;

single_result round_to_single(double re, double im, besselk_status status, unsigned form);

#endif
