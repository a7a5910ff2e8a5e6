/* The reference tables. A row is
 *     function form nu re im  n  true_re true_im  residual_re residual_im  scale
 * The order is nu + n. The true parts are rounded to the table's precision, and the residuals are
 * what that left out, in eps of the scale. The scale is a logarithm to base 2, or the word "parts".
 */
#ifndef TESTS_TABLE_H
#define TESTS_TABLE_H

#include "error.h"

#include <stdio.h>

enum { SEQUENCE_LENGTH = 1000 }; /* n is less than this */

typedef struct {
    point at;
    int order_offset;
    expectation truth;
} row;

typedef struct {
    row *rows; /* release with free */
    size_t count;
} table;

/* Opens tests/reference/tables/PRECISION-SUBJECT.txt, or ends the program. */
FILE *open_table(const char *subject, bool in_quad, const char *mode);

void write_row(FILE *file, const row *entry);

/* Keeps one row in `thinning`. A malformed row ends the program. */
table read_table(const char *subject, bool in_quad, size_t thinning);

#endif
