#include "hunt.h"

#include "../bench/peers.h"
#include "../core/support/estimate.h"
#include "../core/support/promise.h"
#include "../reference/truth.h"
#include "breach.h"

#include <pthread.h>
#include <stdlib.h>
#include <time.h>

enum {
    BLOCK = 4000,
    GENERATIONS = 8,
    LEAST_SAMPLE = 200, /* fewer errors say nothing about a median or a percentile */
    MOST_APPEALS = 100  /* after so many breaches, a hunt no longer asks Arb who is wrong */
};

typedef struct {
    double *errors;
    size_t count;
} error_list;

typedef struct {
    hunt *h;
    bool climbing; /* such trials are chosen for their errors, and count towards the worst alone */
    error_list ours, amos;
    size_t amos_refusals;
    trial trials[BLOCK];
    outcome outcomes[2][BLOCK]; /* in double, and in quad */
} workspace;

static trial in_precision(trial tried, bool in_quad) {
    tried.at.in_quad = in_quad;
    return tried;
}

/* An overflow or a zero is easy to get right, and would flatter the median. */
static bool is_in_range(const expectation *truth) {
    return is_finite(truth->part[0]) && is_finite(truth->part[1]) &&
           (truth->part[0] != 0 || truth->part[1] != 0);
}

/* AMOS has neither negative orders nor a lower bank of the cut. It is a Fortran 77 library, and
 * makes no promise about threads. */
static void try_amos(workspace *work, point p, const expectation *truth) {
    static pthread_mutex_t alone = PTHREAD_MUTEX_INITIALIZER;
    if (p.in_quad || work->h->on != GROUNDS || (p.function != BESSELK_K && p.nu < 0)) return;
    bool below = signbit((double)p.im);
    point above = below ? mirror_image(p) : p;
    pthread_mutex_lock(&alone);
    double complex value =
        amos_form(above.function, p.options, fabs((double)p.nu), (double)p.re, (double)above.im);
    pthread_mutex_unlock(&alone);
    if (below) value = conj(value);
    if (isnan(creal(value)))
        work->amos_refusals++;
    else
        work->amos.errors[work->amos.count++] =
            error_of(p, (result){creal(value), cimag(value), BESSELK_OK}, truth);
}

static double processor_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void try_single_call(hunt *h, outcome *found, trial tried) {
    double start = processor_seconds();
    try_way(found, tried, SINGLE_CALL);
    timed_call call = {processor_seconds() - start, tried.at};
    if (call.seconds > h->slowest[tried.at.in_quad].seconds) h->slowest[tried.at.in_quad] = call;
}

/* At the turning point of a huge order every way ends in the same long recurrence. */
static bool is_slow(point p) {
    double nu = fabs((double)p.nu), along = fabs((double)(is_modified(p) ? p.im : p.re));
    return nu > 1e6 && hypot(along - nu, (double)(is_modified(p) ? p.re : p.im)) < 100 * cbrt(nu);
}

static void try_one_batch(workspace *work, size_t count, bool in_quad) {
    point *points = allocate(count, sizeof *points);
    result *results = allocate(count, sizeof *results);
    size_t length = 0;
    for (size_t j = 0; j < count; j++)
        if (!is_slow(work->trials[j].at))
            points[length++] = in_precision(work->trials[j], in_quad).at;
    evaluate_by(MIXED_BATCH, points, length, results);
    for (size_t j = 0, next = 0; j < count; j++) {
        outcome *found = &work->outcomes[in_quad][j];
        *found = (outcome){.tried[MIXED_BATCH] = !is_slow(work->trials[j].at)};
        if (found->tried[MIXED_BATCH]) found->got[MIXED_BATCH] = results[next++];
    }
    free(points);
    free(results);
}

/* Slow points take the ways in turn. Most grounds show no members, and can spare their time. */
static void try_other_ways(hunt *h, outcome *found, trial tried, size_t index) {
    int turn = (int)(index % (suits_sequences(tried.at) ? WAY_COUNT : PATH_COUNT));
    bool with_members = h->on->shown != OF_SCALE || index % 4 == 0, slow = is_slow(tried.at);
    for (int way = 0; way < WAY_COUNT; way++) {
        if (slow ? way != turn : is_member(way) && !with_members) continue;
        if (way == SINGLE_CALL)
            try_single_call(h, found, tried);
        else
            try_way(found, tried, way);
    }
}

/* Returns whether every promise is kept. */
static bool judge_ways(trial tried, const outcome *found, const expectation *truth,
                       verdict said[WAY_COUNT]) {
    bool kept = true;
    for (int way = 0; way < WAY_COUNT; way++) {
        if (!found->tried[way]) continue;
        bool as_before = way > 0 && found->tried[way - 1] && way != IN_SEQUENCE &&
                         same_result(found->got[way], found->got[way - 1]);
        said[way] = as_before ? said[way - 1] : judge(tried.at, way, found->got[way], truth);
        kept &= said[way].broken == NONE_BROKEN;
    }
    return kept;
}

static void record_breaches(hunt *h, trial tried, const outcome *found, const expectation *truth,
                            const verdict said[WAY_COUNT]) {
    for (int way = 0; way < WAY_COUNT; way++) {
        if (!found->tried[way] || said[way].broken == NONE_BROKEN) continue;
        record_breach(tried, way, found->got[way], truth, said[way]);
        h->breaches++;
    }
}

static void record_errors(workspace *work, trial tried, const outcome *found,
                          const expectation *truth, const verdict said[WAY_COUNT]) {
    hunt *h = work->h;
    bool typical = !work->climbing && is_in_range(truth);
    for (int way = 0; way < WAY_COUNT; way++) {
        bool shown = h->on->shown == OF_OWN_SIZE || is_member(way) == (h->on->shown == OF_MEMBER);
        if (!found->tried[way] || !shown || found->got[way].status == BESSELK_OUT_OF_REACH)
            continue;
        double error = h->on->shown == OF_OWN_SIZE ? said[way].of_own_size : said[way].of_scale;
        if (typical) work->ours.errors[work->ours.count++] = error;
        if (error >= h->errors.worst) h->errors.worst = error, h->worst_at = tried;
    }
    if (typical) try_amos(work, tried.at, truth);
    h->points++;
}

/* Quad may refuse an order that double takes. And at a step that is short for double but long for
 * quad, quad's lesser part has fewer good bits. */
static bool can_stand_for_the_truth(point p, result precise) {
    if (precise.status == BESSELK_OUT_OF_REACH) return false;
    return !parts_are_promised(p) || parts_are_promised(as_quad(p)) ||
           fmin(log2_modulus(precise.re, 0), log2_modulus(precise.im, 0)) >
               log2_modulus(precise.re, precise.im) - 64;
}

/* The reference is the quad single call where that was tried, and else the quad batch. If anything
 * disagrees with it, Arb says which is wrong. Returns whether there is a truth, and the verdicts.
 */
static bool judge_by_quad(hunt *h, trial tried, const outcome *found, const outcome *in_quad,
                          expectation *truth, verdict said[WAY_COUNT]) {
    trial wide = in_precision(tried, true);
    result precise = in_quad->got[in_quad->tried[SINGLE_CALL] ? SINGLE_CALL : MIXED_BATCH];
    *truth = expect_like(tried.at, precise, false);
    /* The scale of quad takes time to find, and matters only if its two results differ. */
    expectation wide_truth = {.part = {precise.re, precise.im}};
    if (in_quad->tried[MIXED_BATCH] && !same_result(in_quad->got[MIXED_BATCH], precise))
        wide_truth = expect_like(wide.at, precise, false);
    verdict wide_said[WAY_COUNT];
    bool trusted = can_stand_for_the_truth(tried.at, precise);
    bool agreed = judge_ways(wide, in_quad, &wide_truth, wide_said);
    agreed &= judge_ways(tried, found, truth, said);
    if (agreed && trusted) return true;

    expectation from_arb;
    if (!agreed && h->breaches < MOST_APPEALS && find_truth(&from_arb, wide.at, 0, false))
        wide_truth = from_arb, judge_ways(wide, in_quad, &wide_truth, wide_said);
    record_breaches(h, wide, in_quad, &wide_truth, wide_said);
    if ((trusted && h->breaches >= MOST_APPEALS) || !find_truth(&from_arb, tried.at, 0, false))
        return trusted;
    *truth = from_arb;
    judge_ways(tried, found, truth, said);
    return true;
}

static void measure_block(workspace *work, size_t count) {
    hunt *h = work->h;
    for (int in_quad = h->kind.in_quad; in_quad < 2; in_quad++) try_one_batch(work, count, in_quad);
    for (size_t j = 0; j < count; j++) {
        trial tried = work->trials[j];
        if (is_beside_exact_zero(tried.at)) continue;
        outcome *found = &work->outcomes[h->kind.in_quad][j], *in_quad = &work->outcomes[true][j];
        try_other_ways(h, found, tried, j);
        expectation truth;
        verdict said[WAY_COUNT];
        bool has_truth;
        if (h->kind.in_quad) {
            has_truth = find_truth(&truth, tried.at, 0, false);
            if (has_truth) judge_ways(tried, found, &truth, said);
        } else {
            /* A quad batch is several times as fast as single calls. */
            if (is_slow(tried.at) || j % 4 == 1)
                try_single_call(h, in_quad, in_precision(tried, true));
            has_truth = judge_by_quad(h, tried, found, in_quad, &truth, said);
        }
        h->without_truth += !has_truth;
        if (!has_truth) continue;
        record_breaches(h, tried, found, &truth, said);
        record_errors(work, tried, found, &truth, said);
    }
}

static void sum_up(workspace *work) {
    hunt *h = work->h;
    double worst = h->errors.worst;
    h->errors = summarise(work->ours.errors, work->ours.count);
    h->errors.worst = worst;
    h->amos = summarise(work->amos.errors, work->amos.count);
    h->amos_refusals =
        (double)work->amos_refusals / (double)(work->amos_refusals + work->amos.count);
    error_summary promised = promised_errors(h->worst_at.at);
    bool has_typical_bounds =
        h->on->shown == OF_SCALE && h->on->has_options && work->ours.count >= LEAST_SAMPLE;
    h->typical_errors_are_kept =
        !has_typical_bounds ||
        (h->errors.median <= promised.median && h->errors.percentile_99 <= promised.percentile_99);
}

void carry_out(hunt *h) {
    workspace *work = allocate(1, sizeof *work);
    work->h = h;
    work->ours.errors = allocate(WAY_COUNT * h->count, sizeof(double));
    work->amos.errors = allocate(h->count, sizeof(double));
    random_source source = {h->seed};
    for (size_t left = h->count, length; left > 0; left -= length) {
        length = left < BLOCK ? left : BLOCK;
        for (size_t j = 0; j < length; j++) work->trials[j] = draw_trial(&source, h->on, h->kind);
        measure_block(work, length);
    }
    work->climbing = true;
    size_t brood = h->count / 10 / GENERATIONS < BLOCK ? h->count / 10 / GENERATIONS : BLOCK;
    for (int generation = 0; generation < GENERATIONS && work->ours.count > 0; generation++) {
        for (size_t j = 0; j < brood; j++)
            work->trials[j] = trial_near(&source, h->worst_at, ldexp(0.2, -generation));
        measure_block(work, brood);
    }
    sum_up(work);
    free(work->ours.errors);
    free(work->amos.errors);
    free(work);
}
