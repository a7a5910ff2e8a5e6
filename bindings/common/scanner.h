/* The pieces that numbers are written in: blanks, signs and numerals. */
#ifndef BESSELK_COMMON_SCANNER_H
#define BESSELK_COMMON_SCANNER_H

#include <string.h>

#include "round_fraction.h"

typedef struct {
    const char *at, *end;
    binary_format format;
    bool reads_bare_exponents; /* Fortran's 0.1-100 */
    const char *fault;         /* set where something well formed has no value */
} scanner;

/* Every take_ function either consumes what it names, or returns false. */

/* A lower-case word, in any letter case. */
static inline bool take(scanner *in, const char *word) {
    if (!starts_with_word(in->at, (size_t)(in->end - in->at), word)) return false;
    in->at += strlen(word);
    return true;
}

void skip_blanks(scanner *in);

/* These two skip the blanks on both sides. */
bool take_symbol(scanner *in, const char *symbol);
bool take_times(scanner *in);

/* A minus sign flips *negative. */
bool take_sign(scanner *in, bool *negative);

/* With its exponent. A denominator takes no power of ten, because 1/2×10^3 has two readings. */
bool take_numeral(scanner *in, bool is_denominator, numeral *found);

#endif
