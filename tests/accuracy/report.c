#include "report.h"

#include "../core/support/text.h"
#include "breach.h"

#include <stdio.h>

static const char *const TITLES[ANY_FUNCTION_COUNT] = {"K", "I", "J", "Y", "H1", "H2", "Ai", "Bi"};
static const double MOST_SECONDS = 1;

hunt_name name_of_hunt(const hunt *h) {
    hunt_name name;
    snprintf(name.text, sizeof name.text, "%s %s in %s", TITLES[h->kind.function], h->on->title,
             format_of(h->kind.in_quad).name);
    return name;
}

static void print_error(double error) {
    printf(error < 10 ? "%.2f" : error < 1e4 ? "%.0f" : "%.1e", error);
}

static void print_summary(error_summary errors) {
    const double cells[] = {errors.median, errors.percentile_99, errors.worst};
    for (int j = 0; j < 3; j++) putchar(' '), print_error(cells[j]), fputs(" |", stdout);
}

static void print_plain_values(const hunt hunts[ANY_FUNCTION_COUNT], bool in_quad) {
    printf("\n| Plain | Median | 99%% | Worst |%s Worst at ν, Re z, Im z |\n",
           in_quad ? "" : " AMOS median | AMOS 99% | AMOS worst | AMOS refuses |");
    printf("|---|--:|--:|--:|%s---|\n", in_quad ? "" : "--:|--:|--:|--:|");
    for (const hunt *h = hunts; h < hunts + ANY_FUNCTION_COUNT; h++) {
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
    for (int f = 0; f < ANY_FUNCTION_COUNT; f++) printf(" %s |", TITLES[f]);
    puts("\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (int g = 1; g < GROUND_COUNT; g++) {
        if ((GROUNDS[g].shown == OF_OWN_SIZE) != of_own_size) continue;
        printf("| %s |", GROUNDS[g].title);
        for (const hunt *h = all->of[g]; h < all->of[g] + ANY_FUNCTION_COUNT; h++) {
            if (h->points) {
                putchar(' '), print_error(h->errors.median);
                fputs(" / ", stdout), print_error(h->errors.worst);
            }
            fputs(" |", stdout);
        }
        putchar('\n');
    }
}

typedef struct {
    size_t points, without_truth;
    timed_call slowest[2];
} totals;

static totals add_up(const survey *all) {
    totals sum = {0};
    for (int g = 0; g < GROUND_COUNT; g++) {
        for (const hunt *h = all->of[g]; h < all->of[g] + ANY_FUNCTION_COUNT; h++) {
            sum.points += h->points, sum.without_truth += h->without_truth;
            for (int in_quad = 0; in_quad < 2; in_quad++)
                if (h->slowest[in_quad].seconds > sum.slowest[in_quad].seconds)
                    sum.slowest[in_quad] = h->slowest[in_quad];
        }
    }
    return sum;
}

void print_tables(const survey both[2]) {
    for (int in_quad = 0; in_quad < 2; in_quad++) {
        totals sum = add_up(&both[in_quad]);
        if (sum.points == 0) continue;
        printf("\n### %s\n", in_quad ? "Quad, against Arb" : "Double, against quad");
        print_plain_values(both[in_quad].of[0], in_quad);
        print_grounds(&both[in_quad], false);
        print_grounds(&both[in_quad], true);
        printf("\n%zu points, and %zu more for which Arb gave no value.\n", sum.points,
               sum.without_truth);
    }
}

static bool calls_are_prompt(const survey both[2], bool in_quad) {
    timed_call first = add_up(&both[0]).slowest[in_quad],
               second = add_up(&both[1]).slowest[in_quad];
    timed_call slowest = first.seconds > second.seconds ? first : second;
    if (slowest.seconds > 0)
        printf("The slowest call in %s took %.3f s%s: `%s`.\n", format_of(in_quad).name,
               slowest.seconds, slowest.seconds > MOST_SECONDS ? " (**FAILED**)" : "",
               write_point(slowest.at).text);
    return slowest.seconds <= MOST_SECONDS;
}

/* A hunt that can judge too few of its points has failed too. */
static bool passes(const hunt *h) {
    if (h->breaches == 0 && h->typical_errors_are_kept && h->without_truth <= 2 + h->count / 10)
        return true;
    printf("FAILED: %s: %zu breaches in %zu points, %zu without a truth; median %.2f, 99%% %.2f\n",
           name_of_hunt(h).text, h->breaches, h->points, h->without_truth, h->errors.median,
           h->errors.percentile_99);
    return false;
}

bool print_verdict(const survey both[2], bool of_times_too) {
    int passed = 0, failed = 0;
    print_breaches();
    putchar('\n');
    for (int in_quad = 0; in_quad < 2; in_quad++) {
        for (int g = 0; g < GROUND_COUNT; g++)
            for (int f = 0; f < ANY_FUNCTION_COUNT; f++)
                if (both[in_quad].of[g][f].count > 0)
                    ++*(passes(&both[in_quad].of[g][f]) ? &passed : &failed);
        if (of_times_too && !calls_are_prompt(both, in_quad)) failed++;
    }
    printf("hunt: %d passed, %d failed\n", passed, failed);
    return passed > 0 && failed == 0;
}
