/* What the tests need to know of Airy's functions. Their points have the order 0. */
#ifndef TESTS_AIRY_H
#define TESTS_AIRY_H

#include "point.h"
#include "random.h"

/* The logarithm to base 2 of the wave that can cancel in Ai or Bi, or with `dz` in its derivative,
 * times any scale factor. Where there are no zeros it is no larger than the function. */
double log2_of_airy_wave(point p);

/* Anywhere, and often on or beside a line at a multiple of 60 degrees, where the methods change. */
point draw_airy(random_source *source, point kind);

/* On or beside a line of zeros: the negative axis, and for Bi the rays at 60 degrees. */
point draw_where_airy_oscillates(random_source *source, point kind);

#endif
