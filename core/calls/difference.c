/* The triple-double kernels have no derivative in the order, and software takes thirty times as
 * long as they do. But they have bits enough to give a double its derivative by a central
 * difference, with a step of 2^-36. At moderate orders and arguments its rounding and its
 * truncation are both under 2^-60 of the function and of the derivative. */
#define BK_SOFT_BITS 128

#include "passes.h"

#include "../arith/number.h"
#include "formats.h"
#include "strided.h"

#define ORDER_STEP 0x1p-36

/* With this much cancellation, twelve digits are left. */
#define MOST_CANCELLATION 0x1p18

/* The third derivative grows as log(nu/|z|) cubed. A step off an axis needs each part by itself. */
static bool is_moderate(bk_inputs in) {
    double along = fmax(fabs(in.x), fabs(in.y)), across = fmin(fabs(in.x), fabs(in.y));
    return fabs(in.nu) < 0x1p20 && fabs(in.x) + fabs(in.y) < 0x1p40 && along > 0x1p-20 &&
           (across == 0 || across > 0x1p-24 * fmin(along, 1));
}

enum { GATHERED = 64 };

/* A batch in quad, which has each point twice: at the order above, and then at the order below.
 * Results replace the arguments. */
typedef struct {
    besselk_binary128 nu[2 * GATHERED], x[2 * GATHERED], y[2 * GATHERED];
    uint8_t status[2 * GATHERED];
    size_t point[GATHERED], count;
} gathering;

static besselk_binary128 quad_of(real a) {
    bk_record nearest = record_of(a.value);
    bk_round(&nearest, BK_QUAD);
    return bk_quad_of_record(&nearest);
}

static double double_of(real a) {
    bk_record nearest = record_of(a.value);
    bk_round(&nearest, BK_DOUBLE);
    return bk_double_of_record(&nearest);
}

static void gather(gathering *g, size_t point, bk_inputs in) {
    size_t j = 2 * g->count;
    g->point[g->count++] = point;
    bk_soft_point at = bk_double_point(in.nu, in.x, in.y);
    g->nu[j] = quad_of(add(in.nu, ORDER_STEP)), g->nu[j + 1] = quad_of(sub(in.nu, ORDER_STEP));
    g->x[j] = g->x[j + 1] = bk_quad_of_record(&at.x);
    g->y[j] = g->y[j + 1] = bk_quad_of_record(&at.y);
    g->status[j] = g->status[j + 1] = BK_PENDING;
}

static complex value_in(const gathering *g, size_t j) {
    bk_record parts[2] = {bk_record_of_quad(g->x[j]), bk_record_of_quad(g->y[j])};
    return (complex){tabulated(&parts[0]), tabulated(&parts[1])};
}

/* Leaves the point pending if too much cancels, or the result is not a normal number. */
static void take_difference(const bk_block *block, size_t point, complex above, complex below) {
    complex f = mul(0.5, add(above, below)), dnu = mul(0.5 / ORDER_STEP, sub(above, below));
    if (less(mul(MOST_CANCELLATION, rough_size(dnu)), rough_size(f))) return;
    if (block->request.form == BK_LOG_DNU) {
        /* Here the bound is 64 eps of the quotient. */
        if (less(mul(0x1p12, rough_size(f)), rough_size(dnu))) return;
        dnu = divide(dnu, f);
    }
    bk_pair result = {double_of(unsigned_zero(dnu.re)), double_of(dnu.im)};
    if (!bk_is_ordinary(result)) return;
    /* A zero part has the sign that the kernels give it. */
    if (equal(dnu.im, 0)) result.im = copysign(0, bk_inputs_at(&block->job, point).y);
    bk_set_result(&block->job, point, result);
    block->job.status[point] = BESSELK_OK;
}

static void run_gathered(const bk_block *block, gathering *g) {
    bk_request of_values = block->request;
    of_values.form = BK_VALUE, of_values.in_quad = true;
    bk_job values = {2 * g->count, g->nu, 1, g->x, g->y, 1, g->x, g->y, 1, .status = g->status};
    bk_triple_pass(&(bk_block){of_values, values, NULL});
    for (size_t j = 0; j < 2 * g->count; j += 2)
        if (g->status[j] == BESSELK_OK && g->status[j + 1] == BESSELK_OK)
            take_difference(block, g->point[j / 2], value_in(g, j), value_in(g, j + 1));
    g->count = 0;
}

void bk_difference_pass(const bk_block *block) {
    const bk_job *job = &block->job;
    bk_request request = block->request;
    if (request.in_quad || (request.family != BK_CYLINDER && request.family != BK_SPHERICAL))
        return;
    gathering g;
    g.count = 0;
    for (size_t j = bk_next_pending(job, 0); j < job->count; j = bk_next_pending(job, j + 1)) {
        bk_inputs in = bk_inputs_at(job, j);
        if (is_moderate(in)) gather(&g, j, in);
        if (g.count == GATHERED) run_gathered(block, &g);
    }
    if (g.count) run_gathered(block, &g);
}
