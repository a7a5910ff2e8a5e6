#include "string_operand.h"

#include "errors.h"
#include "memory_check.h"
#include "pace.h"
#include "read_number.h"

bool is_string(const mxArray *input) {
    return mxIsChar(input) && mxGetNumberOfDimensions(input) == 2 && mxGetM(input) <= 1;
}

const char *characters_of(const mxArray *string) {
    return mxIsEmpty(string) ? "" : mxGetData(string);
}

static typed_number read_cell(const mxArray *cells, size_t i, const char *name, precision target) {
    const mxArray *cell = mxGetCell(cells, (mwIndex)i);
    if (!is_string(cell))
        RAISE(ERROR_TYPE, "%s{%zu} must be a string, not %s", name, i + 1,
              mxIsChar(cell) ? "a char matrix" : mxGetClassName(cell));
    typed_number number;
    refusal why;
    if (!read_number(characters_of(cell), mxGetNumberOfElements(cell), target, &number, &why))
        RAISE(ERROR_NUMBER, "%s{%zu}: %s", name, i + 1, why.cause);
    return number;
}

static typed_number read_row(const mxArray *matrix, size_t i, const char *name, precision target) {
    const char *characters = characters_of(matrix);
    size_t rows = mxGetM(matrix);
    size_t length = rows > 0 ? mxGetN(matrix) : 0;
    char *row = mxMalloc(length + 1);
    for (size_t k = 0; k < length; k++) row[k] = characters[i + k * rows];

    typed_number number;
    refusal why;
    if (!read_number(row, length, target, &number, &why)) {
        if (rows > 1) RAISE(ERROR_NUMBER, "%s(%zu,:): %s", name, i + 1, why.cause);
        RAISE(ERROR_NUMBER, "%s: %s", name, why.cause);
    }
    mxFree(row);
    return number;
}

/* A column with one number for each row. The empty string counts as a row, to be refused. */
static shape shape_of_rows(const mxArray *matrix, const char *name) {
    if (mxGetNumberOfDimensions(matrix) > 2)
        RAISE(ERROR_TYPE, "%s must not be a char array of more than two dimensions", name);
    mwSize *extents = mxMalloc(2 * sizeof *extents);
    extents[0] = is_string(matrix) ? 1 : (mwSize)mxGetM(matrix);
    extents[1] = 1;
    return (shape){2, extents};
}

operand read_strings(const mxArray *input, const char *name, precision target) {
    bool is_cell = mxIsCell(input);
    double count = element_count(is_cell ? shape_of(input) : shape_of_rows(input, name));
    require_memory(count * 2 * sizeof(quad));
    quad *re = mxMalloc((2 * (size_t)count + 1) * sizeof(quad));
    quad *im = re + (size_t)count;

    bool is_complex = false;
    pace timing = start_pace((call_options){0});
    for (size_t i = 0; i < (size_t)count; i++) {
        typed_number number = (is_cell ? read_cell : read_row)(input, i, name, target);
        re[i] = number.re;
        im[i] = number.im;
        is_complex |= number.im != 0;
        allow_interrupt(&timing);
    }
    /* Reading a cell makes Octave convert the array, which moves its shape. */
    return (operand){.shape = is_cell ? shape_of(input) : shape_of_rows(input, name),
                     .storage = mxCHAR_CLASS,
                     .re = re,
                     .im = is_complex ? im : NULL};
}
