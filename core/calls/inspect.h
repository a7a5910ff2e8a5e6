/* A view of the map of regions, for the tests, the accuracy survey and the pictures.
 * It is in the static library only, and is no part of the public interface. */
#ifndef BESSELK_INSPECT_H
#define BESSELK_INSPECT_H

#include "besselk.h"

#include <stdbool.h>

/* The name of the method that serves this finite, nonzero point. */
const char *bk_method_name(besselk_function function, bool quad, double nu, double re, double im,
                           unsigned options);

#endif
