#include "arithmetic.h"

#include <stdlib.h>

/* Multiplying keeps small powers exact, as in i^2 = -1; past this it is no better than cpow. */
enum { MAX_MULTIPLIED_POWER = 1024 };

#define REAL double
#define COMPLEX besselk_complex
#define MATH(name) name
#define OWN(name) name##_in_double
#include "arithmetic_generic.h"

#define REAL quad
#define COMPLEX complex_quad
#define MATH(name) QUAD_MATH(name)
#define OWN(name) name##_in_quad
#include "arithmetic_generic.h"

number operate(operation what, const number *a, const number *b) {
    number z;
    if (a->is_quad) {
        z = from_complex_quad(operate_in_quad(what, to_complex_quad(a), to_complex_quad(b)), true);
    } else {
        z = from_complex_double(operate_in_double(what, to_complex_double(a), to_complex_double(b)),
                                true);
    }
    z.is_complex = !imaginary_is_plus_zero(&z);
    return z;
}
