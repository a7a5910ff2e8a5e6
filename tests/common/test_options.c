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
               options.wants_string == expected.wants_string &&
               options.wants_sequence == expected.wants_sequence,
           "options '%s': %s", words, why.cause);
}

static void expect_cause(const char *words, host caller, const char *cause) {
    call_options options = {0};
    refusal why = {"accepted"};
    expect(!add_words(&options, words, caller, &why) && strstr(why.cause, cause),
           "refusing '%s' for \"%s\": %s", words, cause, why.cause);
}

/* The rules as docs/numbers.md gives them. */
static bool is_documented(besselk_function function, unsigned form) {
    int derivatives = !!(form & BESSELK_DZ) + !!(form & BESSELK_DNU);
    bool is_scaled = form & BESSELK_SCALED;
    bool is_normalized = form & BESSELK_NORMALIZED;
    if (derivatives > 1 || (derivatives && is_scaled && form & BESSELK_LOG)) return false;
    if (form & BESSELK_RATIO && (derivatives || is_scaled || is_normalized)) return false;
    return !is_normalized || (function <= BESSELK_J && !(form & BESSELK_SPHERICAL));
}

static void test_every_combination(besselk_function function) {
    static const char *const by_bit[] = {"scaled", "log",       "dz",        "dnu",
                                         "ratio",  "spherical", "normalized"};
    for (unsigned form = 0; form < 1U << COUNT_OF(by_bit); form++) {
        call_options options = {.function = function};
        refusal why = {""};
        bool accepted = true;
        for (size_t bit = 0; bit < COUNT_OF(by_bit) && accepted; bit++)
            if (form >> bit & 1) accepted = add_words(&options, by_bit[bit], HOST_LUA, &why);
        expect(accepted == is_documented(function, form) && (!accepted || options.form == form) &&
                   !strstr(why.cause, "others"),
               "form %u of function %d: %s", form, function, why.cause);
    }
}

void test_options(void) {
    for (besselk_function function = BESSELK_K; function <= BESSELK_H2; function++)
        test_every_combination(function);
    expect_options("Scaled LOG", HOST_LUA, (call_options){.form = BESSELK_SCALED | BESSELK_LOG});
    expect_options("dz scaled dz", HOST_LUA, (call_options){.form = BESSELK_SCALED | BESSELK_DZ});
    expect_options("log dNu", HOST_OCTAVE, (call_options){.form = BESSELK_LOG | BESSELK_DNU});
    expect_options("RATIO", HOST_LUA, (call_options){.form = BESSELK_RATIO});
    expect_options("SINGLE single", HOST_LUA, (call_options){.precision = PRECISION_SINGLE});
    expect_options("double", HOST_LUA, (call_options){.precision = PRECISION_DOUBLE});
    expect_options("status", HOST_LUA, (call_options){.wants_status = true});
    expect_options("STRING", HOST_OCTAVE, (call_options){.wants_string = true});
    expect_options("sequence dz", HOST_OCTAVE,
                   (call_options){.form = BESSELK_DZ, .wants_sequence = true});
    expect_options("Quad", HOST_LUA, (call_options){.precision = PRECISION_QUAD});
    expect_options("ratio Spherical log", HOST_LUA,
                   (call_options){.form = BESSELK_SPHERICAL | BESSELK_LOG | BESSELK_RATIO});
    expect_options("normalized NORMALISED", HOST_LUA, (call_options){.form = BESSELK_NORMALIZED});

    expect_cause("string", HOST_LUA,
                 "'string' (known: scaled, log, dz, dnu, ratio, spherical, normalized, single, "
                 "double, quad, status)");
    expect_cause("status", HOST_OCTAVE, "quad, string, sequence)");
    expect_cause("sequence", HOST_LUA, "unknown option 'sequence'");
    expect_cause("sequence dnu", HOST_OCTAVE, "'dnu' does not apply to a sequence");
    expect_cause("sequence normalized", HOST_OCTAVE, "'normalized' does not apply to a sequence");
    expect_cause("dnu sequence", HOST_OCTAVE, "'dnu' does not apply to a sequence");
    expect_cause("", HOST_LUA, "unknown option ''");
    expect_cause("scale", HOST_LUA, "unknown option 'scale'");
    expect_cause("logs", HOST_LUA, "unknown option 'logs'");
    expect_cause("log dz dnu", HOST_LUA, "'dnu' cannot be combined with 'dz'");
    expect_cause("ratio scaled", HOST_LUA, "'scaled' cannot be combined with 'ratio'");
    expect_cause("spherical normalised", HOST_LUA,
                 "'normalised' cannot be combined with 'spherical'");
    expect_cause("normalized ratio", HOST_LUA, "'ratio' cannot be combined with 'normalized'");
    expect_cause("spherical dnu log scaled", HOST_LUA,
                 "'scaled' cannot be combined with both 'log' and 'dnu'");
    expect_cause("log scaled dz", HOST_LUA, "'dz' cannot be combined with both 'scaled' and 'log'");
    expect_cause("single double", HOST_LUA, "'double' cannot be combined with 'single'");

    call_options options = {.function = BESSELK_H2};
    refusal why;
    expect(!add_words(&options, "normalized", HOST_LUA, &why) &&
               strstr(why.cause, "'normalized' does not apply to H2"),
           "a word that the function lacks");
    expect(!add_words(&(call_options){.function = BESSELK_BI}, "sequence", HOST_OCTAVE, &why) &&
               strstr(why.cause, "'sequence' does not apply to Bi"),
           "a sequence of a function that has no order");
    expect(!add_words(&(call_options){.function = BESSELK_J, .wants_zeros = true},
                      "dz spherical quad log", HOST_LUA, &why) &&
               strstr(why.cause, "'log' does not apply to zeros"),
           "a form that has no zeros");
    expect(!add_option(&options, "log\0", 4, HOST_LUA, &why), "a word with a NUL");
    expect(!add_precision(&options, "log", 3, &why) && strstr(why.cause, "single, double, quad"),
           "a form in place of a precision");
    expect(check_option_known("Log", 3, HOST_LUA, &why) &&
               check_option_known("quad", 4, HOST_LUA, &why) &&
               !check_option_known("fast", 4, HOST_LUA, &why),
           "telling known words from unknown ones");
}
