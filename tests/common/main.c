#include <fenv.h>
#include <locale.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "suite.h"

static _Atomic int passes, failures;

bool expect(bool passed, const char *format, ...) {
    ++*(passed ? &passes : &failures);
    if (passed) return true;
    va_list arguments;
    va_start(arguments, format);
    printf("FAILED: ");
    vprintf(format, arguments);
    printf("\n");
    va_end(arguments);
    return false;
}

/* These take their expected values from constants, so they hold in any environment. */
static void *test_text(void *unused) {
    test_accepted_forms();
    test_refusals();
    test_rounding();
    test_printed_forms();
    test_options();
    return unused;
}

/* Turkish has a decimal comma, and its I and i are different letters. The makefile builds it. */
static void test_in_turkish_locale(void) {
    bool is_set = setlocale(LC_ALL, "tr_TR") && strcmp(localeconv()->decimal_point, ",") == 0;
    if (expect(is_set, "LOCPATH has no locale tr_TR")) test_text(NULL);
    setlocale(LC_ALL, "C");
}

static void test_in_every_rounding_mode(void) {
    static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        fesetround(modes[i]);
        test_rounding();
        test_printed_forms();
    }
    fesetround(FE_TONEAREST);
}

static void test_in_threads_with_small_stacks(void) {
    pthread_t threads[4];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, (size_t)256 * 1024);
    size_t started = 0;
    while (
        started < COUNT_OF(threads) &&
        expect(pthread_create(&threads[started], &attributes, test_text, NULL) == 0, "no thread"))
        started++;
    while (started > 0) pthread_join(threads[--started], NULL);
    pthread_attr_destroy(&attributes);
}

/* The argument "software" says that quad_software.c is linked. */
int main(int count, char **arguments) {
    bool is_software = count > 1 && strcmp(arguments[1], "software") == 0;
    test_text(NULL);
    test_single();
    test_random_inputs();
    test_quad_values();
#if BESSELK_HAS_QUAD
    test_quad_beside_peer(is_software);
#endif
    test_arithmetic();
    test_in_turkish_locale();
    test_in_every_rounding_mode();
    test_in_threads_with_small_stacks();
    printf("common%s: %d passed, %d failed\n", is_software ? ", software quad" : "", passes,
           failures);
    return failures > 0;
}
