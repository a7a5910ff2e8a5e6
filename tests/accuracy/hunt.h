/* The search for the worst input. */
#ifndef ACCURACY_HUNT_H
#define ACCURACY_HUNT_H

#include "tally.h"

/* Double against quad, or quad against Arb: `count` random points, then a tenth as many again in
 * climbing from the worst of each tally. */
survey *hunt(bool in_quad, size_t count, uint64_t seed);

#endif
