/* All that differs between the zeros in double and in quad. */
#ifndef BK_ZEROS_PRECISION_H
#define BK_ZEROS_PRECISION_H

#include "../arith/constants.h"
#include "../arith/double_double.h"
#include "../calls/formats.h"

#include <math.h>

#if BK_SOFT_BITS

#define EPSILON 0x1p-112
typedef besselk_binary128 stored;
typedef besselk_batch128 batch;
#define run_batch besselk_any128_batch

static bool is_finite(stored a) { return bk_record_of_quad(a).exponent < BK_INF_EXPONENT; }

static real loaded(stored a) {
    bk_record record = bk_record_of_quad(a);
    return tabulated(&record);
}

static stored stored_of(real a) {
    bk_record record = record_of(a.value);
    bk_round(&record, BK_QUAD);
    return bk_quad_of_record(&record);
}

#else

#define EPSILON 0x1p-52
typedef double stored;
typedef besselk_batch batch;
#define run_batch besselk_any_batch

static bool is_finite(stored a) { return isfinite(a); }
static real loaded(stored a) { return constant(a); }
static stored stored_of(real a) { return to_double(a); }

#endif

#endif
