/* Option words, in any letter case: docs/numbers.md lists them. */
#ifndef BESSELK_COMMON_OPTIONS_H
#define BESSELK_COMMON_OPTIONS_H

#include "besselk.h"
#include "precision.h"
#include "refusal.h"

typedef enum { HOST_LUA, HOST_OCTAVE } host;

/* Starts as {.function = ...}: the plain value at the default precision. */
typedef struct {
    besselk_function function;
    unsigned form; /* BESSELK_SCALED and the rest, always a combination that the function accepts */
    precision precision;
    bool wants_status;   /* Lua */
    bool wants_string;   /* Octave */
    bool wants_sequence; /* by a word in Octave; Lua's sequence functions start with it set */
    bool wants_zeros;    /* set at the start, by a call for zeros */
} call_options;

/* Airy's functions have none. */
static inline bool has_order(besselk_function function) {
    return function != BESSELK_AI && function != BESSELK_BI;
}

/* Adds one word; repeating a word is harmless. Refuses an unknown word, a word that conflicts with
 * an earlier one, and one that the function lacks. The word need not end in NUL. */
bool add_option(call_options *options, const char *word, size_t length, host caller, refusal *why);

/* Like add_option, where only single, double or quad will do: {precision = "quad"}. */
bool add_precision(call_options *options, const char *word, size_t length, refusal *why);

/* Refuses an unknown word and accepts any other, without adding it: {scaled = false}. */
bool check_option_known(const char *word, size_t length, host caller, refusal *why);

/* Whether the text is this lower-case word, in any letter case and in every locale. */
bool is_word(const char *text, size_t length, const char *word);

#endif
