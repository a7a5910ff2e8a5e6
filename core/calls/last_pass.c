/* The values of a block that the hardware kernels leave. */
#include "block.h"
#include "strided.h"
#include "triple_pass.h"
#include "value.h"

typedef struct {
    bk_inputs in;
    bk_pair f;
    besselk_status status;
} answer;

/* A limit at zero, or a refusal, is read off at once. */
static bool is_slow(bk_request request, bk_inputs in) {
    return bk_request_valid(request) && !isnan(in.nu) && fabs(in.x) + fabs(in.y) > 0;
}

static bool same_bits(double a, double b) {
    typedef union {
        double number;
        uint64_t bits;
    } view;
    return (view){a}.bits == (view){b}.bits;
}

static bool same_inputs(bk_inputs a, bk_inputs b) {
    return same_bits(a.nu, b.nu) && same_bits(a.x, b.x) && same_bits(a.y, b.y);
}

/* Special points repeat, as on the diagonal of a matrix, so the last answer is kept. The first slow
 * point sends all that are left to the triple word. */
size_t bk_last_pass(const bk_batch *block, bk_worker *worker) {
    size_t first = bk_next_pending(&block->job, 0);
    if (first == block->job.count) return first;
    const bk_job job = block->job;
    bool tried_triples = false, has_last = false;
    answer last = {.status = BESSELK_OK};
    for (size_t j = first; j < job.count; j = bk_next_pending(&job, j + 1)) {
        bk_inputs in = bk_inputs_at(&job, j);
        if (!has_last || !same_inputs(in, last.in)) {
            if (is_slow(block->request, in)) {
                if (!tried_triples && !bk_triple_pass(block, false, worker))
                    return bk_next_pending(&job, j);
                tried_triples = true;
                if (job.status[j] != BK_PENDING) continue;
                if (bk_must_stop(worker, j)) return j;
            }
            bk_pair f;
            besselk_status status = bk_software_value(block->request, in.nu, in.x, in.y, &f);
            last = (answer){in, f, status}, has_last = true;
        }
        bk_set_result(&job, j, last.f);
        job.status[j] = (uint8_t)last.status;
    }
    return job.count;
}
