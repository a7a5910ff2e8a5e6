/* core_time_mex (NU, X): the seconds that the core takes for K of one order at real doubles, with
 * the default threads, into an array that is already in memory. */
#include <mex.h>
#include <string.h>

#include "besselk.h"
#include "seconds.h"

BESSELK_API void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    (void)nlhs;
    if (nrhs != 2 || !mxIsDouble(prhs[1])) mexErrMsgTxt("needs NU and an array of doubles X");
    double nu = mxGetScalar(prhs[0]);
    size_t count = mxGetNumberOfElements(prhs[1]);
    double *values = memset(mxMalloc(count * sizeof(double)), 0, count * sizeof(double));
    besselk_batch job = {.count = count,
                         .nu = &nu,
                         .re = mxGetPr(prhs[1]),
                         .z_step = 1,
                         .out_re = values,
                         .out_step = 1};
    double start = seconds();
    besselk_k_batch(&job, BESSELK_PLAIN);
    plhs[0] = mxCreateDoubleScalar(seconds() - start);
}
