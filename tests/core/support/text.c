#include "text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if BESSELK_HAS_QUAD && LDBL_MANT_DIG != 113
#define parse_quad strtoflt128
#define print_quad(text, conversion, x) quadmath_snprintf(text, sizeof(text), "%Q" conversion, x)
#else
#define parse_quad strtold
#define print_quad(text, conversion, x)                                                            \
    snprintf(text, sizeof(text), "%L" conversion, (long double)(x))
#endif

/* MinGW's strtoflt128 garbles a subnormal, so one is read without its exponent. */
static bool parse_subnormal_quad(const char *text, quad *x) {
    const char *exponent = strchr(text, 'p');
    if (!exponent || strcmp(exponent, "p-16382") != 0) return false;
    number_text digits;
    snprintf(digits.text, sizeof digits.text, "%.*s", (int)(exponent - text), text);
    char *end;
    *x = QUAD_MATH(ldexp)((quad)parse_quad(digits.text, &end), -16382);
    return end != digits.text && *end == '\0';
}

bool parse_number(const char *text, bool in_quad, quad *x) {
    if (in_quad && parse_subnormal_quad(text, x)) return true;
    char *end;
    *x = in_quad ? (quad)parse_quad(text, &end) : strtod(text, &end);
    return end != text && *end == '\0';
}

static bool reads_back(const number_text *number, quad x, bool in_quad) {
    quad read;
    return parse_number(number->text, in_quad, &read) && same_number(read, x);
}

number_text write_number(quad x, bool in_quad) {
    number_text number;
    for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        snprintf(number.text, sizeof number.text, "%.*g", digits, (double)x);
        if (reads_back(&number, x, in_quad)) return number;
    }
    print_quad(number.text, "a", x);
    return number;
}

point_text write_point(point p) {
    point_text line;
    snprintf(line.text, sizeof line.text, "%s %s %s %s %s", FUNCTION_NAMES[p.function],
             form_name(p.options), write_number(p.nu, p.in_quad).text,
             write_number(p.re, p.in_quad).text, write_number(p.im, p.in_quad).text);
    return line;
}

static bool parse_kind(const char *name, const char *form, point *kind) {
    int function = 0;
    while (function < ANY_FUNCTION_COUNT && strcmp(FUNCTION_NAMES[function], name) != 0) function++;
    kind->function = (besselk_function)function;
    for (kind->options = 0; kind->options < 2 * BESSELK_NORMALIZED; kind->options++)
        if (strcmp(form_name(kind->options), form) == 0) return has_meaning(*kind);
    return false;
}

const char *parse_point(const char *text, bool in_quad, point *p) {
    number_text name, form, nu, re, im;
    int length = 0;
    if (sscanf(text, "%47s %47s %47s %47s %47s%n", name.text, form.text, nu.text, re.text, im.text,
               &length) != 5)
        return NULL;
    p->in_quad = in_quad;
    if (!parse_kind(name.text, form.text, p)) return NULL;
    bool numbers = parse_number(nu.text, in_quad, &p->nu) &&
                   parse_number(re.text, in_quad, &p->re) && parse_number(im.text, in_quad, &p->im);
    return numbers ? text + length : NULL;
}
