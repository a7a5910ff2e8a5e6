/* The functions that Octave sees. Each row gives NAME_mex, which inst/NAME_mex.m describes, and
 * a stand-in for the built-in NAME. */
#ifndef BESSELK_OCTAVE_FUNCTIONS_H
#define BESSELK_OCTAVE_FUNCTIONS_H

#include "besselk.h"

typedef struct {
    const char *name;
    besselk_function first_kind, second_kind; /* where they differ, an input K picks one */
} octave_function_row;

#define OCTAVE_FUNCTIONS(ROW)                                                                      \
    ROW(besselk, BESSELK_K, BESSELK_K)                                                             \
    ROW(besseli, BESSELK_I, BESSELK_I)                                                             \
    ROW(besselj, BESSELK_J, BESSELK_J)                                                             \
    ROW(bessely, BESSELK_Y, BESSELK_Y)                                                             \
    ROW(besselh, BESSELK_H1, BESSELK_H2)

#endif
