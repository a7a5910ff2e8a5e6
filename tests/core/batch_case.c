#include "batch_case.h"

#include "suite.h"
#include "support/allocate.h"
#include "support/sample.h"

#include <stdio.h>
#include <stdlib.h>

static point poison(random_source *source, point p) {
    static const double values[] = {NAN, INFINITY, -INFINITY, 0, DBL_TRUE_MIN, DBL_MAX, -1e300};
    double value = values[random_below(source, sizeof values / sizeof *values)];
    switch (random_below(source, 5)) {
    case 0: return point_at(p, value, p.re, p.im);
    case 1: return point_at(p, p.nu, value, p.im);
    case 2: return point_at(p, p.nu, p.re, value);
    case 3: return point_at(p, p.nu, value, 0);
    default: return draw_any(source, p);
    }
}

void fill_pool(pool *filled, random_source *source, point kind, layout plan, bool poisoned) {
    layout single = SIMPLE_LAYOUT;
    single.nu_step = plan.nu_step != 0;
    single.z_step = plan.z_step != 0;
    single.real_input = plan.real_input;
    single.real_output = plan.real_output;
    for (size_t j = 0; j < POOL_SIZE; j++) {
        point *p = &filled->points[j];
        *p = draw(source, one_in(source, 4) ? POSITIVE_AXIS : EVERYDAY, kind);
        if (poisoned && one_in(source, 2)) *p = poison(source, *p);
        if (plan.nu_step == 0) p->nu = filled->points[0].nu;
        if (plan.z_step == 0) *p = point_at(*p, p->nu, filled->points[0].re, filled->points[0].im);
        if (plan.real_input) p->im = 0;
        evaluate_batch(p, 1, single, &filled->alone[j]);
    }
}

void check_batch(const pool *from, random_source *source, size_t count, layout plan) {
    size_t *origins = allocate(count, sizeof *origins), not_ok = 0;
    point *points = allocate(count, sizeof *points);
    result *results = allocate(count, sizeof *results);
    points[0] = from->points[0];
    /* A narrow choice gives long runs of one method; a wide one gives a few of each. */
    size_t choice = one_in(source, 4) ? 2 : POOL_SIZE;
    for (size_t j = 0; j < count; j++) {
        origins[j] = random_below(source, choice);
        points[j] = from->points[origins[j]];
        not_ok += from->alone[origins[j]].status != BESSELK_OK;
    }
    batch_report report = evaluate_batch(points, count, plan, results);

    char context[200];
    snprintf(context, sizeof context,
             "batch of %zu, steps %td %td %td, interleaved %d, real input %d and output %d, "
             "overwriting %d, misalignment %d, threads %d",
             count, plan.nu_step, plan.z_step, plan.out_step, plan.interleaved, plan.real_input,
             plan.real_output, plan.output, plan.misalignment, plan.threads);
    for (size_t j = 0; j < count; j++) {
        result wanted = from->alone[origins[j]];
        if (plan.without_status) wanted.status = BESSELK_OK;
        claim_identical(points[j], results[j], wanted, context);
    }
    claim(report.not_ok == not_ok, "%s: returns %zu, not %zu", context, report.not_ok, not_ok);
    claim(!report.wrote_astray, "%s: writes outside its results", context);
    free(origins);
    free(points);
    free(results);
}
