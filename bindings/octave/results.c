#include "results.h"

#include <string.h>

#include "memory_check.h"
#include "print_number.h"
#include "single.h"

/* Octave copies every output once. A string takes a few heap blocks in each copy. */
enum { COPIES = 2, BYTES_PER_STRING = 256 };

/* The codes of the built-in, which are those of AMOS. */
static const double ierr_of_status[] = {
    [BESSELK_OK] = 0,        [BESSELK_SINGULAR] = 0,     [BESSELK_OVERFLOW] = 2,
    [BESSELK_UNDERFLOW] = 0, [BESSELK_OUT_OF_REACH] = 4, [BESSELK_INVALID] = 1};

/* Left uninitialised: on a large array, touching the pages costs as much as the values. */
static mxArray *new_array(shape size, mxClassID storage, bool is_complex) {
    return mxCreateUninitNumericArray((mwSize)size.rank, size.extents, storage,
                                      is_complex ? mxCOMPLEX : mxREAL);
}

results new_results(shape size, call_options options, int output_count, bool is_complex) {
    bool is_single = options.precision == PRECISION_SINGLE;
    size_t number_bytes = (is_single ? sizeof(float) : sizeof(double)) * (is_complex ? 2 : 1);
    size_t bytes = options.wants_string ? BYTES_PER_STRING : number_bytes;
    if (output_count > 1) bytes += sizeof(double);
    if (output_count > 2) bytes += number_bytes;
    require_memory(element_count(size) * (double)bytes * COPIES);

    return (results){
        .precision = options.precision,
        .values = options.wants_string
                      ? mxCreateCellArray((mwSize)size.rank, size.extents)
                      : new_array(size, is_single ? mxSINGLE_CLASS : mxDOUBLE_CLASS, is_complex),
        .ierr = output_count > 1 ? new_array(size, mxDOUBLE_CLASS, false) : NULL,
        .low = output_count > 2 ? new_array(size, mxDOUBLE_CLASS, is_complex) : NULL};
}

static void make_complex(mxArray **array) {
    size_t bytes = mxGetNumberOfElements(*array) * mxGetElementSize(*array);
    require_memory((double)bytes * 2 * COPIES);
    mxArray *widened = new_array(shape_of(*array), mxGetClassID(*array), true);
    memcpy(mxGetData(widened), mxGetData(*array), bytes);
    memset(mxGetImagData(widened), 0, bytes);
    mxDestroyArray(*array);
    *array = widened;
}

static bool is_real(const block *values) {
    for (size_t i = 0; i < values->count; i++)
        if (!is_zero(values->im, i)) return false;
    return true;
}

static void round_block_to_single(block *values) {
    for (size_t i = 0; i < values->count; i++) {
        single_result rounded = round_to_single(values->re.doubles[i], values->im.doubles[i],
                                                (besselk_status)values->status[i]);
        values->re.doubles[i] = rounded.re;
        values->im.doubles[i] = rounded.im;
        values->status[i] = (uint8_t)rounded.status;
    }
}

static void store_strings(const results *outputs, const block *values, slice to) {
    for (size_t i = 0; i < values->count; i++) {
        char text[PRINTED_NUMBER_SIZE];
        quad im = is_zero(values->im, i) ? 0 : exact_value(values->im, i);
        print_number(text, exact_value(values->re, i), im, outputs->precision);
        mxSetCell(outputs->values, (mwIndex)(to.first + i * to.step), mxCreateString(text));
    }
}

/* Leaves in each quad what the double did not take. The status follows the double. */
static void store_quad_part(double *first, size_t step, quad *part, block *values) {
    for (size_t i = 0; i < values->count; i++) {
        double nearest = (double)part[i];
        if (isinf(nearest) && part[i] != nearest) values->status[i] = BESSELK_OVERFLOW;
        first[i * step] = nearest;
        part[i] = isfinite(nearest) ? part[i] - nearest : 0;
    }
}

static void store_part(void *data, precision stored, column part, block *values, slice to) {
    if (stored == PRECISION_QUAD) {
        store_quad_part((double *)data + to.first, to.step, part.quads, values);
    } else if (stored == PRECISION_SINGLE) {
        float *first = (float *)data + to.first;
        for (size_t i = 0; i < values->count; i++) first[i * to.step] = (float)part.doubles[i];
    } else {
        double *first = (double *)data + to.first;
        for (size_t i = 0; i < values->count; i++) first[i * to.step] = part.doubles[i];
    }
}

static void store_numbers(mxArray **array, precision stored, block *values, slice to) {
    if (!mxIsComplex(*array) && !is_real(values)) make_complex(array);
    store_part(mxGetData(*array), stored, values->re, values, to);
    if (mxIsComplex(*array)) store_part(mxGetImagData(*array), stored, values->im, values, to);
}

void store_results(results *outputs, block *values, slice to) {
    if (outputs->precision == PRECISION_SINGLE) round_block_to_single(values);
    if (mxIsCell(outputs->values))
        store_strings(outputs, values, to);
    else
        store_numbers(&outputs->values, outputs->precision, values, to);
    if (outputs->low) store_numbers(&outputs->low, outputs->precision, values, to);
    if (!outputs->ierr) return;

    double *first = (double *)mxGetData(outputs->ierr) + to.first;
    for (size_t i = 0; i < values->count; i++)
        first[i * to.step] = ierr_of_status[values->status[i]];
}

void hand_over_results(const results *outputs, mxArray *destination[]) {
    mxArray *values = outputs->values;
    bool is_one_string = mxIsCell(values) && mxGetNumberOfElements(values) == 1;
    destination[0] = is_one_string ? mxDuplicateArray(mxGetCell(values, 0)) : values;
    if (outputs->ierr) destination[1] = outputs->ierr;
    if (outputs->low) destination[2] = outputs->low;
}
