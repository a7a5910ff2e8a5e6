#include "zero.h"

#include "border.h"
#include "promise.h"
#include "sample.h"

#include <stdio.h>
#include <stdlib.h>

typedef enum { REAL_PART, IMAGINARY_PART, WHOLE } target;

static complex_quad argument_of(point p) { return make_complex_quad(p.re, p.im); }

static complex_quad value_of(point p, target sought) {
    result got = evaluate(p);
    if (got.status != BESSELK_OK) return NAN;
    return sought == WHOLE       ? make_complex_quad(got.re, got.im)
           : sought == REAL_PART ? got.re
                                 : got.im;
}

/* A part of z that is 0 keeps its sign, and so its bank of the cut. */
static point moved_by(point p, complex_quad step) {
    return point_at(p, p.nu, __real__ step == 0 ? p.re : p.re + __real__ step,
                    __imag__ step == 0 ? p.im : p.im + __imag__ step);
}

/* Roughly, the distance over which the function changes by its own size. */
static double wavelength_at(point p) {
    return fmin(modulus_of(p), is_airy(p) ? 1 / sqrt(modulus_of(p)) : 1);
}

/* One part is followed along the nearer axis. The search gives up once it strays or stalls. */
static bool find_zero(point *p, target sought) {
    enum { MOST_STEPS = 24, FARTHEST_STEP = 4 };
    complex_quad direction = QUAD_MATH(fabs)(p->re) < QUAD_MATH(fabs)(p->im) ? I : 1;
    complex_quad value = value_of(*p, sought), step = direction * wavelength_at(*p) / 16;
    for (int j = 0; j < MOST_STEPS; j++) {
        point next = moved_by(*p, step);
        complex_quad taken = argument_of(next) - argument_of(*p);
        if (QUAD_MATH(cabs)(taken) < format_of(p->in_quad).epsilon * modulus_of(*p)) {
            *p = next;
            return j > 2;
        }
        complex_quad next_value = has_method(next) ? value_of(next, sought) : NAN;
        step = taken * (next_value / (value - next_value));
        if (!(QUAD_MATH(cabs)(step) < FARTHEST_STEP)) return false;
        *p = next;
        value = next_value;
    }
    return false;
}

/* Doubts begin at some distance from a zero, and the errors are largest just outside it. */
point at_some_distance(random_source *source, point zero) {
    if (one_in(source, 2)) return zero;
    double nearest = one_in(source, 2) ? 1e-5 : (double)format_of(zero.in_quad).epsilon;
    double distance = log_uniform(source, nearest, 0.1) * wavelength_at(zero);
    distance *= random_sign(source);
    return moved_by(zero,
                    QUAD_MATH(fabs)(zero.re) < QUAD_MATH(fabs)(zero.im) ? distance * I : distance);
}

enum { MOST_ATTEMPTS = 10000 };

static _Noreturn void found_none(point kind) {
    fprintf(stderr, "Found no zero for %s %s.\n", FUNCTION_NAMES[kind.function],
            form_name(kind.options));
    exit(2);
}

/* A few functions of half-integer order are exactly 0 at a number with few bits. */
static bool is_ordinary(point p) {
    return has_method(p) && evaluate(p).status == BESSELK_OK &&
           value_of(in_form(p, BESSELK_PLAIN), WHOLE) != 0;
}

point draw_near_zero(random_source *source, point kind) {
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        point p = draw_where_terms_balance(source, kind);
        if (one_in(source, 2))
            p = in_form(p, one_in(source, 2) ? BESSELK_PLAIN : kind.options & BESSELK_RATIO);
        if (!find_zero(&p, WHOLE)) continue;
        p.options = kind.options;
        p = at_some_distance(source, p);
        if (is_ordinary(p)) return p;
    }
    found_none(kind);
}

point draw_near_zero_of_derivative(random_source *source, point kind) {
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        point p = in_form(draw_where_terms_balance(source, kind), kind.options & DERIVATIVE);
        /* At a low order, the first zero of a derivative may lie far nearer to 0 than the rest. */
        if (!is_airy(p) && one_in(source, 4)) {
            p = draw(source, POSITIVE_AXIS, p);
            p = point_at(p, QUAD_MATH(fmod)(p.nu, 4), log_uniform(source, 0.01, 4), 0);
        }
        if (!has_method(p) || !find_zero(&p, WHOLE)) continue;
        p.options = kind.options;
        p = at_some_distance(source, p);
        if (is_ordinary(p)) return p;
    }
    found_none(kind);
}

point draw_near_zero_of_part(random_source *source, point kind) {
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        point p = draw_with_lesser_part(source, kind);
        if (modulus_of(p) > 1e7 || !find_zero(&p, one_in(source, 2) ? REAL_PART : IMAGINARY_PART))
            continue;
        p = at_some_distance(source, p);
        if (parts_are_promised(p)) return p;
    }
    found_none(kind);
}
