#include "inspect.h"

#include "isa.h"
#include "retry.h"

#include <stdio.h>

const char *bk_method_name(besselk_function function, bool quad, double nu, double re, double im,
                           unsigned options) {
    static const char *const METHODS[] = {
        [BK_ASCENDING] = "ascending",
        [BK_TEMME] = "temme",
        [BK_HALF_INTEGER] = "half-integer",
        [BK_DEBYE_OSCILLATORY] = "debye-oscillatory",
        [BK_NEAR_ORIGIN] = "near-origin",
        [BK_LARGE_Z] = "large-z",
        [BK_DEBYE] = "debye",
        [BK_TURNING] = "turning",
        [BK_SEEDED] = "rational",
    };
    static _Thread_local char names[8][32];
    static _Thread_local unsigned calls;

    bk_request request = bk_decode(function, options, quad);
    const char *short_path =
        quad || im != 0 ? NULL : bk_current_isa()->short_scalar->method(request, nu, re);
    if (short_path) return short_path;
    bk_soft_point point = bk_double_point(nu, re, im);
    bk_plan plan = quad ? bk_soft_kernel_for(request, &point, false)->plan(request, &point)
                        : bk_scalar_kernel_for(request, nu, re, im)->plan(request, nu, re, im);
    if (plan.method == BK_OUT_OF_RANGE) return "soft";
    const char *method = quad && plan.method == BK_SEEDED ? "miller" : METHODS[plan.method];
    if (plan.terms == 0) return method;
    char *name = names[calls++ % 8];
    snprintf(name, sizeof *names, "%s/%d", method, plan.terms);
    return name;
}
