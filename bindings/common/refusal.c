#include "refusal.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

bool refuse(refusal *why, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(why->cause, sizeof why->cause, format, arguments);
    va_end(arguments);
    return false;
}

typedef struct {
    uint32_t code;
    size_t length; /* 0 unless the text begins with a character in UTF-8 (RFC 3629) */
} character;

static character first_character(const unsigned char *text, size_t length) {
    static const uint32_t least_code[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    const character none = {0};
    if (text[0] < 0x80) return (character){text[0], 1};
    size_t needed = 0; /* as many as the leading ones */
    while ((text[0] << needed) & 0x80) needed++;
    if (needed < 2 || needed > 4 || needed > length) return none;

    uint32_t code = text[0] & 0x7FU >> needed;
    for (size_t i = 1; i < needed; i++) {
        if ((text[i] & 0xC0) != 0x80) return none;
        code = code << 6 | (text[i] & 0x3FU);
    }
    bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    if (code < least_code[needed] || code > 0x10FFFF || is_surrogate) return none;
    return (character){code, needed};
}

/* Controls, the soft hyphen, and the marks of width, direction and byte order. */
static bool is_invisible(uint32_t code) {
    static const uint32_t ranges[][2] = {{0, 0x1F},        {0x7F, 0x9F},     {0xAD, 0xAD},
                                         {0x200B, 0x200F}, {0x2028, 0x202E}, {0x2060, 0x206F},
                                         {0xFEFF, 0xFEFF}};
    for (size_t i = 0; i < sizeof ranges / sizeof ranges[0]; i++)
        if (code >= ranges[i][0] && code <= ranges[i][1]) return true;
    return false;
}

static int show(char *into, size_t room, const char *text, character first) {
    if (first.length > 0 && !is_invisible(first.code))
        return snprintf(into, room, "%.*s", (int)first.length, text);
    if (first.length > 1) return snprintf(into, room, "\\u%04X", (unsigned)first.code);
    return snprintf(into, room, "\\x%02X", (unsigned char)*text);
}

quotation quote(const char *text, size_t length) {
    quotation quoted = {"'"};
    size_t used = 1;
    size_t shown = 0;
    while (shown < length && used + sizeof "\\uNNNN...'" <= sizeof quoted.text) {
        character next = first_character((const unsigned char *)text + shown, length - shown);
        used += (size_t)show(quoted.text + used, sizeof quoted.text - used, text + shown, next);
        shown += next.length > 0 ? next.length : 1;
    }
    (void)snprintf(quoted.text + used, sizeof quoted.text - used, shown < length ? "...'" : "'");
    return quoted;
}
