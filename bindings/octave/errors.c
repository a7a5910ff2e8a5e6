#include "errors.h"

#include <stdarg.h>
#include <stdio.h>

void raise_error(gateway *octave, const char *identifier, const char *format, ...) {
    char message[512];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    octave->methods->raise(octave, identifier, message);
    __builtin_unreachable();
}
