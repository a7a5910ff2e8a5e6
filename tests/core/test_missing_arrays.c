/* A null pointer where the library needs an array is refused, and nothing is written through the
 * other outputs. */
#include "suite.h"

#include <string.h>

enum { COUNT = 3, UNTOUCHED = 7 };
enum { NO_ORDERS, NO_ARGUMENTS, NO_OUTPUT, OMISSION_COUNT };

/* The same fields serve both precisions. */
#define JOB_WITH(omission, input, output)                                                          \
    {                                                                                              \
        .count = COUNT, .nu = (omission) == NO_ORDERS ? NULL : (input),                            \
        .re = (omission) == NO_ARGUMENTS ? NULL : (input),                                         \
        .out_re = (omission) == NO_OUTPUT ? NULL : (output)                                        \
    }

static size_t incomplete_batch(point kind, int omission, uint8_t *status) {
#if BESSELK_HAS_QUAD
    if (kind.in_quad) {
        besselk_quad input = 1, output = UNTOUCHED;
        besselk_batchq job = JOB_WITH(omission, &input, &output);
        job.status = status;
        size_t not_ok = ENTRY_POINT(kind.function, q_batch)(&job, 0);
        claim(output == UNTOUCHED, "omission %d: a result is written", omission);
        return not_ok;
    }
#endif
    double input = 1, output = UNTOUCHED;
    besselk_batch job = JOB_WITH(omission, &input, &output);
    job.status = status;
    size_t not_ok = ENTRY_POINT(kind.function, _batch)(&job, 0);
    claim(output == UNTOUCHED, "omission %d: a result is written", omission);
    return not_ok;
}

static size_t sequence_without_output(point kind, uint8_t *status) {
#if BESSELK_HAS_QUAD
    if (kind.in_quad) return ENTRY_POINT(kind.function, q_sequence)(1, COUNT, 1, 0, NULL, status);
#endif
    return ENTRY_POINT(kind.function, _sequence)(1, COUNT, 1, 0, NULL, status);
}

static besselk_status call_without_output(point kind) {
#if BESSELK_HAS_QUAD
    if (kind.in_quad) return ENTRY_POINT(kind.function, q)(1, 1, 0, NULL);
#endif
    return ENTRY_POINT(kind.function, )(1, 1, 0, NULL);
}

static bool all_refused(size_t not_ok, const uint8_t status[COUNT + 1]) {
    static const uint8_t wanted[COUNT + 1] = {BESSELK_INVALID, BESSELK_INVALID, BESSELK_INVALID};
    return not_ok == COUNT && memcmp(status, wanted, sizeof wanted) == 0;
}

static void a_batch_needs_its_arrays(bool in_quad) {
    for (size_t function = 0; function < 2; function++) {
        point kind = kind_of_call(function, in_quad);
        for (int omission = 0; omission < OMISSION_COUNT; omission++) {
            uint8_t status[COUNT + 1] = {0};
            claim(all_refused(incomplete_batch(kind, omission, status), status),
                  "%s, omission %d: not refused", FUNCTION_NAMES[kind.function], omission);
            claim(incomplete_batch(kind, omission, NULL) == COUNT,
                  "%s, omission %d: not refused without statuses", FUNCTION_NAMES[kind.function],
                  omission);
        }
    }
}

static void calls_and_sequences_need_an_output(bool in_quad) {
    for (size_t function = 0; function < 2; function++) {
        point kind = kind_of_call(function, in_quad);
        uint8_t status[COUNT + 1] = {0};
        claim(call_without_output(kind) == BESSELK_INVALID, "%s: a call is not refused",
              FUNCTION_NAMES[kind.function]);
        claim(all_refused(sequence_without_output(kind, status), status),
              "%s: a sequence is not refused", FUNCTION_NAMES[kind.function]);
        claim(sequence_without_output(kind, NULL) == COUNT,
              "%s: a sequence is not refused without statuses", FUNCTION_NAMES[kind.function]);
    }
}

void test_missing_arrays(void) {
    RUN_IN_EACH_PRECISION(a_batch_needs_its_arrays);
    RUN_IN_EACH_PRECISION(calls_and_sequences_need_an_output);
}
