#include "text.h"

bool is_string(array described) {
    return described.data.stored == STORAGE_CHAR && described.size.rank == 2 &&
           described.size.rows <= 1;
}

char *room_for_row(gateway *octave, array matrix) {
    return matrix.size.rows <= 1 ? NULL : octave->methods->allocate(octave, matrix.size.columns);
}

text row_of(array matrix, size_t row, char *room) {
    size_t step = matrix.size.rows;
    size_t length = matrix.size.columns;
    if (step == 0 || length == 0) return (text){"", 0};
    if (!room) return (text){matrix.data.re, length};
    for (size_t k = 0; k < length; k++) room[k] = ((const char *)matrix.data.re)[row + k * step];
    return (text){room, length};
}

bool read_string(gateway *octave, handle input, text *string) {
    array described = octave->methods->describe(octave, input);
    if (!is_string(described)) return false;
    described.data = octave->methods->open(octave, input);
    *string = row_of(described, 0, NULL);
    return true;
}
