#include "inspect.h"

#include "isa.h"
#include "precise.h"

#include <stdio.h>

const char *bk_method_name(char function, bool quad, double nu, double re, double im,
                           unsigned options) {
    static const char *const METHODS[] = {
        [BK_ASCENDING] = "ascending",       [BK_TEMME] = "temme",
        [BK_HALF_INTEGER] = "half-integer", [BK_MILLER] = "miller",
        [BK_LARGE_Z] = "large-z",           [BK_DEBYE] = "debye",
        [BK_TURNING] = "turning",           [BK_RATIONAL] = "rational",
    };
    static _Thread_local char names[8][32];
    static _Thread_local unsigned calls;

    bk_request request = {function == 'i' ? BESSELK_I : BESSELK_K, options};
    bk_soft_point point = bk_double_point(nu, re, im);
    bk_plan plan = quad ? bk_precise_plan(request, &point)
                        : bk_scalar_kernel_for(request, re, im)->plan(request, nu, re, im);
    if (plan.method == BK_RARE) return "soft";
    if (plan.terms == 0) return METHODS[plan.method];
    char *name = names[calls++ % 8];
    snprintf(name, sizeof *names, "%s/%d", METHODS[plan.method], plan.terms);
    return name;
}
