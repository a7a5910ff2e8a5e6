#include "report.h"

#include "../core/support/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Fewer errors say nothing about a median or a percentile. */
enum { LEAST_SAMPLE = 200 };

typedef enum { PLAIN_K, PLAIN_I, OTHER_FORMS, SECTION_COUNT } section;

static section section_of(const tally *t) {
    if (t->worst_at.options != BESSELK_PLAIN) return OTHER_FORMS;
    return t->worst_at.function == BESSELK_K ? PLAIN_K : PLAIN_I;
}

static int in_table_order(const void *first, const void *second) {
    const tally *a = first, *b = second;
    if (a->worst_at.function != b->worst_at.function)
        return a->worst_at.function == BESSELK_K ? -1 : 1;
    if (a->worst_at.options != b->worst_at.options)
        return a->worst_at.options < b->worst_at.options ? -1 : 1;
    return strcmp(a->method.text, b->method.text);
}

static void print_errors(error_summary errors) {
    const double cells[] = {errors.median, errors.percentile_99, errors.worst};
    for (int j = 0; j < 3; j++) {
        if (isnan(cells[j]))
            fputs(" |", stdout);
        else
            printf(cells[j] < 100 ? " %.2f |" : " %.3g |", cells[j]);
    }
}

static void print_amos(tally *t) {
    print_errors(summarise(t->amos.errors, t->amos.count));
    size_t asked = t->amos.count + t->amos_refusals;
    if (asked) printf(" %.1f%%", 100.0 * (double)t->amos_refusals / (double)asked);
    fputs(" |", stdout);
}

static bool print_row(tally *t) {
    point p = t->worst_at;
    error_summary found = summarise(t->ours.errors, t->ours.count), promised = promised_errors(p);
    found.worst = t->worst;
    bool typical = t->ours.count < LEAST_SAMPLE || (found.median <= promised.median &&
                                                    found.percentile_99 <= promised.percentile_99);
    bool kept = typical && found.worst <= promised.worst && t->wrong_statuses == 0;

    if (section_of(t) == OTHER_FORMS)
        printf("| %c `%s`", p.function == BESSELK_K ? 'K' : 'I', form_name(p.options));
    else
        printf("| %s", t->method.text);
    if (!kept) printf(" **(fails; %zu wrong statuses)**", t->wrong_statuses);
    printf(" | %zu |", t->points);
    print_errors(found);
    if (!p.in_quad) print_amos(t);
    printf(" %s: `%s`, `%s`, `%s` |\n", method_at(p).text, write_number(p.nu, p.in_quad).text,
           write_number(p.re, p.in_quad).text, write_number(p.im, p.in_quad).text);
    return kept;
}

bool print_survey(survey *all, bool in_quad) {
    static const char *const titles[SECTION_COUNT] = {"K", "I", "The other forms"};
    qsort(all->tallies, all->count, sizeof(tally), in_table_order);
    bool kept = true;
    for (section s = 0; s < SECTION_COUNT; s++) {
        printf("\n### %s in %s\n\n", titles[s],
               in_quad ? "quad, against Arb" : "double, against quad");
        printf("| %s | Points | Median | 99%% | Worst |%s Worst at ν, Re z, Im z |\n",
               s == OTHER_FORMS ? "Form" : "Method",
               in_quad ? "" : " AMOS median | AMOS 99% | AMOS worst | AMOS refuses |");
        printf("|---|--:|--:|--:|--:|%s---|\n", in_quad ? "" : "--:|--:|--:|--:|");
        for (tally *t = all->tallies; t < all->tallies + all->count; t++)
            if (section_of(t) == s && !print_row(t)) kept = false;
    }
    fflush(stdout);
    return kept;
}
