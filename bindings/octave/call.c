/* The inputs of a call: NU, then K for a function of two kinds, then Z, then OPT and words. */
#include <math.h>

#include "errors.h"
#include "evaluate.h"
#include "operand.h"
#include "quad_methods.h"
#include "text.h"

static handle input_at(gateway *octave, int index) { return octave->methods->input(octave, index); }

/* False if the input is not a string. A short one is copied into `room`. */
static bool read_word(gateway *octave, int index, char room[WORD_SIZE], text *word) {
    handle input = input_at(octave, index);
    *word = (text){room, octave->methods->read_word(input, room)};
    return word->length > 0 || read_string(octave, input, word);
}

static bool is_option_word(gateway *octave, int index) {
    char room[WORD_SIZE];
    text word;
    refusal why;
    return read_word(octave, index, room, &word) &&
           check_option_known(word.characters, word.length, HOST_OCTAVE, &why);
}

/* No word is a number, so (NU, Z, WORD) cannot be taken for (NU, K, Z). */
static bool has_kind(gateway *octave, const octave_function_row *function) {
    return function->takes == TAKES_NU_KIND_Z && octave->input_count > 2 &&
           !is_option_word(octave, 2);
}

static besselk_function read_kind(gateway *octave) {
    double kind = read_real_scalar(octave, 1);
    if (kind != 1 && kind != 2)
        raise_error(octave, ERROR_OPTION, "K must be 1 or 2, unless argument 3 is an option word");
    return kind == 1 ? BESSELK_H1 : BESSELK_H2;
}

static void read_options(gateway *octave, int first, call_options *options) {
    for (int i = first; i < octave->input_count; i++) {
        char room[WORD_SIZE];
        text word;
        refusal why;
        if (read_word(octave, i, room, &word)) {
            if (add_option(options, word.characters, word.length, HOST_OCTAVE, &why)) continue;
            raise_error(octave, ERROR_OPTION, "argument %d: %s", i + 1, why.cause);
        }
        double scaling = i == first ? read_real_scalar(octave, i) : NAN;
        if (scaling != 0 && scaling != 1)
            raise_error(octave, ERROR_OPTION,
                        "argument %d must be %san option word, such as \"scaled\"", i + 1,
                        i == first ? "0, 1 or " : "");
        if (scaling == 1) options->form = BESSELK_SCALED;
    }
}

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
static bool answer_scalars(gateway *octave, call_options options, handle nu, handle z) {
    if (options.precision != PRECISION_DEFAULT && options.precision != PRECISION_DOUBLE)
        return false;
    double order;
    double re;
    double im;
    if (options.wants_string || octave->output_count > OUTPUT_LOW ||
        !octave->methods->read_double(nu, &order, &im) || im != 0 ||
        !octave->methods->read_double(z, &re, &im))
        return false;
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

static void answer_arrays(gateway *octave, call_options options, operand nu, operand z) {
    request asked = settle_precision(options, nu, z);
    check_output_count(octave, asked);
    array orders = read_orders(octave, nu, working_storage(asked.options));
    array arguments = read_operand(octave, z, "Z", working_storage(asked.options));
    evaluate_arrays(octave, asked, orders, arguments);
}

void besselk_octave_call(gateway *octave, const octave_function_row *function) {
    if (function->takes == TAKES_METHOD) {
        answer_quad_method(octave);
        return;
    }
    if (octave->input_count < 2)
        raise_error(octave, ERROR_USAGE, "needs an order NU and an argument Z; see \"help %s_mex\"",
                    function->name);
    call_options options = {.function = function->function};
    int z_index = 1;
    if (has_kind(octave, function)) {
        options.function = read_kind(octave);
        z_index++;
    }
    read_options(octave, z_index + 1, &options);

    handle nu = input_at(octave, 0);
    handle z = input_at(octave, z_index);
    if (!answer_scalars(octave, options, nu, z))
        answer_arrays(octave, options, describe_operand(octave, nu), describe_operand(octave, z));
}
