/* The functions that Octave sees. Each has a MEX file, which an .m file in inst describes. */
#ifndef BESSELK_OCTAVE_FUNCTIONS_H
#define BESSELK_OCTAVE_FUNCTIONS_H

#include "besselk.h"

/* The inputs that come before the options. */
typedef enum {
    TAKES_NU_Z,
    TAKES_NU_KIND_Z, /* here and in the next, the kind may be left out */
    TAKES_KIND_Z,
    TAKES_NU_INDEX,
    TAKES_KIND_INDEX,
    TAKES_METHOD /* the name of a method of besselk_quad, and its operands */
} signature;

typedef struct {
    const char *name;
    signature takes;
    besselk_function function; /* unless a kind picks another */
} octave_function_row;

/* Each gives NAME_mex, and a stand-in for the built-in NAME. */
#define STAND_INS(ROW)                                                                             \
    ROW(besselk, TAKES_NU_Z, BESSELK_K)                                                            \
    ROW(besseli, TAKES_NU_Z, BESSELK_I)                                                            \
    ROW(besselj, TAKES_NU_Z, BESSELK_J)                                                            \
    ROW(bessely, TAKES_NU_Z, BESSELK_Y)                                                            \
    ROW(besselh, TAKES_NU_KIND_Z, BESSELK_H1)                                                      \
    ROW(airy, TAKES_KIND_Z, BESSELK_AI)

/* The rest keep their names. */
#define OCTAVE_FUNCTIONS(ROW)                                                                      \
    STAND_INS(ROW)                                                                                 \
    ROW(besselj_zeros, TAKES_NU_INDEX, BESSELK_J)                                                  \
    ROW(bessely_zeros, TAKES_NU_INDEX, BESSELK_Y)                                                  \
    ROW(airy_zeros, TAKES_KIND_INDEX, BESSELK_AI)

#endif
