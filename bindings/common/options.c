#include "options.h"

#include <stdio.h>
#include <string.h>

#include "ascii.h"

typedef enum { NO_WISH, WISH_STATUS, WISH_STRING, WISH_SEQUENCE } wish;

/* A word has one of these three meanings. */
typedef struct {
    const char *text;
    size_t length;
    unsigned form;
    precision precision;
    wish wish; /* which only one host can grant */
} option_word;

#define WORD(text) text, sizeof(text) - 1

static const option_word words[] = {
    {WORD("scaled"), .form = BESSELK_SCALED},
    {WORD("log"), .form = BESSELK_LOG},
    {WORD("dz"), .form = BESSELK_DZ},
    {WORD("dnu"), .form = BESSELK_DNU},
    {WORD("ratio"), .form = BESSELK_RATIO},
    {WORD("spherical"), .form = BESSELK_SPHERICAL},
    {WORD("normalized"), .form = BESSELK_NORMALIZED},
    {WORD("normalised"), .form = BESSELK_NORMALIZED},
    {WORD("single"), .precision = PRECISION_SINGLE},
    {WORD("double"), .precision = PRECISION_DOUBLE},
    {WORD("quad"), .precision = PRECISION_QUAD},
    {WORD("status"), .wish = WISH_STATUS},
    {WORD("string"), .wish = WISH_STRING},
    {WORD("sequence"), .wish = WISH_SEQUENCE},
};

enum { WORD_COUNT = sizeof words / sizeof words[0] };

static const char *const function_names[] = {
    [BESSELK_K] = "K",   [BESSELK_I] = "I",   [BESSELK_J] = "J",   [BESSELK_Y] = "Y",
    [BESSELK_H1] = "H1", [BESSELK_H2] = "H2", [BESSELK_AI] = "Ai", [BESSELK_BI] = "Bi"};

bool is_word(const char *text, size_t length, const char *word) {
    return length == strlen(word) && starts_with_word(text, length, word);
}

static bool is_known_to(host caller, const option_word *word) {
    return word->wish == NO_WISH || caller == (word->wish == WISH_STATUS ? HOST_LUA : HOST_OCTAVE);
}

/* NULL if there is none. A word can cost a call more than its function does; unrolled, this is a
 * switch on the length and then comparisons with constants. */
static const option_word *find_word(const char *text, size_t length) {
#pragma GCC unroll 16
    for (int i = 0; i < WORD_COUNT; i++)
        if (length == words[i].length && starts_with_word(text, length, words[i].text))
            return &words[i];
    return NULL;
}

/* Messages name each meaning once. */
static bool is_second_spelling(int i) {
    return i > 0 && words[i].form != 0 && words[i].form == words[i - 1].form;
}

__attribute__((cold)) static bool refuse_unknown(const char *text, size_t length, host caller,
                                                 refusal *why) {
    refuse(why, "unknown option %s (known:", quote(text, length).text);
    size_t used = strlen(why->cause);
    for (int i = 0; i < WORD_COUNT; i++)
        if (is_known_to(caller, &words[i]) && !is_second_spelling(i))
            used += (size_t)snprintf(why->cause + used, sizeof why->cause - used, " %s,",
                                     words[i].text);
    why->cause[used - 1] = ')';
    return false;
}

static bool refuse_pair(refusal *why, const option_word *added, const option_word *earlier) {
    return refuse(why, "option '%s' cannot be combined with '%s'", added->text, earlier->text);
}

/* Names the fewest earlier words that the added one clashes with. */
__attribute__((cold)) static bool refuse_form(const call_options *options, const option_word *added,
                                              refusal *why) {
    besselk_function function = options->function;
    if (!besselk_accepts(function, added->form))
        return refuse(why, "option '%s' does not apply to %s", added->text,
                      function_names[function]);
    for (int i = 0; i < WORD_COUNT; i++)
        if (!besselk_accepts(function, added->form | (options->form & words[i].form)))
            return refuse_pair(why, added, &words[i]);
    for (int i = 0; i < WORD_COUNT; i++)
        for (int j = i + 1; j < WORD_COUNT; j++)
            if (!besselk_accepts(function,
                                 added->form | (options->form & (words[i].form | words[j].form))))
                return refuse(why, "option '%s' cannot be combined with both '%s' and '%s'",
                              added->text, words[i].text, words[j].text);
    return refuse(why, "option '%s' cannot be combined with all the others", added->text);
}

static bool check_sequence(const call_options *options, refusal *why) {
    if (!options->wants_sequence) return true;
    if (!has_order(options->function))
        return refuse(why, "option 'sequence' does not apply to %s",
                      function_names[options->function]);
    for (int i = 0; i < WORD_COUNT; i++)
        if (options->form & words[i].form & (BESSELK_DNU | BESSELK_NORMALIZED))
            return refuse(why, "option '%s' does not apply to a sequence", words[i].text);
    return true;
}

static bool add_form(call_options *options, const option_word *added, refusal *why) {
    if (options->wants_zeros && !(added->form & (BESSELK_DZ | BESSELK_SPHERICAL)))
        return refuse(why, "option '%s' does not apply to zeros", added->text);
    if (!besselk_accepts(options->function, options->form | added->form))
        return refuse_form(options, added, why);
    options->form |= added->form;
    return check_sequence(options, why);
}

static bool set_precision(call_options *options, const option_word *added, refusal *why) {
    if (options->precision != PRECISION_DEFAULT && options->precision != added->precision)
        for (int i = 0; i < WORD_COUNT; i++)
            if (words[i].precision == options->precision) return refuse_pair(why, added, &words[i]);
    options->precision = added->precision;
    return true;
}

bool add_precision(call_options *options, const char *word, size_t length, refusal *why) {
    const option_word *found = find_word(word, length);
    if (found && found->precision != PRECISION_DEFAULT) return set_precision(options, found, why);
    return refuse(why, "unknown precision %s (known: single, double, quad)",
                  quote(word, length).text);
}

bool check_option_known(const char *word, size_t length, host caller, refusal *why) {
    const option_word *found = find_word(word, length);
    return (found && is_known_to(caller, found)) || refuse_unknown(word, length, caller, why);
}

bool add_option(call_options *options, const char *word, size_t length, host caller, refusal *why) {
    const option_word *found = find_word(word, length);
    if (!found || !is_known_to(caller, found)) return refuse_unknown(word, length, caller, why);
    if (found->form) return add_form(options, found, why);
    if (found->precision != PRECISION_DEFAULT) return set_precision(options, found, why);
    if (found->wish == WISH_STATUS) options->wants_status = true;
    if (found->wish == WISH_STRING) options->wants_string = true;
    if (found->wish == WISH_SEQUENCE) options->wants_sequence = true;
    return check_sequence(options, why);
}
