#include "operand.h"

#include <math.h>

#include "elements.h"
#include "errors.h"
#include "memory_check.h"
#include "quad_object.h"
#include "spelled_operand.h"

operand describe_operand(gateway *octave, handle input) {
    array described = octave->methods->describe(octave, input);
    if (described.data.stored == STORAGE_WORDS) described = open_quad_object(octave, input);
    return (operand){input, described};
}

operand describe_input(gateway *octave, int index) {
    return describe_operand(octave, octave->methods->input(octave, index));
}

bool is_one_number(operand from) {
    return is_numeric(from.described.data.stored) && element_count(from.described.size) == 1;
}

elements open_operand(gateway *octave, operand from) {
    if (from.described.data.stored == STORAGE_WORDS) return from.described.data;
    return octave->methods->open(octave, from.input);
}

double read_real_scalar(gateway *octave, int index) {
    double re;
    double im;
    if (octave->methods->read_double(octave->methods->input(octave, index), &re, &im))
        return im == 0 ? re : NAN;
    operand from = describe_input(octave, index);
    if (!is_one_number(from)) return NAN;
    complex_quad value = element_at(open_operand(octave, from), 0);
    return quad_is_zero(value.im) ? quad_to_double(value.re) : NAN;
}

array read_operand(gateway *octave, operand from, const char *name, storage working) {
    storage stored = from.described.data.stored;
    if (stored == STORAGE_CHAR || stored == STORAGE_CELL)
        return read_spelled(octave, from.input, from.described, name, working);
    if (!is_numeric(stored))
        raise_error(octave, ERROR_TYPE, "%s must be numeric, a string or a cell array, not %s",
                    name, octave->methods->class_name(octave, from.input));
    /* A range or a sparse matrix may stand for more elements than memory holds. */
    require_memory(octave, element_count(from.described.size) * (double)element_bytes(stored));
    return (array){from.described.size, open_operand(octave, from)};
}

array read_orders(gateway *octave, operand nu, storage working) {
    array orders = read_operand(octave, nu, "NU", working);
    size_t count = orders.data.im ? (size_t)element_count(orders.size) : 0;
    for (size_t i = 0; i < count; i++) {
        if (quad_is_zero(element_at(orders.data, i).im)) continue;
        if (count == 1) raise_error(octave, ERROR_ORDER, "the order NU must be real, not complex");
        raise_error(octave, ERROR_ORDER, "the order NU must be real, but element %zu is complex",
                    i + 1);
    }
    orders.data.im = NULL;
    return orders;
}
