#include "isa.h"

#include <stdlib.h>
#include <strings.h>

/* From the plainest up. */
static const bk_isa ISAS[] = {
    {"generic", &bk_sorter_generic, BK_FAMILY(bk_scalar_generic), BK_FAMILY(bk_vector_generic),
     &bk_short_scalar_generic, bk_short_vector_generic},
#ifdef __x86_64__
    {"avx2", &bk_sorter_avx2, BK_FAMILY(bk_scalar_fma), BK_FAMILY(bk_vector_avx2),
     &bk_short_scalar_fma, bk_short_vector_avx2},
    {"avx512", &bk_sorter_avx512, BK_FAMILY(bk_scalar_fma), BK_FAMILY(bk_vector_avx512),
     &bk_short_scalar_fma, bk_short_vector_avx512},
#endif
};

static int best_supported(void) {
#ifdef __x86_64__
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return 0;
    bool has_avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512vl");
    return has_avx512 ? 2 : 1;
#else
    return 0;
#endif
}

const bk_isa *_Atomic bk_chosen_isa;

/* Threads that race here all choose the same. */
const bk_isa *bk_choose_isa(void) {
    int level = best_supported();
    const char *wanted = getenv("BESSELK_ISA");
    for (int lower = 0; wanted && lower < level; lower++)
        if (strcasecmp(wanted, ISAS[lower].name) == 0) level = lower;
    atomic_store_explicit(&bk_chosen_isa, &ISAS[level], memory_order_relaxed);
    return &ISAS[level];
}

const char *besselk_isa(void) { return bk_current_isa()->name; }
