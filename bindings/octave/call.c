/* One call: its precision and outputs are settled, and its inputs read and handed on. */
#include "elements.h"
#include "errors.h"
#include "evaluate.h"
#include "operand.h"
#include "quad_methods.h"
#include "signatures.h"
#include "zeros.h"

static void check_output_count(gateway *octave, request asked) {
    if (octave->output_count > MOST_OUTPUTS)
        raise_error(octave, ERROR_USAGE, "called with too many outputs");
    if (octave->output_count <= OUTPUT_LOW) return;
    if (asked.wants_quad_object)
        raise_error(octave, ERROR_USAGE, "a besselk_quad result is whole, and has no output LO");
    if (asked.options.precision != PRECISION_QUAD || asked.options.wants_string)
        raise_error(octave, ERROR_USAGE, "the third output LO needs \"quad\", without \"string\"");
}

/* Loops make most of their calls on two doubles. False, with nothing done, for any other call. */
static bool answer_scalars(gateway *octave, call_inputs call) {
    call_options options = call.options;
    bool is_double =
        options.precision == PRECISION_DEFAULT || options.precision == PRECISION_DOUBLE;
    if (!is_double || options.wants_string || options.wants_zeros ||
        octave->output_count > OUTPUT_LOW)
        return false;
    double order = 0;
    double re;
    double im;
    if (call.nu && !(octave->methods->read_double(call.nu, &order, &im) && im == 0)) return false;
    if (!octave->methods->read_double(call.z, &re, &im)) return false;
    evaluate_scalar(octave, options, order, re, im);
    return true;
}

static bool is_either_stored_as(storage stored, operand nu, operand z) {
    return nu.described.data.stored == stored || z.described.data.stored == stored;
}

/* Unless a word names the precision, the classes of the inputs do. */
static request settle_precision(call_options options, operand nu, operand z) {
    bool has_quad = is_either_stored_as(STORAGE_WORDS, nu, z);
    if (options.precision == PRECISION_DEFAULT)
        options.precision = has_quad                                     ? PRECISION_QUAD
                            : is_either_stored_as(STORAGE_SINGLE, nu, z) ? PRECISION_SINGLE
                                                                         : PRECISION_DOUBLE;
    return (request){options, .wants_quad_object = has_quad &&
                                                   options.precision == PRECISION_QUAD &&
                                                   !options.wants_string};
}

static void answer_arrays(gateway *octave, call_inputs call) {
    operand nu = call.nu ? describe_operand(octave, call.nu) : (operand){NULL, scalar_zero()};
    operand z = describe_operand(octave, call.z);
    request asked = settle_precision(call.options, nu, z);
    check_output_count(octave, asked);
    storage working = working_storage(asked.options);
    array orders = call.nu ? read_orders(octave, nu, working) : nu.described;
    if (asked.options.wants_zeros)
        find_zeros(octave, asked, orders, read_operand(octave, z, "K", STORAGE_QUAD));
    else
        evaluate_arrays(octave, asked, orders, read_operand(octave, z, "Z", working));
}

void besselk_octave_call(gateway *octave, const octave_function_row *function) {
    if (function->takes == TAKES_METHOD) {
        answer_quad_method(octave);
        return;
    }
    call_inputs call = read_signature(octave, function);
    if (!answer_scalars(octave, call)) answer_arrays(octave, call);
}
