#ifndef BESSELK_TESTS_OCTAVE_SECONDS_H
#define BESSELK_TESTS_OCTAVE_SECONDS_H

#include <time.h>

static inline double seconds(void) {
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

#endif
