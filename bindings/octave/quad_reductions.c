/* Sums and products along a dimension of a besselk_quad array, and the matrix product. */
#include <limits.h>
#include <string.h>

#include "arithmetic.h"
#include "broadcast.h"
#include "elements.h"
#include "quad_methods.h"
#include "quad_object.h"
#include "turns.h"

typedef struct {
    const char *name;
    operation what;
    bool is_cumulative;
} reduction;

static const reduction reductions[] = {{"sum", ADD, false},
                                       {"prod", MULTIPLY, false},
                                       {"cumsum", ADD, true},
                                       {"cumprod", MULTIPLY, true}};

/* Runs through `length` terms, and leaves the total at totals[0], or each total so far. */
static void accumulate(const reduction *method, elements terms, size_t length, elements totals,
                       turns *timing) {
    complex_quad total = {.re = quad_from_double(method->what == ADD ? 0 : 1)};
    for (size_t k = 0; k < length; k++) {
        total = operate_in_quad(method->what, total, element_at(terms, k));
        if (method->is_cumulative) set_element(totals, k, total);
        count_short_step(timing);
    }
    if (!method->is_cumulative) set_element(totals, 0, total);
}

static void reduce(method_call call, const reduction *method) {
    require_operands(call, 1, 2);
    array x = read_method_operand(call, 1);
    bool has_dimension = operand_count(call) == 2;
    /* To Octave, the sum of [] is one number. */
    if (!has_dimension && !method->is_cumulative && x.size.rank == 2 && x.size.rows == 0 &&
        x.size.columns == 0)
        x.size.columns = 1;
    size_t d = has_dimension ? read_method_count(call, 2, "DIM", INT_MAX) - 1
                             : first_long_dimension(x.size);
    shape size = method->is_cumulative ? x.size : collapsed(call.octave, x.size, d);
    array result = new_quad_object(call.octave, size, x.data.im);

    size_t length = extent(x.size, d);
    size_t stride = stride_of(x.size, d);
    size_t count = (size_t)element_count(size);
    turns timing = start_turns(call.octave);
    for (size_t block = 0; block * stride * extent(size, d) < count; block++) {
        for (size_t i = 0; i < stride; i++) {
            slice terms = {block * stride * length + i, stride};
            slice totals = {block * stride * extent(size, d) + i, stride};
            accumulate(method, slice_of(x.data, terms), length, slice_of(result.data, totals),
                       &timing);
        }
    }
    return_quad_object(call.octave, result);
}

static complex_quad dot_product(elements a, elements b, size_t length, turns *timing) {
    complex_quad sum = {0};
    for (size_t k = 0; k < length; k++) {
        complex_quad term = operate_in_quad(MULTIPLY, element_at(a, k), element_at(b, k));
        sum = operate_in_quad(ADD, sum, term);
        count_short_step(timing);
    }
    return sum;
}

static void multiply_matrices(method_call call) {
    require_operands(call, 2, 2);
    array a = read_method_operand(call, 1);
    array b = read_method_operand(call, 2);
    if (element_count(a.size) == 1 || element_count(b.size) == 1) {
        answer_elementwise((method_call){call.octave, "times"});
        return;
    }
    if (a.size.rank > 2 || b.size.rank > 2 || a.size.columns != b.size.rows)
        refuse_shapes(call, a.size, b.size);
    size_t rows = a.size.rows;
    size_t length = a.size.columns;
    array product = new_quad_object(call.octave, (shape){2, rows, b.size.columns, NULL},
                                    a.data.im || b.data.im);

    turns timing = start_turns(call.octave);
    for (size_t n = 0; n < (size_t)element_count(product.size); n++) {
        elements row = slice_of(a.data, (slice){n % rows, rows});
        elements column = slice_of(b.data, (slice){n / rows * length, 1});
        set_element(product.data, n, dot_product(row, column, length, &timing));
    }
    return_quad_object(call.octave, product);
}

bool answer_reduction(method_call call) {
    for (size_t i = 0; i < sizeof reductions / sizeof reductions[0]; i++) {
        if (strcmp(call.name, reductions[i].name) != 0) continue;
        reduce(call, &reductions[i]);
        return true;
    }
    if (strcmp(call.name, "mtimes") != 0) return false;
    multiply_matrices(call);
    return true;
}
