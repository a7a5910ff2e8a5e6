#include "isa.h"

#include <stdlib.h>
#include <strings.h>

#define TRIPLES(family)                                                                            \
    { &family##_real_plain, &family##_complex_plain }

/* Triple-doubles need FMA, which every aarch64 has. */
#ifdef __aarch64__
#define GENERIC_TRIPLES TRIPLES(bk_triple_generic)
#else
#define GENERIC_TRIPLES                                                                            \
    { NULL }
#endif

/* From the plainest up. */
static const bk_isa ISAS[] = {
    {"generic", &bk_sorter_generic, BK_KERNELS_OF(bk_scalar_generic),
     BK_KERNELS_OF(bk_vector_generic), &bk_short_scalar_generic, bk_short_vector_generic,
     GENERIC_TRIPLES, GENERIC_TRIPLES},
#ifdef __x86_64__
    {"avx2", &bk_sorter_avx2, BK_KERNELS_OF(bk_scalar_fma), BK_KERNELS_OF(bk_vector_avx2),
     &bk_short_scalar_fma, bk_short_vector_avx2, TRIPLES(bk_triple_avx2), TRIPLES(bk_triple_avx2)},
    {"avx512", &bk_sorter_avx512, BK_KERNELS_OF(bk_scalar_fma),
     BK_KERNELS(bk_vector_avx512, bk_vector_avx2), &bk_short_scalar_fma, bk_short_vector_avx512,
     TRIPLES(bk_triple_avx512), TRIPLES(bk_triple_avx2)},
#endif
};

#ifdef __x86_64__
#include <cpuid.h>

static bool has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

/* The processor must have the instructions, and the system must save their registers.
 * __builtin_cpu_supports would ask the same, through a library that not every linker has. */
static int best_supported(void) {
    enum { SAVES_YMM = 0x06, SAVES_ZMM = 0xE6 };
    unsigned basic, extended, saved, unused[3];
    __cpuid(1, unused[0], unused[1], basic, unused[2]);
    if (!has_all(basic, bit_OSXSAVE | bit_AVX | bit_FMA)) return 0;
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(unused[0]) : "c"(0));
    __cpuid_count(7, 0, unused[0], extended, unused[1], unused[2]);
    if (!has_all(saved, SAVES_YMM) || !has_all(extended, bit_AVX2)) return 0;
#ifdef BK_EMULATED_AVX512 /* in tests, those kernels need only AVX2 */
    return 2;
#endif
    unsigned avx512 = bit_AVX512F | bit_AVX512DQ | bit_AVX512VL;
    return has_all(saved, SAVES_ZMM) && has_all(extended, avx512) ? 2 : 1;
}
#else
static int best_supported(void) { return 0; }
#endif

const bk_isa *_Atomic bk_chosen_isa;

/* Threads that race here all choose the same. */
const bk_isa *bk_choose_isa(void) {
    int level = best_supported();
    const char *wanted = getenv("BESSELK_ISA");
    for (int lower = 0; wanted && lower < level; lower++)
        if (strcasecmp(wanted, ISAS[lower].name) == 0) level = lower;
    bk_chosen_isa = &ISAS[level];
    return &ISAS[level];
}

const char *besselk_isa(void) { return bk_current_isa()->name; }
