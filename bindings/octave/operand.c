#include "operand.h"

#include "elements.h"
#include "errors.h"
#include "memory_check.h"
#include "spelled_operand.h"

static array read_operand(gateway *octave, operand from, const char *name, storage working) {
    storage stored = from.described.data.stored;
    if (stored == STORAGE_CHAR || stored == STORAGE_CELL)
        return read_spelled(octave, from.input, from.described, name, working);
    if (!is_numeric(stored))
        raise_error(octave, ERROR_TYPE, "%s must be numeric, a string or a cell array, not %s",
                    name, octave->methods->class_name(octave, from.input));
    /* A range or a sparse matrix may stand for more elements than memory holds. */
    require_memory(octave, element_count(from.described.size) * (double)element_bytes(stored));
    return (array){from.described.size, octave->methods->open(octave, from.input)};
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

array read_arguments(gateway *octave, operand z, storage working) {
    return read_operand(octave, z, "Z", working);
}
