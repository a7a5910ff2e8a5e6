/* A user's program, valid as C and as C++. It fails unless K of order 1/2 has its closed form,
 * and subnormal numbers still work after the library is loaded. */
#include <besselk.h>

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static int failures;

static void expect(const char *claim, int holds) {
    if (!holds) printf("not so: %s\n", claim);
    failures += !holds;
}

/* K_1/2(x) = sqrt(pi / 2x) e^-x, DLMF 10.39.2. */
static int is_k_half(double value, double x) {
    return fabs(value / (sqrt(acos(0.0) / x) * exp(-x)) - 1) < 20 * DBL_EPSILON;
}

int main(void) {
    expect("header and library have one version", strcmp(besselk_version(), BESSELK_VERSION) == 0);

    besselk_complex k;
    besselk_status status = besselk_k(0.5, 2, BESSELK_PLAIN, &k);
    expect("a single call is right", status == BESSELK_OK && is_k_half(__real__ k, 2));

    const double nu = 0.5, x[] = {1, 30};
    double out[2];
    besselk_batch job = {2, &nu, 0, x, NULL, 1, out, NULL, 1, NULL, 0};
    size_t not_ok = besselk_k_batch(&job, BESSELK_PLAIN);
    expect("a batch is right", not_ok == 0 && is_k_half(out[0], x[0]) && is_k_half(out[1], x[1]));

#if BESSELK_HAS_QUAD
    besselk_complexq quad;
    status = besselk_kq(0.5, 2, BESSELK_PLAIN, &quad);
    expect("a quad call is right", status == BESSELK_OK && is_k_half((double)__real__ quad, 2));
#endif

    volatile double smallest_normal = DBL_MIN;
    expect("flush-to-zero is off", smallest_normal / 2 > 0);
    return failures != 0;
}
