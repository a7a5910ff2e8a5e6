/* The other libraries, each behind a plain C function. */
#ifndef BENCH_PEERS_H
#define BENCH_PEERS_H

#include "../../core/besselk.h"

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { MOST_AMOS_ORDERS = 100 };

static inline bool is_airy_function(besselk_function function) {
    return function == BESSELK_AI || function == BESSELK_BI;
}

/* The orders nu ... nu + count - 1, or one value of Ai or Bi. False if AMOS refuses any of them. */
bool amos_orders(besselk_function function, bool scaled, double nu, int count, double re, double im,
                 double *out_re, double *out_im);

/* What these options should give, from AMOS's values alone. NaN where it refuses one, and for
 * options that take more than a line. */
besselk_complex amos_form(besselk_function function, unsigned options, double nu, double re,
                          double im);

/* Plain values at real arguments, each by the peer's quickest entry for its order. Only H1,
 * which is J + iY, writes im. The C library has only J and Y, at whole orders. */
typedef void real_peer(besselk_function function, size_t count, const double *nu, const double *x,
                       double *re, double *im);
real_peer boost_values, gsl_values, libm_values;

/* The zeros of J, Y or Ai, as besselk_zeros lists them. */
void boost_zeros(besselk_function function, double nu, int first, unsigned count, double *out);

/* K, certain to 113 bits, then rounded to double. */
void arb_k(double nu, double re, double im, double *out_re, double *out_im);

#ifdef __cplusplus
}
#endif

#endif
