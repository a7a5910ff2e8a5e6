/* What one compilation of kernel.c is for. core.mk sets these, and the instruction set.
 *   BK_VECTOR     a word holds many doubles
 *   BK_SOFT_BITS  a word is a software float with this many bits; 0 for hardware doubles
 *   BK_TRIPLE     each lane of a word is the sum of three doubles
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
#ifndef BK_TRIPLE
#define BK_TRIPLE 0
#endif
#ifndef BK_COMPLEX
#define BK_COMPLEX 1
#endif
#ifndef BK_DUAL
#define BK_DUAL 0
#endif

/* The word holds a quad and guard bits, so it takes quad's methods, tiers and coefficients. */
#define BK_QUAD_WORD (BK_SOFT_BITS || BK_TRIPLE)

#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ || __FLT_EVAL_METHOD__ == 2
#error "double-double arithmetic needs IEEE doubles: no -ffast-math, and no x87 (use -mfpmath=sse)"
#endif

/* The kernels that take most calls: those of doubles, except for an x86 that lacks AVX2. */
#if !BK_QUAD_WORD && (defined(__AVX2__) || !defined(__x86_64__))
#define IS_BUSY_KERNEL 1
#else
#define IS_BUSY_KERNEL 0
#endif

/* The software kernels that only `dnu` and retries reach are built for size. */
#define IS_RARE_KERNEL (BK_SOFT_BITS > 128 || (BK_SOFT_BITS && BK_DUAL))

/* Every function of a kernel has one of the first four marks. Numbers are small structures, which
 * stay in registers only if every function on them is inlined. But an operation on a wide word is
 * some fifty instructions, and forced inlining is most of the time of a build.
 *
 *   PRIMITIVE    a few operations, or a function that a constant argument must simplify.
 *                It is inlined in all but the rare kernels.
 *   INLINE       the usual mark. It is inlined in the busy kernels; elsewhere the compiler decides.
 *   OPERATION    a formula with many callers, such as exp. It is INLINE on doubles, and a function
 *                of its own on a wide word.
 *   OUT_OF_LINE  a long or seldom step, which is always a function of its own.
 *   HOT          goes before another mark, on a loop that takes much of a quad's time. A 128-bit
 *                kernel inlines all that the loop calls, but what is OUT_OF_LINE. */
#define OUT_OF_LINE static __attribute__((noinline, unused))

/* The checks that build the core again do without forced inlining. */
#if defined(__OPTIMIZE__) && !defined(BK_QUICK_BUILD) && !IS_RARE_KERNEL
#define PRIMITIVE static inline __attribute__((always_inline, unused))
#else
#define PRIMITIVE static inline __attribute__((unused))
#endif

#if IS_BUSY_KERNEL
#define INLINE PRIMITIVE
#else
#define INLINE static inline __attribute__((unused))
#endif

#if BK_QUAD_WORD
#define OPERATION OUT_OF_LINE
#else
#define OPERATION INLINE
#endif

#if BK_SOFT_BITS == 128
#define HOT __attribute__((flatten))
#else
#define HOT
#endif

#if IS_BUSY_KERNEL && !BK_DUAL
#define UNROLLED _Pragma("GCC unroll 64")
#else
#define UNROLLED
#endif

/* k = first, ..., last, for a last that varies up to `most`. Unrolled, each k is a constant. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define FOR_TERMS(k, first, last, most)                                                            \
    UNROLLED                                                                                       \
    for (int k = (first); k <= (most); k++)                                                        \
        if (k > (last))                                                                            \
            break;                                                                                 \
        else
/* NOLINTEND(bugprone-macro-parentheses) */

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

#endif
