#include "kth_zero.h"

#include "allocate.h"

#include <stdlib.h>

point kind_of_zero(size_t index, bool in_quad) {
    static const besselk_function FUNCTIONS[] = {BESSELK_J, BESSELK_Y,  BESSELK_J,
                                                 BESSELK_Y, BESSELK_AI, BESSELK_BI};
    index %= ZERO_KIND_COUNT;
    unsigned options = (index % 2 ? BESSELK_DZ : 0) | (index / 4 == 1 ? BESSELK_SPHERICAL : 0);
    return (point){.function = FUNCTIONS[index / 2], .options = options, .in_quad = in_quad};
}

besselk_status list_zeros(point kind, uint64_t first, size_t count, quad *zeros) {
#if BESSELK_HAS_QUAD
    if (kind.in_quad)
        return besselk_zerosq(kind.function, kind.nu, first, count, kind.options, zeros);
#endif
    double *doubles = allocate(count + 1, sizeof *doubles);
    besselk_status status =
        besselk_zeros(kind.function, (double)kind.nu, first, count, kind.options, doubles);
    for (size_t j = 0; j < count; j++) zeros[j] = doubles[j];
    free(doubles);
    return status;
}

result kth_zero(point p) {
    result zero = {0};
    zero.status = list_zeros(p, (uint64_t)p.re, 1, &zero.re);
    return zero;
}

static quad draw_order(random_source *source, bool in_quad, double highest) {
    format limits = format_of(in_quad);
    quad halves = floor(log_uniform(source, 1, 400)) / 2, epsilon = limits.epsilon;
    quad every_bit = 1 + 0x1p-53 * (quad)uniform(source, 0, 1);
    switch (random_below(source, 8)) {
    case 0: return halves - 0.5;
    case 1:
        return halves *
               (1 + random_sign(source) * QUAD_MATH(pow)(epsilon, uniform(source, 0.1, 1)));
    case 2:
        return QUAD_MATH(pow)(one_in(source, 4) ? limits.least : epsilon * epsilon,
                              uniform(source, 0, 1));
    case 3: return every_bit * uniform(source, 0, 2);
    case 4: return every_bit * log_uniform(source, 100, highest);
    default: return every_bit * log_uniform(source, 0.1, 300);
    }
}

/* The series of the phase takes over at an index near the order or 7; in quad, near five times
 * that.
 */
static double draw_index(random_source *source, point p) {
    double order = fabs((double)p.nu);
    switch (random_below(source, 6)) {
    case 0:
    case 1: return 1;
    case 2: return floor(uniform(source, 1, p.in_quad ? 40 : 12));
    case 3: return floor(log_uniform(source, 1, 10 * order + 100));
    case 4: return ceil(uniform(source, 0.95, 1.2) * (p.in_quad ? 4.92 : 0.583) * (order + 1));
    default: return floor(log_uniform(source, 1, (double)LAST_INDEX));
    }
}

point draw_kth_zero(random_source *source, point kind, double highest_order) {
    kind.nu = is_airy(kind) ? 0 : draw_order(source, kind.in_quad, highest_order);
    if (!is_airy(kind) && !(kind.options & BESSELK_DZ) && one_in(source, 2)) kind.nu = -kind.nu;
    return point_at(kind, kind.nu, draw_index(source, kind), 0);
}
