#include "overlap.h"

#include <stdlib.h>

/* The bytes from an array's lowest number to the end of its highest. */
typedef struct {
    uintptr_t low, high;
} extent;

static inline extent extent_of(const void *array, ptrdiff_t stride, size_t count, size_t size) {
    uintptr_t first = (uintptr_t)array, last = first + (uintptr_t)stride * (count - 1) * size;
    return stride < 0 ? (extent){last, first + size} : (extent){first, last + size};
}

/* In a batch at equal strides, an output may lie exactly on its own input, or in the gaps between
 * inputs. */
static inline bool lands_on(const void *output, const void *input, ptrdiff_t stride,
                            const bk_job *job, size_t size) {
    if (!output || !input) return false;
    extent out = extent_of(output, job->out_stride, job->count, size);
    if (job->orders > 1) {
        uintptr_t reach = (uintptr_t)job->order_stride * (job->orders - 1) * size;
        *(job->order_stride < 0 ? &out.low : &out.high) += reach;
    }
    extent in = extent_of(input, stride, job->count, size);
    if (out.high <= in.low || in.high <= out.low) return false;
    if (stride != job->out_stride || job->orders) return true;
    uintptr_t distance = out.low < in.low ? in.low - out.low : out.low - in.low;
    uintptr_t period = (uintptr_t)(stride < 0 ? -stride : stride) * size, phase = distance % period;
    return distance != 0 && (phase < size || phase > period - size);
}

static inline bool is_in_danger(const void *input, ptrdiff_t stride, const bk_job *job,
                                size_t size) {
    return lands_on(job->out_re, input, stride, job, size) ||
           lands_on(job->out_im, input, stride, job, size);
}

static const void *packed(void *room, const void *array, ptrdiff_t stride, size_t count,
                          size_t size) {
    if (!array) return NULL;
    for (size_t j = 0; j < count; j++)
        memcpy((char *)room + j * size, (const char *)array + (ptrdiff_t)(j * size) * stride, size);
    return room;
}

static const void *kept(besselk_binary128 *room, const void *number, size_t size) {
    if (!number) return NULL;
    return size == sizeof *room ? memcpy(room, number, sizeof *room)
                                : memcpy(room, number, sizeof(double));
}

static bool protect_orders(bk_job *job, size_t size, bk_copies *copies) {
    if (job->nu_stride == 0) {
        job->nu = kept(&copies->repeated[0], job->nu, size);
    } else if (is_in_danger(job->nu, job->nu_stride, job, size)) {
        copies->orders = calloc(job->count, size);
        if (!copies->orders) return false;
        job->nu = packed(copies->orders, job->nu, job->nu_stride, job->count, size);
        job->nu_stride = 1;
    }
    return true;
}

static bool protect_arguments(bk_job *job, size_t size, bk_copies *copies) {
    if (job->z_stride == 0) {
        job->re = kept(&copies->repeated[1], job->re, size);
        job->im = kept(&copies->repeated[2], job->im, size);
    } else if (is_in_danger(job->re, job->z_stride, job, size) ||
               is_in_danger(job->im, job->z_stride, job, size)) {
        char *room = copies->arguments = calloc(job->count, job->im ? 2 * size : size);
        if (!room) return false;
        job->re = packed(room, job->re, job->z_stride, job->count, size);
        job->im = packed(room + job->count * size, job->im, job->z_stride, job->count, size);
        job->z_stride = 1;
    }
    return true;
}

bool bk_protect_inputs(bk_job *job, size_t size, bk_copies *copies) {
    copies->orders = copies->arguments = NULL;
    return (job->count == 1 && !job->orders) ||
           (protect_orders(job, size, copies) && protect_arguments(job, size, copies));
}

void bk_free_copies(bk_copies *copies) {
    if (copies->orders) free(copies->orders);
    if (copies->arguments) free(copies->arguments);
}
