#include "breach.h"

#include "../core/support/promise.h"
#include "../core/support/text.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

verdict judge(point p, int way, result got, const expectation *truth) {
    verdict found = {error_of(p, got, truth), relative_error_of(p, got, truth), NONE_BROKEN};
    bool small_logarithm = !is_member(way) && is_small_logarithm(p);
    if (found.of_scale > (is_member(way) ? bound_of_members(p) : promised_errors(p).worst))
        found.broken = BOUND_OF_SCALE;
    else if (found.of_own_size > (small_logarithm ? SMALL_LOGARITHM_BOUND : RELATIVE_BOUND))
        found.broken = BOUND_OF_OWN_SIZE;
    else if (!status_fits(p, got))
        found.broken = RIGHT_STATUS;
    return found;
}

typedef struct {
    broken_promise broken;
    size_t counts[WAY_COUNT];
    trial worst;
    result got;
    expectation truth;
    double error;
} kind_of_breach;

enum { MOST_KINDS = PRECISION_COUNT * (KIND_COUNT + AIRY_KIND_COUNT) * RIGHT_STATUS };
static kind_of_breach kinds[MOST_KINDS];
static size_t kind_count;

void record_breach(trial tried, int way, result got, const expectation *truth, verdict found) {
    static pthread_mutex_t alone = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&alone);
    kind_of_breach *kind = kinds;
    while (kind < kinds + kind_count &&
           !(kind->broken == found.broken && same_kind(kind->worst.at, tried.at)))
        kind++;
    if (kind == kinds + kind_count)
        kinds[kind_count++] = (kind_of_breach){.broken = found.broken, .error = -1};
    kind->counts[way]++;
    double error = found.broken == BOUND_OF_SCALE ? found.of_scale : found.of_own_size;
    if (error > kind->error)
        kind->worst = tried, kind->got = got, kind->truth = *truth, kind->error = error;
    pthread_mutex_unlock(&alone);
}

/* Kinds that are likely to share a cause come together. */
static int rank_of(const kind_of_breach *kind) {
    point p = kind->worst.at;
    int options = (int)(form_of(p) + (p.options & BESSELK_NORMALIZED));
    int function = 2 * (int)p.function + ((p.options & BESSELK_SPHERICAL) != 0);
    return (((int)kind->broken * 128 + options) * 2 * ANY_FUNCTION_COUNT + function) * 2 +
           p.in_quad;
}

static int by_rank(const void *a, const void *b) { return rank_of(a) - rank_of(b); }

static void print_kind(const kind_of_breach *kind) {
    point p = kind->worst.at;
    printf("- `%s %s", format_of(p.in_quad).name, write_point(p).text);
    if (suits_sequences(p)) printf(" %zu %zu", kind->worst.before, kind->worst.after);
    printf("`: %.3g eps; got %s %s, %s; true %s %s. Seen", kind->error,
           write_number(kind->got.re, p.in_quad).text, write_number(kind->got.im, p.in_quad).text,
           besselk_status_name(kind->got.status), write_number(kind->truth.part[0], p.in_quad).text,
           write_number(kind->truth.part[1], p.in_quad).text);
    const char *separator = ":";
    for (int way = 0; way < WAY_COUNT; way++) {
        if (kind->counts[way] == 0) continue;
        printf("%s %s %zu", separator, way_name(way), kind->counts[way]);
        separator = ",";
    }
    puts(".");
}

void print_breaches(void) {
    static const char *const titles[] = {[BOUND_OF_SCALE] = "beyond the bound against the scale",
                                         [BOUND_OF_OWN_SIZE] = "too few digits of their own",
                                         [RIGHT_STATUS] = "the wrong status"};
    qsort(kinds, kind_count, sizeof *kinds, by_rank);
    for (size_t j = 0; j < kind_count; j++) {
        if (j == 0 || kinds[j].broken != kinds[j - 1].broken)
            printf("\n**FAILED**: %s\n\n", titles[kinds[j].broken]);
        print_kind(&kinds[j]);
    }
    if (kind_count > 0) puts("\nTo see one of these again: make accuracy AT='its quoted words'");
}
