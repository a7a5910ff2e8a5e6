/* The kth zero, certified by Arb. */
#ifndef ZEROS_TRUE_ZERO_H
#define ZEROS_TRUE_ZERO_H

#include "../core/support/error.h"

typedef enum {
    ZERO_CERTIFIED,
    ZERO_ELSEWHERE, /* the kth zero is not within 2^-100 of the candidate */
    ZERO_UNDECIDED  /* Arb could not tell */
} zero_verdict;

/* p.re is the index. The candidate only says where to look: the truth owes nothing else to it. */
zero_verdict find_true_zero(expectation *truth, point p, quad candidate);

#endif
