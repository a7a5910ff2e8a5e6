/* The hardware kernels that suit this processor. */
#ifndef BK_ISA_H
#define BK_ISA_H

#include "../kernel/kernels.h"
#include "../kernel/short/paths.h"
#include "sorter.h"

typedef struct {
    const char *name;
    const bk_sorter *sorter;
    const bk_scalar_kernel *scalar[2][2];
    const bk_vector_kernel *vector[2][2];
    const bk_short_scalar_kernel *short_scalar;
    bk_short_vector_kernel *short_vector;
    const bk_vector_kernel *triple[2]; /* real and complex, for the cylinder functions; or NULL */
    const bk_vector_kernel *narrow_triple[2]; /* for one value, or another family */
} bk_isa;

extern const bk_isa *_Atomic bk_chosen_isa __attribute__((visibility("hidden")));
const bk_isa *bk_choose_isa(void);

static inline const bk_isa *bk_current_isa(void) {
    const bk_isa *isa = bk_chosen_isa;
    return isa ? isa : bk_choose_isa();
}

typedef const bk_vector_kernel *const *bk_triple_kernels;

static inline bk_triple_kernels bk_triple_kernels_for(bk_request request) {
    const bk_isa *isa = bk_current_isa();
    return request.family == BK_CYLINDER ? isa->triple : isa->narrow_triple;
}

static inline bk_fast_call *bk_fast_path_for(const bk_isa *isa, double x, double y) {
    return isa->scalar[x != 0 && y != 0][false]->fast;
}

/* The real kernel is asked whether the point is its own only if the answer is not plain. */
static inline const bk_scalar_kernel *bk_scalar_kernel_for(bk_request request, double nu, double x,
                                                           double y) {
    const bk_isa *isa = bk_current_isa();
    double a = __builtin_fabs(x), b = __builtin_fabs(y);
    bool on_axis = b == 0 && !request.scaled && request.family != BK_MATERN;
    if (!on_axis && (a <= BK_LONGEST_STEP * b || b <= BK_LONGEST_STEP * a))
        on_axis = isa->scalar[0][0]->on_axis(request, nu, x, y);
    return isa->scalar[!on_axis][bk_has_dnu(request)];
}

#endif
