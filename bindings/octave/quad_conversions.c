/* To a besselk_quad array from numbers or strings, and back. */
#include <string.h>

#include "elements.h"
#include "memory_check.h"
#include "print_number.h"
#include "quad_methods.h"
#include "quad_object.h"
#include "results.h"

static void copy_in_turns(gateway *octave, elements to, array from) {
    enum { PORTION = 16384 };
    turns timing = start_turns(octave);
    size_t count = (size_t)element_count(from.size);
    for (slice rest = {0, 1}; rest.first < count; rest.first += PORTION) {
        size_t left = count - rest.first;
        copy_elements(slice_of(to, rest), slice_of(from.data, rest),
                      left < PORTION ? left : PORTION);
        give_turn_if_due(&timing);
    }
}

static void to_quads(method_call call) {
    require_operands(call, 1, 1);
    array x = read_method_operand(call, 1);
    array made = new_quad_object(call.octave, x.size, x.data.im);
    copy_in_turns(call.octave, made.data, x);
    return_quad_object(call.octave, made);
}

static void to_doubles(method_call call) {
    require_operands(call, 1, 1);
    gateway *octave = call.octave;
    array x = read_method_operand(call, 1);
    copy_in_turns(
        octave,
        octave->methods->new_output(octave, OUTPUT_VALUE, x.size, STORAGE_DOUBLE, x.data.im), x);
}

static void to_strings(method_call call) {
    require_operands(call, 1, 2);
    gateway *octave = call.octave;
    array x = read_method_operand(call, 1);
    size_t digits =
        operand_count(call) == 2 ? read_method_count(call, 2, "DIGITS", MAX_PRINTED_DIGITS) : 0;
    require_memory(octave, element_count(x.size) * BYTES_PER_STRING);
    octave->methods->new_output(octave, OUTPUT_VALUE, x.size, STORAGE_CELL, false);

    turns timing = start_turns(octave);
    for (size_t i = 0; i < (size_t)element_count(x.size); i++) {
        char printed[PRINTED_NUMBER_SIZE];
        complex_quad value = element_at(x.data, i);
        if (digits > 0)
            print_rounded(printed, value.re, value.im, (int)digits);
        else
            print_number(printed, value.re, value.im, PRECISION_QUAD);
        octave->methods->return_string(octave, i, printed);
        give_turn_if_due(&timing);
    }
}

bool answer_conversion(method_call call) {
    static const struct {
        const char *name;
        void (*answer)(method_call);
    } conversions[] = {{"besselk_quad", to_quads}, {"double", to_doubles}, {"cellstr", to_strings}};

    for (size_t i = 0; i < sizeof conversions / sizeof conversions[0]; i++) {
        if (strcmp(call.name, conversions[i].name) != 0) continue;
        conversions[i].answer(call);
        return true;
    }
    return false;
}
