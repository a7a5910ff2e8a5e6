#include "peers.h"

#include <acb_hypgeom.h>
#include <complex.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_airy.h>
#include <gsl/gsl_sf_bessel.h>
#include <math.h>

/* AMOS, as liboctave exports it. */
typedef void amos_routine(const double *re, const double *im, const double *nu, const int *kode,
                          const int *count, double *out_re, double *out_im, int *underflows,
                          int *error);
extern amos_routine zbesk_, zbesi_, zbesj_;
void zbesy_(const double *re, const double *im, const double *nu, const int *kode, const int *count,
            double *out_re, double *out_im, int *underflows, double *work_re, double *work_im,
            int *error);
void zbesh_(const double *re, const double *im, const double *nu, const int *kode, const int *kind,
            const int *count, double *out_re, double *out_im, int *underflows, int *error);
void zairy_(const double *re, const double *im, const int *derivative, const int *kode,
            double *out_re, double *out_im, int *underflows, int *error);
void zbiry_(const double *re, const double *im, const int *derivative, const int *kode,
            double *out_re, double *out_im, int *error);

bool amos_orders(besselk_function function, bool scaled, double nu, int count, double re, double im,
                 double *out_re, double *out_im) {
    static amos_routine *const ALIKE[] = {
        [BESSELK_K] = zbesk_, [BESSELK_I] = zbesi_, [BESSELK_J] = zbesj_};
    int kode = scaled ? 2 : 1, kind = function == BESSELK_H1 ? 1 : 2, underflows = 0, error = 0;
    double work[2][MOST_AMOS_ORDERS];
    if (function <= BESSELK_J)
        ALIKE[function](&re, &im, &nu, &kode, &count, out_re, out_im, &underflows, &error);
    else if (function == BESSELK_Y)
        zbesy_(&re, &im, &nu, &kode, &count, out_re, out_im, &underflows, work[0], work[1], &error);
    else if (function == BESSELK_AI)
        zairy_(&re, &im, &(int){0}, &kode, out_re, out_im, &underflows, &error);
    else if (function == BESSELK_BI)
        zbiry_(&re, &im, &(int){0}, &kode, out_re, out_im, &error);
    else
        zbesh_(&re, &im, &nu, &kode, &kind, &count, out_re, out_im, &underflows, &error);
    return error == 0 && underflows == 0;
}

static double complex amos_value(besselk_function function, bool scaled, double nu, double re,
                                 double im) {
    double out_re, out_im;
    if (!amos_orders(function, scaled, nu, 1, re, im, &out_re, &out_im)) return NAN;
    return out_re == 0 && out_im == 0 ? NAN : out_re + out_im * I;
}

double complex amos_form(besselk_function function, unsigned options, double nu, double re,
                         double im) {
    const double step = 1e-5; /* balances truncation against AMOS's rounding error */
    if (options == BESSELK_DNU)
        return (amos_value(function, false, nu + step, re, im) -
                amos_value(function, false, nu - step, re, im)) /
               (2 * step);
    double complex z = re + im * I,
                   value = amos_value(function, options == BESSELK_SCALED, nu, re, im);
    switch (options) {
    case BESSELK_PLAIN:
    case BESSELK_SCALED: return value;
    case BESSELK_LOG: return clog(value);
    case BESSELK_RATIO: return amos_value(function, false, nu + 1, re, im) / value;
    case BESSELK_DZ: /* DLMF 10.6.2 and 10.29.2 */
        if (is_airy_function(function)) return NAN;
        return nu / z * value +
               (function == BESSELK_I ? 1 : -1) * amos_value(function, false, nu + 1, re, im);
    case BESSELK_NORMALIZED:
        return function == BESSELK_K ? 2 * cpow(z / 2, nu) * value / tgamma(nu) : NAN;
    default: return NAN;
    }
}

static inline double gsl_value(besselk_function function, double nu, double x) {
    int n = (int)nu;
    switch (function) {
    case BESSELK_K:
        if (n != nu) return gsl_sf_bessel_Knu(nu, x);
        return n == 0 ? gsl_sf_bessel_K0(x) : n == 1 ? gsl_sf_bessel_K1(x) : gsl_sf_bessel_Kn(n, x);
    case BESSELK_I:
        if (n != nu) return gsl_sf_bessel_Inu(nu, x);
        return n == 0 ? gsl_sf_bessel_I0(x) : n == 1 ? gsl_sf_bessel_I1(x) : gsl_sf_bessel_In(n, x);
    case BESSELK_Y: return n == nu ? gsl_sf_bessel_Yn(n, x) : gsl_sf_bessel_Ynu(nu, x);
    case BESSELK_AI: return gsl_sf_airy_Ai(x, GSL_PREC_DOUBLE);
    case BESSELK_BI: return gsl_sf_airy_Bi(x, GSL_PREC_DOUBLE);
    default: return n == nu ? gsl_sf_bessel_Jn(n, x) : gsl_sf_bessel_Jnu(nu, x);
    }
}

void gsl_values(besselk_function function, size_t count, const double *nu, const double *x,
                double *re, double *im) {
    gsl_set_error_handler_off();
    for (size_t i = 0; i < count; i++) {
        re[i] = gsl_value(function, nu[i], x[i]);
        if (function == BESSELK_H1) im[i] = gsl_value(BESSELK_Y, nu[i], x[i]);
    }
}

void libm_values(besselk_function function, size_t count, const double *nu, const double *x,
                 double *re, double *im) {
    for (size_t i = 0; i < count; i++) {
        re[i] = (function == BESSELK_Y ? yn : jn)((int)nu[i], x[i]);
        if (function == BESSELK_H1) im[i] = yn((int)nu[i], x[i]);
    }
}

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
