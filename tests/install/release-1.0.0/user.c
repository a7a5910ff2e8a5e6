/* A program of release 1.0.0, with that release's header beside it. It calls every function there,
 * and uses every option, status and field, against closed forms at half-integer orders. */
#include "besselk.h"

#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static int failures;

#define EXPECT(claim) expect(#claim, claim)
static void expect(const char *claim, int holds) {
    if (!holds) printf("not so: %s\n", claim);
    failures += !holds;
}

static int near(double complex value, double complex truth) {
    return cabs(value / truth - 1) < 1e-14;
}

/* DLMF 10.39.1, 10.39.2 and 10.29.1. */
static double complex k_half(double complex z) { return csqrt(M_PI / (2 * z)) * cexp(-z); }
static double complex i_half(double complex z) { return csqrt(2 / (M_PI * z)) * csinh(z); }
static double complex k_next(double complex z) { return k_half(z) * (1 + 1 / z); }
static double complex i_next(double complex z) { return i_half(z) * (1 / ctanh(z) - 1 / z); }

static const double complex Z = 2 + I;

static double complex k_with(unsigned options) {
    double complex k;
    return besselk_k(0.5, Z, options, &k) == BESSELK_OK ? k : NAN;
}

static void options(void) {
    EXPECT(near(k_with(BESSELK_PLAIN), k_half(Z)));
    EXPECT(near(k_with(BESSELK_SCALED), k_half(Z) * cexp(Z)));
    EXPECT(near(k_with(BESSELK_LOG), clog(k_half(Z))));
    EXPECT(near(k_with(BESSELK_DZ), -k_half(Z) * (1 + 0.5 / Z)));
    EXPECT(near(k_with(BESSELK_RATIO), 1 + 1 / Z));
    EXPECT(besselk_options_valid(BESSELK_LOG | BESSELK_DZ));
    EXPECT(!besselk_options_valid(BESSELK_DZ | BESSELK_DNU));

    /* DLMF 10.38.7 at x = 1/2, where e E_1(1) is Gompertz's constant. */
    double complex slope;
    EXPECT(besselk_k(0.5, 0.5, BESSELK_DNU, &slope) == BESSELK_OK);
    EXPECT(near(slope, k_half(0.5) * 0.59634736232319407));
}

static void statuses(void) {
    double complex out;
    EXPECT(besselk_i(0.5, Z, BESSELK_PLAIN, &out) == BESSELK_OK && near(out, i_half(Z)));
    EXPECT(besselk_k(0, 0, BESSELK_PLAIN, &out) == BESSELK_SINGULAR);
    EXPECT(besselk_i(0, 1000, BESSELK_PLAIN, &out) == BESSELK_OVERFLOW);
    EXPECT(besselk_k(0, 1000, BESSELK_PLAIN, &out) == BESSELK_UNDERFLOW);
    EXPECT(besselk_k(NAN, 1, BESSELK_PLAIN, &out) == BESSELK_INVALID);
    EXPECT(strcmp(besselk_status_name(BESSELK_OUT_OF_REACH), "out of reach") == 0);
    EXPECT(strstr("generic avx2 avx512", besselk_isa()) != NULL);
    EXPECT(strncmp(besselk_version(), BESSELK_VERSION, strlen("1.")) == 0);
}

/* The steps all differ, so no two fields can have changed places. */
#define CHECK_ARRAYS(real, number, job_type, batch, sequence, half, next)                          \
    do {                                                                                           \
        const real nu[] = {0.5, 1.5, NAN}, z[] = {2, 1, 3, -1, 4, 0};                              \
        real out[9];                                                                               \
        uint8_t status[3];                                                                         \
        job_type job = {3, nu, 1, z, z + 1, 2, out, out + 1, 3, status, 1};                        \
        EXPECT(batch(&job, BESSELK_PLAIN) == 1);                                                   \
        EXPECT(status[0] == BESSELK_OK && status[2] == BESSELK_INVALID);                           \
        EXPECT(near((double)out[0] + I * (double)out[1], half(Z)));                                \
        EXPECT(near((double)out[3] + I * (double)out[4], next(3 - I)));                            \
        number members[3];                                                                         \
        EXPECT(sequence(0.5, 3, Z, BESSELK_PLAIN, members, status) == 0);                          \
        EXPECT(status[2] == BESSELK_OK);                                                           \
        EXPECT(near((double complex)members[0], half(Z)));                                         \
        EXPECT(near((double complex)members[1], next(Z)));                                         \
    } while (0)

static void arrays(void) {
    CHECK_ARRAYS(double, besselk_complex, besselk_batch, besselk_k_batch, besselk_k_sequence,
                 k_half, k_next);
    CHECK_ARRAYS(double, besselk_complex, besselk_batch, besselk_i_batch, besselk_i_sequence,
                 i_half, i_next);
}

static void quad(void) {
#if BESSELK_HAS_QUAD
    besselk_complexq value;
    EXPECT(besselk_iq(0.5, Z, BESSELK_PLAIN, &value) == BESSELK_OK);
    EXPECT(near((double complex)value, i_half(Z)));
    EXPECT(besselk_kq(0.5, 3, BESSELK_RATIO, &value) == BESSELK_OK);
    EXPECT(cabs((double complex)(3 * value - 4)) < 1e-31);
    CHECK_ARRAYS(besselk_quad, besselk_complexq, besselk_batchq, besselk_kq_batch,
                 besselk_kq_sequence, k_half, k_next);
    CHECK_ARRAYS(besselk_quad, besselk_complexq, besselk_batchq, besselk_iq_batch,
                 besselk_iq_sequence, i_half, i_next);
#endif
}

int main(void) {
    options();
    statuses();
    arrays();
    quad();
    return failures != 0;
}
