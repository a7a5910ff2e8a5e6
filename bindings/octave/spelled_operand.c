#include "spelled_operand.h"

#include "elements.h"
#include "errors.h"
#include "memory_check.h"
#include "operand.h"
#include "read_number.h"
#include "text.h"
#include "turns.h"

typedef struct {
    gateway *octave;
    handle input;
    array contents;
    char *room; /* for a row of a char matrix */
    const char *name;
    precision target;
} source;

static complex_quad number_in_cell(const source *cells, size_t i, handle cell) {
    gateway *octave = cells->octave;
    operand held = describe_operand(octave, cell);
    storage stored = held.described.data.stored;
    if (stored == STORAGE_WORDS && cells->target != PRECISION_QUAD)
        raise_error(octave, ERROR_TYPE, "%s{%zu} is a besselk_quad, which in a cell needs \"quad\"",
                    cells->name, i + 1);
    if (is_one_number(held)) return element_at(open_operand(octave, held), 0);
    bool is_array = is_numeric(stored) || stored == STORAGE_CHAR;
    raise_error(octave, ERROR_TYPE, "%s{%zu} must be a string or one number, not %s%s", cells->name,
                i + 1, is_array ? "an array of " : "", octave->methods->class_name(octave, cell));
}

static complex_quad read_cell(const source *cells, size_t i) {
    gateway *octave = cells->octave;
    handle cell = octave->methods->cell(octave, cells->input, i);
    text spelled;
    if (!read_string(octave, cell, &spelled)) return number_in_cell(cells, i, cell);
    typed_number number;
    refusal why;
    if (!read_number(spelled.characters, spelled.length, cells->target, &number, &why))
        raise_error(octave, ERROR_NUMBER, "%s{%zu}: %s", cells->name, i + 1, why.cause);
    return (complex_quad){number.re, number.im};
}

static complex_quad read_row(const source *matrix, size_t i) {
    text spelled = row_of(matrix->contents, i, matrix->room);
    typed_number number;
    refusal why;
    if (read_number(spelled.characters, spelled.length, matrix->target, &number, &why))
        return (complex_quad){number.re, number.im};
    if (is_string(matrix->contents))
        raise_error(matrix->octave, ERROR_NUMBER, "%s: %s", matrix->name, why.cause);
    raise_error(matrix->octave, ERROR_NUMBER, "%s(%zu,:): %s", matrix->name, i + 1, why.cause);
}

/* A column with one number for each row. The empty string counts as a row, to be refused. */
static shape open_rows(source *matrix) {
    gateway *octave = matrix->octave;
    if (matrix->contents.size.rank > 2)
        raise_error(octave, ERROR_TYPE, "%s must not be a char array of more than two dimensions",
                    matrix->name);
    matrix->contents.data = octave->methods->open(octave, matrix->input);
    matrix->room = room_for_row(octave, matrix->contents);
    return (shape){2, is_string(matrix->contents) ? 1 : matrix->contents.size.rows, 1, NULL};
}

array read_spelled(gateway *octave, handle input, array described, const char *name,
                   storage working) {
    source from = {.octave = octave,
                   .input = input,
                   .contents = described,
                   .name = name,
                   .target = working == STORAGE_QUAD ? PRECISION_QUAD : PRECISION_DOUBLE};
    bool is_cell = described.data.stored == STORAGE_CELL;
    shape size = is_cell ? described.size : open_rows(&from);
    require_memory(octave, element_count(size) * 2 * (double)element_bytes(working));
    size_t count = (size_t)element_count(size);
    elements numbers = new_elements(octave, count, working, true);

    turns timing = start_turns(octave);
    for (size_t i = 0; i < count; i++) {
        set_element(numbers, i, is_cell ? read_cell(&from, i) : read_row(&from, i));
        give_turn_if_due(&timing);
    }
    if (are_real(numbers, count)) numbers.im = NULL;
    return (array){size, numbers};
}
