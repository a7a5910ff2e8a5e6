/* What one compilation of kernel.c is for. core.mk sets these, and the instruction set.
 *   BK_VECTOR     a word holds many doubles
 *   BK_SOFT_BITS  a word is a software float with this many bits; 0 for hardware doubles
 *   BK_COMPLEX    arguments are complex, not positive reals
 *   BK_DUAL       every number carries its derivative in the order */
#ifndef BK_VARIANT_H
#define BK_VARIANT_H

#ifndef BK_VECTOR
#define BK_VECTOR 0
#endif
#ifndef BK_SOFT_BITS
#define BK_SOFT_BITS 0
#endif
#ifndef BK_COMPLEX
#define BK_COMPLEX 1
#endif
#ifndef BK_DUAL
#define BK_DUAL 0
#endif

#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ || __FLT_EVAL_METHOD__ == 2
#error "two-word arithmetic needs IEEE doubles: no -ffast-math, and no x87 (use -mfpmath=sse)"
#endif

/* Numbers are small structures, which stay in registers only if every operation is inlined. */
#ifdef __OPTIMIZE__
#define INLINE static inline __attribute__((always_inline, unused))
#else
#define INLINE static inline __attribute__((unused))
#endif
#define OUT_OF_LINE static __attribute__((noinline, unused))

/* A software operation is too long to repeat at every use. */
#if BK_SOFT_BITS
#define OPERATION OUT_OF_LINE
#define UNROLLED
#else
#define OPERATION INLINE
#define UNROLLED _Pragma("GCC unroll 32")
#endif

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

#endif
