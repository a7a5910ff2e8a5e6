/* A program of release 1.1.0, with that release's header beside it. It calls every function that
 * the release added, and uses each new option and field, against closed forms at order 1/2. */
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

static const double complex Z = 2 + I;

/* DLMF 10.16.1, 10.16.2 and 10.39.1 to 10.39.2. */
static double complex at_half(besselk_function function, double complex z) {
    const double complex factor[] = {[BESSELK_K] = M_PI / 2 * cexp(-z),
                                     [BESSELK_I] = csinh(z),
                                     [BESSELK_J] = csin(z),
                                     [BESSELK_Y] = -ccos(z),
                                     [BESSELK_H1] = -I * cexp(I * z),
                                     [BESSELK_H2] = I * cexp(-I * z)};
    return csqrt(2 / (M_PI * z)) * factor[function];
}

static double complex value_of(besselk_function function, double nu, unsigned options) {
    double complex value;
    return besselk_any(function, nu, Z, options, &value) == BESSELK_OK ? value : NAN;
}

static void options(void) {
    for (besselk_function function = BESSELK_K; function <= BESSELK_H2; function++)
        EXPECT(near(value_of(function, 0.5, BESSELK_PLAIN), at_half(function, Z)));
    EXPECT(near(value_of(BESSELK_J, 0, BESSELK_SPHERICAL), csin(Z) / Z));
    EXPECT(near(value_of(BESSELK_K, 0.5, BESSELK_NORMALIZED), cexp(-Z)));
    EXPECT(near(value_of(BESSELK_K, 0.5, BESSELK_LOG | BESSELK_RATIO), clog(1 + 1 / Z)));
    EXPECT(besselk_accepts(BESSELK_J, BESSELK_NORMALIZED));
    EXPECT(!besselk_accepts(BESSELK_Y, BESSELK_NORMALIZED));
    EXPECT(strncmp(besselk_version(), BESSELK_VERSION, strlen("1.")) == 0);
}

#define CHECK_SHAPES(name, function, real, number, job_type)                                       \
    do {                                                                                           \
        const real nu = 0.5, z[] = {2, 1};                                                         \
        real out[2];                                                                               \
        number value, members[2];                                                                  \
        job_type job = {1, &nu, 0, z, z + 1, 2, out, out + 1, 2, NULL, 1};                         \
        EXPECT(name(nu, Z, BESSELK_PLAIN, &value) == BESSELK_OK);                                  \
        EXPECT(near((double complex)value, at_half(function, Z)));                                 \
        EXPECT(name##_batch(&job, BESSELK_PLAIN) == 0);                                            \
        EXPECT(near((double)out[0] + I * (double)out[1], at_half(function, Z)));                   \
        EXPECT(name##_sequence(-nu, 2, Z, BESSELK_PLAIN, members, NULL) == 0);                     \
        EXPECT(near((double complex)members[1], at_half(function, Z)));                            \
    } while (0)

static void in_double(void) {
    CHECK_SHAPES(besselk_j, BESSELK_J, double, besselk_complex, besselk_batch);
    CHECK_SHAPES(besselk_y, BESSELK_Y, double, besselk_complex, besselk_batch);
    CHECK_SHAPES(besselk_h1, BESSELK_H1, double, besselk_complex, besselk_batch);
    CHECK_SHAPES(besselk_h2, BESSELK_H2, double, besselk_complex, besselk_batch);
}

static void in_quad(void) {
#if BESSELK_HAS_QUAD
    CHECK_SHAPES(besselk_jq, BESSELK_J, besselk_quad, besselk_complexq, besselk_batchq);
    CHECK_SHAPES(besselk_yq, BESSELK_Y, besselk_quad, besselk_complexq, besselk_batchq);
    CHECK_SHAPES(besselk_h1q, BESSELK_H1, besselk_quad, besselk_complexq, besselk_batchq);
    CHECK_SHAPES(besselk_h2q, BESSELK_H2, besselk_quad, besselk_complexq, besselk_batchq);
#endif
}

static int stop(void *polls) { return ++*(int *)polls; }

static void for_hosts(void) {
    enum { COUNT = 100000 };
    static double y[COUNT];
    const double nu = 0.5, x = 2;
    int polls = 0;
    besselk_batch job = {COUNT, &nu, 0, &x, NULL, 0, y, NULL, 1, NULL, 1};
    besselk_watch watch = {stop, &polls, 0};
    EXPECT(besselk_any_batch(BESSELK_Y, &job, BESSELK_PLAIN, &watch) == 0);
    EXPECT(polls == 1 && 0 < watch.done && watch.done < COUNT);
    EXPECT(near(y[watch.done - 1], at_half(BESSELK_Y, x)));

    double complex members[2];
    EXPECT(besselk_any_sequence(BESSELK_J, -1, 2, Z, BESSELK_SPHERICAL, members, NULL) == 0);
    EXPECT(near(members[0], ccos(Z) / Z) && near(members[1], csin(Z) / Z));
}

static void in_bytes(void) {
#if BESSELK_HAS_QUAD
    typedef union {
        besselk_complexq numbers[2];
        besselk_binary128 parts[4];
    } pair;
    const pair nu = {{0.5}}, z = {{Z}};
    pair one, batch, sequence;
    besselk_batch128 job = {1, nu.parts, 0, z.parts, z.parts + 1, 2, batch.parts, batch.parts + 1,
                            2, NULL,     1};
    EXPECT(besselk_any128(BESSELK_I, nu.parts, z.parts, BESSELK_PLAIN, one.parts) == BESSELK_OK);
    EXPECT(near((double complex)one.numbers[0], at_half(BESSELK_I, Z)));
    EXPECT(besselk_any128_batch(BESSELK_H1, &job, BESSELK_PLAIN, NULL) == 0);
    EXPECT(near((double complex)batch.numbers[0], at_half(BESSELK_H1, Z)));
    EXPECT(besselk_any128_sequence(BESSELK_K, nu.parts, 2, z.parts, BESSELK_PLAIN, sequence.parts,
                                   NULL) == 0);
    EXPECT(near((double complex)sequence.numbers[1], at_half(BESSELK_K, Z) * (1 + 1 / Z)));
#endif
}

int main(void) {
    options();
    in_double();
    in_quad();
    for_hosts();
    in_bytes();
    return failures != 0;
}
