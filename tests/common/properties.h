/* What must hold for any input. The seeded tests and the fuzzer share these. Each function returns
 * NULL, or the name of the property that failed. */
#ifndef BESSELK_TESTS_COMMON_PROPERTIES_H
#define BESSELK_TESTS_COMMON_PROPERTIES_H

#include "peer.h"
#include "read_number.h"

/* Equal with the same sign of zero, or both NaN. */
bool is_identical(quad a, quad b);

/* The printed text reads back exactly, and has the fewest and nearest digits. */
const char *printing_fault(quad re, quad im, precision source);

/* With this many digits, a real number is printed as the C library prints it. */
const char *rounded_printing_fault(quad x, int digits);

/* The text is refused with a printable cause, or is read as the C library reads it and survives
 * printing. As option words, its comma-separated pieces never give a form that the core refuses. */
const char *text_fault(const char *text, size_t length);

#endif
