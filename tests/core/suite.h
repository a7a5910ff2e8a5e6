/* The tests' harness. A test is a function that makes claims; it passes if it makes at least one
 * and all hold. */
#ifndef TESTS_SUITE_H
#define TESTS_SUITE_H

#include "support/promise.h"

#define RUN(test) run_test(#test, test)
#define RUN_IN_EACH_PRECISION(test) run_in_each_precision(#test, test)
void run_test(const char *name, void (*test)(void));
void run_in_each_precision(const char *name, void (*test)(bool in_quad));

/* Prints the closing line, and returns whether every test passed. */
bool report_tests(void);

/* Each prints its explanation, and every input, if the claim is false. Main thread only. */
__attribute__((format(printf, 2, 3))) void claim(bool holds, const char *explanation, ...);
__attribute__((format(printf, 4, 5))) void claim_at(bool holds, point p, result got,
                                                    const char *explanation, ...);
void claim_identical(point p, result got, result wanted, const char *context);

/* The error is at most `bound` eps of the scale, and the status fits the value. Returns the error.
 */
double claim_on_scale(point p, result got, const expectation *truth, double bound,
                      const char *context);

/* The same, and RELATIVE_BOUND wherever that is promised. */
double claim_accurate(point p, result got, const expectation *truth, double bound,
                      const char *context);

/* So far, in the running test. */
bool all_claims_hold(void);

/* BESSELK_TEST_THIN, and a number of cases divided by it but at least 1. */
size_t thinning(void);
size_t thinned(size_t cases);

/* Another for each instruction set, so that together they try more points. */
uint64_t seed_for_the_instruction_set(uint64_t seed);

/* The groups. */
void test_tables(void);
void test_special_values(void);
void test_limits(void);
void test_limit_statuses(void);
void test_symmetries(void);
void test_missing_arrays(void);
void test_identities(void);
void test_against_quad(void);
void test_short_paths(void);
void test_any_input(void);
void test_scaled_parts(void);
void test_batches(void);
void test_batch_threads(void);
void test_batch_overlap(void);
void test_watch(void);
void test_cancellation(void);
void test_sequences(void);
void test_order_tables(void);
void test_triple_word(void);
void test_triple_batches(void);
void test_airy(void);
void test_hosts(void);
void test_exception_flags(void);
void test_concurrent_callers(void);
void test_zeros(void);

#endif
