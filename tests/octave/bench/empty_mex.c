/* empty_mex (NU, Z, ...): the least that a MEX function can do, which is to return an array of the
 * size and complexity of Z. */
#include <mex.h>

#include "besselk.h"

BESSELK_API void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    (void)nlhs;
    if (nrhs < 2) mexErrMsgTxt("needs NU and Z");
    const mxArray *z = prhs[1];
    if (mxGetNumberOfElements(z) == 1 && !mxIsComplex(z))
        plhs[0] = mxCreateDoubleScalar(0);
    else
        plhs[0] = mxCreateUninitNumericArray(mxGetNumberOfDimensions(z), mxGetDimensions(z),
                                             mxDOUBLE_CLASS, mxIsComplex(z) ? mxCOMPLEX : mxREAL);
}
