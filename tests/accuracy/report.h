/* What the hunts found, as Markdown. */
#ifndef ACCURACY_REPORT_H
#define ACCURACY_REPORT_H

#include "hunt.h"

/* The hunts of one precision. One that was left out has a count of 0. */
typedef struct {
    hunt of[GROUND_COUNT][ANY_FUNCTION_COUNT];
} survey;

/* Such as "H1 next to zeros in double". */
typedef struct {
    char text[80];
} hunt_name;
hunt_name name_of_hunt(const hunt *h);

/* Both take the survey in double, and then that in quad. */
void print_tables(const survey both[2]);

/* Lists the failures, and ends with a count of the hunts that passed. Returns whether all did. */
bool print_verdict(const survey both[2], bool of_times_too);

#endif
