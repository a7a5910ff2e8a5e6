#include "point.h"

#include "allocate.h"

#include <stdlib.h>

const char *const FUNCTION_NAMES[ANY_FUNCTION_COUNT] = {"k", "i", "j", "y", "h1", "h2", "ai", "bi"};

const unsigned FORMS[FORM_COUNT] = {
    BESSELK_PLAIN,
    BESSELK_SCALED,
    BESSELK_LOG,
    BESSELK_SCALED | BESSELK_LOG,
    BESSELK_DZ,
    BESSELK_DZ | BESSELK_SCALED,
    BESSELK_DZ | BESSELK_LOG,
    BESSELK_DNU,
    BESSELK_DNU | BESSELK_SCALED,
    BESSELK_DNU | BESSELK_LOG,
    BESSELK_RATIO,
    BESSELK_RATIO | BESSELK_LOG,
};

#define NAMES_AFTER(word)                                                                          \
    word "scaled", word "log", word "scaled+log", word "dz", word "scaled+dz", word "log+dz",      \
        word "dnu", word "scaled+dnu", word "log+dnu", word "ratio", word "log+ratio"

const char *form_name(unsigned options) {
    static const struct {
        unsigned related;
        const char *names[FORM_COUNT];
    } groups[] = {{0, {"plain", NAMES_AFTER("")}},
                  {BESSELK_SPHERICAL, {"spherical", NAMES_AFTER("spherical+")}},
                  {BESSELK_NORMALIZED, {"normalized", NAMES_AFTER("normalized+")}}};
    for (size_t g = 0; g < sizeof groups / sizeof *groups; g++)
        for (int form = 0; form < FORM_COUNT; form++)
            if ((groups[g].related | FORMS[form]) == options) return groups[g].names[form];
    return "misuse";
}

format format_of(bool in_quad) {
    if (!in_quad) return (format){"double", DBL_EPSILON, DBL_TRUE_MIN, DBL_MIN, DBL_MAX};
    quad epsilon = 0x1p-112, least_normal = QUAD_MATH(ldexp)(1, -16382);
    return (format){"quad", epsilon, least_normal * epsilon, least_normal,
                    QUAD_MATH(nextafter)(INFINITY, 0)};
}

static point kind_among(size_t index, size_t functions, size_t forms, unsigned related,
                        bool in_quad) {
    return (point){.function = (besselk_function)(index % functions),
                   .options = related | FORMS[index / functions % forms],
                   .in_quad = in_quad};
}

point kind_of_call(size_t index, bool in_quad) {
    enum { GROUP = FUNCTION_COUNT * FORM_COUNT };
    index %= KIND_COUNT;
    if (index / GROUP == 2)
        return kind_among(index % GROUP, 3, NORMALIZED_FORM_COUNT, BESSELK_NORMALIZED, in_quad);
    return kind_among(index, FUNCTION_COUNT, FORM_COUNT, index < GROUP ? 0 : BESSELK_SPHERICAL,
                      in_quad);
}

point kind_of_airy(size_t index, bool in_quad) {
    point kind = kind_among(index, 2, AIRY_FORM_COUNT, 0, in_quad);
    kind.function += BESSELK_AI;
    return kind;
}

point kind_of_sequence(size_t index, bool in_quad) {
    index %= SEQUENCE_KIND_COUNT;
    for (size_t j = 0;; j++)
        if (suits_sequences(kind_of_call(j, in_quad)) && index-- == 0)
            return kind_of_call(j, in_quad);
}

bool has_meaning(point kind) {
    for (size_t index = 0; index < KIND_COUNT; index++)
        if (same_kind(kind, (is_airy(kind) ? kind_of_airy : kind_of_call)(index, kind.in_quad)))
            return true;
    return false;
}

bool admits_order(point p) {
    return !(p.options & BESSELK_NORMALIZED) || p.nu > (p.function == BESSELK_K ? 0 : -1);
}

bool same_kind(point a, point b) {
    return a.function == b.function && a.options == b.options && a.in_quad == b.in_quad;
}

point point_at(point kind, quad nu, quad re, quad im) {
    kind.nu = is_airy(kind) ? 0 : kind.in_quad ? nu : (double)nu;
    kind.re = kind.in_quad ? re : (double)re;
    kind.im = kind.in_quad ? im : (double)im;
    return kind;
}

static besselk_complex double_argument(point p) {
    return (besselk_complex)make_complex_quad(p.re, p.im);
}

result evaluate(point p) {
#if BESSELK_HAS_QUAD
    if (p.in_quad) {
        besselk_complexq z = make_complex_quad(p.re, p.im), value;
        besselk_status status = is_airy(p) ? AIRY_ENTRY_POINT(p.function, q)(z, p.options, &value)
                                           : ENTRY_POINT(p.function, q)(p.nu, z, p.options, &value);
        return (result){__real__ value, __imag__ value, status};
    }
#endif
    besselk_complex z = double_argument(p), value;
    besselk_status status = is_airy(p)
                                ? AIRY_ENTRY_POINT(p.function, )(z, p.options, &value)
                                : ENTRY_POINT(p.function, )((double)p.nu, z, p.options, &value);
    return (result){creal(value), cimag(value), status};
}

static size_t call_sequence(point p, size_t count, void *out, uint8_t *status) {
#if BESSELK_HAS_QUAD
    if (p.in_quad)
        return ENTRY_POINT(p.function, q_sequence)(p.nu, count, make_complex_quad(p.re, p.im),
                                                   p.options, out, status);
#endif
    return ENTRY_POINT(p.function, _sequence)((double)p.nu, count, double_argument(p), p.options,
                                              out, status);
}

static result member_of(point first, const void *out, size_t j, besselk_status status) {
    complex_quad value =
        first.in_quad ? ((const complex_quad *)out)[j] : ((const besselk_complex *)out)[j];
    return (result){__real__ value, __imag__ value, status};
}

size_t evaluate_sequence(point first, size_t count, bool with_status, result *results) {
    size_t size = first.in_quad ? sizeof(complex_quad) : sizeof(besselk_complex);
    guarded out = allocate_guarded(count * size, AT_THE_END);
    guarded status = allocate_guarded(count, AT_THE_END);
    size_t not_ok = call_sequence(first, count, out.start, with_status ? status.start : NULL);
    for (size_t j = 0; j < count; j++)
        results[j] =
            member_of(first, out.start, j, with_status ? ((uint8_t *)status.start)[j] : BESSELK_OK);
    free_guarded(out);
    free_guarded(status);
    return not_ok;
}

point first_member(point p, size_t *before, size_t *after) {
    quad order = QUAD_MATH(fabs)(p.nu);
    if (order <= 1e12 && order + *before + *after > 1e12) *before = *after = 0;
    if (*before == 0) return p;
    point first = point_at(p, p.nu - *before, p.re, p.im);
    if (first.nu + *before == p.nu && p.nu - first.nu == *before) return first;
    *before = 0;
    return p;
}

result evaluate_as_member(point p, size_t before, size_t after) {
    point first = first_member(p, &before, &after);
    size_t count = before + 1 + after;
    void *out = allocate(count, sizeof(complex_quad));
    uint8_t *status = allocate(count, 1);
    call_sequence(first, count, out, status);
    result member = member_of(first, out, before, status[before]);
    free(out);
    free(status);
    return member;
}

bool same_number(quad a, quad b) {
    if (a != a || b != b) return a != a && b != b;
    return a == b && QUAD_MATH(copysign)(1, a) == QUAD_MATH(copysign)(1, b);
}

bool same_result(result a, result b) {
    return same_number(a.re, b.re) && same_number(a.im, b.im) && a.status == b.status;
}
