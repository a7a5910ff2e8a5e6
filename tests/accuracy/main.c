/* survey [--tests] DOUBLE_POINTS QUAD_POINTS SCALE SEED PATTERN: hunts for the worst input, and
 * prints what it found. With --tests it prints only the failures, and judges no time.
 * survey --at INPUT: one input beside Arb. The exit status is 1 if a promise is broken. */
#include "probe.h"
#include "report.h"

#include <fnmatch.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static double number_in(const char *text) {
    char *end;
    double number = strtod(text, &end);
    if (end != text && *end == '\0' && number >= 0 && number < 1e12) return number;
    fprintf(stderr, "%s is not a number from 0 to 1e12.\n", text);
    exit(2);
}

enum { HUNTS_IN_SURVEY = GROUND_COUNT * ANY_FUNCTION_COUNT, MOST_THREADS = 64 };

static survey surveys[2]; /* in double, and in quad */
static atomic_int next_hunt;

/* Each hunt has its own seed, so neither the threads nor the pattern change what it finds. */
static void plan_survey(bool in_quad, double points, uint64_t seed, const char *pattern) {
    random_source seeds = {seed};
    for (int g = 0; g < GROUND_COUNT; g++) {
        for (int f = 0; f < ANY_FUNCTION_COUNT; f++) {
            hunt *h = &surveys[in_quad].of[g][f];
            *h = (hunt){.on = &GROUNDS[g],
                        .kind = {.function = (besselk_function)f, .in_quad = in_quad},
                        .seed = random_bits(&seeds)};
            if (GROUNDS[g].functions >> f & 1 && fnmatch(pattern, name_of_hunt(h).text, 0) == 0)
                h->count = (size_t)ceil(points * GROUNDS[g].shares[in_quad]);
        }
    }
}

/* The hunts in quad are the shorter, so they come last and keep every thread busy to the end. */
static void *carry_out_hunts(void *unused) {
    for (int j = next_hunt++; j < 2 * HUNTS_IN_SURVEY; j = next_hunt++) {
        int place = j % HUNTS_IN_SURVEY;
        hunt *h = &surveys[j / HUNTS_IN_SURVEY]
                       .of[place / ANY_FUNCTION_COUNT][place % ANY_FUNCTION_COUNT];
        if (h->count > 0) carry_out(h);
    }
    return unused;
}

static void carry_out_on_every_processor(void) {
    pthread_t threads[MOST_THREADS];
    int started = 0;
    while (started + 1 < sysconf(_SC_NPROCESSORS_ONLN) && started < MOST_THREADS &&
           pthread_create(&threads[started], NULL, carry_out_hunts, NULL) == 0)
        started++;
    carry_out_hunts(NULL);
    while (started > 0) pthread_join(threads[--started], NULL);
}

int main(int argc, char **argv) {
    if (argc == 3 && strcmp(argv[1], "--at") == 0) return probe(argv[2]);
    bool as_tests = argc > 1 && strcmp(argv[1], "--tests") == 0;
    argc -= as_tests, argv += as_tests;
    if (argc != 6 || !BESSELK_HAS_QUAD) {
        fputs("Usage, in a build with quad:\n"
              "  survey [--tests] DOUBLE_POINTS QUAD_POINTS SCALE SEED PATTERN\n"
              "  survey --at 'PRECISION FUNCTION FORM NU RE IM [BEFORE AFTER]'\n",
              stderr);
        return 2;
    }
    for (int in_quad = 0; in_quad < 2; in_quad++)
        plan_survey(in_quad, number_in(argv[1 + in_quad]) * number_in(argv[3]),
                    (uint64_t)number_in(argv[4]), argv[5]);
    carry_out_on_every_processor();
    if (!as_tests) {
        printf("Errors in eps, in %s code, with seed %s.\n", besselk_isa(), argv[4]);
        print_tables(surveys);
    }
    return !print_verdict(surveys, !as_tests);
}
