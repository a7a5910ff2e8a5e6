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

number operate(operation what, const number *a, const number *b) {
    if (a->is_quad) {
        const complex_quad z = operate_in_quad(what, (complex_quad){a->re.as_quad, a->im.as_quad},
                                               (complex_quad){b->re.as_quad, b->im.as_quad});
        return quad_number(z.re, z.im, is_real_in_quad(z) ? REAL_NUMBER : COMPLEX_NUMBER);
    }
    const complex_double z =
        operate_in_double(what, (complex_double){a->re.as_double, a->im.as_double},
                          (complex_double){b->re.as_double, b->im.as_double});
    return double_number(z.re, z.im, is_real_in_double(z) ? REAL_NUMBER : COMPLEX_NUMBER);
}
