#include "refusal.h"

#include <stdarg.h>
#include <stdio.h>

bool refuse(refusal *why, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(why->cause, sizeof why->cause, format, arguments);
    va_end(arguments);
    return false;
}

quotation quote(const char *text, size_t length) {
    quotation quoted = {"'"};
    size_t used = 1;
    size_t shown = 0;
    for (; shown < length && used + sizeof "\\xNN...'" <= sizeof quoted.text; shown++) {
        unsigned char byte = (unsigned char)text[shown];
        bool printable = byte >= ' ' && byte <= '~';
        used += (size_t)snprintf(quoted.text + used, sizeof quoted.text - used,
                                 printable ? "%c" : "\\x%02X", byte);
    }
    (void)snprintf(quoted.text + used, sizeof quoted.text - used, shown < length ? "...'" : "'");
    return quoted;
}
