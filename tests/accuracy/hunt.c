#include "hunt.h"

#include "../bench/peers.h"
#include "../core/support/batch.h"
#include "../core/support/estimate.h"
#include "../core/support/promise.h"
#include "../reference/truth.h"

#include <pthread.h>
#include <stdlib.h>
#include <time.h>

/* Fewer errors say nothing about a median or a percentile. */
enum { BLOCK = 4000, GENERATIONS = 8, LEAST_SAMPLE = 200 };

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
    point points[BLOCK];
    result in_batch[BLOCK];
} workspace;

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

static void note_breach(hunt *h, breach found) {
    breach *least = h->breaches;
    for (breach *kept = least; kept < h->breaches + MOST_BREACHES_KEPT; kept++) {
        if (kept->promise && kept->tried.at.options == found.tried.at.options &&
            kept->promise == found.promise) {
            least = kept;
            break;
        }
        if (kept->error < least->error) least = kept;
    }
    h->breach_count++;
    if (found.error > least->error) *least = found;
}

static const char AS_MEMBER[] = "sequence";

static void judge(workspace *work, trial tried, const char *way, result got,
                  const expectation *truth) {
    hunt *h = work->h;
    point p = tried.at;
    bool member = way == AS_MEMBER;
    double of_scale = error_of(p, got, truth), of_own_size = relative_error_of(p, got, truth);
    if (of_scale > (member ? SEQUENCE_BOUND : promised_errors(p).worst))
        note_breach(h, (breach){tried, way, "of the scale", got, *truth, of_scale});
    else if (of_own_size >
             (!member && is_small_logarithm(p) ? SMALL_LOGARITHM_BOUND : RELATIVE_BOUND))
        note_breach(h, (breach){tried, way, "of its own size", got, *truth, of_own_size});
    else if (!status_fits(p, got))
        note_breach(h, (breach){tried, way, "for the status", got, *truth, INFINITY});

    if (h->on->shown != OF_OWN_SIZE && member != (h->on->shown == OF_MEMBER)) return;
    double error = h->on->shown == OF_OWN_SIZE ? of_own_size : of_scale;
    if (!work->climbing && is_in_range(truth)) work->ours.errors[work->ours.count++] = error;
    if (error >= h->errors.worst) h->errors.worst = error, h->worst_at = tried;
}

static double processor_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static result timed_call(hunt *h, point p) {
    double start = processor_seconds();
    result got = evaluate(p);
    double seconds = processor_seconds() - start;
    if (seconds > h->most_seconds) h->most_seconds = seconds, h->slowest = p;
    return got;
}

/* At a step that is short for double but long for quad, quad's lesser part has fewer good bits. It
 * may have none in what overflows a double, so Arb settles any dispute there. */
static bool quad_vouches_for(point p, result precise, result got, const expectation *truth) {
    if (got.status == BESSELK_OVERFLOW && error_of(p, got, truth) == INFINITY) return false;
    double lesser = fmin(log2_modulus(precise.re, 0), log2_modulus(precise.im, 0));
    return !parts_are_promised(p) || parts_are_promised(as_quad(p)) ||
           lesser > log2_modulus(precise.re, precise.im) - 64;
}

static void measure_block(workspace *work, size_t count) {
    hunt *h = work->h;
    for (size_t j = 0; j < count; j++) work->points[j] = work->trials[j].at;
    evaluate_by(MIXED_BATCH, work->points, count, work->in_batch);
    for (size_t j = 0; j < count; j++) {
        trial tried = work->trials[j];
        point p = tried.at;
        if (is_beside_exact_zero(p)) continue;
        result precise = timed_call(h, as_quad(p));
        expectation truth;
        if (!p.in_quad) truth = expect_like(p, precise, false);
        if ((p.in_quad || !quad_vouches_for(p, precise, work->in_batch[j], &truth)) &&
            !find_truth(&truth, p, 0, false)) {
            h->without_truth++;
            continue;
        }
        h->points++;
        judge(work, tried, PATH_NAMES[MIXED_BATCH], work->in_batch[j], &truth);
        judge(work, tried, PATH_NAMES[SINGLE_CALL], p.in_quad ? precise : evaluate(p), &truth);
        /* Most rows show no members, and can spare the time. */
        bool as_member = h->on->shown != OF_SCALE || j % 4 == 0;
        if (as_member && suits_sequences(p) &&
            QUAD_MATH(fabs)(p.nu) + tried.before + tried.after <= 1e12)
            judge(work, tried, AS_MEMBER, evaluate_as_member(p, tried.before, tried.after), &truth);
        if (!work->climbing && is_in_range(&truth)) try_amos(work, p, &truth);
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
    enum { WAYS = 3 };
    workspace *work = allocate(1, sizeof *work);
    work->h = h;
    work->ours.errors = allocate(WAYS * h->count, sizeof(double));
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
