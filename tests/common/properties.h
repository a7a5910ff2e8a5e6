/* What must hold for any input. The seeded tests and the fuzzer share these. Each function returns
 * NULL, or the name of the property that failed. */
#ifndef BESSELK_TESTS_COMMON_PROPERTIES_H
#define BESSELK_TESTS_COMMON_PROPERTIES_H

#include "read_number.h"

/* Equal with the same sign of zero, or both NaN. */
bool is_identical(quad a, quad b);

/* The C library's reading of a whole plain real number. It must run in the C locale. */
bool library_reads(const char *text, precision target, quad *value);

/* The printed text reads back exactly, and has the fewest and nearest digits. */
const char *printing_fault(quad re, quad im, precision source);

/* The text is refused with a printable cause, or is read as the C library reads it and survives
 * printing. As option words, its comma-separated pieces never give a form that the core refuses. */
const char *text_fault(const char *text, size_t length);

#endif
