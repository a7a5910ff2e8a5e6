#include "border.h"

#include "calls/inspect.h"
#include "sample.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

method_name method_at(point p) {
    method_name name;
    snprintf(
        name.text, sizeof name.text, "%s",
        bk_method_name(p.function, p.in_quad, (double)p.nu, (double)p.re, (double)p.im, p.options));
    return name;
}

bool has_method(point p) {
    return QUAD_MATH(fabs)(p.nu) <= 1e12 && admits_order(p) && is_finite(p.re) && is_finite(p.im) &&
           (p.re != 0 || p.im != 0);
}

static bool served_by(point p, const method_name *method) {
    return strcmp(method_at(p).text, method->text) == 0;
}

static point at_doubles(point kind, double nu, double re, double im) {
    return point_at(kind, nu, re, im);
}

/* Changing one thing at a time keeps a point on its axis, or at its half-integer order. */
static point moved(random_source *source, point p) {
    double nu = (double)p.nu, re = (double)p.re, im = (double)p.im;
    double factor =
        one_in(source, 16) ? log_uniform(source, 1e-9, 1e9) : log_uniform(source, 0.3, 3);
    switch (random_below(source, 5)) {
    case 0: return at_doubles(p, nu * factor, re, im);
    case 1: return at_doubles(p, nu, re * factor, im);
    case 2: return at_doubles(p, nu, re, im * factor);
    case 3: return at_doubles(p, nu, -re, im);
    default: return at_doubles(p, nu, re * factor, im * factor);
    }
}

static double halfway(quad a, quad b) { return a == b ? (double)a : (double)a / 2 + (double)b / 2; }

static bool same_place(point a, point b) { return a.nu == b.nu && a.re == b.re && a.im == b.im; }

static bool bisect(point sides[2]) {
    if (!has_method(sides[0]) || !has_method(sides[1])) return false;
    method_name first = method_at(sides[0]);
    if (served_by(sides[1], &first)) return false;
    /* A border at 0 would take a thousand halvings to reach; a hundred come near enough. */
    for (int halving = 0; halving < 100; halving++) {
        point middle =
            at_doubles(sides[0], halfway(sides[0].nu, sides[1].nu),
                       halfway(sides[0].re, sides[1].re), halfway(sides[0].im, sides[1].im));
        if (!has_method(middle)) return false;
        if (same_place(middle, sides[0]) || same_place(middle, sides[1])) break;
        sides[!served_by(middle, &first)] = middle;
    }
    return true;
}

void draw_border(random_source *source, point kind, point sides[2]) {
    point in_double = kind;
    in_double.in_quad = false;
    for (int attempt = 0; attempt < 100000; attempt++) {
        sides[0] = draw_any(source, in_double);
        sides[0].in_quad = kind.in_quad;
        sides[1] = moved(source, sides[0]);
        if (bisect(sides)) return;
    }
    fprintf(stderr, "Found no border for %s %s.\n", FUNCTION_NAMES[kind.function],
            form_name(kind.options));
    exit(2);
}
