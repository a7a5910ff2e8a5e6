#include "peers.h"

#include "besselk.h"

#include <acb_hypgeom.h>
#include <complex.h>
#include <gsl/gsl_sf_bessel.h>
#include <math.h>

/* AMOS, as liboctave exports it. */
typedef void amos_routine(const double *re, const double *im, const double *nu, const int *kode,
                          const int *count, double *out_re, double *out_im, int *underflows,
                          int *error);
extern amos_routine zbesk_, zbesi_;

bool amos_orders(char function, bool scaled, double nu, int count, double re, double im,
                 double *out_re, double *out_im) {
    int kode = scaled ? 2 : 1, underflows = 0, error = 0;
    amos_routine *routine = function == 'k' ? zbesk_ : zbesi_;
    routine(&re, &im, &nu, &kode, &count, out_re, out_im, &underflows, &error);
    return error == 0 && underflows == 0;
}

static double complex amos_value(char function, bool scaled, double nu, double re, double im) {
    double out_re, out_im;
    if (!amos_orders(function, scaled, nu, 1, re, im, &out_re, &out_im)) return NAN;
    return out_re == 0 && out_im == 0 ? NAN : out_re + out_im * I;
}

double complex amos_form(char function, unsigned options, double nu, double re, double im) {
    bool scaled = options & BESSELK_SCALED;
    if (options & BESSELK_DNU) {
        const double step = 1e-5; /* balances truncation against AMOS's rounding error */
        double complex above = amos_value(function, scaled, nu + step, re, im);
        return (above - amos_value(function, scaled, nu - step, re, im)) / (2 * step);
    }
    double complex value = amos_value(function, scaled, nu, re, im);
    if (!(options & (BESSELK_DZ | BESSELK_RATIO))) return value;
    double complex next = amos_value(function, scaled, nu + 1, re, im);
    if (options & BESSELK_RATIO) return next / value;
    return nu / (re + im * I) * value + (function == 'k' ? -next : next); /* DLMF 10.29.2 */
}

double gsl_k(double nu, double x) { return gsl_sf_bessel_Knu(nu, x); }

void arb_k(double nu, double re, double im, double *out_re, double *out_im) {
    enum { WANTED_BITS = 113, FIRST_PRECISION = 128, LAST_PRECISION = 1 << 16 };
    acb_t order, z, k;
    acb_init(order);
    acb_init(z);
    acb_init(k);
    acb_set_d(order, nu);
    acb_set_d_d(z, re, im);
    for (slong precision = FIRST_PRECISION; precision <= LAST_PRECISION; precision *= 2) {
        acb_hypgeom_bessel_k(k, order, z, precision);
        if (acb_rel_accuracy_bits(k) >= WANTED_BITS) break;
    }
    *out_re = arf_get_d(arb_midref(acb_realref(k)), ARF_RND_NEAR);
    *out_im = arf_get_d(arb_midref(acb_imagref(k)), ARF_RND_NEAR);
    acb_clear(order);
    acb_clear(z);
    acb_clear(k);
}
