/* The hunts of one precision as Markdown tables. */
#ifndef ACCURACY_REPORT_H
#define ACCURACY_REPORT_H

#include "hunt.h"

/* A hunt that was left out has a count of 0. */
typedef struct {
    hunt of[GROUND_COUNT][FUNCTION_COUNT];
} survey;

/* Returns whether every promise is kept. */
bool print_survey(const survey *all, bool in_quad);

#endif
