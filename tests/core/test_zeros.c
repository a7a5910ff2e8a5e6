/* besselk_zeros: the kth zero is the kth, within an eps, whichever others are asked for. */
#include "suite.h"

#include "support/allocate.h"
#include "support/kth_zero.h"
#include "support/table.h"

#include <fenv.h>
#include <stdlib.h>

static void zeros_agree_with_arb(bool in_quad) {
    table cases = read_table("kth-zeros", in_quad, thinning());
    for (const row *r = cases.rows; r < cases.rows + cases.count; r++)
        claim_on_scale(r->at, kth_zero(r->at), &r->truth, ZERO_BOUND, "a zero");
    free(cases.rows);
}

/* Claims that the lists take turns, moving away from 0. */
static void claim_turns(const point *kinds, size_t lists) {
    size_t count = thinned(10000);
    quad *zeros = allocate(lists * count, sizeof *zeros), last = 0;
    for (size_t list = 0; list < lists; list++)
        claim(list_zeros(kinds[list], 1, count, zeros + list * count) == BESSELK_OK,
              "order %g is refused", (double)kinds[list].nu);
    for (size_t turn = 0; turn < lists * count; turn++) {
        point kind = kinds[turn % lists];
        quad zero = zeros[turn % lists * count + turn / lists], size = is_airy(kind) ? -zero : zero;
        claim(size > last, "%s, %s, order %g: zero %zu is out of turn",
              FUNCTION_NAMES[kind.function], form_name(kind.options), (double)kind.nu,
              turn / lists + 1);
        last = size;
    }
    free(zeros);
}

/* DLMF 10.21.3: J', Y, Y', J. It counts x = 0 as the first zero of J' at order 0. */
static void claim_interlaced(besselk_function j, besselk_function y, unsigned related, quad nu,
                             bool in_quad) {
    point kinds[] = {{nu, 0, 0, related | BESSELK_DZ, j, in_quad},
                     {nu, 0, 0, related, y, in_quad},
                     {nu, 0, 0, related | BESSELK_DZ, y, in_quad},
                     {nu, 0, 0, related, j, in_quad},
                     {nu, 0, 0, related | BESSELK_DZ, j, in_quad}};
    claim_turns(kinds + (j == BESSELK_J && nu == 0), 4);
}

static void zeros_interlace(bool in_quad) {
    static const double ORDERS[] = {0,  1e-300, 1e-9, 0.25, 0.5, 0.999, 1,   2.3,    5,   17.5,
                                    30, 64.1,   99,   100,  200, 333.3, 1e3, 4567.8, 1e5, 1e7};
    for (size_t j = 0; j < sizeof ORDERS / sizeof *ORDERS; j += in_quad ? 4 : 1) {
        claim_interlaced(BESSELK_J, BESSELK_Y, 0, ORDERS[j], in_quad);
        if (!in_quad) claim_interlaced(BESSELK_J, BESSELK_Y, BESSELK_SPHERICAL, ORDERS[j], in_quad);
    }
    claim_interlaced(BESSELK_AI, BESSELK_BI, 0, 0, in_quad);
}

/* As the order falls, zeros of Y and of J go in turn to x = 0, at half and at whole orders. */
static void zeros_interlace_at_negative_orders(bool in_quad) {
    static const double ORDERS[] = {-1e-20, -0.3, -0.5,  -0.9,   -1,      -1.4999999,
                                    -2.5,   -7,   -40.6, -99.99, -1000.2, -1e5 - 0.75};
    for (size_t j = 0; j < sizeof ORDERS / sizeof *ORDERS; j += in_quad ? 4 : 1) {
        bool y_leads = fmod(-ORDERS[j], 1) < 0.5;
        point kinds[] = {{ORDERS[j], 0, 0, 0, y_leads ? BESSELK_Y : BESSELK_J, in_quad},
                         {ORDERS[j], 0, 0, 0, y_leads ? BESSELK_J : BESSELK_Y, in_quad}};
        claim_turns(kinds, 2);
    }
}

static void a_zero_does_not_depend_on_the_others(bool in_quad) {
    enum { COUNT = 300 };
    random_source source = {seed_for_the_instruction_set(23)};
    quad all[COUNT], some[COUNT];
    for (size_t trial = 0; trial < thinned(in_quad ? 24 : 120); trial++) {
        point p = draw_kth_zero(&source, kind_of_zero(trial, in_quad), 1e4);
        list_zeros(p, 1, COUNT, all);
        for (size_t done = 0, count; done < COUNT; done += count) {
            count = (size_t)fmin(log_uniform(&source, 1, 4 + (double)done), COUNT - (double)done);
            list_zeros(p, done + 1, count, some + done);
        }
        for (size_t j = 0; j < COUNT; j++)
            claim_identical(point_at(p, p.nu, j + 1, 0), (result){.re = some[j]},
                            (result){.re = all[j]}, "in a shorter list");
    }
}

static void claim_refused(point kind, uint64_t first, besselk_status wanted, const char *cause) {
    quad zeros[2] = {0};
    besselk_status status = list_zeros(kind, first, 2, zeros);
    claim(status == wanted, "%s gives %s", cause, besselk_status_name(status));
    claim(zeros[0] != zeros[0] && zeros[1] != zeros[1], "%s gives a number", cause);
}

static void misuse_of_zeros_is_refused(bool in_quad) {
    static const struct {
        const char *cause;
        besselk_function function;
        unsigned options;
        double nu;
        uint64_t first;
    } MISUSES[] = {
        {"K", BESSELK_K, 0, 1, 1},
        {"H2", BESSELK_H2, 0, 1, 1},
        {"no function", (besselk_function)99, 0, 1, 1},
        {"scaled", BESSELK_J, BESSELK_SCALED, 1, 1},
        {"dnu", BESSELK_Y, BESSELK_DNU, 1, 1},
        {"an unknown option", BESSELK_J, 1U << 20, 1, 1},
        {"spherical Ai", BESSELK_AI, BESSELK_SPHERICAL, 0, 1},
        {"dz below order 0", BESSELK_J, BESSELK_DZ, -1e-300, 1},
        {"spherical dz below order 0", BESSELK_Y, BESSELK_DZ | BESSELK_SPHERICAL, -0.25, 1},
        {"an order of NaN", BESSELK_J, 0, NAN, 1},
        {"an infinite order", BESSELK_Y, 0, -INFINITY, 1},
        {"index 0", BESSELK_J, 0, 1, 0},
        {"a list that passes the last index", BESSELK_BI, 0, 0, 1ULL << 53},
        {"a list whose end wraps", BESSELK_J, 0, 1, UINT64_MAX}};
    for (size_t j = 0; j < sizeof MISUSES / sizeof *MISUSES; j++)
        claim_refused(
            (point){MISUSES[j].nu, 0, 0, MISUSES[j].options, MISUSES[j].function, in_quad},
            MISUSES[j].first, BESSELK_INVALID, MISUSES[j].cause);
    claim_refused((point){-1.1e12, 0, 0, 0, BESSELK_J, in_quad}, 1, BESSELK_OUT_OF_REACH,
                  "an order beyond 1e12");
}

static void zeros_need_only_the_arrays_that_they_use(void) {
    besselk_binary128 order = {{0}}, zero;
    double of_order_0, of_no_order;
    claim(besselk_zeros(BESSELK_J, 0, 1, 1, 0, NULL) == BESSELK_INVALID, "no output in double");
    claim(besselk_zeros128(BESSELK_J, &order, 1, 1, 0, NULL) == BESSELK_INVALID, "no output");
    claim(besselk_zeros128(BESSELK_J, NULL, 1, 1, 0, &zero) == BESSELK_INVALID, "no order");
    claim(besselk_zeros(BESSELK_J, 0, 1, 0, 0, NULL) == BESSELK_OK, "an empty list");
    claim(besselk_zeros128(BESSELK_AI, NULL, 1, 1, 0, &zero) == BESSELK_OK, "Ai needs an order");
    besselk_zeros(BESSELK_BI, 0, 1, 1, BESSELK_DZ, &of_order_0);
    besselk_zeros(BESSELK_BI, NAN, 1, 1, BESSELK_DZ, &of_no_order);
    claim(of_no_order == of_order_0, "Bi reads its order");
}

static void zeros_leave_the_environment_alone(bool in_quad) {
    random_source source = {24};
    for (size_t trial = 0; trial < thinned(600); trial++) {
        point p = draw_kth_zero(&source, kind_of_zero(trial, in_quad), 1e4);
        feclearexcept(FE_ALL_EXCEPT);
        result ordinary = kth_zero(p);
        claim_at(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW), p, ordinary,
                 "a flag is raised");
        fesetround(FE_UPWARD);
        result upward = kth_zero(p);
        int rounding = fegetround();
        fesetround(FE_TONEAREST);
        claim(rounding == FE_UPWARD, "the rounding mode changes");
        claim_identical(p, upward, ordinary, "when the host rounds upward");
    }
}

void test_zeros(void) {
    RUN_IN_EACH_PRECISION(zeros_agree_with_arb);
    RUN_IN_EACH_PRECISION(zeros_interlace);
    RUN_IN_EACH_PRECISION(zeros_interlace_at_negative_orders);
    RUN_IN_EACH_PRECISION(a_zero_does_not_depend_on_the_others);
    RUN_IN_EACH_PRECISION(misuse_of_zeros_is_refused);
    RUN(zeros_need_only_the_arrays_that_they_use);
    RUN_IN_EACH_PRECISION(zeros_leave_the_environment_alone);
}
