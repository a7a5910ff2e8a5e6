#include "zeros.h"

#include <math.h>
#include <string.h>

#include "broadcast.h"
#include "elements.h"
#include "errors.h"
#include "print_number.h"
#include "results.h"

/* Enough to fill the core's vectors, and short beside a turn even in quad. */
enum { PORTION = 256 };

/* The test is made in quad, which holds an index of any class exactly. */
static bool is_index(complex_quad k) {
    double nearest = quad_to_double(k.re);
    return quad_is_zero(k.im) && nearest >= 1 && nearest <= 0x1p53 &&
           quad_equal(k.re, quad_from_double(floor(nearest)));
}

static bool has_zeros_of_derivative(complex_quad nu) { return !quad_less(nu.re, (quad){{0}}); }

static void require_each(turns *timing, array input, bool (*is_sound)(complex_quad),
                         const char *identifier, const char *rule) {
    for (size_t i = 0; i < (size_t)element_count(input.size); i++) {
        count_short_step(timing);
        complex_quad value = element_at(input.data, i);
        if (is_sound(value)) continue;
        char printed[PRINTED_NUMBER_SIZE];
        print_rounded(printed, value.re, value.im, DBL_DECIMAL_DIG);
        raise_error(timing->octave, identifier, "%s, but element %zu is %s", rule, i + 1, printed);
    }
}

static besselk_status call_core(call_options options, elements nu, double first, size_t count,
                                elements zeros) {
    if (zeros.stored == STORAGE_QUAD)
        return besselk_zeros128(options.function, nu.re, (uint64_t)first, count, options.form,
                                zeros.re);
    return besselk_zeros(options.function, *(const double *)nu.re, (uint64_t)first, count,
                         options.form, zeros.re);
}

/* The core takes each run of consecutive indices at one order together. */
static void find_runs(call_options options, elements nu, elements k, const evaluated *found) {
    const double *index = k.re;
    for (size_t start = 0, end = 0; start < found->count; start = end) {
        double first = index[start * k.step];
        do end++;
        while (end < found->count && nu.step == 0 &&
               index[end * k.step] - first == (double)(end - start));
        slice run = {start, 1};
        besselk_status status =
            call_core(options, slice_of(nu, run), first, end - start, slice_of(found->values, run));
        memset(found->status + start, status, end - start);
    }
}

static void fill(results *answer, call_options options, array nu, array k, turns *timing) {
    gateway *octave = answer->octave;
    elements nu_buffer = new_elements(octave, PORTION, working_storage(options), false);
    elements k_buffer = new_elements(octave, PORTION, STORAGE_DOUBLE, false);
    uint8_t status[PORTION];
    evaluated found = {0, new_elements(octave, PORTION, working_storage(options), false), status};

    grid lines;
    cut_into_lines(&lines, nu.size, k.size, answer->size, NO_DIMENSION);
    for (size_t n = 0; n < lines.line_count; n++) {
        for (line rest = nth_line(&lines, n); rest.length > 0; skip_elements(&rest, found.count)) {
            found.count = rest.length < PORTION ? rest.length : PORTION;
            find_runs(options, load_elements(nu_buffer, nu.data, rest.left, found.count),
                      load_elements(k_buffer, k.data, rest.right, found.count), &found);
            store_values(answer, &found, rest.result, timing);
            if (octave->output_count > OUTPUT_IERR) store_ierr(answer, &found, rest.result);
            give_turn_if_due(timing);
        }
    }
}

void find_zeros(gateway *octave, request asked, array nu, array k) {
    if (asked.options.wants_sequence)
        raise_error(octave, ERROR_OPTION, "option 'sequence' does not apply to zeros");
    turns timing = start_turns(octave);
    require_each(&timing, k, is_index, ERROR_INDEX,
                 "the index K must be a whole number from 1 to 2^53");
    if (asked.options.form & BESSELK_DZ)
        require_each(&timing, nu, has_zeros_of_derivative, ERROR_ORDER,
                     "with 'dz' the order NU must not be negative");
    if (!do_broadcast(nu.size, k.size))
        raise_error(octave, ERROR_SIZE, "the sizes of NU (%s) and K (%s) do not broadcast",
                    name_of_shape(nu.size).text, name_of_shape(k.size).text);

    results answer = new_results(octave, broadcast_shape(octave, nu.size, k.size), asked, false);
    if (element_count(answer.size) > 0) fill(&answer, asked.options, nu, k, &timing);
    finish_results(&answer);
}
