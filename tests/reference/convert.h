/* Between floating-point numbers and Arb's balls. */
#ifndef REFERENCE_CONVERT_H
#define REFERENCE_CONVERT_H

#include "../core/support/quad.h"

#include <acb.h>
#include <stdbool.h>

/* Exact. */
void set_ball(arb_t ball, quad x);

/* The midpoint to the nearest double or quad, with overflow and gradual underflow. */
quad round_ball(const arb_t ball, bool in_quad);

/* Of the modulus, to a few digits, however far that is out of any format's range. */
double log2_of_ball(const acb_t ball);

#endif
