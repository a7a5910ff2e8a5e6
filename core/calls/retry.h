/* What the kernels of doubles decline is retried in the wider words, and every quad starts there.
 * The order is: triple-doubles, where there is FMA; then, behind the edges, software floats of 128
 * bits and of 256. The widest declines only what is out of reach. */
#ifndef BK_RETRY_H
#define BK_RETRY_H

#include "block.h"
#include "formats.h"

/* The status of a result from a kernel of doubles, or BK_PENDING if it must be retried. */
uint8_t bk_status_of(bk_request request, double nu, bk_pair f);

/* One value that the kernels of doubles have declined. */
besselk_status bk_retry_double(bk_request request, double nu, bk_pair z, bk_pair *out);

/* One value in quad. A null input counts as NaN. */
besselk_status bk_quad_value(bk_request request, const besselk_binary128 *nu,
                             const besselk_binary128 z[2], besselk_binary128 out[2]);

/* Any one input, in software. The result is rounded to the request's format. */
besselk_status bk_retry_point(bk_request request, const bk_soft_point *point,
                              bk_complex_record *out);

/* The pending values of a block. Returns how many leading values are finished, which is all of them
 * unless the worker was told to stop. */
size_t bk_retry_block(const bk_block *given);

/* Rounds a result to the request's format, and gives its status. */
besselk_status bk_round_result(bk_request request, bk_complex_record *f);

/* The software kernel for a point, in the narrower word or the wider. */
const bk_soft_kernel *bk_soft_kernel_for(bk_request request, const bk_soft_point *point,
                                         bool wider);

#endif
