/* Letter case without the locale: in Turkish, tolower('I') is not 'i'. */
#ifndef BESSELK_COMMON_ASCII_H
#define BESSELK_COMMON_ASCII_H

#include <stdbool.h>
#include <stddef.h>

static inline int ascii_lower(char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; }

static inline bool is_ascii_letter(char c) {
    return ascii_lower(c) >= 'a' && ascii_lower(c) <= 'z';
}

/* Whether the text begins with this lower-case word, in any letter case. */
static inline bool starts_with_word(const char *text, size_t length, const char *word) {
    for (size_t i = 0; word[i] != '\0'; i++)
        if (i == length || ascii_lower(text[i]) != word[i]) return false;
    return true;
}

#endif
