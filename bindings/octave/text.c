#include "text.h"

#include <stdint.h>

enum { HIGH_SURROGATES = 0xD800, LOW_SURROGATES = 0xDC00, SURROGATE_BITS = 10 };
enum { MOST_BYTES_PER_UNIT = 3 };

bool is_string(array described) {
    return is_text(described.data.stored) && described.size.rank == 2 && described.size.rows <= 1;
}

static char *append_utf8(char *end, uint32_t code) {
    static const uint8_t first_byte[] = {0, 0xC0, 0xE0, 0xF0};
    int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *end++ = (char)(first_byte[following] | code >> 6 * following);
    while (following-- > 0) *end++ = (char)(0x80 | (code >> 6 * following & 0x3F));
    return end;
}

static bool is_among(uint32_t unit, uint32_t surrogates) {
    return unit >> SURROGATE_BITS == surrogates >> SURROGATE_BITS;
}

static text from_utf16(char *start, const uint16_t *units, size_t count, size_t step) {
    char *end = start;
    for (size_t k = 0; k < count; k++) {
        uint32_t code = units[k * step];
        if (is_among(code, HIGH_SURROGATES) && k + 1 < count &&
            is_among(units[(k + 1) * step], LOW_SURROGATES))
            code = 0x10000 + ((code - HIGH_SURROGATES) << SURROGATE_BITS) +
                   (units[++k * step] - LOW_SURROGATES);
        end = append_utf8(end, code);
    }
    return (text){start, (size_t)(end - start)};
}

char *room_for_row(gateway *octave, array matrix) {
    if (matrix.data.stored == STORAGE_UTF8 && matrix.size.rows <= 1) return NULL;
    return octave->methods->allocate(octave, matrix.size.columns * MOST_BYTES_PER_UNIT);
}

text row_of(array matrix, size_t row, char *room) {
    size_t step = matrix.size.rows;
    size_t length = matrix.size.columns;
    if (step == 0 || length == 0) return (text){"", 0};
    if (!room) return (text){matrix.data.re, length};
    if (matrix.data.stored == STORAGE_UTF16)
        return from_utf16(room, (const uint16_t *)matrix.data.re + row, length, step);
    for (size_t k = 0; k < length; k++) room[k] = ((const char *)matrix.data.re)[row + k * step];
    return (text){room, length};
}

bool read_string(gateway *octave, handle input, text *string) {
    array described = octave->methods->describe(octave, input);
    if (!is_string(described)) return false;
    described.data = octave->methods->open(octave, input);
    *string = row_of(described, 0, room_for_row(octave, described));
    return true;
}
