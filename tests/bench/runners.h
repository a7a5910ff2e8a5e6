/* The loops that are timed. */
#ifndef BENCH_RUNNERS_H
#define BENCH_RUNNERS_H

#include "race.h"

runner run_single, run_batch, run_sequence, run_quad, run_quad_batch;

/* The peers. AMOS gives plain and scaled values, at |nu|. Boost, GSL and the C library give plain
 * values at positive arguments, and Arb plain K. */
runner run_amos, run_boost, run_gsl, run_libm, run_arb;

#endif
