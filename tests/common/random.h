/* Seeded inputs, the same in every run. */
#ifndef BESSELK_TESTS_COMMON_RANDOM_H
#define BESSELK_TESTS_COMMON_RANDOM_H

#include "peer.h"

uint32_t next_random(void);
int random_between(int lowest, int highest);

/* Of either sign, and below 2^exponent in size. */
peer random_below(int exponent);

/* A number of this precision: half are moderate, and half from its whole range. */
peer random_number(precision target);

#endif
