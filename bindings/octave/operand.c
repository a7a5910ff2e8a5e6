#include "operand.h"

#include "errors.h"
#include "memory_check.h"
#include "string_operand.h"

static operand read_operand(const mxArray *input, const char *name, precision target) {
    if (mxIsChar(input) || mxIsCell(input)) return read_strings(input, name, target);
    if (!mxIsNumeric(input) && !mxIsLogical(input))
        RAISE(ERROR_TYPE, "%s must be numeric, a string or a cell array of strings, not %s", name,
              mxGetClassName(input));
    /* A range or a sparse matrix may stand for more elements than memory holds. */
    require_memory(element_count(shape_of(input)) * (double)mxGetElementSize(input));
    if (mxIsSparse(input)) {
        mxArray *sparse = (mxArray *)input;
        mxArray *full = NULL;
        mexCallMATLAB(1, &full, 1, &sparse, "full");
        input = full;
    }
    /* Asking for data can make Octave convert the array, so the shape is taken afterwards. */
    operand read = {.re = mxGetData(input)};
    read.im = mxIsComplex(input) ? mxGetImagData(input) : NULL;
    read.storage = mxGetClassID(input);
    read.shape = shape_of(input);
    return read;
}

static quad element(const void *data, mxClassID storage, size_t i) {
    switch (storage) {
    case mxDOUBLE_CLASS: return ((const double *)data)[i];
    case mxSINGLE_CLASS: return ((const float *)data)[i];
    case mxLOGICAL_CLASS:
    case mxUINT8_CLASS: return ((const uint8_t *)data)[i];
    case mxUINT16_CLASS: return ((const uint16_t *)data)[i];
    case mxUINT32_CLASS: return ((const uint32_t *)data)[i];
    case mxUINT64_CLASS: return (quad)((const uint64_t *)data)[i];
    case mxINT8_CLASS: return ((const int8_t *)data)[i];
    case mxINT16_CLASS: return ((const int16_t *)data)[i];
    case mxINT32_CLASS: return ((const int32_t *)data)[i];
    case mxINT64_CLASS: return (quad)((const int64_t *)data)[i];
    default: return ((const quad *)data)[i];
    }
}

operand read_orders(const mxArray *input, precision target) {
    operand nu = read_operand(input, "NU", target);
    size_t count = nu.im ? (size_t)element_count(nu.shape) : 0;
    for (size_t i = 0; i < count; i++) {
        if (element(nu.im, nu.storage, i) == 0) continue;
        if (count == 1) RAISE(ERROR_ORDER, "the order NU must be real, not complex");
        RAISE(ERROR_ORDER, "the order NU must be real, but element %zu is complex", i + 1);
    }
    return nu;
}

operand read_arguments(const mxArray *input, precision target) {
    return read_operand(input, "Z", target);
}

/* Floating-point input to a double call has its own loops, because quad is done in software. */
static void load(column to, size_t count, const void *data, mxClassID storage, slice from) {
    if (to.doubles && storage == mxDOUBLE_CLASS) {
        const double *first = (const double *)data + from.first;
        for (size_t i = 0; i < count; i++) to.doubles[i] = first[i * from.step];
    } else if (to.doubles && storage == mxSINGLE_CLASS) {
        const float *first = (const float *)data + from.first;
        for (size_t i = 0; i < count; i++) to.doubles[i] = first[i * from.step];
    } else {
        for (size_t i = 0; i < count; i++)
            set_value(to, i, element(data, storage, from.first + i * from.step));
    }
}

void load_orders(block *values, const operand *nu, slice from) {
    load(values->nu, values->has_one_order ? 1 : values->count, nu->re, nu->storage, from);
}

void load_arguments(block *values, const operand *z, slice from) {
    load(values->re, values->count, z->re, z->storage, from);
    if (!z->im) return;
    load(values->im, values->count, z->im, z->storage, from);

    /* Octave drops an imaginary -0 on indexing, so it must not pick the lower bank of the cut. */
    for (size_t i = 0; i < values->count; i++)
        if (is_zero(values->im, i)) set_value(values->im, i, 0);
}
