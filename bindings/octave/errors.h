/* Octave raises errors and Ctrl-C as exceptions that pass straight through our frames. It then
 * frees what mxMalloc and mxCreate* gave out, so the binding holds no other memory. */
#ifndef BESSELK_OCTAVE_ERRORS_H
#define BESSELK_OCTAVE_ERRORS_H

#include <mex.h>

#define ERROR_USAGE "besselk:usage"   /* the number of inputs or outputs */
#define ERROR_TYPE "besselk:type"     /* an input that is neither numbers nor strings */
#define ERROR_NUMBER "besselk:number" /* a string that is not a number */
#define ERROR_ORDER "besselk:order"   /* a complex order */
#define ERROR_SIZE "besselk:size"     /* shapes that do not broadcast */
#define ERROR_OPTION "besselk:option" /* an unknown or conflicting option */

/* RAISE(identifier, format, ...). mex.h does not say that the call never returns. */
#define RAISE(...) (mexErrMsgIdAndTxt(__VA_ARGS__), __builtin_unreachable())

#endif
