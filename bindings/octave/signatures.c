#include "signatures.h"

#include <math.h>

#include "errors.h"
#include "operand.h"
#include "text.h"

static handle input_at(gateway *octave, int index) { return octave->methods->input(octave, index); }

/* False if the input is not a string. A short one is copied into `room`. */
static bool read_word(gateway *octave, int index, char room[SHORT_STRING_SIZE], text *word) {
    handle input = input_at(octave, index);
    *word = (text){room, octave->methods->read_short_string(input, room)};
    return word->length > 0 || read_string(octave, input, word);
}

/* No word is a number, so a call without its kind cannot be taken for one with it. */
static bool has_operand_at(gateway *octave, int index) {
    if (index >= octave->input_count) return false;
    char room[SHORT_STRING_SIZE];
    text word;
    refusal why;
    return !read_word(octave, index, room, &word) ||
           !check_option_known(word.characters, word.length, HOST_OCTAVE, &why);
}

/* The flag is the built-ins' OPT. It may stand at `flag_index`, as 0 or 1. */
enum { NO_FLAG = -1 };

static void read_options(gateway *octave, int first, int flag_index, call_options *options) {
    for (int i = first; i < octave->input_count; i++) {
        char room[SHORT_STRING_SIZE];
        text word;
        refusal why;
        if (read_word(octave, i, room, &word)) {
            if (add_option(options, word.characters, word.length, HOST_OCTAVE, &why)) continue;
            raise_error(octave, ERROR_OPTION, "argument %d: %s", i + 1, why.cause);
        }
        double flag = i == flag_index ? read_real_scalar(octave, i) : NAN;
        if (flag != 0 && flag != 1)
            raise_error(
                octave, ERROR_OPTION, "argument %d must be %san option word, such as \"%s\"", i + 1,
                i == flag_index ? "0, 1 or " : "", options->wants_zeros ? "quad" : "scaled");
        if (flag == 1) options->form |= BESSELK_SCALED;
    }
}

static void require_inputs(gateway *octave, int count, const char *names, const char *function,
                           const char *suffix) {
    if (octave->input_count < count)
        raise_error(octave, ERROR_USAGE, "needs %s; see \"help %s%s\"", names, function, suffix);
}

static besselk_function read_hankel_kind(gateway *octave) {
    double kind = read_real_scalar(octave, 1);
    if (kind != 1 && kind != 2)
        raise_error(octave, ERROR_OPTION, "K must be 1 or 2, unless argument 3 is an option word");
    return kind == 1 ? BESSELK_H1 : BESSELK_H2;
}

static call_inputs read_bessel(gateway *octave, const octave_function_row *function) {
    require_inputs(octave, 2, "an order NU and an argument Z", function->name, "_mex");
    bool has_kind = function->takes == TAKES_NU_KIND_Z && has_operand_at(octave, 2);
    int z_index = has_kind ? 2 : 1;
    call_options options = {.function = has_kind ? read_hankel_kind(octave) : function->function};
    read_options(octave, z_index + 1, z_index + 1, &options);
    return (call_inputs){options, input_at(octave, 0), input_at(octave, z_index)};
}

static call_inputs read_bessel_zeros(gateway *octave, const octave_function_row *function) {
    require_inputs(octave, 2, "an order NU and an index K", function->name, "");
    call_options options = {.function = function->function, .wants_zeros = true};
    read_options(octave, 2, NO_FLAG, &options);
    return (call_inputs){options, input_at(octave, 0), input_at(octave, 1)};
}

/* The kinds are Ai, Ai', Bi and Bi'. This reads one from the first input, and then the words. */
static void read_airy_kind(gateway *octave, int first_word, call_options *options) {
    double kind = read_real_scalar(octave, 0);
    if (kind != 0 && kind != 1 && kind != 2 && kind != 3)
        raise_error(octave, ERROR_OPTION, "KIND must be 0, 1, 2 or 3%s",
                    options->wants_zeros ? "" : ", unless argument 2 is an option word");
    options->function = kind < 2 ? BESSELK_AI : BESSELK_BI;
    read_options(octave, first_word, NO_FLAG, options);
    if (kind == 0 || kind == 2) return;
    if (options->form & BESSELK_DZ)
        raise_error(octave, ERROR_OPTION,
                    "KIND %g is a derivative already, so option 'dz' does not apply", kind);
    refusal why;
    if (!add_option(options, "dz", 2, HOST_OCTAVE, &why))
        raise_error(octave, ERROR_OPTION, "KIND %g is a derivative: %s", kind, why.cause);
}

/* The built-in airy takes more flags than 0 and 1. Returns where the words begin. */
static int read_airy_flag(gateway *octave, call_options *options) {
    if (!has_operand_at(octave, 2)) return 2;
    bool always_scales = octave->input_count == 3 && octave->methods->airy_ignores_its_flag();
    double flag = always_scales ? 1 : read_real_scalar(octave, 2);
    if (isnan(flag)) return 2;
    if (flag != 0) options->form = BESSELK_SCALED;
    return 3;
}

static call_inputs read_airy(gateway *octave, const octave_function_row *function) {
    require_inputs(octave, 1, "an argument Z", function->name, "_mex");
    call_options options = {.function = function->function};
    bool has_kind = has_operand_at(octave, 1);
    if (has_kind)
        read_airy_kind(octave, read_airy_flag(octave, &options), &options);
    else
        read_options(octave, 1, NO_FLAG, &options);
    return (call_inputs){options, NULL, input_at(octave, has_kind ? 1 : 0)};
}

static call_inputs read_airy_zeros(gateway *octave, const octave_function_row *function) {
    require_inputs(octave, 2, "a KIND and an index K", function->name, "");
    call_options options = {.wants_zeros = true};
    read_airy_kind(octave, 2, &options);
    return (call_inputs){options, NULL, input_at(octave, 1)};
}

call_inputs read_signature(gateway *octave, const octave_function_row *function) {
    switch (function->takes) {
    case TAKES_KIND_Z: return read_airy(octave, function);
    case TAKES_NU_INDEX: return read_bessel_zeros(octave, function);
    case TAKES_KIND_INDEX: return read_airy_zeros(octave, function);
    default: return read_bessel(octave, function);
    }
}
