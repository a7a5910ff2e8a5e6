/* At an infinite order or argument, a finite limit is ok even if it is 0. The rest overflow. */
#include "suite.h"
#include "support/batch.h"

static besselk_status status_of_limit(result limit) {
    if (limit.re != limit.re) return BESSELK_INVALID;
    return is_finite(limit.re) && is_finite(limit.im) ? BESSELK_OK : BESSELK_OVERFLOW;
}

static void statuses_at_infinity(bool in_quad) {
    static const double inputs[][3] = {
        {1.25, INFINITY, 0}, {2, -INFINITY, 0}, {0.75, 0, INFINITY}, {INFINITY, 1, 0}};
    size_t count = sizeof inputs / sizeof *inputs;
    for (size_t j = 0; j < KIND_COUNT * count; j += thinning()) {
        const double *at = inputs[j % count];
        point p = point_at(kind_of_call(j / count, in_quad), at[0], at[1], at[2]);
        for (path way = 0; way < PATH_COUNT; way++) {
            result got;
            evaluate_by(way, &p, 1, &got);
            claim_at(got.status == status_of_limit(got), p, got, "%s, wrong status",
                     PATH_NAMES[way]);
        }
    }
}

void test_limit_statuses(void) { RUN_IN_EACH_PRECISION(statuses_at_infinity); }
