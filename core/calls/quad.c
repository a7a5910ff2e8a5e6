/* Values in quad, held as bytes, so that the compiler needs no type for them. */
#include "quad.h"

#include "../arith/environment.h"
#include "precise.h"

besselk_status besselk_any128(besselk_function function, const besselk_binary128 *nu,
                              const besselk_binary128 z[2], unsigned options,
                              besselk_binary128 out[2]) {
    if (!out) return BESSELK_INVALID;
    bk_soft_point point = bk_quad_point_at(nu, z);
    bk_complex_record f;
    bk_environment host = bk_enter_environment();
    besselk_status status = bk_precise_value((bk_request){function, options}, &point, &f);
    bk_leave_environment(host);
    out[0] = bk_quad_of_record(&f.re);
    out[1] = bk_quad_of_record(&f.im);
    return status;
}

static void set_element(besselk_binary128 *array, ptrdiff_t step, size_t j,
                        const bk_record *value) {
    if (array) array[(ptrdiff_t)j * step] = bk_quad_of_record(value);
}

/* A missing array holds zeros. */
static besselk_binary128 element(const besselk_binary128 *array, ptrdiff_t step, size_t j) {
    return array ? array[(ptrdiff_t)j * step] : (besselk_binary128){{0}};
}

/* What the triple word leaves goes to software. */
size_t bk_run_quad_block(const bk_batch *block, bk_worker *worker) {
    const bk_job *job = &block->job;
    memset(job->status, BK_PENDING, job->count);
    if (!bk_triple_pass(block, true, worker)) return bk_next_pending(job, 0);
    for (size_t j = bk_next_pending(job, 0); j < job->count; j = bk_next_pending(job, j + 1)) {
        if (bk_must_stop(worker, j)) return j;
        bk_soft_point point =
            bk_quad_point(element(job->nu, job->nu_step, j), element(job->re, job->z_step, j),
                          element(job->im, job->z_step, j));
        bk_complex_record f;
        job->status[j] = (uint8_t)bk_precise_value(block->request, &point, &f);
        set_element(job->out_re, job->out_step, j, &f.re);
        set_element(job->out_im, job->out_step, j, &f.im);
    }
    return job->count;
}
