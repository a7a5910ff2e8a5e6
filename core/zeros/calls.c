/* The public calls for zeros. */
#include "../arith/environment.h"
#include "../calls/formats.h"
#include "zeros.h"

#include <math.h>

/* Up to here, a double holds every index. */
static const uint64_t LAST_INDEX = 1ULL << 53;

static bool has_zeros(besselk_function function, unsigned options) {
    switch (function) {
    case BESSELK_J:
    case BESSELK_Y: return !(options & ~(unsigned)(BESSELK_DZ | BESSELK_SPHERICAL));
    case BESSELK_AI:
    case BESSELK_BI: return !(options & ~(unsigned)BESSELK_DZ);
    default: return false;
    }
}

static bool are_indices(uint64_t first, uint64_t count) {
    return 1 <= first && first <= LAST_INDEX && count <= LAST_INDEX - first + 1;
}

static besselk_status find(bk_zero_finder *finder, besselk_function function, const void *nu,
                           uint64_t first, size_t count, unsigned options, void *out) {
    bk_zero_kind kind = {function, options & BESSELK_DZ, options & BESSELK_SPHERICAL};
    if (!has_zeros(function, options) || !are_indices(first, count) || (count && !out) ||
        (!nu && !bk_has_airy_zeros(kind)))
        return BESSELK_INVALID;
    bk_environment host = bk_enter_environment();
    besselk_status status = finder(kind, nu, first, count, out);
    bk_leave_environment(host);
    return status;
}

/* A count above the last index is a negative number that has wrapped, and no array's length. */
static size_t places_to_fill(const void *out, uint64_t count) {
    return out && count <= LAST_INDEX ? (size_t)count : 0;
}

besselk_status besselk_zeros(besselk_function function, double nu, uint64_t first, size_t count,
                             unsigned options, double *out) {
    besselk_status status = find(bk_zeros_double, function, &nu, first, count, options, out);
    if (status != BESSELK_OK)
        for (size_t j = 0; j < places_to_fill(out, count); j++) out[j] = NAN;
    return status;
}

besselk_status besselk_zeros128(besselk_function function, const besselk_binary128 *nu,
                                uint64_t first, size_t count, unsigned options,
                                besselk_binary128 *out) {
    const bk_record not_a_number = {0, BK_NAN_EXPONENT, {0}};
    besselk_status status = find(bk_zeros_128, function, nu, first, count, options, out);
    if (status != BESSELK_OK)
        for (size_t j = 0; j < places_to_fill(out, count); j++)
            out[j] = bk_quad_of_record(&not_a_number);
    return status;
}

#if BESSELK_HAS_QUAD
besselk_status besselk_zerosq(besselk_function function, besselk_quad nu, uint64_t first,
                              size_t count, unsigned options, besselk_quad *out) {
    return besselk_zeros128(function, (const void *)&nu, first, count, options, (void *)out);
}
#endif
