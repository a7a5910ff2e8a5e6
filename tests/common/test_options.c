#include <string.h>

#include "options.h"
#include "suite.h"

/* Adds words that are separated by spaces. */
static bool add_words(call_options *options, const char *words, host caller, refusal *why) {
    for (;; words++) {
        size_t length = strcspn(words, " ");
        if (!add_option(options, words, length, caller, why)) return false;
        words += length;
        if (*words == '\0') return true;
    }
}

static void expect_options(const char *words, host caller, call_options expected) {
    call_options options = {0};
    refusal why = {"wrong options"};
    expect(add_words(&options, words, caller, &why) && options.form == expected.form &&
               options.precision == expected.precision &&
               options.wants_status == expected.wants_status &&
               options.wants_string == expected.wants_string,
           "options '%s': %s", words, why.cause);
}

static void expect_cause(const char *words, host caller, const char *cause) {
    call_options options = {0};
    refusal why = {"accepted"};
    expect(!add_words(&options, words, caller, &why) && strstr(why.cause, cause),
           "refusing '%s' for \"%s\": %s", words, cause, why.cause);
}

void test_options(void) {
    expect_options("Scaled LOG", HOST_LUA, (call_options){.form = BESSELK_SCALED | BESSELK_LOG});
    expect_options("dz scaled dz", HOST_LUA, (call_options){.form = BESSELK_SCALED | BESSELK_DZ});
    expect_options("log dNu", HOST_OCTAVE, (call_options){.form = BESSELK_LOG | BESSELK_DNU});
    expect_options("RATIO", HOST_LUA, (call_options){.form = BESSELK_RATIO});
    expect_options("SINGLE single", HOST_LUA, (call_options){.precision = PRECISION_SINGLE});
    expect_options("double", HOST_LUA, (call_options){.precision = PRECISION_DOUBLE});
    expect_options("status", HOST_LUA, (call_options){.wants_status = true});
    expect_options("STRING", HOST_OCTAVE, (call_options){.wants_string = true});
    if (BESSELK_HAS_QUAD)
        expect_options("Quad", HOST_LUA, (call_options){.precision = PRECISION_QUAD});
    else
        expect_cause("quad", HOST_LUA, "'quad' is not available");

    expect_cause("string", HOST_LUA,
                 "'string' (known: scaled, log, dz, dnu, ratio, single, double, quad, status)");
    expect_cause("status", HOST_OCTAVE, "quad, string)");
    expect_cause("", HOST_LUA, "unknown option ''");
    expect_cause("scale", HOST_LUA, "unknown option 'scale'");
    expect_cause("logs", HOST_LUA, "unknown option 'logs'");
    expect_cause("log dz dnu", HOST_LUA, "'dnu' cannot be combined with 'dz'");
    expect_cause("ratio log", HOST_LUA, "'log' cannot be combined with 'ratio'");
    expect_cause("log scaled dz", HOST_LUA, "'dz' cannot be combined with both 'scaled' and 'log'");
    expect_cause("single double", HOST_LUA, "'double' cannot be combined with 'single'");

    call_options options = {0};
    refusal why;
    expect(!add_option(&options, "log\0", 4, HOST_LUA, &why), "a word with a NUL");
    expect(!add_precision(&options, "log", 3, &why) && strstr(why.cause, "single, double, quad"),
           "a form in place of a precision");
    expect(check_option_known("Log", 3, HOST_LUA, &why) &&
               check_option_known("quad", 4, HOST_LUA, &why) &&
               !check_option_known("fast", 4, HOST_LUA, &why),
           "telling known words from unknown ones");
}
