/* The status of every form at an infinite argument or order. It follows from how the function
 * behaves there: DLMF 10.17, 10.40, 10.19.1, 10.19.2, 10.41.1 and 10.41.2. */
#include "suite.h"
#include "support/batch.h"

/* A wave is a multiple of e^(iz) / sqrt(z), or of its conjugate: it fades, and its phase turns for
 * ever. Two waves together have zeros all the way out. */
typedef enum { DECAYS, GROWS, ONE_WAVE, TWO_WAVES } behaviour;

typedef struct {
    double nu, x, y;
    behaviour of[FUNCTION_COUNT]; /* K, I, J, Y, H1, H2 */
} direction;

/* Every order is above 1/2, where the factor of a normalized K outgrows the sqrt(z). */
static const direction DIRECTIONS[] = {
    {1.25, INFINITY, 0, {DECAYS, GROWS, TWO_WAVES, TWO_WAVES, ONE_WAVE, ONE_WAVE}},
    {1.25, -INFINITY, 0, {GROWS, GROWS, TWO_WAVES, TWO_WAVES, ONE_WAVE, TWO_WAVES}},
    {0.75, 0, INFINITY, {ONE_WAVE, TWO_WAVES, GROWS, GROWS, DECAYS, GROWS}},
};

static besselk_status at_infinite_argument(point p, behaviour f) {
    bool normalized = p.options & BESSELK_NORMALIZED;
    bool wave = f == ONE_WAVE || f == TWO_WAVES;
    if (p.options & BESSELK_RATIO || (p.options & BESSELK_LOG && p.options & DERIVATIVE)) {
        if (f == TWO_WAVES) return BESSELK_INVALID;
        /* The power of z in a normalized function gives log z. */
        return normalized && p.options & BESSELK_DNU ? BESSELK_OVERFLOW : BESSELK_OK;
    }
    /* The scale factors of K and H take the turning phase out of a single wave. */
    bool turns = f == TWO_WAVES || (wave && !(p.options & BESSELK_SCALED));
    if (is_logarithm(p)) return turns ? BESSELK_INVALID : BESSELK_OVERFLOW;
    if (normalized && p.function == BESSELK_K && (wave || p.options & BESSELK_SCALED))
        return turns ? BESSELK_INVALID : BESSELK_OVERFLOW;
    return f == GROWS && !(p.options & BESSELK_SCALED) ? BESSELK_OVERFLOW : BESSELK_OK;
}

/* A normalized function tends to 1. I and J vanish, the others grow, and all ever more steeply. */
static besselk_status at_infinite_order(point p) {
    bool vanishes = p.function == BESSELK_I || p.function == BESSELK_J;
    bool finite = p.options & BESSELK_NORMALIZED || (vanishes && !(p.options & BESSELK_LOG));
    return finite ? BESSELK_OK : BESSELK_OVERFLOW;
}

static bool describes(besselk_status status, result got) {
    if (got.re != got.re || got.im != got.im) return status == BESSELK_INVALID;
    return status == (is_finite(got.re) && is_finite(got.im) ? BESSELK_OK : BESSELK_OVERFLOW);
}

static void claim_status(point p, besselk_status wanted) {
    for (path way = 0; way < PATH_COUNT; way++) {
        result got;
        evaluate_by(way, &p, 1, &got);
        claim_at(got.status == wanted && describes(wanted, got), p, got, "%s, wanted %s",
                 PATH_NAMES[way], besselk_status_name(wanted));
    }
}

static void statuses_at_infinite_arguments(bool in_quad) {
    size_t count = sizeof DIRECTIONS / sizeof *DIRECTIONS;
    for (size_t j = 0; j < KIND_COUNT * count; j += thinning()) {
        const direction *to = &DIRECTIONS[j % count];
        point p = point_at(kind_of_call(j / count, in_quad), to->nu, to->x, to->y);
        claim_status(p, at_infinite_argument(p, to->of[p.function]));
    }
}

static void statuses_at_an_infinite_order(bool in_quad) {
    for (size_t j = 0; j < KIND_COUNT; j += thinning()) {
        point p = point_at(kind_of_call(j, in_quad), INFINITY, 1, 0);
        claim_status(p, at_infinite_order(p));
    }
}

void test_limit_statuses(void) {
    RUN_IN_EACH_PRECISION(statuses_at_infinite_arguments);
    RUN_IN_EACH_PRECISION(statuses_at_an_infinite_order);
}
