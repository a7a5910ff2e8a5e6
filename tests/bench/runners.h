/* The loops that are timed. */
#ifndef BENCH_RUNNERS_H
#define BENCH_RUNNERS_H

#include "race.h"

runner run_single, run_batch, run_sequence, run_table, run_quad, run_quad_batch;

/* A point's `re` is the index of its first zero. They are asked for one by one, or as a list. */
runner run_each_zero, run_zeros, run_quad_zeros, run_boost_zeros;

/* The peers. AMOS gives plain and scaled values, at |nu|. Boost, GSL and the C library give plain
 * values at real arguments, and Arb plain K. */
runner run_amos, run_boost, run_gsl, run_libm, run_arb;

#endif
