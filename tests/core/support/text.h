/* Numbers and points as text that reads back exactly. The C library does the conversions, so that
 * the tables owe nothing to the bindings' reader and printer. */
#ifndef TESTS_TEXT_H
#define TESTS_TEXT_H

#include "point.h"

typedef struct {
    char text[48];
} number_text;

typedef struct {
    char text[200];
} point_text;

number_text write_number(quad x, bool in_quad);
bool parse_number(const char *text, bool in_quad, quad *x);

/* "k scaled+log 0.5 1 -2": the function, the form, the order and the parts of z. */
point_text write_point(point p);

/* Returns the rest of the text, or null if it does not start with a point. */
const char *parse_point(const char *text, bool in_quad, point *p);

#endif
