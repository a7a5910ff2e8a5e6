/* grid QUANTITY FUNCTION PHASE SIZE LOW HIGH: prints SIZE lines, one for each order, of SIZE
 * tab-separated cells, one for each modulus. Both run from LOW to HIGH in equal ratios, and the
 * phase of z is in degrees. FUNCTION is k or i, and QUANTITIES lists what a cell can hold. */
#include "besselk.h"
#include "calls/inspect.h"
#include "peers.h"

#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    besselk_function function;
    double nu, re, im;
} point;

static void print_method(point p) {
    fputs(bk_method_name(p.function, false, p.nu, p.re, p.im, BESSELK_PLAIN), stdout);
}

static void print_quad_method(point p) {
    fputs(bk_method_name(p.function, true, p.nu, p.re, p.im, BESSELK_PLAIN), stdout);
}

/* The error against quad, in eps: nan outside double's range, and inf for a value not given. */
static void print_error_of(double complex value, point p) {
    besselk_complexq exact;
    besselk_complexq z = __builtin_complex(p.re, p.im);
    (p.function == BESSELK_K ? besselk_kq : besselk_iq)(p.nu, z, BESSELK_PLAIN, &exact);
    double error = NAN;
    if (isnormal(cabs((double complex)exact))) {
        error = cabs((double complex)(value / exact - 1)) / DBL_EPSILON;
        if (isnan(error)) error = INFINITY;
    }
    printf("%.3g", error);
}

static void print_error(point p) {
    double complex value, z = __builtin_complex(p.re, p.im);
    besselk_any(p.function, p.nu, z, BESSELK_PLAIN, &value);
    print_error_of(value, p);
}

static void print_amos_error(point p) {
    print_error_of(amos_form(p.function, BESSELK_PLAIN, p.nu, p.re, p.im), p);
}

static const struct {
    const char *name;
    void (*print)(point);
} QUANTITIES[] = {{"method", print_method},
                  {"quad-method", print_quad_method},
                  {"error", print_error},
                  {"amos-error", print_amos_error}};

static void print_grid(void print(point), besselk_function function, double phase, int size,
                       double low, double high) {
    for (int row = 0; row < size; row++)
        for (int column = 0; column < size; column++) {
            double nu = low * pow(high / low, (row + 0.5) / size);
            double modulus = low * pow(high / low, (column + 0.5) / size);
            print((point){function, nu, modulus * cos(phase), modulus * sin(phase)});
            putchar(column + 1 < size ? '\t' : '\n');
        }
}

int main(int argc, char **argv) {
    for (size_t i = 0; argc == 7 && i < sizeof QUANTITIES / sizeof *QUANTITIES; i++) {
        if (strcmp(argv[1], QUANTITIES[i].name) != 0) continue;
        print_grid(QUANTITIES[i].print, argv[2][0] == 'k' ? BESSELK_K : BESSELK_I,
                   strtod(argv[3], NULL) / 180 * M_PI, (int)strtol(argv[4], NULL, 10),
                   strtod(argv[5], NULL), strtod(argv[6], NULL));
        return EXIT_SUCCESS;
    }
    fputs("usage: grid QUANTITY FUNCTION PHASE SIZE LOW HIGH\n", stderr);
    return EXIT_FAILURE;
}
