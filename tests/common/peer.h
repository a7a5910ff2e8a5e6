/* The compiler's widest type and the C library's functions on it, by which our own are judged. It
 * is a quad if BESSELK_HAS_QUAD, and otherwise a double. */
#ifndef BESSELK_TESTS_COMMON_PEER_H
#define BESSELK_TESTS_COMMON_PEER_H

#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "precision.h"
#include "quad.h"

#if !BESSELK_HAS_QUAD
typedef double peer;
#define PEER_MATH(name) name
#define PEER_READ strtod
#define PEER_PRINT(text, style, digits, x) snprintf(text, sizeof(text), "%.*" style, digits, x)
#elif LDBL_MANT_DIG == 113
typedef besselk_quad peer;
#define PEER_MATH(name) name##l
#define PEER_READ strtold
#define PEER_PRINT(text, style, digits, x) snprintf(text, sizeof(text), "%.*L" style, digits, x)
#else
typedef besselk_quad peer;
#define PEER_MATH(name) name##q
#define PEER_READ strtoflt128
#define PEER_PRINT(text, style, digits, x)                                                         \
    quadmath_snprintf(text, sizeof(text), "%.*Q" style, digits, x)
#endif

#if BESSELK_HAS_QUAD
#define WIDEST_JUDGED PRECISION_QUAD

typedef union {
    quad ours;
    peer theirs;
} both_views;

static inline peer peer_of(quad x) { return (both_views){.ours = x}.theirs; }
static inline quad quad_of(peer x) { return (both_views){.theirs = x}.ours; }
#else
#define WIDEST_JUDGED PRECISION_DOUBLE
static inline peer peer_of(quad x) { return quad_to_double(x); }
static inline quad quad_of(peer x) { return quad_from_double(x); }
#endif

#endif
