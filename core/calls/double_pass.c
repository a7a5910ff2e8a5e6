/* The pass through the kernels of doubles. */
#include "passes.h"

#include "retry.h"
#include "strided.h"

static inline void accept(const bk_block *b, size_t j, bk_pair f) {
    if (!bk_is_ordinary(f)) {
        b->job.status[j] = bk_status_of(b->request, bk_inputs_at(&b->job, j).nu, f);
        if (b->job.status[j] == BK_PENDING) return;
    }
    bk_set_result(&b->job, j, f);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): it is a bk_single_call. */
static besselk_status decline(double nu, double x, double y, unsigned options, besselk_complex *out,
                              besselk_function function, bk_environment host) {
    (void)nu, (void)x, (void)y, (void)options, (void)out, (void)function, (void)host;
    return BESSELK_INVALID;
}

/* The scalar kernels give the bits that the vector ones do. */
static void run_one(const bk_block *b, size_t j) {
    bk_request request = b->request;
    bk_inputs in = bk_inputs_at(&b->job, j);
    besselk_complex f;
    if (bk_is_cylinder_value(request) &&
        bk_fast_path_for(bk_current_isa(), in.x, in.y)(in.nu, in.x, in.y, request.scaled, &f,
                                                       request.function, bk_read_environment(),
                                                       decline) == BESSELK_OK)
        bk_set_result(&b->job, j, (bk_pair){__real__ f, __imag__ f});
    else
        accept(b, j,
               bk_scalar_kernel_for(request, in.nu, in.x, in.y)->value(request, in.nu, in.x, in.y));
}

static void classify(const bk_block *b, bk_chunk chunk, int32_t *keys) {
    bk_buffers room;
    bk_points points = bk_gather(&b->job, chunk, &room);
    bk_current_isa()->vector[points.y != NULL][false]->classify(b->request, &points, keys);
}

/* A vector costs as much as this many single points. */
enum { FEWEST_IN_VECTOR = 3 };

static void run(const bk_block *b, int key, bk_chunk chunk) {
    for (int left = chunk.count % BK_MOST_LANES; 0 < left && left < FEWEST_IN_VECTOR; left--)
        run_one(b, bk_index_in(chunk, --chunk.count));
    if (chunk.count == 0) return;
    bk_buffers room;
    bk_points points = bk_gather(&b->job, chunk, &room);
    const bk_vector_kernel *kernel =
        bk_current_isa()->vector[!(key & BK_REAL_KEY)][bk_has_dnu(b->request)];
    if (kernel->evaluate(b->request, key, &points, room.re, room.im))
        bk_scatter(&b->job, chunk, &room);
    else
        for (int j = 0; j < chunk.count; j++)
            accept(b, bk_index_in(chunk, j), (bk_pair){room.re[j], room.im[j]});
}

void bk_double_pass(const bk_block *block, bool only_pending) {
    const bk_job *job = &block->job;
    if (bk_is_worth_sorting(job)) {
        static const bk_pass PASS = {BK_CHUNK, false, classify, run};
        _Alignas(64) bk_item room[BK_BLOCK + BK_ITEM_MARGIN];
        bk_run_in_groups(block, &PASS, only_pending, room, BK_BLOCK);
        return;
    }
    for (size_t j = 0; j < job->count; j++) {
        if (only_pending && job->status[j] != BK_PENDING) continue;
        job->status[j] = BESSELK_OK;
        run_one(block, j);
    }
}
