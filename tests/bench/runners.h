/* The loops that are timed. */
#ifndef BENCH_RUNNERS_H
#define BENCH_RUNNERS_H

#include "race.h"

runner run_single, run_batch, run_sequence, run_quad, run_quad_batch;

/* The peers. Boost and GSL give plain K at real arguments, and Arb plain K. */
runner run_amos, run_boost, run_gsl, run_arb;

#endif
