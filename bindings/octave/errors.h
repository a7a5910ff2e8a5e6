/* The errors of a call. */
#ifndef BESSELK_OCTAVE_ERRORS_H
#define BESSELK_OCTAVE_ERRORS_H

#include <stdio.h>

#include "gateway.h"

#define ERROR_USAGE "besselk:usage"   /* the number of inputs or outputs */
#define ERROR_TYPE "besselk:type"     /* an input that is neither numbers nor strings */
#define ERROR_NUMBER "besselk:number" /* a string that is not a number */
#define ERROR_ORDER "besselk:order"   /* a complex order, or one that the call does not take */
#define ERROR_INDEX "besselk:index"   /* an index that no zero has */
#define ERROR_SIZE "besselk:size"     /* shapes that do not broadcast */
#define ERROR_OPTION "besselk:option" /* an unknown or conflicting option, or a bad kind */
#define ERROR_FORMAT "besselk:format" /* a besselk_quad whose fields are damaged */

/* To MinGW's compiler, "printf" means Microsoft's, which has no %zu. */
#ifdef __MINGW_PRINTF_FORMAT
#define PRINTF_DIALECT __MINGW_PRINTF_FORMAT
#else
#define PRINTF_DIALECT printf
#endif

_Noreturn void raise_error(gateway *octave, const char *identifier, const char *format, ...)
    __attribute__((format(PRINTF_DIALECT, 3, 4)));

#endif
