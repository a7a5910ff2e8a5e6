#include "gateway.h"

MEX_EXPORT void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    answer_call(FUNCTION_I, nlhs, plhs, nrhs, prhs);
}
