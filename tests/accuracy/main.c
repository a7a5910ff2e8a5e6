/* survey DOUBLE_POINTS QUAD_POINTS SCALE SEED: hunts for the worst input, and prints what it found.
 * The exit status is 1 if a promise is broken. */
#include "../core/support/allocate.h"
#include "report.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static double number_in(const char *text) {
    char *end;
    double number = strtod(text, &end);
    if (end != text && *end == '\0' && number >= 0 && number < 1e12) return number;
    fprintf(stderr, "%s is not a number from 0 to 1e12.\n", text);
    exit(2);
}

enum { HUNT_COUNT = GROUND_COUNT * FUNCTION_COUNT, MOST_THREADS = 64 };

static atomic_int next_hunt;

static void *carry_out_hunts(void *argument) {
    survey *all = argument;
    for (int j = next_hunt++; j < HUNT_COUNT; j = next_hunt++) {
        hunt *h = &all->of[j / FUNCTION_COUNT][j % FUNCTION_COUNT];
        if (h->count > 0) carry_out(h);
    }
    return NULL;
}

/* Each hunt has its own seed, so the number of threads does not change what is found. */
static bool take_survey(bool in_quad, double points, uint64_t seed) {
    survey *all = allocate(1, sizeof *all);
    random_source seeds = {seed};
    for (int g = 0; g < GROUND_COUNT; g++)
        for (int f = 0; f < GROUNDS[g].functions; f++)
            all->of[g][f] = (hunt){.on = &GROUNDS[g],
                                   .kind = kind_of_call((size_t)f, in_quad),
                                   .count = (size_t)ceil(points * GROUNDS[g].share),
                                   .seed = random_bits(&seeds)};
    next_hunt = 0;
    pthread_t threads[MOST_THREADS];
    int started = 0;
    while (started + 1 < sysconf(_SC_NPROCESSORS_ONLN) && started < MOST_THREADS &&
           pthread_create(&threads[started], NULL, carry_out_hunts, all) == 0)
        started++;
    carry_out_hunts(all);
    while (started > 0) pthread_join(threads[--started], NULL);
    bool kept = print_survey(all, in_quad);
    free(all);
    return kept;
}

int main(int argc, char **argv) {
    if (argc != 5 || !BESSELK_HAS_QUAD) {
        fputs("Usage, in a build with quad: survey DOUBLE_POINTS QUAD_POINTS SCALE SEED\n", stderr);
        return 2;
    }
    double points[] = {number_in(argv[1]), number_in(argv[2])}, scale = number_in(argv[3]);
    uint64_t seed = (uint64_t)number_in(argv[4]);
    printf("Errors in eps, of single calls, %s batches and sequences, with seed %s.\n",
           besselk_isa(), argv[4]);
    bool kept = true;
    for (int in_quad = 0; in_quad < 2; in_quad++)
        if (points[in_quad] * scale > 0 && !take_survey(in_quad, points[in_quad] * scale, seed))
            kept = false;
    return !kept;
}
