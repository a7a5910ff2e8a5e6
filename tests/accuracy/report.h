/* A survey as Markdown tables. */
#ifndef ACCURACY_REPORT_H
#define ACCURACY_REPORT_H

#include "tally.h"

/* Returns whether every row keeps the promised bounds. Reorders the tallies. */
bool print_survey(survey *all, bool in_quad);

#endif
