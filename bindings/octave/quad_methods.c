#include "quad_methods.h"

#include <math.h>

#include "broadcast.h"
#include "errors.h"
#include "operand.h"

int operand_count(method_call call) { return call.octave->input_count - 1; }

void require_operands(method_call call, int least, int most) {
    if (operand_count(call) < least || operand_count(call) > most)
        raise_error(call.octave, ERROR_USAGE, "%s: called with too %s inputs", call.name,
                    operand_count(call) < least ? "few" : "many");
}

array read_method_operand(method_call call, int position) {
    return read_operand(call.octave, describe_input(call.octave, position),
                        position == 1 ? "X" : "Y", STORAGE_QUAD);
}

size_t read_method_count(method_call call, int position, const char *meaning, size_t most) {
    double count = read_real_scalar(call.octave, position);
    if (!(count >= 1 && count <= (double)most && count == floor(count)))
        raise_error(call.octave, ERROR_USAGE, "%s: %s must be a whole number from 1 to %zu",
                    call.name, meaning, most);
    return (size_t)count;
}

void refuse_shapes(method_call call, shape a, shape b) {
    raise_error(call.octave, "Octave:nonconformant-args",
                "%s: nonconformant arguments (op1 is %s, op2 is %s)", call.name,
                name_of_shape(a).text, name_of_shape(b).text);
}

void answer_quad_method(gateway *octave) {
    char name[SHORT_STRING_SIZE] = "";
    if (octave->input_count > 0)
        octave->methods->read_short_string(octave->methods->input(octave, 0), name);
    method_call call = {octave, name};
    if (octave->output_count > 1)
        raise_error(octave, ERROR_USAGE, "%s: called with too many outputs", name);
    if (!answer_elementwise(call) && !answer_reduction(call) && !answer_conversion(call))
        raise_error(octave, ERROR_USAGE, "the first input must name a method");
}
