/* The core reads and writes Octave's arrays where they lie. Only what it cannot take as it is, such
 * as singles, integers and quads, passes through a buffer, a portion at a time. */
#include "evaluate.h"

#include <math.h>
#include <string.h>

#include "broadcast.h"
#include "elements.h"
#include "errors.h"
#include "memory_check.h"
#include "results.h"
#include "sequence.h"

/* Enough to share among threads. */
enum { DOUBLES_IN_A_BUFFER = 65536, QUADS_IN_A_BUFFER = 16384 };
/* Enough to fill the vectors, however long the sequences are. */
enum { FEWEST_POINTS_IN_A_BUFFER = 32 };

typedef struct {
    call_options options;
    elements nu, z;
    size_t orders,
        order_step; /* at each point: 1 unless it has a sequence; their step in the result */
    elements nu_buffer, z_buffer, value_buffer; /* re NULL: not needed */
    uint8_t *status;
    size_t capacity; /* the most points in a portion */
    results answer;
    turns timing;
} evaluation;

/* Octave drops an imaginary -0 on indexing, so it must not pick the lower bank of the cut. */
static double upper_bank(double im) { return im == 0 ? 0 : im; }

void evaluate_scalar(gateway *octave, call_options options, double nu, double re, double im) {
    besselk_complex z = re;
    __imag__ z = upper_bank(im);
    besselk_complex value;
    besselk_status status = besselk_any(options.function, nu, z, options.form, &value);
    bool is_real_nan = im == 0 && isnan(__real__ value);
    octave->methods->return_double(octave, OUTPUT_VALUE, __real__ value,
                                   is_real_nan ? 0 : __imag__ value);
    if (octave->output_count > OUTPUT_IERR)
        octave->methods->return_double(octave, OUTPUT_IERR, ierr_of(status), 0);
}

static bool has_negative_zero(const double *part, size_t step, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (part[i * step] == 0 && signbit(part[i * step])) return true;
    return false;
}

static uint64_t bits_of(double x) {
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

/* Reading eight stretches side by side takes half the time, since memory serves them at once. */
static bool has_negative(const double *x, size_t count) {
    enum { STRETCHES = 8 };
    size_t length = count / STRETCHES;
    uint64_t signs = 0;
    for (size_t i = 0; i < length; i++) {
#pragma GCC unroll 8
        for (size_t stretch = 0; stretch < STRETCHES; stretch++)
            signs |= bits_of(x[stretch * length + i]);
    }
    for (size_t i = STRETCHES * length; i < count; i++) signs |= bits_of(x[i]);
    return signs >> 63;
}

static bool is_usable_in_place(array input, storage working) {
    if (input.data.stored != working) return false;
    if (!input.data.im) return true;
    return working == STORAGE_DOUBLE &&
           !has_negative_zero(input.data.im, input.data.step, (size_t)element_count(input.size));
}

static bool is_hankel(besselk_function function) {
    return function == BESSELK_H1 || function == BESSELK_H2;
}

/* For real arguments. Where this is not known, the imaginary parts are computed and looked at. */
static bool is_sure_to_be_real(call_options options, array z) {
    bool is_logarithm = options.form & BESSELK_LOG && !(options.form & (BESSELK_DZ | BESSELK_DNU));
    bool has_cut = has_order(options.function) || options.form & BESSELK_SCALED;
    return !is_logarithm && z.data.stored == STORAGE_DOUBLE &&
           !(has_cut && has_negative(z.data.re, (size_t)element_count(z.size)));
}

static void choose_buffers(evaluation *work, gateway *octave, array nu, array z, size_t length) {
    storage working = working_storage(work->options);
    bool buffers_nu = !is_usable_in_place(nu, working);
    bool buffers_z = !is_usable_in_place(z, working);
    bool buffers_values =
        work->options.precision != PRECISION_DOUBLE || work->options.wants_string ||
        !(work->answer.outputs[OUTPUT_VALUE].im || is_sure_to_be_real(work->options, z));
    bool wants_ierr = octave->output_count > OUTPUT_IERR;

    size_t most =
        (working == STORAGE_QUAD ? QUADS_IN_A_BUFFER : DOUBLES_IN_A_BUFFER) / work->orders;
    if (most < FEWEST_POINTS_IN_A_BUFFER) most = FEWEST_POINTS_IN_A_BUFFER;
    bool has_buffer = buffers_nu || buffers_z || buffers_values || wants_ierr;
    work->capacity = has_buffer && length > most ? most : length;
    size_t values = work->capacity * work->orders;
    if (buffers_values && values > DOUBLES_IN_A_BUFFER)
        require_memory(octave, 2 * (double)element_bytes(working) * (double)values);
    if (buffers_nu) work->nu_buffer = new_elements(octave, work->capacity, working, false);
    if (buffers_z) work->z_buffer = new_elements(octave, work->capacity, working, z.data.im);
    if (buffers_values) work->value_buffer = new_elements(octave, values, working, true);
    if (wants_ierr) work->status = octave->methods->allocate(octave, values);
}

static void move_to_upper_bank(elements buffer, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (buffer.stored == STORAGE_DOUBLE)
            ((double *)buffer.im)[i] = upper_bank(((double *)buffer.im)[i]);
        else if (quad_is_zero(((quad *)buffer.im)[i]))
            ((quad *)buffer.im)[i] = (quad){0};
    }
}

static elements load(elements input, slice from, size_t count, elements buffer) {
    if (!buffer.re) return slice_of(input, from);
    elements loaded = load_elements(buffer, input, from, count);
    if (loaded.im) move_to_upper_bank(loaded, loaded.step == 0 ? 1 : count);
    return loaded;
}

/* The double and the quad job have the same fields. */
#define JOB(orders, arguments, to)                                                                 \
    {                                                                                              \
        .count = (to).count, .nu = (orders).re, .nu_step = (ptrdiff_t)(orders).step,               \
        .re = (arguments).re, .im = (arguments).im, .z_step = (ptrdiff_t)(arguments).step,         \
        .out_re = (to).values.re, .out_im = (to).values.im,                                        \
        .out_step = (ptrdiff_t)(to).values.step, .status = (to).status                             \
    }

static size_t call_core(const evaluation *work, elements nu, elements z, evaluated to,
                        size_t order_step, besselk_watch *watch) {
    besselk_function function = work->options.function;
    unsigned form = work->options.form;
    if (to.values.stored == STORAGE_QUAD) {
        besselk_batch128 job = JOB(nu, z, to);
        if (work->orders == 1) return besselk_any128_batch(function, &job, form, watch);
        return besselk_table128(function, &job, work->orders, (ptrdiff_t)order_step, form, watch);
    }
    besselk_batch job = JOB(nu, z, to);
    if (work->orders == 1) return besselk_any_batch(function, &job, form, watch);
    return besselk_table(function, &job, work->orders, (ptrdiff_t)order_step, form, watch);
}

/* One NaN among real data must not turn the whole result complex. */
static void make_nans_real(elements values, size_t count) {
    for (size_t i = 0; i < count * values.step; i += values.step) {
        if (values.stored == STORAGE_QUAD) {
            if (quad_is_nan(((quad *)values.re)[i])) ((quad *)values.im)[i] = (quad){0};
        } else if (isnan(((double *)values.re)[i])) {
            ((double *)values.im)[i] = 0;
        }
    }
}

/* Where the core puts the values of order number n at the first `count` points of a line. */
static evaluated place_of_order(const evaluation *work, slice in_result, size_t count, size_t n) {
    elements values = work->value_buffer.re
                          ? slice_of(work->value_buffer, (slice){n * count, 1})
                          : slice_of(work->answer.outputs[OUTPUT_VALUE], in_result);
    return (evaluated){count, values, work->status ? work->status + n * count : NULL};
}

/* Does the start of the line, and returns how many points that was. The core stops when Octave is
 * due a turn, so that Ctrl-C finds no thread alive. */
static size_t evaluate_portion(evaluation *work, line rest) {
    size_t count = rest.length < work->capacity ? rest.length : work->capacity;
    elements nu = load(work->nu, rest.left, count, work->nu_buffer);
    elements z = load(work->z, rest.right, count, work->z_buffer);
    bool is_in_place = !work->value_buffer.re;
    size_t order_step =
        is_in_place ? work->order_step * work->answer.outputs[OUTPUT_VALUE].step : count;

    besselk_watch watch = {.poll = is_turn_due, .context = &work->timing};
    size_t exceptional =
        call_core(work, nu, z, place_of_order(work, rest.result, count, 0), order_step, &watch);
    for (size_t n = 0; n < work->orders; n++) {
        slice to = {rest.result.first + n * work->order_step, rest.result.step};
        evaluated done = place_of_order(work, to, count, n);
        done.count = watch.done;
        if (exceptional > 0 && !z.im && done.values.im) make_nans_real(done.values, done.count);
        if (!is_in_place) store_values(&work->answer, &done, to, &work->timing);
        if (done.status) store_ierr(&work->answer, &done, to);
        count_short_step(&work->timing);
    }
    give_turn_if_due(&work->timing);
    return watch.done;
}

/* The built-in takes a row of orders with a column of arguments. That agrees with broadcasting
 * except on empty arrays: there [] counts as both a row and a column. */
static shape result_shape(gateway *octave, shape nu, shape z) {
    if (element_count(nu) != 1 && element_count(nu) == (double)nu.columns &&
        element_count(z) == (double)z.rows)
        return (shape){2, z.rows, nu.columns, NULL};
    if (!do_broadcast(nu, z))
        raise_error(octave, ERROR_SIZE, "the sizes of NU (%s) and Z (%s) do not broadcast",
                    name_of_shape(nu).text, name_of_shape(z).text);
    return broadcast_shape(octave, nu, z);
}

/* Sequences run `along` one dimension, if any, and the lines across the others. */
static void evaluate_lines(evaluation *work, gateway *octave, array nu, array z, size_t along) {
    shape size = work->answer.size;
    work->orders = extent(size, along);
    work->order_step = stride_of(size, along);
    grid lines;
    cut_into_lines(&lines, nu.size, z.size, size, along);
    choose_buffers(work, octave, nu, z, lines.axes[0].length);
    for (size_t n = 0; n < lines.line_count; n++)
        for (line rest = nth_line(&lines, n); rest.length > 0;)
            skip_elements(&rest, evaluate_portion(work, rest));
}

void evaluate_arrays(gateway *octave, request asked, array nu, array z) {
    size_t along =
        asked.options.wants_sequence ? sequence_dimension(octave, nu, z.size) : NO_DIMENSION;
    shape size = result_shape(octave, nu.size, z.size);
    bool is_complex = z.data.im || is_hankel(asked.options.function);
    evaluation work = {.options = asked.options,
                       .nu = nu.data,
                       .z = z.data,
                       .answer = new_results(octave, size, asked, is_complex),
                       .timing = start_turns(octave)};
    if (element_count(size) > 0) evaluate_lines(&work, octave, nu, z, along);
    finish_results(&work.answer);
}
