/* Arithmetic, elementary functions and comparisons on besselk_quad arrays, with broadcasting. */
#include <string.h>

#include "arithmetic.h"
#include "broadcast.h"
#include "elements.h"
#include "memory_check.h"
#include "quad_methods.h"
#include "quad_object.h"
#include "turns.h"

static bool is_equal(complex_quad a, complex_quad b) {
    return quad_equal(a.re, b.re) && quad_equal(a.im, b.im);
}

/* By the first parts, and then by the second. */
static bool is_less(complex_quad a, complex_quad b) {
    return quad_less(a.re, b.re) || (quad_equal(a.re, b.re) && quad_less(a.im, b.im));
}

static bool is_unequal(complex_quad a, complex_quad b) { return !is_equal(a, b); }
static bool is_greater(complex_quad a, complex_quad b) { return is_less(b, a); }
static bool is_at_most(complex_quad a, complex_quad b) { return is_less(a, b) || is_equal(a, b); }
static bool is_at_least(complex_quad a, complex_quad b) { return is_at_most(b, a); }

static bool is_nan(complex_quad z) { return quad_is_nan(z.re) || quad_is_nan(z.im); }
static bool is_inf(complex_quad z) { return quad_is_inf(z.re) || quad_is_inf(z.im); }
static bool is_finite(complex_quad z) { return quad_is_finite(z.re) && quad_is_finite(z.im); }

/* Octave orders complex numbers by modulus, and then by a phase in (-pi, pi]. */
static complex_quad modulus_and_phase(complex_quad z) {
    if (quad_is_zero(z.im)) z.im = (quad){0};
    return (complex_quad){complex_quad_abs(z), complex_quad_arg(z)};
}

/* A method is an operation, a relation or a property. The last two give a logical array. */
typedef struct {
    const char *name;
    int operands;
    operation what;
    bool (*relation)(complex_quad, complex_quad);
    bool is_order;
    bool (*property)(complex_quad);
} elementwise;

static const elementwise methods[] = {
    {"plus", 2, .what = ADD},
    {"minus", 2, .what = SUBTRACT},
    {"times", 2, .what = MULTIPLY},
    {"rdivide", 2, .what = DIVIDE},
    {"power", 2, .what = POWER},
    {"uminus", 1, .what = NEGATE},
    {"real", 1, .what = REAL_PART},
    {"imag", 1, .what = IMAGINARY_PART},
    {"abs", 1, .what = MODULUS},
    {"angle", 1, .what = PHASE},
    {"arg", 1, .what = PHASE},
    {"conj", 1, .what = CONJUGATE},
    {"exp", 1, .what = EXPONENTIAL},
    {"log", 1, .what = LOGARITHM},
    {"sqrt", 1, .what = SQUARE_ROOT},
    {"sin", 1, .what = SINE},
    {"cos", 1, .what = COSINE},
    {"tan", 1, .what = TANGENT},
    {"sinh", 1, .what = HYPERBOLIC_SINE},
    {"cosh", 1, .what = HYPERBOLIC_COSINE},
    {"tanh", 1, .what = HYPERBOLIC_TANGENT},
    {"eq", 2, .relation = is_equal},
    {"ne", 2, .relation = is_unequal},
    {"lt", 2, .relation = is_less, .is_order = true},
    {"gt", 2, .relation = is_greater, .is_order = true},
    {"le", 2, .relation = is_at_most, .is_order = true},
    {"ge", 2, .relation = is_at_least, .is_order = true},
    {"isnan", 1, .property = is_nan},
    {"isinf", 1, .property = is_inf},
    {"isfinite", 1, .property = is_finite},
};

/* The elements that are worked on at once. They fit the cache, and take far less than a turn. */
enum { PORTION = 512 };

typedef struct {
    quad re[PORTION], im[PORTION];
} buffer;

static elements quads_in(buffer *room, bool is_complex) {
    return (elements){STORAGE_QUAD, room->re, is_complex ? room->im : NULL, .step = 1};
}

static quad_array from_element(elements quads, size_t first) {
    elements rest = slice_of(quads, (slice){first, 1});
    return (quad_array){rest.re, rest.im, rest.step};
}

/* Real operands give real values, up to the first such as sqrt (-1). */
static elements operate(operation what, elements a, elements b, size_t count, buffer *room) {
    elements values = quads_in(room, a.im || b.im);
    for (size_t done = 0;;) {
        done += operate_on_arrays(what, count - done, from_element(a, done), from_element(b, done),
                                  from_element(values, done));
        if (done == count) return values;
        values.im = memset(room->im, 0, done * sizeof(quad));
    }
}

static complex_quad quad_at(elements quads, size_t i) {
    const quad *re = quads.re;
    const quad *im = quads.im;
    return (complex_quad){re[i * quads.step], im ? im[i * quads.step] : (quad){{0}}};
}

static void test(const elementwise *method, elements a, elements b, size_t count, elements truths) {
    bool is_polar = method->is_order && (a.im || b.im);
    for (size_t i = 0; i < count; i++) {
        complex_quad x = is_polar ? modulus_and_phase(quad_at(a, i)) : quad_at(a, i);
        complex_quad y = is_polar ? modulus_and_phase(quad_at(b, i)) : quad_at(b, i);
        ((bool *)truths.re)[i * truths.step] =
            method->property ? method->property(x) : method->relation(x, y);
    }
}

static void fill(gateway *octave, const elementwise *method, array a, array b, array *result) {
    buffer *buffers = octave->methods->allocate(octave, 3 * sizeof(buffer));
    turns timing = start_turns(octave);
    grid lines;
    cut_into_lines(&lines, a.size, b.size, result->size, NO_DIMENSION);
    for (size_t n = 0; n < lines.line_count; n++) {
        for (line rest = nth_line(&lines, n); rest.length > 0;) {
            size_t count = rest.length < PORTION ? rest.length : PORTION;
            elements x = load_elements(quads_in(&buffers[0], a.data.im), a.data, rest.left, count);
            elements y = load_elements(quads_in(&buffers[1], b.data.im), b.data, rest.right, count);
            if (result->data.stored == STORAGE_WORDS)
                store_in_quad_object(octave, result, rest.result,
                                     operate(method->what, x, y, count, &buffers[2]), count);
            else
                test(method, x, y, count, slice_of(result->data, rest.result));
            skip_elements(&rest, count);
            give_turn_if_due(&timing);
        }
    }
}

static array new_logical_array(gateway *octave, shape size) {
    require_memory(octave, element_count(size));
    return (array){size,
                   octave->methods->new_output(octave, OUTPUT_VALUE, size, STORAGE_UINT8, false)};
}

static void answer(method_call call, const elementwise *method) {
    gateway *octave = call.octave;
    require_operands(call, method->operands, method->operands);
    array a = read_method_operand(call, 1);
    array b = method->operands == 2 ? read_method_operand(call, 2) : scalar_zero();
    if (!do_broadcast(a.size, b.size)) refuse_shapes(call, a.size, b.size);
    shape size = broadcast_shape(octave, a.size, b.size);

    bool is_logical = method->relation || method->property;
    array result = is_logical ? new_logical_array(octave, size)
                              : new_quad_object(octave, size, a.data.im || b.data.im);
    if (element_count(size) > 0) fill(octave, method, a, b, &result);
    if (!is_logical) return_quad_object(octave, result);
}

bool answer_elementwise(method_call call) {
    for (size_t i = 0; i < sizeof methods / sizeof methods[0]; i++) {
        if (strcmp(call.name, methods[i].name) != 0) continue;
        answer(call, &methods[i]);
        return true;
    }
    return false;
}
