#include "block.h"

#include <mex.h>

static column new_column(size_t capacity, bool is_quad) {
    if (is_quad) return (column){.quads = mxMalloc(capacity * sizeof(quad))};
    return (column){.doubles = mxMalloc(capacity * sizeof(double))};
}

block new_block(size_t capacity, bool is_quad, bool has_one_order, bool has_real_arguments) {
    return (block){.has_one_order = has_one_order,
                   .has_real_arguments = has_real_arguments,
                   .nu = new_column(has_one_order ? 1 : capacity, is_quad),
                   .re = new_column(capacity, is_quad),
                   .im = new_column(capacity, is_quad),
                   .status = mxMalloc(capacity)};
}

static column rest_of_column(column values, size_t skipped) {
    if (values.doubles) return (column){.doubles = values.doubles + skipped};
    return (column){.quads = values.quads + skipped};
}

block rest_of_block(block values, size_t skipped) {
    values.count -= skipped;
    if (!values.has_one_order) values.nu = rest_of_column(values.nu, skipped);
    values.re = rest_of_column(values.re, skipped);
    values.im = rest_of_column(values.im, skipped);
    values.status += skipped;
    return values;
}

/* The double and the quad job have the same fields. */
#define JOB_IN_PLACE(values, numbers)                                                              \
    {                                                                                              \
        .count = (values)->count, .nu = (values)->nu.numbers,                                      \
        .nu_step = (values)->has_one_order ? 0 : 1, .re = (values)->re.numbers,                    \
        .im = (values)->has_real_arguments ? NULL : (values)->im.numbers, .z_step = 1,             \
        .out_re = (values)->re.numbers, .out_im = (values)->im.numbers, .out_step = 1,             \
        .status = (values)->status                                                                 \
    }

static size_t run_batch(block *values, bessel_function function, unsigned form) {
#if BESSELK_HAS_QUAD
    if (values->re.quads) {
        besselk_batchq job = JOB_IN_PLACE(values, quads);
        return function == FUNCTION_K ? besselk_kq_batch(&job, form) : besselk_iq_batch(&job, form);
    }
#endif
    besselk_batch job = JOB_IN_PLACE(values, doubles);
    return function == FUNCTION_K ? besselk_k_batch(&job, form) : besselk_i_batch(&job, form);
}

/* One NaN among real data must not turn the whole result complex. */
static void make_nans_real(block *values) {
    for (size_t i = 0; i < values->count; i++)
        if (isnan(nearest_double(values->re, i))) set_value(values->im, i, 0);
}

void evaluate_block(block *values, bessel_function function, unsigned form) {
    size_t exceptional = run_batch(values, function, form);
    if (exceptional > 0 && values->has_real_arguments) make_nans_real(values);
}
