/* Why some input was refused. The binding adds which argument it was, and raises the error. */
#ifndef BESSELK_COMMON_REFUSAL_H
#define BESSELK_COMMON_REFUSAL_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char cause[256]; /* printable UTF-8, whatever the input held */
} refusal;

/* Sets the cause and returns false, so that a reader can end with `return refuse(...)`. */
bool refuse(refusal *why, const char *format, ...) __attribute__((format(printf, 2, 3)));

typedef struct {
    char text[64];
} quotation;

/* The start of a user's text in single quotes, cut between characters. A character that cannot be
 * seen is written as \xNN or \uNNNN, and a byte that is not UTF-8 as \xNN. */
quotation quote(const char *text, size_t length);

#endif
