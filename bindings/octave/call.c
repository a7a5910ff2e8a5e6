/* The inputs of a call: NU, then K for a function of two kinds, then Z, then OPT and words. */
#include <math.h>

#include "elements.h"
#include "errors.h"
#include "evaluate.h"
#include "operand.h"
#include "text.h"

static handle input_at(gateway *octave, int index) { return octave->methods->input(octave, index); }

/* The value of K or OPT: NaN unless the input is one real number, of any class. */
static double read_switch(gateway *octave, handle input) {
    double re;
    double im;
    if (octave->methods->read_double(input, &re, &im)) return im == 0 ? re : NAN;
    array described = octave->methods->describe(octave, input);
    if (!is_numeric(described.data.stored) || element_count(described.size) != 1) return NAN;
    complex_quad value = element_at(octave->methods->open(octave, input), 0);
    return quad_is_zero(value.im) ? quad_to_double(value.re) : NAN;
}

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
    return function->second_kind != function->first_kind && octave->input_count > 2 &&
           !is_option_word(octave, 2);
}

static besselk_function read_kind(gateway *octave, const octave_function_row *function) {
    double kind = read_switch(octave, input_at(octave, 1));
    if (kind != 1 && kind != 2)
        raise_error(octave, ERROR_OPTION, "K must be 1 or 2, unless argument 3 is an option word");
    return kind == 1 ? function->first_kind : function->second_kind;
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
        double scaling = i == first ? read_switch(octave, input_at(octave, i)) : NAN;
        if (scaling != 0 && scaling != 1)
            raise_error(octave, ERROR_OPTION,
                        "argument %d must be %san option word, such as \"scaled\"", i + 1,
                        i == first ? "0, 1 or " : "");
        if (scaling == 1) options->form = BESSELK_SCALED;
    }
}

static void check_output_count(gateway *octave, call_options options) {
    if (octave->output_count > MOST_OUTPUTS)
        raise_error(octave, ERROR_USAGE, "called with too many outputs");
    if (octave->output_count > OUTPUT_LOW &&
        (options.precision != PRECISION_QUAD || options.wants_string))
        raise_error(octave, ERROR_USAGE, "the third output LO needs \"quad\", without \"string\"");
}

/* Loops make most of their calls on two doubles. False, with nothing done, for any other call. */
static bool answer_scalars(gateway *octave, call_options options, handle nu, handle z) {
    if (options.precision != PRECISION_DEFAULT && options.precision != PRECISION_DOUBLE)
        return false;
    double order;
    double re;
    double im;
    if (options.wants_string || !octave->methods->read_double(nu, &order, &im) || im != 0 ||
        !octave->methods->read_double(z, &re, &im))
        return false;
    evaluate_scalar(octave, options, order, re, im);
    return true;
}

static void answer_arrays(gateway *octave, call_options options, handle nu_input, handle z_input) {
    operand nu = {nu_input, octave->methods->describe(octave, nu_input)};
    operand z = {z_input, octave->methods->describe(octave, z_input)};
    if (options.precision == PRECISION_DEFAULT) {
        bool has_single =
            nu.described.data.stored == STORAGE_SINGLE || z.described.data.stored == STORAGE_SINGLE;
        options.precision = has_single ? PRECISION_SINGLE : PRECISION_DOUBLE;
    }
    array orders = read_orders(octave, nu, working_storage(options));
    array arguments = read_arguments(octave, z, working_storage(options));
    evaluate_arrays(octave, options, orders, arguments);
}

void besselk_octave_call(gateway *octave, const octave_function_row *function) {
    if (octave->input_count < 2)
        raise_error(octave, ERROR_USAGE, "needs an order NU and an argument Z; see \"help %s_mex\"",
                    function->name);
    call_options options = {.function = function->first_kind};
    int z_index = 1;
    if (has_kind(octave, function)) {
        options.function = read_kind(octave, function);
        z_index++;
    }
    read_options(octave, z_index + 1, &options);
    check_output_count(octave, options);

    handle nu = input_at(octave, 0);
    handle z = input_at(octave, z_index);
    if (!answer_scalars(octave, options, nu, z)) answer_arrays(octave, options, nu, z);
}
