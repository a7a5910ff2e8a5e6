/* The floating-point exception flags: good results raise no alarming one, and none is lowered.
 * Between clearing and reading them, the harness merely moves numbers about, which raises none. */
#include "suite.h"
#include "support/batch.h"
#include "support/table.h"

#include <fenv.h>
#include <stdlib.h>

enum { ALARMS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };

/* This many values leave some lanes of a vector unused, at every width. */
enum { LENGTH = 11 };

/* Each makes a call that holds the point, and returns whether every status is ok. */
typedef bool caller(point p, result *got);

static bool call_singly(point p, result *got) {
    *got = evaluate(p);
    return got->status == BESSELK_OK;
}

static bool call_batch(point p, ptrdiff_t nu_step, result *got) {
    point points[LENGTH];
    for (int j = 0; j < LENGTH; j++) points[j] = p;
    layout plan = SIMPLE_LAYOUT;
    plan.nu_step = nu_step;
    plan.real_input = same_number(p.im, 0);
    return evaluate_batch(points, p.in_quad ? 1 : LENGTH, plan, got).not_ok == 0;
}

static bool call_mixed_batch(point p, result *got) { return call_batch(p, 1, got); }
static bool call_batch_of_one_order(point p, result *got) { return call_batch(p, 0, got); }

static bool call_sequence(point p, result *got) {
    return suits_sequences(p) && evaluate_sequence(p, p.in_quad ? 3 : LENGTH, true, got) == 0;
}

static bool call_table(point p, result *got) {
    if (!suits_sequences(p)) return false;
    *got = evaluate_in_table(p, 0, 0);
    return got->status == BESSELK_OK;
}

static const struct {
    const char *name;
    caller *call;
} CALLS[] = {{"single call", call_singly},
             {"batch", call_mixed_batch},
             {"batch of one order", call_batch_of_one_order},
             {"sequence", call_sequence},
             {"table", call_table}};
enum { CALL_COUNT = sizeof CALLS / sizeof *CALLS };

static bool claim_no_alarm(point p, size_t call) {
    result got[LENGTH];
    feclearexcept(FE_ALL_EXCEPT);
    bool all_ok = CALLS[call].call(p, got);
    int raised = fetestexcept(ALARMS);
    if (all_ok)
        claim_at(!raised, p, got[0], "%s, raises%s%s%s", CALLS[call].name,
                 raised & FE_INVALID ? " invalid" : "",
                 raised & FE_DIVBYZERO ? " divide-by-zero" : "",
                 raised & FE_OVERFLOW ? " overflow" : "");
    return all_ok;
}

static void j0_at_its_first_zero_raises_no_alarm(bool in_quad) {
    point p = point_at(kind_of_call(BESSELK_J, in_quad), 0, 2.404825557695773, 0);
    for (size_t call = 0; call < CALL_COUNT; call++)
        claim(claim_no_alarm(p, call), "%s, a status is not ok", CALLS[call].name);
}

static void finite_limits_raise_no_alarm(bool in_quad) {
    static const double inputs[][2] = {{0, 0}, {1.5, 0}, {1, INFINITY}, {INFINITY, 1}};
    size_t count = sizeof inputs / sizeof *inputs;
    for (size_t j = 0; j < KIND_COUNT * count; j += thinning()) {
        const double *at = inputs[j % count];
        for (size_t call = 0; call < CALL_COUNT; call++)
            claim_no_alarm(point_at(kind_of_call(j / count, in_quad), at[0], at[1], 0), call);
    }
}

/* The calls take turns, to save time. */
static void good_results_raise_no_alarm(bool in_quad) {
    static const char *const subjects[] = {"hard", "sample", "zeros", "structured", "airy"};
    for (size_t s = 0; s < sizeof subjects / sizeof *subjects; s++) {
        table points = read_table(subjects[s], in_quad, thinning());
        size_t judged = 0;
        for (size_t j = 0; j < points.count; j++)
            judged += claim_no_alarm(points.rows[j].at, j / 5 % CALL_COUNT);
        claim(4 * judged >= points.count, "only %zu calls of %zu were ok in the table of %s",
              judged, points.count, subjects[s]);
        free(points.rows);
    }
}

/* On x86, feraiseexcept would put some flags in the x87 unit, which the library never touches. */
static void raise_every_flag(void) {
    volatile double zero = 0, huge = DBL_MAX, small = DBL_MIN;
    volatile double outcomes[] = {zero * INFINITY, 1 / zero, huge * huge, small * small};
    (void)outcomes;
}

static void raised_flags_stay_raised(bool in_quad) {
    table points = read_table("structured", in_quad, 7 * thinning());
    for (const row *r = points.rows; r < points.rows + points.count; r++) {
        for (size_t call = 0; call < CALL_COUNT; call++) {
            result got[LENGTH] = {0};
            feclearexcept(FE_ALL_EXCEPT);
            raise_every_flag();
            CALLS[call].call(r->at, got);
            int lowered = FE_ALL_EXCEPT & ~fetestexcept(FE_ALL_EXCEPT);
            claim_at(!(lowered & (ALARMS | FE_UNDERFLOW | FE_INEXACT)), r->at, got[0],
                     "%s, lowers the flags %#x", CALLS[call].name, (unsigned)lowered);
        }
    }
    free(points.rows);
}

void test_exception_flags(void) {
    RUN_IN_EACH_PRECISION(j0_at_its_first_zero_raises_no_alarm);
    RUN_IN_EACH_PRECISION(finite_limits_raise_no_alarm);
    RUN_IN_EACH_PRECISION(good_results_raise_no_alarm);
    RUN_IN_EACH_PRECISION(raised_flags_stay_raised);
}
