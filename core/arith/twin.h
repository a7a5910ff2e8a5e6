/* Two reals that take the same steps: the even and the odd terms of a polynomial. The scalar kernel
 * for x86 keeps them in one register, which halves its instructions and changes no bit. */
#ifndef BK_TWIN_H
#define BK_TWIN_H

#include "number.h"

#if !BK_VECTOR && defined(__FMA__)

#include <immintrin.h>
typedef __m128d twin;

PRIMITIVE twin twin_at(const double *c) { return _mm_loadu_pd(c); }
PRIMITIVE real even_of(twin a) { return constant(a[0]); }
PRIMITIVE real odd_of(twin a) { return constant(a[1]); }

PRIMITIVE twin twin_mul_add(twin a, real x, twin b) {
    return _mm_fmadd_pd(a, _mm_set1_pd(to_double(x)), b);
}

#else

typedef struct {
    real even, odd;
} twin;

PRIMITIVE twin twin_at(const double *c) { return (twin){constant(c[0]), constant(c[1])}; }
PRIMITIVE real even_of(twin a) { return a.even; }
PRIMITIVE real odd_of(twin a) { return a.odd; }

PRIMITIVE twin twin_mul_add(twin a, real x, twin b) {
    return (twin){mul_add(a.even, x, b.even), mul_add(a.odd, x, b.odd)};
}

#endif

#endif
