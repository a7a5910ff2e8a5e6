/* Results may land anywhere on the inputs, and are those of the inputs as they stood before. */
#include "batch_case.h"
#include "batch_store.h"
#include "suite.h"
#include "support/allocate.h"

#include <stdlib.h>

enum { LONGEST_STEP = 3, LEEWAY = 6 };

static ptrdiff_t random_step(random_source *source, ptrdiff_t usual) {
    return one_in(source, 2) ? usual
                             : (ptrdiff_t)random_below(source, 2 * LONGEST_STEP + 1) - LONGEST_STEP;
}

/* Every array starts within the first few numbers of the store, or ends there. */
static ptrdiff_t random_place(random_source *source, ptrdiff_t step, size_t count) {
    return (ptrdiff_t)random_below(source, LEEWAY) +
           (step < 0 ? -step * (ptrdiff_t)(count - 1) : 0);
}

static stored_batch random_arrangement(random_source *source, point kind, size_t count) {
    stored_batch b = {.kind = kind, .count = count, .threads = 2};
    while (b.out_step == 0) b.out_step = random_step(source, 1);
    b.nu_step = random_step(source, b.out_step);
    b.z_step = random_step(source, b.out_step);
    b.nu = random_place(source, b.nu_step, count);
    b.re = random_place(source, b.z_step, count);
    b.im = one_in(source, 3) ? NOWHERE : random_place(source, b.z_step, count);
    b.out_re = random_place(source, b.out_step, count);
    b.out_im = llabs(b.out_step) > 1 ? b.out_re + 1 : NOWHERE;
    return b;
}

/* The expected results go to the far end of the same store, before any input is overwritten. */
static void check_overlap(random_source *source, bool in_quad, size_t count) {
    stored_batch b =
        random_arrangement(source, kind_of_call(random_below(source, 2), in_quad), count);
    ptrdiff_t inputs = LONGEST_STEP * (ptrdiff_t)count + LEEWAY;
    b.store = new_store((size_t)inputs + 2 * count, in_quad);
    for (ptrdiff_t place = 0; place < inputs; place++)
        put_number(&b, place, one_in(source, 9) ? 0 : uniform(source, 0.1, 9));
    stored_batch apart = b;
    apart.out_re = inputs;
    apart.out_im = b.out_im == NOWHERE ? NOWHERE : inputs + 1;
    apart.out_step = 2;
    b.status = allocate(2, count);
    apart.status = b.status + count;
    size_t not_ok = run_stored(&apart, 0, NULL);
    claim(run_stored(&b, 0, NULL) == not_ok, "the overlap changes the count of failures");
    claim_same_results(&b, &apart, count);
    free(b.status);
    free(b.store);
}

static void outputs_overlap_inputs_in_any_way(bool in_quad) {
    random_source source = {70};
    for (size_t j = 0; j < thinned(in_quad ? 150 : 1500); j++)
        check_overlap(&source, in_quad, 1 + random_below(&source, in_quad || j % 2 ? 12 : 700));
    for (size_t j = 0; j < thinned(3); j++)
        check_overlap(&source, in_quad, threaded_length(in_quad));
}

static void the_last_result_stays_at_an_output_step_of_0(bool in_quad) {
    enum { COUNT = 200 };
    stored_batch b = {.kind = kind_of_call(0, in_quad),
                      .store = new_store(COUNT + 1, in_quad),
                      .count = COUNT,
                      .im = NOWHERE,
                      .z_step = 1,
                      .out_re = COUNT,
                      .out_im = NOWHERE,
                      .threads = 2};
    for (int place = 0; place < COUNT; place++) put_number(&b, place, 1 + place * 7 % 31);
    stored_batch over_an_input = b;
    over_an_input.out_re = COUNT - 1;
    run_stored(&b, COUNT - 1, NULL);
    run_stored(&over_an_input, 0, NULL);
    claim_same_results(&over_an_input, &b, 1);
    free(b.store);
}

/* A sanitizer ends the program where an allocation fails. */
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
enum { ALLOCATION_MAY_FAIL = false };
#else
enum { ALLOCATION_MAY_FAIL = true };
#endif

/* No array is as long as this count, but a refusal touches none. On the stack of a 32-bit process
 * such an array would run past the last address. */
static void an_overlap_is_refused_without_memory_for_a_copy(void) {
    static double numbers[2] = {1, 2};
    besselk_batch job = {.count = SIZE_MAX / 16,
                         .nu = numbers,
                         .re = numbers,
                         .im = numbers,
                         .z_step = 1,
                         .out_re = numbers + 1,
                         .out_step = 1};
    claim(besselk_k_batch(&job, BESSELK_PLAIN) == job.count, "not refused");
    claim(numbers[1] == 2, "a result is written");
}

void test_batch_overlap(void) {
    RUN_IN_EACH_PRECISION(outputs_overlap_inputs_in_any_way);
    RUN_IN_EACH_PRECISION(the_last_result_stays_at_an_output_step_of_0);
    if (ALLOCATION_MAY_FAIL) RUN(an_overlap_is_refused_without_memory_for_a_copy);
}
