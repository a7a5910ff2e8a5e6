/* survey DOUBLE_POINTS QUAD_POINTS SEED: hunts for the worst input, and prints what it found.
 * The exit status is 1 if a promised bound is broken. */
#include "hunt.h"
#include "report.h"

#include <stdio.h>
#include <stdlib.h>

/* Through strtod, so that 1e7 is a count. */
static size_t count_in(const char *text) {
    char *end;
    double count = strtod(text, &end);
    if (end != text && *end == '\0' && count >= 0 && count < (double)SIZE_MAX) return (size_t)count;
    fprintf(stderr, "%s is not a count.\n", text);
    exit(2);
}

int main(int argc, char **argv) {
    if (argc != 4 || !BESSELK_HAS_QUAD) {
        fputs("Usage, in a build with quad: survey DOUBLE_POINTS QUAD_POINTS SEED\n", stderr);
        return 2;
    }
    size_t counts[] = {count_in(argv[1]), count_in(argv[2])}, seed = count_in(argv[3]);
    printf("Errors in eps, of single calls and %s batches, with seed %zu.\n", besselk_isa(), seed);
    bool kept = true;
    for (int in_quad = 0; in_quad < 2; in_quad++) {
        if (counts[in_quad] == 0) continue;
        survey *found = hunt(in_quad, counts[in_quad], seed);
        if (!print_survey(found, in_quad)) kept = false;
        free_survey(found);
    }
    return !kept;
}
