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

#define MAY_INLINE static inline __attribute__((unused))
#define OUT_OF_LINE static __attribute__((noinline, unused))

/* Forced inlining is most of the time of a build, so the checks that build the core again do
 * without. */
#if defined(__OPTIMIZE__) && !defined(BK_QUICK_BUILD)
#define MUST_INLINE static inline __attribute__((always_inline, unused))
#else
#define MUST_INLINE MAY_INLINE
#endif

/* The kernels that take most calls: those of doubles, except for an x86 that lacks AVX2. */
#if !BK_QUAD_WORD && (defined(__AVX2__) || !defined(__x86_64__))
#define IS_BUSY_KERNEL 1
#else
#define IS_BUSY_KERNEL 0
#endif

/* Numbers are small structures, which stay in registers only if every function on them is inlined.
 * The other kernels insist on that for the primitives alone, at a third of the size. */
#if IS_BUSY_KERNEL
#define INLINE MUST_INLINE
#else
#define INLINE MAY_INLINE
#endif

/* A method is a function of its own, except under AVX2: there GCC passes numbers in halves of
 * registers, and reading them back whole stalls for a tenth of a batch's time. */
#if IS_BUSY_KERNEL && BK_VECTOR && !BK_DUAL && defined(__AVX2__) && !defined(__AVX512F__)
#define METHOD INLINE
#else
#define METHOD OUT_OF_LINE
#endif

/* A software operation is some fifty instructions, so formulas call it, with the addresses of its
 * operands. It is repeated only in the HOT loops of the kernels that serve plain quad calls. */
#if !BK_QUAD_WORD
#define PRIMITIVE MUST_INLINE
#define WORD_OPERATION MUST_INLINE
#define REAL_OPERATION MUST_INLINE
#define OPERATION INLINE
#define HOT
#elif BK_TRIPLE
#define PRIMITIVE MUST_INLINE
#define WORD_OPERATION static __attribute__((noinline, flatten, unused))
#define REAL_OPERATION MUST_INLINE
#define OPERATION OUT_OF_LINE
#define HOT
#elif BK_SOFT_BITS == 128 && !BK_DUAL
#define PRIMITIVE MUST_INLINE
#define WORD_OPERATION MUST_INLINE
#define REAL_OPERATION MUST_INLINE
#define OPERATION OUT_OF_LINE
#define BY_ADDRESS static __attribute__((flatten, unused))
#define HOT __attribute__((flatten))
#else
#define PRIMITIVE MAY_INLINE
#define WORD_OPERATION static inline __attribute__((flatten, unused))
#define REAL_OPERATION static __attribute__((noinline, flatten, unused))
#define OPERATION OUT_OF_LINE
#define BY_ADDRESS OUT_OF_LINE
#define HOT
#endif

/* A product of complex numbers is too long to repeat in software. */
#if BK_SOFT_BITS
#define COMPLEX_OPERATION static __attribute__((unused))
#else
#define COMPLEX_OPERATION PRIMITIVE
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
