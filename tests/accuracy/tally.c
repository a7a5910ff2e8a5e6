#include "tally.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void out_of_room(void) {
    fputs("The survey has run out of room.\n", stderr);
    exit(2);
}

tally *tally_for(survey *all, point p) {
    method_name method = p.options == BESSELK_PLAIN ? method_at(p) : (method_name){""};
    method.text[strcspn(method.text, "/")] = '\0';
    for (tally *t = all->tallies; t < all->tallies + all->count; t++)
        if (same_kind(t->worst_at, p) && strcmp(t->method.text, method.text) == 0) return t;
    if (all->count == MOST_TALLIES) out_of_room();
    all->tallies[all->count] = (tally){.method = method, .worst_at = p};
    return &all->tallies[all->count++];
}

void append_error(error_list *list, double error) {
    if (list->count == list->capacity) {
        list->capacity += list->capacity / 2 + 1024;
        double *larger = realloc(list->errors, list->capacity * sizeof error);
        if (!larger) out_of_room();
        list->errors = larger;
    }
    list->errors[list->count++] = error;
}

void record(tally *into, point p, result got, const expectation *truth, bool typical) {
    double error = error_of(p, got, truth);
    if (!status_fits(p, got)) into->wrong_statuses++;
    if (typical) append_error(&into->ours, error);
    if (error > into->worst) {
        into->worst = error;
        into->worst_at = p;
    }
}

void free_survey(survey *all) {
    for (size_t j = 0; j < all->count; j++) {
        free(all->tallies[j].ours.errors);
        free(all->tallies[j].amos.errors);
    }
    free(all);
}
