/* Limits at z = 0, at an infinite argument and at an infinite order. */
#include "suite.h"
#include "support/batch.h"

enum {
    PLAIN = BESSELK_PLAIN,
    SCALED = BESSELK_SCALED,
    LOG = BESSELK_LOG,
    DZ = BESSELK_DZ,
    DNU = BESSELK_DNU,
    RATIO = BESSELK_RATIO,
    SPHERICAL = BESSELK_SPHERICAL,
    NORMALIZED = BESSELK_NORMALIZED
};

/* On the real axis. */
typedef struct {
    besselk_function function;
    unsigned options;
    double nu, x;
    double complex value;
} limit;

#define INF INFINITY
#define PARTS(re, im) __builtin_complex((double)(re), (double)(im))

static const limit AT_ZERO[] = {
    {BESSELK_K, PLAIN, 0, 0, INF},
    {BESSELK_K, PLAIN, 2.5, 0, INF},
    {BESSELK_K, PLAIN, -3, 0, INF},
    {BESSELK_K, PLAIN, 1e9, 0, INF},
    {BESSELK_K, SCALED, 1, 0, INF},
    {BESSELK_K, LOG, 0, 0, INF},
    {BESSELK_K, DZ, 0, 0, -INF},
    {BESSELK_K, DZ, -2.5, 0, -INF},
    {BESSELK_K, DZ | SCALED, 1, 0, -INF},
    {BESSELK_K, DZ | LOG, 1, 0, -INF},
    {BESSELK_K, DNU, 0, 0, 0},
    {BESSELK_K, DNU, 1, 0, INF},
    {BESSELK_K, DNU, -1, 0, -INF},
    {BESSELK_K, DNU | LOG, 2, 0, INF},
    {BESSELK_K, DNU | LOG, 0, 0, 0},
    {BESSELK_K, RATIO, 0, 0, INF},
    {BESSELK_K, RATIO, -0.25, 0, INF},
    {BESSELK_K, RATIO, -0.5, 0, 1},
    {BESSELK_K, RATIO, -0.75, 0, 0},
    {BESSELK_K, RATIO, -3, 0, 0},

    {BESSELK_I, PLAIN, 0, 0, 1},
    {BESSELK_I, PLAIN, -0.0, 0, 1},
    {BESSELK_I, SCALED, 0, 0, 1},
    {BESSELK_I, PLAIN, 1e-300, 0, 0},
    {BESSELK_I, PLAIN, 2.5, 0, 0},
    {BESSELK_I, PLAIN, -1, 0, 0},
    {BESSELK_I, PLAIN, -4, 0, 0},
    {BESSELK_I, PLAIN, -0.5, 0, INF},
    {BESSELK_I, PLAIN, -1.5, 0, -INF},
    {BESSELK_I, PLAIN, -2.25, 0, INF},
    {BESSELK_I, SCALED, -3.5, 0, -INF},
    {BESSELK_I, LOG, 0, 0, 0},
    {BESSELK_I, LOG, 1, 0, -INF},
    {BESSELK_I, LOG, -0.5, 0, INF},
    {BESSELK_I, DZ, 0, 0, 0},
    {BESSELK_I, DZ, 0.5, 0, INF},
    {BESSELK_I, DZ, 1, 0, 0.5},
    {BESSELK_I, DZ, -1, 0, 0.5},
    {BESSELK_I, DZ, 1.5, 0, 0},
    {BESSELK_I, DZ, -2, 0, 0},
    {BESSELK_I, DZ, -0.5, 0, -INF},
    {BESSELK_I, DZ, -1.5, 0, INF},
    {BESSELK_I, DZ | LOG, 0, 0, 0},
    {BESSELK_I, DZ | LOG, 2, 0, INF},
    {BESSELK_I, DNU, 0, 0, -INF},
    {BESSELK_I, DNU, 1.5, 0, 0},
    {BESSELK_I, DNU | LOG, 1, 0, -INF},
    {BESSELK_I, RATIO, 0, 0, 0},
    {BESSELK_I, RATIO, 2.5, 0, 0},
    {BESSELK_I, RATIO, -0.5, 0, 0},
    {BESSELK_I, RATIO, -1, 0, INF},

    {BESSELK_J, PLAIN, 0, 0, 1},
    {BESSELK_J, PLAIN, 0.3, 0, 0},
    {BESSELK_J, PLAIN, -1.5, 0, -INF},
    {BESSELK_J, DZ, -1, 0, -0.5},
    {BESSELK_Y, PLAIN, 0, 0, -INF},
    {BESSELK_Y, PLAIN, -1, 0, INF},
    {BESSELK_Y, PLAIN, -0.5, 0, 0},
    {BESSELK_Y, DZ, 0, 0, INF},
    {BESSELK_H1, PLAIN, 0, 0, PARTS(1, -INF)},
    {BESSELK_H2, PLAIN, 0, 0, PARTS(1, INF)},
    {BESSELK_H1, PLAIN, 2.5, 0, PARTS(0, -INF)},
    {BESSELK_H1, PLAIN, -0.5, 0, INF},
    {BESSELK_H1, PLAIN, -0.25, 0, PARTS(INF, -INF)},
    {BESSELK_H2, DZ, 1, 0, PARTS(0.5, -INF)},

    {BESSELK_J, SPHERICAL, 0, 0, 1},
    {BESSELK_I, SPHERICAL, 0, 0, 1},
    {BESSELK_J, SPHERICAL, 1, 0, 0},
    {BESSELK_J, SPHERICAL, -0.25, 0, INF},
    {BESSELK_Y, SPHERICAL, -1, 0, 1},
    {BESSELK_Y, SPHERICAL, 0, 0, -INF},
    {BESSELK_K, SPHERICAL, 0, 0, INF},
    {BESSELK_H1, SPHERICAL, 0, 0, PARTS(1, -INF)},
    {BESSELK_J, SPHERICAL | DZ, 0, 0, 0},
    {BESSELK_I, SPHERICAL | LOG, 0, 0, 0},

    {BESSELK_K, NORMALIZED, 1e-300, 0, 1},
    {BESSELK_K, NORMALIZED, 2.5, 0, 1},
    {BESSELK_K, NORMALIZED | SCALED, 1e12, 0, 1},
    {BESSELK_I, NORMALIZED, -0.75, 0, 1},
    {BESSELK_J, NORMALIZED, 1e12, 0, 1},
    {BESSELK_K, NORMALIZED | LOG, 1, 0, 0},
    {BESSELK_K, NORMALIZED | DZ, 0.25, 0, -INF},
    {BESSELK_K, NORMALIZED | DZ, 0.5, 0, -1},
    {BESSELK_K, NORMALIZED | DZ, 0.75, 0, 0},
    {BESSELK_K, NORMALIZED | DNU, 0.25, 0, 0},
    {BESSELK_J, NORMALIZED | DZ, -0.5, 0, 0},
};

static const limit AT_INFINITY[] = {
    {BESSELK_K, PLAIN, 0, INF, 0},
    {BESSELK_K, PLAIN, -7.5, INF, 0},
    {BESSELK_K, SCALED, 1, INF, 0},
    {BESSELK_K, LOG, 1, INF, -INF},
    {BESSELK_K, DZ, 1, INF, 0},
    {BESSELK_K, LOG | SCALED, 1, INF, -INF},
    {BESSELK_K, DNU, 1, INF, 0},
    {BESSELK_K, DZ | LOG, 1, INF, -1},
    {BESSELK_K, DNU | LOG, 1, INF, 0},
    {BESSELK_K, RATIO, 3, INF, 1},
    {BESSELK_K, PLAIN, INF, 1, INF},
    {BESSELK_K, PLAIN, -INF, 1e300, INF},
    {BESSELK_K, SCALED, INF, 1, INF},
    {BESSELK_K, LOG, INF, 1, INF},
    {BESSELK_K, RATIO, INF, 1, INF},

    {BESSELK_I, PLAIN, 0, INF, INF},
    {BESSELK_I, PLAIN, -1.5, INF, INF},
    {BESSELK_I, SCALED, 1, INF, 0},
    {BESSELK_I, LOG, 1, INF, INF},
    {BESSELK_I, DZ, 1, INF, INF},
    {BESSELK_I, LOG | SCALED, 1, INF, -INF},
    {BESSELK_I, DZ | SCALED, 1, INF, 0},
    {BESSELK_I, DZ | LOG, 1, INF, 1},
    {BESSELK_I, DNU | LOG, 1, INF, 0},
    {BESSELK_I, RATIO, 3, INF, 1},
    {BESSELK_I, PLAIN, INF, 1, 0},
    {BESSELK_I, LOG, INF, 1, -INF},
    {BESSELK_I, RATIO, INF, 1, 0},

    {BESSELK_J, PLAIN, 0, INF, 0},
    {BESSELK_J, PLAIN, 0.3, -INF, 0},
    {BESSELK_Y, DZ, -2.5, INF, 0},
    {BESSELK_Y, SCALED, 1, INF, 0},
    {BESSELK_H1, PLAIN, 0, INF, 0},
    {BESSELK_H2, SCALED, 7, -INF, 0},
    {BESSELK_H1, LOG | DZ, 1, INF, PARTS(0, 1)},
    {BESSELK_H1, RATIO, 1, INF, PARTS(0, -1)},
    {BESSELK_H2, RATIO, 0.3, INF, PARTS(0, 1)},
    {BESSELK_K, LOG | RATIO, 1, INF, 0},
    {BESSELK_I, LOG | RATIO, 0, INF, 0},
    {BESSELK_J, PLAIN, INF, 1, 0},
    {BESSELK_Y, PLAIN, INF, 1, -INF},
    {BESSELK_H1, PLAIN, INF, 1, PARTS(0, -INF)},
    {BESSELK_H2, PLAIN, INF, 1, PARTS(0, INF)},

    {BESSELK_J, SPHERICAL, 0, INF, 0},
    {BESSELK_I, SPHERICAL, 1, -INF, -INF},
    {BESSELK_K, SPHERICAL, 2, INF, 0},
    {BESSELK_Y, SPHERICAL, INF, 1, -INF},

    {BESSELK_K, NORMALIZED, 2.5, INF, 0},
    {BESSELK_K, NORMALIZED | DZ, 2.5, INF, 0},
    {BESSELK_K, NORMALIZED | LOG, 2.5, INF, -INF},
    {BESSELK_K, NORMALIZED | SCALED, 0.25, INF, 0},
    {BESSELK_K, NORMALIZED | SCALED, 0.5, INF, 1},
    {BESSELK_K, NORMALIZED | SCALED, 0.75, INF, INF},
    {BESSELK_I, NORMALIZED, 1e6, INF, INF},
    {BESSELK_I, NORMALIZED | SCALED, -0.5, INF, 0.5},
    {BESSELK_J, NORMALIZED, 0, INF, 0},
    {BESSELK_K, NORMALIZED, INF, 1, 1},
    {BESSELK_I, NORMALIZED, INF, 1, 1},
    {BESSELK_J, NORMALIZED, INF, 1, 1},
};

static bool status_fits_limit(const limit *l, besselk_status status) {
    bool infinite = isinf(cabs(l->value));
    if (l->x == 0) return status == (infinite ? BESSELK_SINGULAR : BESSELK_OK);
    return status == (infinite ? BESSELK_OVERFLOW : BESSELK_OK);
}

static void check_limits(const limit *limits, size_t count, bool in_quad) {
    for (const limit *l = limits; l < limits + count; l++) {
        point p = {l->nu, l->x, 0, l->options, l->function, in_quad};
        for (path way = 0; way < PATH_COUNT; way++) {
            result got;
            evaluate_by(way, &p, 1, &got);
            claim_at(got.re == creal(l->value) && got.im == cimag(l->value) &&
                         status_fits_limit(l, got.status),
                     p, got, "%s, the limit is %g %g", PATH_NAMES[way], creal(l->value),
                     cimag(l->value));
        }
    }
}

static void limits_at_zero(bool in_quad) {
    check_limits(AT_ZERO, sizeof AT_ZERO / sizeof *AT_ZERO, in_quad);
}

static void limits_at_infinity(bool in_quad) {
    check_limits(AT_INFINITY, sizeof AT_INFINITY / sizeof *AT_INFINITY, in_quad);
}

/* A part may creep to its limit as slowly as log log z does to infinity. */
static bool approaches(quad far, quad near, quad end) {
    if (!is_finite(end)) return near == end || (end > 0 ? near - far : far - near) > 0.3;
    quad gap = QUAD_MATH(fabs)(near - end);
    return gap < 1e-9 || gap < 0.7 * QUAD_MATH(fabs)(far - end);
}

/* The noise in a far lesser part, where that is not promised, says nothing of its limit. And the
 * scaled forms and quotients of H take the direction of their leading term. */
static bool is_telling(point p, result value, quad part) {
    quad share = QUAD_MATH(fabs)(part) / QUAD_MATH(hypot)(value.re, value.im);
    if (is_hankel(p) && !is_logarithm(p) &&
        p.options & (BESSELK_SCALED | BESSELK_LOG | BESSELK_RATIO))
        return !(share < 0.1);
    return parts_are_promised(p) || part == 0 || share >= 1e-10;
}

static void every_kind_tends_to_its_value_at_zero(bool in_quad) {
    static const double orders[] = {-3,    -2.5, -2,   -1.75, -1.5, -1.25, -1,  -0.75, -0.5,
                                    -0.25, 0,    0.25, 0.5,   0.75, 1,     1.5, 2};
    size_t count = sizeof orders / sizeof *orders;
    for (size_t j = 0; j < KIND_COUNT * count; j += thinning()) {
        point p = point_at(kind_of_call(j / count, in_quad), orders[j % count], 0, 0);
        if (!admits_order(p)) continue;
        point beside = point_at(p, p.nu, 1e-50, 0);
        result far = evaluate(point_at(p, p.nu, 1e-25, 0)), near = evaluate(beside),
               end = evaluate(p);
        /* A phase of pi is also one of -pi. */
        if (is_logarithm(p) && (double)end.im * (double)near.im < -9) end.im = -end.im;
        bool re = !is_telling(beside, near, near.re) || approaches(far.re, near.re, end.re);
        bool im = !is_telling(beside, near, near.im) || approaches(far.im, near.im, end.im);
        bool finite = is_finite(end.re) && is_finite(end.im);
        claim_at(re && im && end.status == (finite ? BESSELK_OK : BESSELK_SINGULAR), p, end,
                 "but at 1e-50 it is %g %g", (double)near.re, (double)near.im);
    }
}

void test_limits(void) {
    RUN_IN_EACH_PRECISION(limits_at_zero);
    RUN_IN_EACH_PRECISION(every_kind_tends_to_its_value_at_zero);
    RUN_IN_EACH_PRECISION(limits_at_infinity);
}
