#include "options.h"

#include <string.h>

#include "ascii.h"
#include "besselk.h"

static const struct {
    const char *word;
    unsigned bit;
} forms[] = {{"scaled", BESSELK_SCALED},
             {"log", BESSELK_LOG},
             {"dz", BESSELK_DZ},
             {"dnu", BESSELK_DNU},
             {"ratio", BESSELK_RATIO}};

enum { FORM_COUNT = sizeof forms / sizeof forms[0] };

static const char *const precision_words[] = {
    [PRECISION_SINGLE] = "single", [PRECISION_DOUBLE] = "double", [PRECISION_QUAD] = "quad"};

static const char *const host_words[] = {[HOST_LUA] = "status", [HOST_OCTAVE] = "string"};

bool is_word(const char *text, size_t length, const char *word) {
    return length == strlen(word) && starts_with_word(text, length, word);
}

/* FORM_COUNT if the word names no form. */
static int find_form(const char *word, size_t length) {
    int form = 0;
    while (form < FORM_COUNT && !is_word(word, length, forms[form].word)) form++;
    return form;
}

/* PRECISION_DEFAULT if the word names no precision. */
static precision find_precision(const char *word, size_t length) {
    for (precision named = PRECISION_SINGLE; named <= PRECISION_QUAD; named++)
        if (is_word(word, length, precision_words[named])) return named;
    return PRECISION_DEFAULT;
}

static bool refuse_pair(refusal *why, const char *word, const char *earlier) {
    return refuse(why, "option '%s' cannot be combined with '%s'", word, earlier);
}

static bool add_form(call_options *options, int added, refusal *why) {
    if (besselk_options_valid(options->form | forms[added].bit)) {
        options->form |= forms[added].bit;
        return true;
    }
    const char *first = NULL;
    const char *last = NULL;
    for (int earlier = 0; earlier < FORM_COUNT; earlier++) {
        if (!(options->form & forms[earlier].bit)) continue;
        last = forms[earlier].word;
        if (!first) first = last;
        if (!besselk_options_valid(forms[earlier].bit | forms[added].bit))
            return refuse_pair(why, forms[added].word, last);
    }
    return refuse(why, "option '%s' cannot be combined with both '%s' and '%s'", forms[added].word,
                  first, last);
}

bool add_precision(call_options *options, const char *word, size_t length, refusal *why) {
    precision named = find_precision(word, length);
    if (named == PRECISION_DEFAULT)
        return refuse(why, "unknown precision %s (known: single, double, quad)",
                      quote(word, length).text);
    if (named == PRECISION_QUAD && !BESSELK_HAS_QUAD)
        return refuse(why, "'quad' is not available: this build has no 113-bit type");
    if (options->precision != PRECISION_DEFAULT && options->precision != named)
        return refuse_pair(why, precision_words[named], precision_words[options->precision]);
    options->precision = named;
    return true;
}

bool check_option_known(const char *word, size_t length, host caller, refusal *why) {
    if (find_form(word, length) < FORM_COUNT || find_precision(word, length) != PRECISION_DEFAULT ||
        is_word(word, length, host_words[caller]))
        return true;
    return refuse(
        why, "unknown option %s (known: scaled, log, dz, dnu, ratio, single, double, quad, %s)",
        quote(word, length).text, host_words[caller]);
}

bool add_option(call_options *options, const char *word, size_t length, host caller, refusal *why) {
    int form = find_form(word, length);
    if (form < FORM_COUNT) return add_form(options, form, why);
    if (find_precision(word, length) != PRECISION_DEFAULT)
        return add_precision(options, word, length, why);
    if (!check_option_known(word, length, caller, why)) return false;
    *(caller == HOST_LUA ? &options->wants_status : &options->wants_string) = true;
    return true;
}
