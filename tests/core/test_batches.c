/* A value's bits depend on neither its neighbours nor the arrangement of the arrays. */
#include "batch_case.h"
#include "suite.h"

#include <stdlib.h>

static void every_short_length(bool in_quad) {
    random_source source = {50};
    pool inputs;
    for (int variant = 0; variant < 4; variant++) {
        layout plan = SIMPLE_LAYOUT;
        plan.nu_step = variant / 2;
        fill_pool(&inputs, &source, kind_of_call(variant % 2, in_quad), plan, true);
        for (size_t count = 0; count <= (in_quad ? 10 : 130); count += count < 3 ? 1 : thinning())
            check_batch(&inputs, &source, count, plan);
    }
}

/* Blocks and chunks have powers of two as their lengths. */
static void lengths_beside_powers_of_two(bool in_quad) {
    random_source source = {51};
    pool inputs;
    fill_pool(&inputs, &source, kind_of_call(0, in_quad), SIMPLE_LAYOUT, true);
    for (size_t power = 16; power <= 16 + thinned(in_quad ? 256 : 8192); power *= 2)
        for (size_t count = power - 1; count <= power + 1; count++)
            check_batch(&inputs, &source, count, SIMPLE_LAYOUT);
}

static void poisoned_lanes_in_every_form(bool in_quad) {
    random_source source = {52};
    pool inputs;
    for (size_t j = 0; j < thinned((size_t)KIND_COUNT * (in_quad ? 1 : 4)); j++) {
        layout plan = SIMPLE_LAYOUT;
        plan.nu_step = j / KIND_COUNT % 2 == 0;
        plan.real_input = j / KIND_COUNT >= 2;
        fill_pool(&inputs, &source, kind_of_call(j, in_quad), plan, true);
        check_batch(&inputs, &source, in_quad ? 40 : 400, plan);
    }
}

static ptrdiff_t random_step(random_source *source, bool interleaved) {
    ptrdiff_t length =
        1 + interleaved + (one_in(source, 2) ? (ptrdiff_t)random_below(source, 5) : 0);
    return one_in(source, 3) ? -length : length;
}

static layout random_layout(random_source *source) {
    layout plan = SIMPLE_LAYOUT;
    plan.interleaved = one_in(source, 2);
    plan.nu_step = one_in(source, 3) ? 0 : random_step(source, false);
    plan.z_step = one_in(source, 8) ? 0 : random_step(source, plan.interleaved);
    plan.out_step = random_step(source, plan.interleaved);
    plan.real_input = one_in(source, 4);
    plan.real_output = one_in(source, 4);
    plan.without_status = one_in(source, 4);
    return plan;
}

static void any_steps_and_alignment(bool in_quad) {
    random_source source = {53};
    pool inputs;
    for (size_t j = 0; j < thinned(in_quad ? 20 : 120); j++) {
        layout plan = random_layout(&source);
        fill_pool(&inputs, &source, kind_of_call(j, in_quad), plan, j % 2);
        const int placements[] = {AT_THE_END, 0, 1 + (int)random_below(&source, 7)};
        for (int placement = 0; placement < 3; placement++) {
            plan.misalignment = placements[placement];
            check_batch(&inputs, &source, random_below(&source, in_quad ? 20 : 700), plan);
        }
    }
}

static void output_over_input(bool in_quad) {
    random_source source = {54};
    pool inputs;
    for (size_t j = 0; j < thinned(in_quad ? 12 : 66); j++) {
        layout plan = random_layout(&source);
        if (plan.z_step == 0) plan.z_step = 2;
        plan.output = j % 3 == 2 ? OVER_ORDERS : OVER_ARGUMENTS;
        if (plan.output == OVER_ORDERS) plan.nu_step = plan.z_step;
        fill_pool(&inputs, &source, kind_of_call(j, in_quad), plan, true);
        check_batch(&inputs, &source, 1 + random_below(&source, in_quad ? 40 : 1500), plan);
    }
}

static void move_to_short_paths(pool *inputs, random_source *source, layout plan) {
    for (size_t member = 0; member < POOL_SIZE; member++) {
        point *p = &inputs->points[member];
        if (member % 4 < 3) p->nu = 0.5 * (double)random_below(source, 9) - 1;
        if (plan.nu_step == 0) p->nu = inputs->points[0].nu;
        if (!plan.real_input && member % 3) p->im = 0.0 * random_sign(source);
        inputs->alone[member] = evaluate(*p);
        if (plan.real_output) inputs->alone[member].im = 0;
    }
}

/* Low whole and half-integer orders take a path of their own, unless it declines the argument. */
static void low_orders_in_any_company(void) {
    static const unsigned OPTIONS[] = {BESSELK_PLAIN, BESSELK_LOG, BESSELK_DZ, BESSELK_RATIO};
    random_source source = {56};
    pool inputs;
    for (size_t j = 0; j < thinned(400); j++) {
        point kind = kind_of_call(random_below(&source, KIND_COUNT), false);
        if (j % 4) kind.options = OPTIONS[random_below(&source, 4)];
        layout plan = j % 3 ? random_layout(&source) : SIMPLE_LAYOUT;
        plan.nu_step *= one_in(&source, 2);
        plan.real_input = one_in(&source, 2);
        if (plan.z_step == 0) plan.z_step = 2;
        if (one_in(&source, 3)) plan.output = OVER_ARGUMENTS;
        fill_pool(&inputs, &source, kind, plan, j % 2);
        move_to_short_paths(&inputs, &source, plan);
        check_batch(&inputs, &source, random_below(&source, j % 5 ? 1300 : 40), plan);
    }
}

/* Rising arguments leave each plan's points in a row, where they are used without being copied. */
static void ordered_arguments(void) {
    enum { COUNT = 5000 };
    point *points = allocate(COUNT, sizeof *points);
    result *rising = allocate(COUNT, sizeof *rising);
    for (int variant = 0; variant < 8; variant++) {
        layout plan = SIMPLE_LAYOUT;
        plan.nu_step = variant % 2;
        plan.real_input = variant / 2 % 2;
        plan.output = variant / 4 ? OVER_ARGUMENTS : OWN_ARRAYS;
        for (int j = 0; j < COUNT; j++)
            points[j] = point_at(kind_of_call(0, false), 1.7 + 1e-5 * j * (double)plan.nu_step,
                                 0.2 * j, plan.real_input ? 0 : 0.1 * j);
        evaluate_batch(points, COUNT, plan, rising);
        for (int j = 0; j < COUNT; j++)
            claim_identical(points[j], rising[j], evaluate(points[j]), "rising arguments");
    }
    free(points);
    free(rising);
}

/* At one order a batch keeps its weights, until the points cross an axis or a Stokes line. */
static void arguments_round_a_circle(void) {
    enum { COUNT = 400 };
    point *points = allocate(COUNT, sizeof *points);
    result *values = allocate(COUNT, sizeof *values);
    layout plan = SIMPLE_LAYOUT;
    plan.nu_step = 0;
    for (size_t function = 0; function < FUNCTION_COUNT; function++) {
        for (int j = 0; j < COUNT; j++) {
            double angle = M_PI * ((2.0 * j + 1) / COUNT - 1);
            points[j] =
                point_at(kind_of_call(function, false), -1.7, 30 * cos(angle), 30 * sin(angle));
        }
        evaluate_batch(points, COUNT, plan, values);
        for (int j = 0; j < COUNT; j++)
            claim_identical(points[j], values[j], evaluate(points[j]), "round a circle");
    }
    free(points);
    free(values);
}

static void an_empty_batch_needs_no_arrays(void) {
    claim(besselk_k_batch(&(besselk_batch){0}, BESSELK_PLAIN) == 0, "K counts a failure");
    claim(besselk_i_batch(&(besselk_batch){0}, BESSELK_PLAIN) == 0, "I counts a failure");
#if BESSELK_HAS_QUAD
    claim(besselk_kq_batch(&(besselk_batchq){0}, BESSELK_PLAIN) == 0, "quad K counts a failure");
    claim(besselk_iq_batch(&(besselk_batchq){0}, BESSELK_PLAIN) == 0, "quad I counts a failure");
#endif
}

/* Asking for real parts only must not change them, even where the value is not real. */
static void real_output_is_the_real_part(bool in_quad) {
    random_source source = {55};
    pool inputs;
    for (size_t j = 0; j < thinned(in_quad ? 4 : 44); j++) {
        layout plan = SIMPLE_LAYOUT;
        plan.real_input = one_in(&source, 2);
        fill_pool(&inputs, &source, kind_of_call(j, in_quad), plan, true);
        for (size_t member = 0; member < POOL_SIZE; member++) inputs.alone[member].im = 0;
        plan.real_output = true;
        check_batch(&inputs, &source, POOL_SIZE, plan);
    }
}

void test_batches(void) {
    RUN_IN_EACH_PRECISION(every_short_length);
    RUN_IN_EACH_PRECISION(lengths_beside_powers_of_two);
    RUN_IN_EACH_PRECISION(poisoned_lanes_in_every_form);
    RUN_IN_EACH_PRECISION(any_steps_and_alignment);
    RUN_IN_EACH_PRECISION(output_over_input);
    RUN_IN_EACH_PRECISION(real_output_is_the_real_part);
    RUN(low_orders_in_any_company);
    RUN(ordered_arguments);
    RUN(arguments_round_a_circle);
    RUN(an_empty_batch_needs_no_arrays);
}
