/* bench [--quick] [SECTION...]: the core's speed beside its peers, as Markdown tables.
 * It fails if a timed value is wrong. A figure short of its bar is only marked, since a busy
 * machine can cause that. */
#include "besselk.h"
#include "race.h"
#include "sections.h"
#include "table.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    section *run;
} SECTIONS[] = {
    {"double", bench_double},       {"paper", bench_paper},
    {"real", bench_real},           {"family", bench_family},
    {"forms", bench_forms},         {"airy", bench_airy},
    {"quad", bench_quad},           {"derivatives", bench_derivatives},
    {"sequences", bench_sequences}, {"zeros", bench_zeros},
    {"threads", bench_threads},     {"long", bench_long_batches},
    {"short", bench_short_batches}, {"memory", bench_memory},
    {"cliffs", bench_cliffs},       {"slowest", bench_slowest},
    {"sweep", bench_sweep},         {"cells", bench_every_cell},
};

/* The last lists thousands of lines, so it runs only if it is named. */
enum { USUAL_SECTIONS = LENGTH(SECTIONS) - 1 };

static const effort FULL = {.rounds = 7,
                            .slow_rounds = 3,
                            .points = 16384,
                            .long_batch = 1000000,
                            .few_points = 256,
                            .cell_points = 128,
                            .cell_step = 1,
                            .highest_order = 1e12};

/* Enough to show that the benchmark works; its figures mean little. */
static const effort QUICK = {.rounds = 1,
                             .slow_rounds = 1,
                             .points = 64,
                             .long_batch = 64,
                             .few_points = 4,
                             .cell_points = 4,
                             .cell_step = 97,
                             .highest_order = 1e3};

static section *section_named(const char *name) {
    for (size_t i = 0; i < LENGTH(SECTIONS); i++)
        if (strcmp(name, SECTIONS[i].name) == 0) return SECTIONS[i].run;
    fprintf(stderr, "bench: no section '%s'\nusage: bench [--quick]", name);
    for (size_t i = 0; i < LENGTH(SECTIONS); i++) fprintf(stderr, " [%s]", SECTIONS[i].name);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

int main(int argc, char **argv) {
    bool quick = argc > 1 && strcmp(argv[1], "--quick") == 0;
    const effort *size = quick ? &QUICK : &FULL;
    int first = quick ? 2 : 1;
    for (int i = first; i < argc; i++) section_named(argv[i]); /* refuse before the slow part */

    printf("## besselk %s, %s\n\n"
           "Each time is the best of interleaved rounds. Targets are in brackets, as (bar/goal).\n"
           "`!` marks a figure short of its bar, and `+` one that meets its goal.\n",
           besselk_version(), besselk_isa());
    for (size_t i = 0; first == argc && i < USUAL_SECTIONS; i++) SECTIONS[i].run(size);
    for (int i = first; i < argc; i++) section_named(argv[i])(size);

    printf("\nFigures short of their bars: %d. Timed loops with wrong values: %d.\n",
           figures_short_of_bar(), race_failures());
    return race_failures() ? EXIT_FAILURE : EXIT_SUCCESS;
}
