/* A table in either precision: a sequence of orders at each point of a job. The orders are cut into
 * spans at fixed places, so a value's bits depend only on its point and on the number of orders. */
#ifndef BK_TABLE_H
#define BK_TABLE_H

#include "../kernel/kernels.h"
#include "block.h"

/* The most points that are sorted together. */
enum { BK_TABLE_BLOCK = 1024 };

/* Some points of a table, and at most BK_LONGEST_SPAN of their orders. */
typedef struct {
    bk_block block;       /* the outputs and statuses of its job are those of the order nu */
    size_t status_stride; /* from one order to the next */
    size_t offset;        /* the orders are nu + offset, ... */
    int orders;
    uint64_t *pending; /* for each point, a bit for each of those orders that awaits a retry */
    bool has_pending;
    size_t not_ok;
} bk_strip;

/* The statuses start as BESSELK_OK. */
static inline void bk_report(bk_strip *strip, size_t point, size_t place, uint8_t status) {
    if (status == BK_PENDING) {
        strip->has_pending = true;
        strip->pending[point] |= 1ULL << (place - strip->offset);
    } else if (status != BESSELK_OK) {
        strip->not_ok++;
        uint8_t *statuses = strip->block.job.status;
        if (statuses) statuses[point + place * strip->status_stride] = status;
    }
}

/* Where the order nu + place at this point goes, in one of the two arrays of outputs. */
static inline void *bk_output_of(const bk_strip *strip, void *array, size_t point, size_t place) {
    const bk_job *job = &strip->block.job;
    ptrdiff_t skipped = (ptrdiff_t)point * job->out_stride + (ptrdiff_t)place * job->order_stride;
    return array ? (char *)array + skipped * (ptrdiff_t)bk_number_size(strip->block.request) : NULL;
}

/* The recurrences, in span_pass.c. They leave pending what they decline. */
void bk_span_pass(bk_strip *strip);

/* member_retry.c gathers the pending members, and retries them as a batch. */
void bk_retry_members(bk_strip *strip);

#endif
