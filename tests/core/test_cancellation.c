/* A batch is no cancellation point: a thread that ended inside one would leave its helpers at work
 * on a stack that is gone. */
#include "batch_case.h"
#include "suite.h"
#include "support/allocate.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct {
    besselk_batch job;
    besselk_watch watch;
    int state; /* of cancellation, as the caller sets it */
    bool returned;
} caller;

static int poll_with_a_cancellation_point(void *unused) {
    (void)unused;
    pthread_testcancel();
    return 0;
}

static void *call_while_cancelled(void *context) {
    caller *c = context;
    pthread_setcancelstate(c->state, NULL);
    pthread_cancel(pthread_self());
    besselk_any_batch(BESSELK_K, &c->job, BESSELK_PLAIN, &c->watch);
    c->returned = true;
    pthread_testcancel();
    return NULL;
}

/* Claims that the batch was finished, and tells whether its caller was cancelled afterwards. */
static bool ends_cancelled(int threads, int (*poll)(void *), int state) {
    size_t count = threaded_length(false);
    double nu = 0.3, x = 1, *k = allocate(count, sizeof *k);
    caller c = {
        {.count = count, .nu = &nu, .re = &x, .out_re = k, .out_step = 1, .threads = threads},
        {.poll = poll},
        .state = state};
    pthread_t thread;
    void *end = NULL;
    if (pthread_create(&thread, NULL, call_while_cancelled, &c) == 0) pthread_join(thread, &end);
    claim(c.returned && c.watch.done == count, "on %d threads the batch does not end", threads);
    free(k);
    return end == PTHREAD_CANCELED;
}

static void a_cancelled_caller_finishes_its_batch_first(void) {
    for (int threads = 0; threads <= 3; threads += 3) {
        claim(ends_cancelled(threads, NULL, PTHREAD_CANCEL_ENABLE), "the request is lost");
        claim(ends_cancelled(threads, poll_with_a_cancellation_point, PTHREAD_CANCEL_ENABLE),
              "with a poll, the request is lost");
    }
}

static void a_poll_is_no_cancellation_point_without_helpers_either(void) {
    claim(ends_cancelled(1, poll_with_a_cancellation_point, PTHREAD_CANCEL_ENABLE),
          "the request is lost");
}

static void a_caller_that_refuses_cancellation_still_does(void) {
    claim(!ends_cancelled(3, NULL, PTHREAD_CANCEL_DISABLE), "the batch has enabled it");
}

void test_cancellation(void) {
    RUN(a_cancelled_caller_finishes_its_batch_first);
    RUN(a_poll_is_no_cancellation_point_without_helpers_either);
    RUN(a_caller_that_refuses_cancellation_still_does);
}
