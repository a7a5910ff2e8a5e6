#include "structured.h"

#include "sample.h"

#include <stdio.h>
#include <stdlib.h>

/* Each draw is a statement of its own: compilers order the arguments of a call differently. */

static int between(random_source *source, int lowest, int highest) {
    return lowest + (int)random_below(source, (size_t)highest - lowest + 1);
}

/* One digit times a power of ten, rounded as if it had been typed. */
static double decimal(random_source *source, int lowest, int highest) {
    char text[32];
    int digit = one_in(source, 2) ? 1 : between(source, 1, 9);
    snprintf(text, sizeof text, "%de%d", digit, between(source, lowest, highest));
    return strtod(text, NULL);
}

static double multiple_of_half(random_source *source) {
    return between(source, 0, one_in(source, 2) ? 6 : one_in(source, 4) ? 1600 : 60) / 2.0;
}

static double tiny(random_source *source) {
    return decimal(source, one_in(source, 4) ? -300 : one_in(source, 2) ? -80 : -20, -3);
}

static double round_length(random_source *source) {
    switch (random_below(source, 10)) {
    case 0: return multiple_of_half(source) + 0.5;
    case 1: return between(source, 1, 16) * M_PI_4;
    case 2: return ldexp(1, between(source, -170, 170));
    case 3: return decimal(source, -300, 300);
    case 4:
    case 5:
    case 6: return decimal(source, -2, 2);
    default: return decimal(source, -50, 50);
    }
}

static double round_order(random_source *source) {
    if (one_in(source, 40)) return ldexp(1, between(source, 40, 300));
    switch (random_below(source, 8)) {
    case 0: return tiny(source);
    case 1: return decimal(source, 1, 11) + (one_in(source, 3) ? 0.5 : 0);
    case 2: return between(source, 1, 30) / 10.0;
    case 3: return between(source, 1, 12) / 12.0;
    default: return multiple_of_half(source);
    }
}

/* Mirrors the point into any quadrant, and now and then exchanges its parts. */
static point turned_any_way(random_source *source, point kind, double nu, double along,
                            double across) {
    if (one_in(source, 3)) along = -along;
    across *= random_sign(source);
    point p =
        one_in(source, 3) ? point_at(kind, nu, across, along) : point_at(kind, nu, along, across);
    return with_admitted_order(source, p);
}

static double tiny_beside(random_source *source, double length) {
    double step = tiny(source);
    return one_in(source, 2) && step < length ? step : step * length;
}

static point at_round_argument(random_source *source, point kind, double nu) {
    double along = round_length(source), across = 0;
    switch (random_below(source, 8)) {
    case 0: across = along; break;
    case 1: across = round_length(source); break;
    case 2:
    case 3: across = tiny_beside(source, along); break;
    default: break;
    }
    return turned_any_way(source, kind, nu, along, across);
}

point draw_round_numbers(random_source *source, point kind) {
    double nu = round_order(source);
    return at_round_argument(source, kind, one_in(source, 3) ? -nu : nu);
}

point draw_beside_special_order(random_source *source, point kind) {
    static const double orders[] = {0, 0, 0, -0.5, -0.5, -0.5, 0.5, -1, -1, 1, -1.5};
    double nu = orders[random_below(source, sizeof orders / sizeof *orders)];
    if (one_in(source, 6)) nu = (double)between(source, -8, 8) / 2;
    double distance = nu == 0 ? tiny(source) : decimal(source, -16, -2);
    if (!one_in(source, 3)) nu += random_sign(source) * distance;
    return at_round_argument(source, kind, nu);
}

point draw_half_order_off_an_axis(random_source *source, point kind) {
    double nu = multiple_of_half(source);
    if (one_in(source, 3)) nu = -nu;
    double along = one_in(source, 4) ? log_uniform(source, 0.01, 300) : round_length(source);
    return turned_any_way(source, kind, nu, along, tiny_beside(source, along));
}

point draw_structured(random_source *source, point kind) {
    switch (random_below(source, 3)) {
    case 0: return draw_round_numbers(source, kind);
    case 1: return draw_beside_special_order(source, kind);
    default: return draw_half_order_off_an_axis(source, kind);
    }
}
