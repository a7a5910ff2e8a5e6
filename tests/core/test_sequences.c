/* Sequences of orders, against Arb and against single calls. */
#include "suite.h"
#include "support/allocate.h"
#include "support/estimate.h"
#include "support/sample.h"
#include "support/table.h"

#include <stdlib.h>

static result values[SEQUENCE_LENGTH];

static void compute_sequence(point first, size_t count) {
    size_t returned = evaluate_sequence(first, count, true, values), not_ok = 0;
    for (size_t n = 0; n < count; n++) not_ok += values[n].status != BESSELK_OK;
    claim_at(returned == not_ok, first, values[0], "%zu orders: returns %zu, not %zu", count,
             returned, not_ok);
}

/* The order is kept as a quad, which holds it more nearly than a double would. */
static point member_at(point first, size_t n) {
    first.nu += n;
    return first;
}

static void claim_member(point first, size_t count, size_t n, const expectation *truth) {
    char context[64];
    snprintf(context, sizeof context, "member %zu of %zu from %.17g", n, count, (double)first.nu);
    claim_accurate(member_at(first, n), values[n], truth, bound_of_members(first), context);
}

/* Each row is also the last member of a shorter sequence, where a recurrence may start or end. */
static void sequences_agree_with_arb(bool in_quad) {
    table reference = read_table("sequences", in_quad, thinning());
    for (size_t j = 0; j < reference.count; j++) {
        const row *r = &reference.rows[j];
        if (j == 0 || r->order_offset == 0 || thinning() > 1)
            compute_sequence(r->at, SEQUENCE_LENGTH);
        claim_member(r->at, SEQUENCE_LENGTH, (size_t)r->order_offset, &r->truth);
    }
    for (const row *r = reference.rows; r < reference.rows + reference.count; r++) {
        size_t n = (size_t)r->order_offset;
        if (in_quad && n > 200) continue;
        compute_sequence(r->at, n + 1);
        claim_member(r->at, n + 1, n, &r->truth);
    }
    free(reference.rows);
}

static void every_member_agrees_with_quad(void) {
    static result precise[SEQUENCE_LENGTH];
    table reference = read_table("sequences", false, thinning());
    for (const row *r = reference.rows; r < reference.rows + reference.count; r++) {
        if (r->order_offset != 0) continue;
        compute_sequence(r->at, SEQUENCE_LENGTH);
        evaluate_sequence(as_quad(r->at), SEQUENCE_LENGTH, true, precise);
        for (size_t n = 0; n < SEQUENCE_LENGTH; n++) {
            expectation truth = expect_like(member_at(r->at, n), precise[n], false);
            claim_member(r->at, SEQUENCE_LENGTH, n, &truth);
        }
    }
    free(reference.rows);
}

static void sequences_agree_with_single_calls(bool in_quad) {
    enum { MEMBERS_CHECKED = 12 };
    random_source source = {seed_for_the_instruction_set(70)};
    for (size_t j = 0; j < thinned(in_quad ? 100 : 600); j++) {
        size_t count = j % 2 ? 1 + random_below(&source, j % 4 == 1 ? 4 : 100) : SEQUENCE_LENGTH;
        point first = draw_sequence(
            &source, kind_of_sequence(random_below(&source, SEQUENCE_KIND_COUNT), in_quad), count);
        compute_sequence(first, count);
        for (size_t pick = 0; pick < MEMBERS_CHECKED && pick < count; pick++) {
            size_t n = pick < 2 ? pick * (count - 1) : random_below(&source, count);
            point member = point_at(first, first.nu + n, first.re, first.im);
            result single = evaluate(BESSELK_HAS_QUAD ? as_quad(member) : member);
            expectation truth = expect_like(member, single, false);
            claim_member(first, count, n, &truth);
        }
    }
}

static void statuses_pass_from_underflow_to_overflow(bool in_quad) {
    point first = point_at(kind_of_call(0, in_quad), 0, 760, 0);
    static const besselk_status stages[] = {BESSELK_UNDERFLOW, BESSELK_OK, BESSELK_OVERFLOW};
    size_t count = in_quad ? 30000 : 2000, stage = 0;
    if (in_quad) first.re = 11500;
    result *members = allocate(count, sizeof *members);
    evaluate_sequence(first, count, true, members);
    claim_at(members[0].status == stages[0], first, members[0],
             "the sequence should start in underflow");
    for (size_t n = 1; n < count; n++) {
        if (stage < 2 && members[n].status != stages[stage]) stage++;
        claim_at(members[n].status == stages[stage] && status_fits(first, members[n]) &&
                     members[n].re >= members[n - 1].re,
                 first, members[n], "member %zu is out of line", n);
    }
    claim(stage == 2, "the sequence ends before it overflows");
    free(members);
}

static void the_status_array_is_optional(bool in_quad) {
    enum { COUNT = 300 };
    result without[COUNT] = {0};
    for (size_t function = 0; function < FUNCTION_COUNT; function++) {
        point first = point_at(kind_of_call(function, in_quad), -3.25, 1e-20, 1e-21);
        size_t not_ok = evaluate_sequence(first, COUNT, true, values);
        claim(not_ok > 0 && evaluate_sequence(first, COUNT, false, without) == not_ok,
              "the count of %zu failures changes", not_ok);
        for (size_t n = 0; n < COUNT; n++) {
            without[n].status = values[n].status;
            claim_identical(first, without[n], values[n], "without statuses");
        }
        claim(evaluate_sequence(first, 0, true, values) == 0, "an empty sequence counts a failure");
    }
}

static void special_inputs_give_what_single_calls_give(bool in_quad) {
    enum { COUNT = 7 };
    static const double inputs[][3] = {{-3, 0, 0},  {-2.5, 0, 0}, {-1.5, INFINITY, 0}, {NAN, 1, 0},
                                       {0, NAN, 1}, {0, 1, NAN},  {INFINITY, 1, 0}};
    for (size_t kind = 0; kind < SEQUENCE_KIND_COUNT; kind++) {
        for (size_t j = 0; j < sizeof inputs / sizeof *inputs; j++) {
            point p =
                point_at(kind_of_sequence(kind, in_quad), inputs[j][0], inputs[j][1], inputs[j][2]);
            compute_sequence(p, COUNT);
            for (size_t n = 0; n < COUNT; n++) {
                point member = point_at(p, p.nu + n, p.re, p.im);
                claim_identical(member, values[n], evaluate(member), "as a member of a sequence");
            }
        }
    }
}

static void other_options_are_invalid(bool in_quad) {
    for (size_t function = 0; function < FUNCTION_COUNT; function++) {
        point first = point_at(kind_of_call(function, in_quad), 0.5, 2, 1);
        for (first.options = 0; first.options < 256; first.options++) {
            if (has_meaning(first) && suits_sequences(first)) continue;
            compute_sequence(first, 3);
            for (size_t n = 0; n < 3; n++)
                claim_identical(first, values[n], (result){NAN, NAN, BESSELK_INVALID}, "sequence");
        }
    }
}

static void a_turning_point_past_the_limit_is_out_of_reach(bool in_quad) {
    for (size_t function = 0; function < FUNCTION_COUNT; function++) {
        point first = point_at(kind_of_call(function, in_quad), 1e13, 0, 1e13);
        if (!is_modified(first)) first = point_at(first, 1e13, 1e13, 0);
        compute_sequence(first, 3);
        for (size_t n = 0; n < 3; n++)
            claim_identical(first, values[n], (result){NAN, NAN, BESSELK_OUT_OF_REACH}, "sequence");
    }
}

void test_sequences(void) {
    RUN_IN_EACH_PRECISION(sequences_agree_with_arb);
    RUN_IN_EACH_PRECISION(sequences_agree_with_single_calls);
    if (BESSELK_HAS_QUAD) RUN(every_member_agrees_with_quad);
    RUN_IN_EACH_PRECISION(statuses_pass_from_underflow_to_overflow);
    RUN_IN_EACH_PRECISION(the_status_array_is_optional);
    RUN_IN_EACH_PRECISION(special_inputs_give_what_single_calls_give);
    RUN_IN_EACH_PRECISION(other_options_are_invalid);
    RUN_IN_EACH_PRECISION(a_turning_point_past_the_limit_is_out_of_reach);
}
