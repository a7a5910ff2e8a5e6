/* Seeded random numbers (SplitMix64), so that a failure can be repeated. */
#ifndef TESTS_RANDOM_H
#define TESTS_RANDOM_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} random_source;

static inline uint64_t random_bits(random_source *source) {
    uint64_t bits = source->state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

static inline size_t random_below(random_source *source, size_t limit) {
    return (size_t)(random_bits(source) % limit);
}

static inline bool one_in(random_source *source, size_t n) { return random_below(source, n) == 0; }

static inline double random_sign(random_source *source) { return one_in(source, 2) ? -1 : 1; }

static inline double uniform(random_source *source, double low, double high) {
    return low + (high - low) * 0x1p-53 * (double)(random_bits(source) >> 11);
}

static inline double log_uniform(random_source *source, double low, double high) {
    return exp(uniform(source, log(low), log(high)));
}

#endif
