/* quad_time_mex (NAME, X, Y): the seconds that a loop in C takes for an operation on X / 3 and
 * Y / 3, in the compiler's quad type and its library, with all its arrays already in memory. */
#include <math.h>
#include <mex.h>
#include <string.h>

#include "besselk.h"
#include "seconds.h"

#if LDBL_MANT_DIG == 113
#define MATH(name) name##l
#else
#define MATH(name) name##q
#endif

#define OPERATIONS(ROW)                                                                            \
    ROW(plus, x + y)                                                                               \
    ROW(times, x *y)                                                                               \
    ROW(rdivide, x / y)                                                                            \
    ROW(power, MATH(pow)(x, y))                                                                    \
    ROW(sqrt, MATH(sqrt)(x))                                                                       \
    ROW(exp, MATH(exp)(x))                                                                         \
    ROW(log, MATH(log)(x))                                                                         \
    ROW(sin, MATH(sin)(x))                                                                         \
    ROW(tanh, MATH(tanh)(x))

#define LOOP(operation, formula)                                                                   \
    if (strcmp(name, #operation) == 0)                                                             \
        for (size_t i = 0; i < count; i++) {                                                       \
            besselk_quad x = xs[i];                                                                \
            __attribute__((unused)) besselk_quad y = ys[i];                                        \
            values[i] = (formula);                                                                 \
        }

static besselk_quad *thirds_of(const mxArray *doubles) {
    size_t count = mxGetNumberOfElements(doubles);
    besselk_quad *thirds = mxMalloc(count * sizeof *thirds);
    const double *wholes = mxGetPr(doubles);
    for (size_t i = 0; i < count; i++) thirds[i] = (besselk_quad)wholes[i] / 3;
    return thirds;
}

BESSELK_API void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    (void)nlhs;
    if (nrhs != 3) mexErrMsgTxt("needs NAME, and two arrays of doubles of one size");
    const char *name = mxArrayToString(prhs[0]);
    size_t count = mxGetNumberOfElements(prhs[1]);
    const besselk_quad *xs = thirds_of(prhs[1]);
    const besselk_quad *ys = thirds_of(prhs[2]);
    besselk_quad *values = thirds_of(prhs[1]);
    double start = seconds();
    OPERATIONS(LOOP)
    plhs[0] = mxCreateDoubleScalar(seconds() - start);
}
