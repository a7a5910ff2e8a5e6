/* The states in which a host may call us. The library must leave each alone, and still be right. */
#include "batch_case.h"
#include "suite.h"
#include "support/allocate.h"
#include "table_run.h"

#include <fenv.h>
#include <locale.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#ifndef _WIN32
#include <sys/wait.h>
#include <unistd.h>
#endif

/* The processor's floating-point control bits, without the flags that record exceptions. */
#ifdef __x86_64__
#include <xmmintrin.h>
enum { FLUSH_TO_ZERO = 0x8040 }; /* results, and inputs */
static unsigned control_bits(void) { return _mm_getcsr() & ~(unsigned)_MM_EXCEPT_MASK; }
static void set_control_bits(unsigned bits) { _mm_setcsr(bits); }
#else
#include <fpu_control.h>
enum { FLUSH_TO_ZERO = 1 << 24, ARM_FLAGS = 0x9F, ARM_CONTROL = 0x07FFFFFF & ~ARM_FLAGS };
static unsigned control_bits(void) {
    fpu_control_t bits;
    _FPU_GETCW(bits);
    return bits & ARM_CONTROL;
}
static void set_control_bits(unsigned bits) {
    fpu_control_t word = bits;
    _FPU_SETCW(word);
}
#endif

#if defined(__x86_64__) || defined(__aarch64__) || defined(__arm__)
enum { CAN_FLUSH_TO_ZERO = true };
#else
enum { CAN_FLUSH_TO_ZERO = false };
#endif

/* Calls of every sort. Only their own arithmetic runs in the host's state: the harness merely moves
 * numbers about, which is exact. */
typedef struct {
    table_run hard_cases, sample;
    point start, *repeated; /* of a sequence, and of a batch with threads */
    result members[2][SEQUENCE_LENGTH], *in_batch[2];
    size_t batch_length;
} workload;

enum { IN_ORDINARY_STATE, IN_HOST_STATE };

static void run_long_calls(workload *work, int state) {
    layout plan = SIMPLE_LAYOUT;
    plan.threads = 2;
    evaluate_sequence(work->start, SEQUENCE_LENGTH, true, work->members[state]);
    evaluate_batch(work->repeated, work->batch_length, plan, work->in_batch[state]);
}

static workload *prepare_workload(bool in_quad) {
    workload *work = allocate(1, sizeof *work);
    work->hard_cases = prepare_table_run(read_table("hard", in_quad, thinning()));
    work->sample = prepare_table_run(read_table("sample", in_quad, 23 * thinning()));
    /* Both give subnormal values, and the other members of the sequence round at every step. */
    work->start = point_at(kind_of_call(0, in_quad), 0.3, in_quad ? 11400 : 720, 1);
    work->batch_length = thinned(threaded_length(in_quad));
    work->repeated = allocate(work->batch_length, sizeof(point));
    for (size_t j = 0; j < work->batch_length; j++)
        work->repeated[j] = point_at(work->start, 0.3, j % 1000 ? 30 + j % 7 : work->start.re, 1);
    for (int state = 0; state < 2; state++)
        work->in_batch[state] = allocate(work->batch_length, sizeof(result));
    run_long_calls(work, IN_ORDINARY_STATE);
    return work;
}

static void *run_workload(void *argument) {
    workload *work = argument;
    compute_table_run(&work->hard_cases);
    compute_table_run(&work->sample);
    run_long_calls(work, IN_HOST_STATE);
    return NULL;
}

static void judge_workload(workload *work) {
    judge_table_run(&work->hard_cases, false);
    judge_table_run(&work->sample, false);
    for (size_t n = 0; n < SEQUENCE_LENGTH; n++)
        claim_identical(work->start, work->members[IN_HOST_STATE][n],
                        work->members[IN_ORDINARY_STATE][n], "a member of this sequence");
    for (size_t j = 0; j < work->batch_length; j++)
        claim_identical(work->repeated[j], work->in_batch[IN_HOST_STATE][j],
                        work->in_batch[IN_ORDINARY_STATE][j], "batch on two threads");
    free(work->in_batch[IN_ORDINARY_STATE]);
    free(work->in_batch[IN_HOST_STATE]);
    free(work->repeated);
    free(work);
}

static void check_under(int rounding, unsigned extra_control_bits, bool in_quad) {
    workload *work = prepare_workload(in_quad);
    fenv_t ordinary;
    fegetenv(&ordinary);
    fesetround(rounding);
    if (extra_control_bits) set_control_bits(control_bits() | extra_control_bits);
    unsigned before = control_bits();
    run_workload(work);
    unsigned after = control_bits();
    int rounding_after = fegetround();
    fesetenv(&ordinary);
    claim(after == before, "the control bits change from %#x to %#x", before, after);
    claim(rounding_after == rounding, "rounding mode %#x becomes %#x", rounding, rounding_after);
    judge_workload(work);
}

static void ordinary_rounding(bool in_quad) { check_under(FE_TONEAREST, 0, in_quad); }
static void rounding_upward(bool in_quad) { check_under(FE_UPWARD, 0, in_quad); }
static void rounding_downward(bool in_quad) { check_under(FE_DOWNWARD, 0, in_quad); }
static void rounding_toward_zero(bool in_quad) { check_under(FE_TOWARDZERO, 0, in_quad); }
static void flush_to_zero(bool in_quad) { check_under(FE_TONEAREST, FLUSH_TO_ZERO, in_quad); }

static void the_locale_is_left_alone(void) {
    workload *work = prepare_workload(false);
    /* C.UTF-8 is the one locale besides C that needs no installing. */
    const char *chosen = setlocale(LC_ALL, "C.UTF-8") ? "C.UTF-8" : "C";
    run_workload(work);
    const char *found = setlocale(LC_ALL, NULL);
    claim(strcmp(found, chosen) == 0, "the locale %s becomes %s", chosen, found);
#ifdef LC_GLOBAL_LOCALE
    claim(uselocale((locale_t)0) == LC_GLOBAL_LOCALE, "the thread has got a locale of its own");
#endif
    setlocale(LC_ALL, "C");
    judge_workload(work);
}

/* The promise is for the build that users get. The quick builds of the checks inline nothing, and
 * a sanitizer pads every local variable, so their frames are several times as large. */
#ifdef BK_QUICK_BUILD
enum { SMALL_STACK_BYTES = 1024 * 1024 };
#else
enum { SMALL_STACK_BYTES = 128 * 1024 };
#endif

static void in_a_thread_with_a_small_stack(bool in_quad) {
    workload *work = prepare_workload(in_quad);
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    bool ran = pthread_attr_setstacksize(&attributes, SMALL_STACK_BYTES) == 0 &&
               pthread_create(&thread, &attributes, run_workload, work) == 0 &&
               pthread_join(thread, NULL) == 0;
    pthread_attr_destroy(&attributes);
    claim(ran, "cannot start a thread");
    judge_workload(work);
}

#ifndef _WIN32
/* The parent has used threads by now; a pool of them kept from that call would hang the child. */
static void after_fork(void) {
    enum { SECONDS_UNTIL_HUNG = 600 };
    workload *work = prepare_workload(false);
    fflush(stdout);
    pid_t child = fork();
    if (child == 0) {
        alarm(SECONDS_UNTIL_HUNG);
        run_workload(work);
        judge_workload(work);
        fflush(stdout);
        _exit(!all_claims_hold());
    }
    run_workload(work);
    int status = -1;
    claim(child > 0 && waitpid(child, &status, 0) == child && status == 0,
          "the child ends with wait status %#x", status);
    judge_workload(work);
}
#endif

void test_hosts(void) {
    RUN_IN_EACH_PRECISION(ordinary_rounding);
    RUN_IN_EACH_PRECISION(rounding_upward);
    RUN_IN_EACH_PRECISION(rounding_downward);
    RUN_IN_EACH_PRECISION(rounding_toward_zero);
    if (CAN_FLUSH_TO_ZERO) RUN_IN_EACH_PRECISION(flush_to_zero);
    RUN(the_locale_is_left_alone);
    RUN_IN_EACH_PRECISION(in_a_thread_with_a_small_stack);
#ifndef _WIN32
    RUN(after_fork);
#endif
}
