#include "arithmetic.h"

#include <stdlib.h>

#include "double_arithmetic.h"

/* Multiplying keeps small powers exact, as in i^2 = -1; past this it is no better than cpow. */
enum { MAX_MULTIPLIED_POWER = 1024 };

#define REAL double
#define COMPLEX complex_double
#define ON_REAL(name) double_##name
#define ON_COMPLEX(name) complex_double_##name
#define OWN(name) name##_in_double
#include "arithmetic_generic.h"

#define REAL quad
#define COMPLEX complex_quad
#define ON_REAL(name) quad_##name
#define ON_COMPLEX(name) complex_quad_##name
#define OWN(name) name##_in_quad
#include "arithmetic_generic.h"

static complex_quad element_of(quad_array from, size_t n) {
    complex_quad z = {.re = from.re[n * from.step]};
    if (from.im) z.im = from.im[n * from.step];
    return z;
}

static quad_row real_parts(quad_array of) { return (quad_row){of.re, of.step}; }

static quad_row imaginary_parts(quad_array of) {
    static quad zero;
    return of.im ? (quad_row){of.im, of.step} : (quad_row){&zero, 0};
}

size_t operate_on_arrays(operation what, size_t count, quad_array a, quad_array b, quad_array out) {
    static void (*const along_rows[])(size_t, quad_row, quad_row,
                                      quad_row) = {[ADD] = quad_add_rows,
                                                   [SUBTRACT] = quad_subtract_rows,
                                                   [MULTIPLY] = quad_multiply_rows,
                                                   [DIVIDE] = quad_divide_rows};
    const bool acts_on_parts = out.im ? what <= SUBTRACT : what <= DIVIDE && !a.im && !b.im;
    if (acts_on_parts) {
        along_rows[what](count, real_parts(a), real_parts(b), real_parts(out));
        if (out.im)
            along_rows[what](count, imaginary_parts(a), imaginary_parts(b), imaginary_parts(out));
        return count;
    }
    if (what > POWER) b = a;
    for (size_t n = 0; n < count; n++) {
        const complex_quad z = operate_in_quad(what, element_of(a, n), element_of(b, n));
        if (!out.im && !complex_quad_is_real(z)) return n;
        out.re[n * out.step] = z.re;
        if (out.im) out.im[n * out.step] = z.im;
    }
    return count;
}
