#include "batch_store.h"

#include "suite.h"
#include "support/allocate.h"

static size_t number_size(bool in_quad) { return in_quad ? sizeof(quad) : sizeof(double); }

void *new_store(size_t numbers, bool in_quad) { return allocate(numbers, number_size(in_quad)); }

static void *address(const stored_batch *b, ptrdiff_t place, ptrdiff_t step, size_t j) {
    if (place == NOWHERE) return NULL;
    return (char *)b->store + (size_t)(place + step * (ptrdiff_t)j) * number_size(b->kind.in_quad);
}

void put_number(const stored_batch *b, ptrdiff_t place, quad value) {
    if (b->kind.in_quad)
        ((quad *)b->store)[place] = value;
    else
        ((double *)b->store)[place] = (double)value;
}

quad number_at(const stored_batch *b, ptrdiff_t place) {
    return b->kind.in_quad ? ((const quad *)b->store)[place] : ((const double *)b->store)[place];
}

size_t run_stored(const stored_batch *b, size_t first, besselk_watch *watch) {
#define JOB(type)                                                                                  \
    &(type) {                                                                                      \
        b->count - first, address(b, b->nu, b->nu_step, first), b->nu_step,                        \
            address(b, b->re, b->z_step, first), address(b, b->im, b->z_step, first), b->z_step,   \
            address(b, b->out_re, b->out_step, first), address(b, b->out_im, b->out_step, first),  \
            b->out_step, b->status ? b->status + first : NULL, b->threads                          \
    }
    if (b->kind.in_quad)
        return besselk_any128_batch(b->kind.function, JOB(besselk_batch128), b->kind.options,
                                    watch);
    return besselk_any_batch(b->kind.function, JOB(besselk_batch), b->kind.options, watch);
}

static result result_at(const stored_batch *b, size_t j) {
    ptrdiff_t offset = b->out_step * (ptrdiff_t)j;
    return (result){number_at(b, b->out_re + offset),
                    b->out_im == NOWHERE ? 0 : number_at(b, b->out_im + offset),
                    b->status ? b->status[j] : BESSELK_OK};
}

void claim_same_results(const stored_batch *got, const stored_batch *wanted, size_t count) {
    size_t j = 0;
    for (; j < count; j++) {
        result expected = result_at(wanted, j);
        if (!got->status) expected.status = BESSELK_OK;
        if (!same_result(result_at(got, j), expected)) break;
    }
    claim(j == count,
          "value %zu of %zu differs: orders at %td by %td, arguments at %td and %td by %td, "
          "results at %td and %td by %td, %d threads",
          j, got->count, got->nu, got->nu_step, got->re, got->im, got->z_step, got->out_re,
          got->out_im, got->out_step, got->threads);
}
