/* zeros --write: rewrites the reference tables of zeros.
 * zeros COUNT SCALE SEED: checks that many random zeros of each kind in double, and a quarter as
 * many in quad, against Arb. The exit status is 1 if one is wrong. */
#include "../core/support/allocate.h"
#include "../core/support/kth_zero.h"
#include "../core/support/table.h"
#include "../core/support/text.h"
#include "true_zero.h"

#include <stdlib.h>
#include <string.h>

/* Next to the turning point of the highest orders, Arb takes seconds for a value. */
static double highest_order(size_t attempt) { return attempt % 50 == 49 ? 1e12 : 1e7; }

/* The library's own zero in quad is the candidate. */
static zero_verdict certify(row *entry) {
    result candidate = kth_zero(as_quad(entry->at));
    zero_verdict verdict = candidate.status == BESSELK_OK
                               ? find_true_zero(&entry->truth, entry->at, candidate.re)
                               : ZERO_ELSEWHERE;
    if (verdict != ZERO_CERTIFIED)
        fprintf(stderr, "%s: %s\n", write_point(entry->at).text,
                verdict == ZERO_ELSEWHERE ? "the zero in quad is wrong" : "Arb cannot tell");
    return verdict;
}

static bool write_zero(FILE *file, point p) {
    row entry = {.at = p};
    if (certify(&entry) != ZERO_CERTIFIED) return false;
    write_row(file, &entry);
    return true;
}

/* The first zeros of each kind, the last, and a random sample. */
static bool write_table(bool in_quad) {
    FILE *file = open_table("kth-zeros", in_quad, "w");
    fputs("# Made by `make reference`; tests/core/support/table.h names the columns, but re is the "
          "index.\n",
          file);
    random_source source = {1};
    bool right = true;
    for (size_t k = 0; k < ZERO_KIND_COUNT; k++) {
        point kind = kind_of_zero(k, in_quad);
        for (int index = 1; index <= 8; index++)
            right &= write_zero(file, point_at(kind, 0, index, 0));
        right &= write_zero(file, point_at(kind, is_airy(kind) ? 0 : 1e12, LAST_INDEX, 0));
        for (size_t j = 0; j < (is_airy(kind) ? 20 : in_quad ? 50 : 100); j++)
            right &= write_zero(file, draw_kth_zero(&source, kind, 1e7));
    }
    return fclose(file) == 0 && right;
}

/* Prints the cells of one kind and precision. */
static bool hunt(point kind, size_t count, random_source *source) {
    double *errors = allocate(count, sizeof *errors);
    size_t certified = 0;
    bool right = true;
    for (size_t j = 0; j < count; j++) {
        row entry = {.at = draw_kth_zero(source, kind, highest_order(j))};
        zero_verdict verdict = certify(&entry);
        right &= verdict != ZERO_ELSEWHERE;
        if (verdict != ZERO_CERTIFIED) continue;
        double error = errors[certified++] = error_of(entry.at, kth_zero(entry.at), &entry.truth);
        if (error <= ZERO_BOUND) continue;
        fprintf(stderr, "%s: %.3g eps in %s\n", write_point(entry.at).text, error,
                format_of(kind.in_quad).name);
        right = false;
    }
    error_summary summary = certified ? summarise(errors, certified) : (error_summary){0};
    printf(" %zu | %.2f | %.2f |", certified, summary.median, summary.worst);
    free(errors);
    return right && certified > 0;
}

static bool hunt_every_kind(double count, uint64_t seed) {
    printf("\n| Zeros of | In double | Median | Worst | In quad | Median | Worst |\n"
           "|---|--:|--:|--:|--:|--:|--:|\n");
    random_source source = {seed};
    bool right = true;
    for (size_t k = 0; k < ZERO_KIND_COUNT; k++) {
        point kind = kind_of_zero(k, false);
        printf("| %s, %s |", FUNCTION_NAMES[kind.function], form_name(kind.options));
        right &= hunt(kind, (size_t)ceil(count), &source);
        right &= hunt(as_quad(kind), (size_t)ceil(count / 4), &source);
        putchar('\n');
    }
    return right;
}

int main(int argc, char **argv) {
    if (BESSELK_HAS_QUAD && argc == 2 && strcmp(argv[1], "--write") == 0)
        return !(write_table(false) && write_table(true));
    double count = argc == 4 ? strtod(argv[1], NULL) * strtod(argv[2], NULL) : -1;
    if (!BESSELK_HAS_QUAD || !(0 <= count && count < 1e9)) {
        fputs("Usage, in a build with quad: zeros --write, or zeros COUNT SCALE SEED\n", stderr);
        return 2;
    }
    return count > 0 && !hunt_every_kind(count, strtoull(argv[3], NULL, 10));
}
