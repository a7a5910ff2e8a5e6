/* The zeros, as a layer above the public batch calls. docs/zeros.md has the method. */
#ifndef BK_ZEROS_H
#define BK_ZEROS_H

#include "besselk.h"

#include <stdbool.h>

/* Whose zeros are wanted. */
typedef struct {
    besselk_function function;
    bool derivative, spherical;
} bk_zero_kind;

static inline bool bk_has_airy_zeros(bk_zero_kind kind) {
    return kind.function == BESSELK_AI || kind.function == BESSELK_BI;
}

/* The zeros from `first` on, for a kind and indices that are valid. `nu` and `out` hold doubles or
 * binary128s. After any status but BESSELK_OK, `out` is left unfinished. */
typedef besselk_status bk_zero_finder(bk_zero_kind kind, const void *nu, uint64_t first,
                                      size_t count, void *out);
bk_zero_finder bk_zeros_double, bk_zeros_128;

/* Roughly, the zero at which the phase has risen by this much since x = 0.
 * The order is that of the cylinder function, and not negative. */
double bk_estimate_zero(bk_zero_kind kind, double order, double phase);

#endif
