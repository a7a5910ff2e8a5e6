#include "report.h"

#include "../core/support/text.h"

#include <stdio.h>

static const char *const TITLES[FUNCTION_COUNT] = {"K", "I", "J", "Y", "H1", "H2"};
static const double MOST_SECONDS = 1;

static void print_error(double error) {
    printf(error < 10 ? "%.2f" : error < 1e4 ? "%.0f" : "%.1e", error);
}

static void print_summary(error_summary errors) {
    const double cells[] = {errors.median, errors.percentile_99, errors.worst};
    for (int j = 0; j < 3; j++) putchar(' '), print_error(cells[j]), fputs(" |", stdout);
}

static void print_plain_values(const hunt hunts[FUNCTION_COUNT], bool in_quad) {
    printf("\n| Plain | Median | 99%% | Worst |%s Worst at ν, Re z, Im z |\n",
           in_quad ? "" : " AMOS median | AMOS 99% | AMOS worst | AMOS refuses |");
    printf("|---|--:|--:|--:|%s---|\n", in_quad ? "" : "--:|--:|--:|--:|");
    for (const hunt *h = hunts; h < hunts + FUNCTION_COUNT; h++) {
        if (h->points == 0) continue;
        point p = h->worst_at.at;
        printf("| %s |", TITLES[p.function]);
        print_summary(h->errors);
        if (!in_quad) print_summary(h->amos), printf(" %.0f%% |", 100 * h->amos_refusals);
        printf(" `%s`, `%s`, `%s` |\n", write_number(p.nu, in_quad).text,
               write_number(p.re, in_quad).text, write_number(p.im, in_quad).text);
    }
}

static void print_grounds(const survey *all, bool of_own_size) {
    printf("\n| Median / worst, against %s |", of_own_size ? "the true size" : "the scale");
    for (int f = 0; f < FUNCTION_COUNT; f++) printf(" %s |", TITLES[f]);
    puts("\n|---|--:|--:|--:|--:|--:|--:|");
    for (int g = 1; g < GROUND_COUNT; g++) {
        if ((GROUNDS[g].shown == OF_OWN_SIZE) != of_own_size) continue;
        printf("| %s |", GROUNDS[g].title);
        for (const hunt *h = all->of[g]; h < all->of[g] + FUNCTION_COUNT; h++) {
            if (h->points) printf(" %.2f / ", h->errors.median), print_error(h->errors.worst);
            fputs(" |", stdout);
        }
        putchar('\n');
    }
}

static void print_breach(const breach *b) {
    bool in_quad = b->tried.at.in_quad;
    printf("- `%s`, %s", write_point(b->tried.at).text, b->way);
    if (suits_sequences(b->tried.at))
        printf(" (%zu before, %zu after)", b->tried.before, b->tried.after);
    printf(": %.3g eps %s; got %s %s, %s; true %s %s\n", b->error, b->promise,
           write_number(b->got.re, in_quad).text, write_number(b->got.im, in_quad).text,
           besselk_status_name(b->got.status), write_number(b->truth.part[0], in_quad).text,
           write_number(b->truth.part[1], in_quad).text);
}

static bool keeps_promises(const hunt *h) {
    if (h->count == 0 || (h->breach_count == 0 && h->typical_errors_are_kept)) return true;
    printf("\n**FAILED**: %s, %s: median %.2f, 99%% %.2f, %zu breaches in %zu points\n",
           TITLES[h->kind.function], h->on->title, h->errors.median, h->errors.percentile_99,
           h->breach_count, h->points);
    for (const breach *b = h->breaches; b < h->breaches + MOST_BREACHES_KEPT; b++)
        if (b->promise) print_breach(b);
    return false;
}

bool print_survey(const survey *all, bool in_quad) {
    printf("\n### %s\n", in_quad ? "Quad, against Arb" : "Double, against quad");
    print_plain_values(all->of[0], in_quad);
    print_grounds(all, false);
    print_grounds(all, true);
    bool kept = true;
    size_t points = 0, without_truth = 0;
    const hunt *slowest = all->of[0];
    for (int g = 0; g < GROUND_COUNT; g++) {
        for (const hunt *h = all->of[g]; h < all->of[g] + FUNCTION_COUNT; h++) {
            if (!keeps_promises(h)) kept = false;
            points += h->points, without_truth += h->without_truth;
            if (h->most_seconds > slowest->most_seconds) slowest = h;
        }
    }
    printf("\n%zu points", points);
    if (in_quad) printf(", and %zu more for which Arb gave no value", without_truth);
    printf(". The slowest call in quad took %.3f s%s: `%s`.\n", slowest->most_seconds,
           slowest->most_seconds > MOST_SECONDS ? " (**FAILED**)" : "",
           write_point(slowest->slowest).text);
    fflush(stdout);
    return kept && slowest->most_seconds <= MOST_SECONDS;
}
