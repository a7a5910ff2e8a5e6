#include "gateway.h"

#include "errors.h"
#include "pace.h"
#include "results.h"
#include "string_operand.h"

enum { INPUT_NU, INPUT_Z, INPUT_FIRST_OPTION };
enum { MOST_OUTPUTS = 3 };

/* The built-in's third argument. */
static bool is_scaling_flag(const mxArray *input) {
    if (!mxIsNumeric(input) && !mxIsLogical(input)) return false;
    if (mxIsComplex(input) || mxIsSparse(input) || mxGetNumberOfElements(input) != 1) return false;
    return mxGetScalar(input) == 0 || mxGetScalar(input) == 1;
}

static call_options read_options(int input_count, const mxArray *inputs[]) {
    call_options options = {0};
    for (int i = INPUT_FIRST_OPTION; i < input_count; i++) {
        refusal why;
        if (i == INPUT_FIRST_OPTION && is_scaling_flag(inputs[i]))
            options.form = mxGetScalar(inputs[i]) == 1 ? BESSELK_SCALED : BESSELK_PLAIN;
        else if (!is_string(inputs[i]))
            RAISE(ERROR_OPTION, "argument %d must be %san option word, such as \"scaled\"", i + 1,
                  i == INPUT_FIRST_OPTION ? "0, 1 or " : "");
        else if (!add_option(&options, characters_of(inputs[i]), mxGetNumberOfElements(inputs[i]),
                             HOST_OCTAVE, &why))
            RAISE(ERROR_OPTION, "argument %d: %s", i + 1, why.cause);
    }
    if (options.precision == PRECISION_DEFAULT) {
        bool has_single = mxIsSingle(inputs[INPUT_NU]) || mxIsSingle(inputs[INPUT_Z]);
        options.precision = has_single ? PRECISION_SINGLE : PRECISION_DOUBLE;
    }
    return options;
}

static void check_output_count(int count, call_options options) {
    if (count > MOST_OUTPUTS) RAISE(ERROR_USAGE, "called with too many outputs");
    if (count == MOST_OUTPUTS && (options.precision != PRECISION_QUAD || options.wants_string))
        RAISE(ERROR_USAGE, "the third output LO needs \"quad\", without \"string\"");
}

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

static void evaluate_in_batches(block values, bessel_function function, unsigned form,
                                pace *timing) {
    while (values.count > 0) {
        block batch = values;
        batch.count = affordable_count(timing, &values);
        evaluate_block(&batch, function, form);
        finish_batch(timing);
        values = rest_of_block(values, batch.count);
    }
}

static void fill_results(results *outputs, const walk *plan, bessel_function function,
                         call_options options, const operand *nu, const operand *z) {
    pace timing = start_pace(options);
    run first = nth_run(plan, 0);
    block values = new_block(smaller(first.length, timing.capacity),
                             options.precision == PRECISION_QUAD, first.nu.step == 0, !z->im);

    for (size_t n = 0; n < plan->run_count; n++) {
        for (run rest = nth_run(plan, n); rest.length > 0; skip_elements(&rest, values.count)) {
            values.count = smaller(rest.length, timing.capacity);
            load_orders(&values, nu, rest.nu);
            load_arguments(&values, z, rest.z);
            evaluate_in_batches(values, function, options.form, &timing);
            store_results(outputs, &values, rest.result);
        }
    }
}

void answer_call(bessel_function function, int output_count, mxArray *outputs[], int input_count,
                 const mxArray *inputs[]) {
    if (input_count < INPUT_FIRST_OPTION)
        RAISE(ERROR_USAGE, "needs an order NU and an argument Z; see \"help %s\"",
              mexFunctionName());
    call_options options = read_options(input_count, inputs);
    check_output_count(output_count, options);
    operand nu = read_orders(inputs[INPUT_NU], options.precision);
    operand z = read_arguments(inputs[INPUT_Z], options.precision);

    shape size = broadcast_shape(nu.shape, z.shape);
    results answer = new_results(size, options, output_count, z.im != NULL);
    if (element_count(size) > 0) {
        walk plan;
        plan_walk(&plan, nu.shape, z.shape, size);
        fill_results(&answer, &plan, function, options, &nu, &z);
    }
    hand_over_results(&answer, outputs);
}
