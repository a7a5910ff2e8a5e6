#include "point.h"

#include "allocate.h"

const char *const FUNCTION_NAMES[FUNCTION_COUNT] = {"k", "i", "j", "y", "h1", "h2"};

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
};

const char *form_name(unsigned options) {
    static const char *const names[FORM_COUNT] = {"plain",      "scaled",    "log",    "scaled+log",
                                                  "dz",         "scaled+dz", "log+dz", "dnu",
                                                  "scaled+dnu", "log+dnu",   "ratio"};
    for (int form = 0; form < FORM_COUNT; form++)
        if (FORMS[form] == options) return names[form];
    return "misuse";
}

format format_of(bool in_quad) {
    if (!in_quad) return (format){"double", DBL_EPSILON, DBL_TRUE_MIN, DBL_MIN, DBL_MAX};
    quad epsilon = 0x1p-112, least_normal = QUAD_MATH(ldexp)(1, -16382);
    return (format){"quad", epsilon, least_normal * epsilon, least_normal,
                    QUAD_MATH(nextafter)(INFINITY, 0)};
}

point kind_of_call(size_t index, bool in_quad) {
    return (point){.function = index % 2 ? BESSELK_I : BESSELK_K,
                   .options = FORMS[index / 2 % FORM_COUNT],
                   .in_quad = in_quad};
}

bool same_kind(point a, point b) {
    return a.function == b.function && a.options == b.options && a.in_quad == b.in_quad;
}

point point_at(point kind, quad nu, quad re, quad im) {
    kind.nu = kind.in_quad ? nu : (double)nu;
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
        besselk_complexq value;
        besselk_status status =
            ENTRY_POINT(p.function, q)(p.nu, make_complex_quad(p.re, p.im), p.options, &value);
        return (result){__real__ value, __imag__ value, status};
    }
#endif
    besselk_complex value;
    besselk_status status =
        ENTRY_POINT(p.function, )((double)p.nu, double_argument(p), p.options, &value);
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

size_t evaluate_sequence(point first, size_t count, bool with_status, result *results) {
    size_t size = first.in_quad ? sizeof(complex_quad) : sizeof(besselk_complex);
    guarded out = allocate_guarded(count * size, AT_THE_END);
    guarded status = allocate_guarded(count, AT_THE_END);
    size_t not_ok = call_sequence(first, count, out.start, with_status ? status.start : NULL);
    for (size_t j = 0; j < count; j++) {
        complex_quad value =
            first.in_quad ? ((complex_quad *)out.start)[j] : ((besselk_complex *)out.start)[j];
        uint8_t code = with_status ? ((uint8_t *)status.start)[j] : BESSELK_OK;
        results[j] = (result){__real__ value, __imag__ value, code};
    }
    free_guarded(out);
    free_guarded(status);
    return not_ok;
}

bool same_number(quad a, quad b) {
    if (a != a || b != b) return a != a && b != b;
    return a == b && QUAD_MATH(copysign)(1, a) == QUAD_MATH(copysign)(1, b);
}

bool same_result(result a, result b) {
    return same_number(a.re, b.re) && same_number(a.im, b.im) && a.status == b.status;
}
