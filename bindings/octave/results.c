#include "results.h"

#include <math.h>

#include "elements.h"
#include "memory_check.h"
#include "print_number.h"
#include "quad_object.h"
#include "single.h"

/* The codes of the built-in, which are those of AMOS. */
double ierr_of(besselk_status status) {
    static const double codes[] = {
        [BESSELK_OK] = 0,        [BESSELK_SINGULAR] = 0,     [BESSELK_OVERFLOW] = 2,
        [BESSELK_UNDERFLOW] = 0, [BESSELK_OUT_OF_REACH] = 4, [BESSELK_INVALID] = 1};
    return codes[status];
}

static void require_outputs(const results *answer, size_t bytes_per_element) {
    require_memory(answer->octave, element_count(answer->size) * (double)bytes_per_element *
                                       answer->octave->methods->output_copies);
}

static void make_output(results *answer, int output, storage stored, bool is_complex) {
    gateway *octave = answer->octave;
    answer->outputs[output] =
        octave->methods->new_output(octave, output, answer->size, stored, is_complex);
}

results new_results(gateway *octave, shape size, request asked, bool is_complex) {
    call_options options = asked.options;
    results answer = {
        .octave = octave, .size = size, .precision = options.precision, .form = options.form};
    storage stored = options.precision == PRECISION_SINGLE ? STORAGE_SINGLE : STORAGE_DOUBLE;
    size_t number_bytes = element_bytes(stored) * (is_complex ? 2 : 1);
    size_t bytes = options.wants_string ? BYTES_PER_STRING : number_bytes;
    if (octave->output_count > OUTPUT_IERR) bytes += sizeof(double);
    if (octave->output_count > OUTPUT_LOW) bytes += number_bytes;
    require_outputs(&answer, bytes);

    if (asked.wants_quad_object)
        answer.outputs[OUTPUT_VALUE] = new_quad_object(octave, size, is_complex).data;
    else if (!options.wants_string)
        make_output(&answer, OUTPUT_VALUE, stored, is_complex);
    else if (element_count(size) == 1)
        answer.outputs[OUTPUT_VALUE].stored = STORAGE_CHAR;
    else
        make_output(&answer, OUTPUT_VALUE, STORAGE_CELL, false);
    if (octave->output_count > OUTPUT_IERR)
        make_output(&answer, OUTPUT_IERR, STORAGE_DOUBLE, false);
    if (octave->output_count > OUTPUT_LOW) make_output(&answer, OUTPUT_LOW, stored, is_complex);
    return answer;
}

static void make_complex(results *answer, int output) {
    elements real = answer->outputs[output];
    require_outputs(answer, 2 * element_bytes(real.stored));
    make_output(answer, output, real.stored, true);
    copy_elements(answer->outputs[output], real, (size_t)element_count(answer->size));
}

static void store_numbers(results *answer, int output, const evaluated *from, slice to) {
    if (!answer->outputs[output].im && !are_real(from->values, from->count))
        make_complex(answer, output);
    copy_elements(slice_of(answer->outputs[output], to), from->values, from->count);
}

static void store_strings(const results *answer, const evaluated *from, slice to, turns *timing) {
    for (size_t i = 0; i < from->count; i++) {
        char printed[PRINTED_NUMBER_SIZE];
        complex_quad value = element_at(from->values, i);
        print_number(printed, value.re, quad_is_zero(value.im) ? (quad){0} : value.im,
                     answer->precision);
        answer->octave->methods->return_string(answer->octave, to.first + i * to.step, printed);
        give_turn_if_due(timing);
    }
}

static void round_to_singles(const evaluated *from, unsigned form) {
    double *re = from->values.re;
    double *im = from->values.im;
    for (size_t i = 0; i < from->count; i++) {
        single_result rounded =
            round_to_single(re[i], im ? im[i] : 0,
                            from->status ? (besselk_status)from->status[i] : BESSELK_OK, form);
        re[i] = rounded.re;
        if (im) im[i] = rounded.im;
        if (from->status) from->status[i] = (uint8_t)rounded.status;
    }
}

/* Leaves in each quad what a double does not take. The status follows the double. */
static void keep_low_parts(quad *part, const evaluated *from) {
    for (size_t i = 0; part && i < from->count; i++) {
        double high = quad_to_double(part[i]);
        if (isinf(high) && !quad_is_inf(part[i])) from->status[i] = BESSELK_OVERFLOW;
        part[i] = isfinite(high) ? quad_subtract(part[i], quad_from_double(high)) : (quad){0};
    }
}

void store_values(results *answer, const evaluated *from, slice to, turns *timing) {
    if (answer->precision == PRECISION_SINGLE) round_to_singles(from, answer->form);
    if (!is_numeric(answer->outputs[OUTPUT_VALUE].stored)) {
        store_strings(answer, from, to, timing);
        return;
    }
    if (answer->outputs[OUTPUT_VALUE].stored == STORAGE_WORDS) {
        array made = {answer->size, answer->outputs[OUTPUT_VALUE]};
        store_in_quad_object(answer->octave, &made, to, from->values, from->count);
        answer->outputs[OUTPUT_VALUE] = made.data;
        return;
    }
    store_numbers(answer, OUTPUT_VALUE, from, to);
    if (answer->precision != PRECISION_QUAD || !from->status) return;
    keep_low_parts(from->values.re, from);
    keep_low_parts(from->values.im, from);
    if (answer->octave->output_count > OUTPUT_LOW) store_numbers(answer, OUTPUT_LOW, from, to);
}

void store_ierr(const results *answer, const evaluated *from, slice to) {
    double *first = (double *)answer->outputs[OUTPUT_IERR].re + to.first;
    for (size_t i = 0; i < from->count; i++)
        first[i * to.step] = ierr_of((besselk_status)from->status[i]);
}

void finish_results(const results *answer) {
    if (answer->outputs[OUTPUT_VALUE].stored == STORAGE_WORDS)
        return_quad_object(answer->octave, (array){answer->size, answer->outputs[OUTPUT_VALUE]});
}
