/* A run of zeros in one precision. Which way a zero is found depends on its index alone, and so do
 * its bits. */
#include "far.h"
#include "near.h"

/* Beyond this, the functions themselves may be out of reach. */
static const double HIGHEST_ORDER = 1e12;

static bool find_zeros(const zero_problem *p, uint64_t first, size_t count, stored *out) {
    uint64_t end = first + count, first_far = first_far_index(p);
    uint64_t end_of_near = end < first_far ? end : first_far, k = first;
    while (k < end_of_near) {
        size_t together = end_of_near - k < MOST_TOGETHER ? end_of_near - k : MOST_TOGETHER;
        if (!find_near_zeros(p, k, together, out + (k - first))) return false;
        k += together;
    }
    if (k < end) find_far_zeros(p, k, end - k, out + (k - first));
    return true;
}

besselk_status BK_NAME(bk_zero_kind kind, const void *nu, uint64_t first, size_t count, void *out) {
    stored given = bk_has_airy_zeros(kind) ? stored_of(constant(0)) : *(const stored *)nu;
    if (!is_finite(given)) return BESSELK_INVALID;
    real order = loaded(given);
    if (kind.derivative && any(less(order, 0))) return BESSELK_INVALID;
    if (any(less(HIGHEST_ORDER, absolute(order)))) return BESSELK_OUT_OF_REACH;
    zero_problem p = problem_of(kind, order);
    return find_zeros(&p, first, count, out) ? BESSELK_OK : BESSELK_OUT_OF_REACH;
}
