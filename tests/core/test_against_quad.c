/* Double against quad on every path, and neighbouring methods against each other. */
#include "suite.h"
#include "support/allocate.h"
#include "support/border.h"
#include "support/estimate.h"
#include "support/sample.h"
#include "support/text.h"
#include "support/zero.h"
#include "table_run.h"

/* Points that are chosen for their difficulty have the worst-case bounds alone. */
typedef enum { TYPICAL, BY_PARTS, CHOSEN } sample_kind;

/* The allowance for chance matters when the tests are thinned. */
static void claim_few_skipped(size_t skipped, size_t count, double largest_share) {
    double expected = largest_share * (double)count;
    claim((double)skipped <= expected + 2 * sqrt(expected) + 1, "%zu of %zu cases were skipped",
          skipped, count);
}

static void compare_with_quad(point (*draw_point)(random_source *, size_t index), size_t count,
                              sample_kind sample) {
    count = thinned(count);
    table reference = {allocate(count, sizeof(row)), count};
    size_t skipped = 0; /* in one part, which lies far below an overflow of the other */
    random_source source = {seed_for_the_instruction_set(30)};
    for (size_t j = 0; j < count; j++) {
        point p = draw_point(&source, j);
        result precise = evaluate(as_quad(p));
        claim_at(status_fits(as_quad(p), precise), as_quad(p), precise, "quad has no reference");
        expectation truth = expect_like(p, precise, sample == BY_PARTS);
        skipped += truth.part[0] != truth.part[0] || truth.part[1] != truth.part[1];
        reference.rows[j] = (row){p, 0, truth};
    }
    claim_few_skipped(skipped, count, 0.002);
    check_every_way(reference, sample != CHOSEN);
}

static point function_at(size_t index) { return kind_of_call(index % FUNCTION_COUNT, false); }

static point anywhere(random_source *source, size_t index) {
    return draw_any(source, kind_of_call(index, false));
}

static point plain_and_everyday(random_source *source, size_t index) {
    return draw(source, index % 5 ? EVERYDAY : POSITIVE_AXIS, function_at(index));
}

static point at_a_border(random_source *source, size_t index) {
    point sides[2];
    draw_border(source, kind_of_call(index, false), sides);
    return sides[random_below(source, 2)];
}

static point with_separate_parts(random_source *source, size_t index) {
    return draw_with_separate_parts(source, kind_of_call(index % 2, false));
}

static point near_a_zero(random_source *source, size_t index) {
    return draw_near_zero(source, kind_of_call(index, false));
}

static point near_a_zero_of_a_derivative(random_source *source, size_t index) {
    while (!(kind_of_call(index, false).options & DERIVATIVE)) index += FUNCTION_COUNT + 1;
    return draw_near_zero_of_derivative(source, kind_of_call(index, false));
}

static point with_a_lesser_part(random_source *source, size_t index) {
    /* Quad keeps the parts apart at shorter steps than double does. The tables have the rest. */
    for (;;) {
        point p = (index % 5 ? draw_with_lesser_part : draw_near_zero_of_part)(source,
                                                                               function_at(index));
        if (parts_are_promised(as_quad(p))) return p;
    }
}

static point with_a_small_logarithm(random_source *source, size_t index) {
    return draw_small_logarithm(source, function_at(index % 3));
}

static void every_form_agrees_with_quad(void) { compare_with_quad(anywhere, 4000, TYPICAL); }
static void borders_agree_with_quad(void) { compare_with_quad(at_a_border, 1500, TYPICAL); }
static void everyday_values_agree_with_quad(void) {
    compare_with_quad(plain_and_everyday, 4000, TYPICAL);
}
static void each_part_agrees_with_quad(void) {
    compare_with_quad(with_separate_parts, 1000, BY_PARTS);
}
static void zeros_agree_with_quad(void) { compare_with_quad(near_a_zero, 700, CHOSEN); }
static void zeros_of_derivatives_agree_with_quad(void) {
    compare_with_quad(near_a_zero_of_a_derivative, 400, CHOSEN);
}
static void lesser_parts_agree_with_quad(void) {
    compare_with_quad(with_a_lesser_part, 1200, CHOSEN);
}
static void small_logarithms_agree_with_quad(void) {
    compare_with_quad(with_a_small_logarithm, 1000, CHOSEN);
}

/* The log's change from a to b by the trapezoid rule. They differ in the last bit of a double, so
 * the rule's own error is far below quad's eps. */
static complex_quad change_of_log(point a, point b) {
    complex_quad change = 0;
    for (int end = 0; end < 2; end++) {
        point p = end ? b : a;
        p.options = BESSELK_LOG | BESSELK_DZ;
        result in_z = evaluate(p);
        p.options = BESSELK_LOG | BESSELK_DNU;
        result in_order = a.nu == b.nu ? (result){0} : evaluate(p);
        change +=
            make_complex_quad(in_z.re, in_z.im) * make_complex_quad(b.re - a.re, b.im - a.im) +
            make_complex_quad(in_order.re, in_order.im) * (b.nu - a.nu);
    }
    return change / 2;
}

static void methods_meet_at_their_borders(bool in_quad) {
    random_source source = {seed_for_the_instruction_set(31)};
    size_t count = thinned(in_quad ? 700 : 3000), skipped = 0;
    for (size_t j = 0; j < count; j++) {
        point sides[2];
        draw_border(&source, kind_of_call(j % FUNCTION_COUNT, in_quad), sides);
        result from = evaluate(sides[0]), to = evaluate(sides[1]);
        complex_quad change = change_of_log(sides[0], sides[1]);
        bool small_step = QUAD_MATH(cabs)(change) < 0x1p-42;
        claim_at(status_fits(sides[0], from), sides[0], from, "wrong status");
        claim_at(status_fits(sides[1], to), sides[1], to, "wrong status");
        if (!small_step || from.status != BESSELK_OK || to.status != BESSELK_OK) {
            skipped++;
            continue;
        }
        complex_quad value = make_complex_quad(from.re, from.im);
        value += value * change * (1 + change / 2);
        expectation truth =
            expect_like(sides[1], (result){__real__ value, __imag__ value, BESSELK_OK}, false);
        claim_on_scale(sides[1], to, &truth, 2 * promised_errors(sides[1]).worst,
                       write_point(sides[0]).text);
    }
    /* One border in seven lies where the value overflows or underflows. */
    claim_few_skipped(skipped, count, 0.16);
}

void test_against_quad(void) {
    RUN_IN_EACH_PRECISION(methods_meet_at_their_borders);
    if (!BESSELK_HAS_QUAD) return;
    RUN(everyday_values_agree_with_quad);
    RUN(every_form_agrees_with_quad);
    RUN(borders_agree_with_quad);
    RUN(each_part_agrees_with_quad);
    RUN(zeros_agree_with_quad);
    RUN(zeros_of_derivatives_agree_with_quad);
    RUN(lesser_parts_agree_with_quad);
    RUN(small_logarithms_agree_with_quad);
}
