/* The tests of what the bindings share. */
#ifndef BESSELK_TESTS_COMMON_SUITE_H
#define BESSELK_TESTS_COMMON_SUITE_H

#include "properties.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Counts one check, and prints the message if it failed. Returns `passed`. */
bool expect(bool passed, const char *format, ...) __attribute__((format(printf, 2, 3)));

void test_accepted_forms(void);
void test_refusals(void);
void test_rounding(void);
void test_printed_forms(void);
void test_random_inputs(void);
void test_options(void);
void test_single(void);
void test_quad_values(void);
void test_arithmetic(void);
void test_quad_beside_peer(bool is_software); /* only where BESSELK_HAS_QUAD */

#endif
