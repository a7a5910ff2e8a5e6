/* The other libraries, each behind a plain C function. */
#ifndef BENCH_PEERS_H
#define BENCH_PEERS_H

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

/* K or I ('k' or 'i') at orders nu ... nu + count - 1. False if AMOS refuses any of them. */
bool amos_orders(char function, bool scaled, double nu, int count, double re, double im,
                 double *out_re, double *out_im);

/* What these BESSELK_* options should give, from AMOS's values alone; NaN where it refuses one. */
__extension__ double _Complex amos_form(char function, unsigned options, double nu, double re,
                                        double im);

double boost_k(double nu, double x);
double gsl_k(double nu, double x);

/* K, certain to 113 bits, then rounded to double. */
void arb_k(double nu, double re, double im, double *out_re, double *out_im);

#ifdef __cplusplus
}
#endif

#endif
