/* Running error bounds. A sum carries the sum of the sizes of its terms, and its rounding error is
 * a few eps of that. In a dual kernel the derivative of a size is the size of the derivative. */
#ifndef BK_RUNNING_ERROR_H
#define BK_RUNNING_ERROR_H

#include "number.h"

PRIMITIVE real size_add(real a, real b) {
    ROUGHLY;
    return add(a, b);
}

PRIMITIVE real size_mul(real a, real b) {
    ROUGHLY;
    return mul(a, b);
}

PRIMITIVE real size_mul_add(real a, real b, real c) {
    ROUGHLY;
    return mul_add(a, b, c);
}

PRIMITIVE real real_size_of(real a) { return with_dnu(absolute(a), absolute(dnu_of(a))); }
PRIMITIVE real complex_size_of(complex a) {
    return size_add(real_size_of(a.re), real_size_of(a.im));
}
#define size_of(a) ON(a, real_size_of, complex_size_of)(a)

/* In a real kernel each part of a complex sum has terms of its own, and so a size of its own. */
#if BK_COMPLEX
typedef real sizes;
PRIMITIVE sizes sizes_of(complex a) { return size_of(a); }
PRIMITIVE real total_of(sizes size) { return size; }
PRIMITIVE sizes sizes_add(sizes a, sizes b) { return size_add(a, b); }
PRIMITIVE sizes sizes_times(real a, sizes b) { return size_mul(a, b); }
#else
typedef complex sizes;
PRIMITIVE sizes sizes_of(complex a) { return (complex){size_of(a.re), size_of(a.im)}; }
PRIMITIVE real total_of(sizes size) { return size_add(size.re, size.im); }
PRIMITIVE sizes sizes_add(sizes a, sizes b) {
    return (sizes){size_add(a.re, b.re), size_add(a.im, b.im)};
}
PRIMITIVE sizes sizes_times(real a, sizes b) {
    return (sizes){size_mul(a, b.re), size_mul(a, b.im)};
}
#endif

/* A sum in the kernel's own numbers. */
typedef struct {
    number value;
    real size;
} bounded_number;

/* Where a function oscillates, its error is a few eps of its amplitude. */
INLINE bounded_number factor_of(number value, real amplitude) {
    real size = size_of(value);
    return (bounded_number){
        value, with_dnu(larger(size, amplitude), larger(dnu_of(size), dnu_of(amplitude)))};
}

INLINE bounded_number factor_times(number a, bounded_number f) {
    return (bounded_number){mul(a, f.value), size_mul(size_of(a), f.size)};
}

/* a f + g */
INLINE bounded_number factor_mul_add(number a, bounded_number f, bounded_number g) {
    return (bounded_number){mul_add(a, f.value, g.value), size_mul_add(size_of(a), f.size, g.size)};
}

/* A complex sum, in a real kernel too. */
typedef struct {
    complex value;
    sizes size;
} bounded_complex;

INLINE bounded_complex sum_of_term(complex a) { return (bounded_complex){a, sizes_of(a)}; }
INLINE bounded_complex sum_add(bounded_complex a, bounded_complex b) {
    return (bounded_complex){add(a.value, b.value), sizes_add(a.size, b.size)};
}
INLINE bounded_complex sum_scale(bounded_complex a, real power) {
    return (bounded_complex){scale(a.value, power), scale(a.size, power)};
}

INLINE bounded_complex sum_of_product(complex a, bounded_number f) {
    return (bounded_complex){mul(a, f.value), sizes_times(f.size, sizes_of(a))};
}

INLINE bounded_complex sum_choose(mask m, bounded_complex a, bounded_complex b) {
    return (bounded_complex){choose(m, a.value, b.value), choose(m, a.size, b.size)};
}

#endif
