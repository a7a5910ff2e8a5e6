/* The gateway of the MEX files. It is compiled for each, with MEX_ROW set to ROW_besselk or the
 * like. It keeps real and imaginary parts apart: Octave 7 corrupts its heap on interleaved outputs.
 */
#include <mex.h>

#include "gateway.h"

typedef struct {
    gateway base;
    const mxArray **inputs;
    mxArray **outputs;
    mxArray *cells; /* the first output, if that is a cell array */
    mxArray *words[COMPLEX_WORDS];
} mex_call;

static mex_call *call_of(gateway *octave) { return (mex_call *)octave; }

static void raise_in_octave(gateway *octave, const char *identifier, const char *message) {
    (void)octave;
    mexErrMsgIdAndTxt(identifier, "%s", message);
}

/* Octave looks for signals before a statement. An expression would overwrite ans. */
static void allow_interrupt(void) { mexEvalString("if 1, end"); }

static void *allocate(gateway *octave, size_t bytes) {
    (void)octave;
    return mxMalloc(bytes + 1); /* never NULL */
}

static handle input(gateway *octave, int index) { return call_of(octave)->inputs[index]; }

static const char *class_name(gateway *octave, handle value) {
    (void)octave;
    return mxGetClassName(value);
}

static bool read_double(handle value, double *re, double *im) {
    if (!mxIsDouble(value) || mxIsSparse(value) || mxGetNumberOfElements(value) != 1) return false;
    *im = mxIsComplex(value) ? *mxGetPi(value) : 0;
    *re = mxGetScalar(value);
    return true;
}

static size_t read_short_string(handle value, char room[SHORT_STRING_SIZE]) {
    if (!mxIsChar(value) || mxGetM(value) != 1) return 0;
    size_t length = mxGetNumberOfElements(value);
    return length < SHORT_STRING_SIZE && mxGetString(value, room, SHORT_STRING_SIZE) == 0 ? length
                                                                                          : 0;
}

/* Octave finds a class by comparing names, so the common ones are asked for first. */
static storage storage_of(const mxArray *value) {
    if (mxIsChar(value)) return STORAGE_CHAR;
    if (mxIsDouble(value)) return STORAGE_DOUBLE;
    switch (mxGetClassID(value)) {
    case mxSINGLE_CLASS: return STORAGE_SINGLE;
    case mxINT8_CLASS: return STORAGE_INT8;
    case mxINT16_CLASS: return STORAGE_INT16;
    case mxINT32_CLASS: return STORAGE_INT32;
    case mxINT64_CLASS: return STORAGE_INT64;
    case mxLOGICAL_CLASS:
    case mxUINT8_CLASS: return STORAGE_UINT8;
    case mxUINT16_CLASS: return STORAGE_UINT16;
    case mxUINT32_CLASS: return STORAGE_UINT32;
    case mxUINT64_CLASS: return STORAGE_UINT64;
    case mxCELL_CLASS: return STORAGE_CELL;
    default: return mxIsClass(value, "besselk_quad") ? STORAGE_WORDS : STORAGE_OTHER;
    }
}

static shape shape_of(const mxArray *value) {
    if (mxGetNumberOfElements(value) == 1) return (shape){2, 1, 1, NULL};
    const mwSize *extents = mxGetDimensions(value);
    shape size = {(size_t)mxGetNumberOfDimensions(value), (size_t)extents[0], (size_t)extents[1],
                  NULL};
    if (size.rank > 2) size.further = mxMalloc((size.rank - 2) * sizeof(size_t));
    for (size_t d = 2; d < size.rank; d++) size.further[d - 2] = (size_t)extents[d];
    return size;
}

static array describe(gateway *octave, handle value) {
    (void)octave;
    array described = {.data.stored = storage_of(value)};
    if (described.data.stored != STORAGE_OTHER && described.data.stored != STORAGE_WORDS)
        described.size = shape_of(value);
    return described;
}

static elements elements_of(const mxArray *value, storage stored) {
    void *re = mxGetData(value);
    return (elements){stored, re, mxIsComplex(value) ? mxGetImagData(value) : NULL, .step = 1};
}

static mxArray *call_octave(const char *function, handle input) {
    mxArray *output = NULL;
    mexCallMATLAB(1, &output, 1, (mxArray *[]){(mxArray *)input}, function);
    return output;
}

static elements open_elements(gateway *octave, handle value) {
    (void)octave;
    const mxArray *full = mxIsSparse(value) ? call_octave("full", value) : value;
    return elements_of(full, storage_of(full));
}

static handle cell(gateway *octave, handle cells, size_t index) {
    (void)octave;
    return mxGetCell(cells, (mwIndex)index);
}

/* The MEX interface can neither look into an object nor make one, so both go through a struct. */
static handle words_of(gateway *octave, handle quad_object) {
    (void)octave;
    const mxArray *fields = call_octave("struct", quad_object);
    return mxGetNumberOfElements(fields) == 1 ? mxGetField(fields, 0, "words") : NULL;
}

static mwSize *extents_of(shape size, mwSize of_matrix[2]) {
    mwSize *extents = size.rank > 2 ? mxMalloc(size.rank * sizeof *extents) : of_matrix;
    for (size_t d = 0; d < size.rank; d++) extents[d] = (mwSize)extent(size, d);
    return extents;
}

/* Numbers are left uninitialised: touching the pages of a large array costs as much as its values.
 */
static elements new_output(gateway *octave, int output, shape size, storage stored,
                           bool is_complex) {
    mwSize of_matrix[2];
    const mwSize *extents = extents_of(size, of_matrix);
    mex_call *call = call_of(octave);
    if (stored == STORAGE_CELL) {
        call->outputs[output] = call->cells = mxCreateCellArray((mwSize)size.rank, extents);
        return (elements){.stored = stored};
    }
    call->outputs[output] = mxCreateUninitNumericArray(
        (mwSize)size.rank, extents, stored == STORAGE_SINGLE ? mxSINGLE_CLASS : mxDOUBLE_CLASS,
        is_complex ? mxCOMPLEX : mxREAL);
    return elements_of(call->outputs[output], stored);
}

static void return_double(gateway *octave, int output, double re, double im) {
    mxArray *value = im == 0 ? mxCreateDoubleScalar(re) : mxCreateDoubleMatrix(1, 1, mxCOMPLEX);
    if (im != 0) {
        *mxGetPr(value) = re;
        *mxGetPi(value) = im;
    }
    call_of(octave)->outputs[output] = value;
}

static void return_string(gateway *octave, size_t index, const char *text) {
    mex_call *call = call_of(octave);
    if (call->cells)
        mxSetCell(call->cells, (mwIndex)index, mxCreateString(text));
    else
        call->outputs[OUTPUT_VALUE] = mxCreateString(text);
}

static uint64_t *new_word(gateway *octave, int word, shape size) {
    mwSize of_matrix[2];
    call_of(octave)->words[word] = mxCreateNumericArray(
        (mwSize)size.rank, extents_of(size, of_matrix), mxUINT64_CLASS, mxREAL);
    return mxGetData(call_of(octave)->words[word]);
}

static void return_words(gateway *octave, int count) {
    mex_call *call = call_of(octave);
    mxArray *words = mxCreateCellMatrix(1, count);
    for (int w = 0; w < count; w++) mxSetCell(words, w, call->words[w]);
    mxArray *fields = mxCreateStructMatrix(1, 1, 2, (const char *[]){"format", "words"});
    mxSetField(fields, 0, "format", mxCreateDoubleScalar(QUAD_OBJECT_FORMAT));
    mxSetField(fields, 0, "words", words);
    call->outputs[OUTPUT_VALUE] = call_octave("besselk_quad", fields);
}

static bool airy_ignores_its_flag(void) { return false; }

static const gateway_methods methods = {.raise = raise_in_octave,
                                        .allow_interrupt = allow_interrupt,
                                        .allocate = allocate,
                                        .input = input,
                                        .class_name = class_name,
                                        .read_double = read_double,
                                        .read_short_string = read_short_string,
                                        .describe = describe,
                                        .open = open_elements,
                                        .cell = cell,
                                        .words_of = words_of,
                                        .new_output = new_output,
                                        .return_double = return_double,
                                        .return_string = return_string,
                                        .new_word = new_word,
                                        .return_words = return_words,
                                        .airy_ignores_its_flag = airy_ignores_its_flag,
                                        .output_copies = 2};

#define ROW(name, takes, function) {#name, takes, function},
#define INDEX(name, takes, function) ROW_##name,
static const octave_function_row functions[] = {OCTAVE_FUNCTIONS(ROW)};
enum { OCTAVE_FUNCTIONS(INDEX) };

BESSELK_API void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    mex_call call = {{&methods, nrhs, nlhs}, .inputs = prhs, .outputs = plhs};
    besselk_octave_call(&call.base, &functions[MEX_ROW]);
}
