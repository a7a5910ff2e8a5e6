/* Finds the borders between methods, and between tiers of a method, wherever the core has them. */
#ifndef TESTS_BORDER_H
#define TESTS_BORDER_H

#include "point.h"
#include "random.h"

/* Such as "debye/13": the method, then its tier if it has any. */
typedef struct {
    char text[48];
} method_name;

/* Whether z is finite and not 0, and the order admitted and within reach. */
bool has_method(point p);

method_name method_at(point p);

/* Two points of this kind, adjacent as doubles, that different methods or tiers serve. */
void draw_border(random_source *source, point kind, point sides[2]);

#endif
