#include "elements.h"

#include <string.h>

size_t element_bytes(storage stored) {
    switch (stored) {
    case STORAGE_INT8:
    case STORAGE_UINT8:
    case STORAGE_CHAR: return 1;
    case STORAGE_INT16:
    case STORAGE_UINT16: return 2;
    case STORAGE_INT32:
    case STORAGE_UINT32:
    case STORAGE_SINGLE: return 4;
    case STORAGE_QUAD: return sizeof(quad);
    default: return 8;
    }
}

elements new_elements(gateway *octave, size_t count, storage stored, bool is_complex) {
    size_t bytes = count * element_bytes(stored);
    char *re = octave->methods->allocate(octave, is_complex ? 2 * bytes : bytes);
    return (elements){stored, re, is_complex ? re + bytes : NULL, .step = 1};
}

array scalar_zero(void) {
    static double zero = 0;
    return (array){{2, 1, 1, NULL}, {STORAGE_DOUBLE, &zero, .step = 0}};
}

elements slice_of(elements whole, slice part) {
    size_t skipped = part.first * whole.step;
    size_t bytes = skipped * element_bytes(whole.stored);
    elements sliced = {whole.stored, (char *)whole.re + bytes,
                       whole.im ? (char *)whole.im + bytes : NULL, .step = whole.step * part.step};
    if (whole.stored == STORAGE_WORDS) {
        sliced.re_low = whole.re_low + skipped;
        if (whole.im) sliced.im_low = whole.im_low + skipped;
    }
    return sliced;
}

static elements imaginary_parts(elements numbers) {
    if (!numbers.im) return scalar_zero().data;
    return (elements){numbers.stored, numbers.im, .step = numbers.step, .re_low = numbers.im_low};
}

/* Where a quad has its high and its low word. */
enum { HIGH = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, LOW = !HIGH };

static inline quad joined_words(const elements *words, size_t i) {
    const uint64_t halves[2] = {[HIGH] = ((const uint64_t *)words->re)[i * words->step],
                                [LOW] = words->re_low[i * words->step]};
    quad x;
    memcpy(&x, halves, sizeof x);
    return x;
}

static inline void split_into_words(const elements *words, size_t i, quad x) {
    uint64_t halves[2];
    memcpy(halves, &x, sizeof x);
    ((uint64_t *)words->re)[i * words->step] = halves[HIGH];
    words->re_low[i * words->step] = halves[LOW];
}

/* This and the next give the real part of element i. */
static double nearest_double(const elements *numbers, size_t i) {
    const void *part = numbers->re;
    size_t at = i * numbers->step;
    switch (numbers->stored) {
    case STORAGE_DOUBLE: return ((const double *)part)[at];
    case STORAGE_SINGLE: return ((const float *)part)[at];
    case STORAGE_INT8: return ((const int8_t *)part)[at];
    case STORAGE_INT16: return ((const int16_t *)part)[at];
    case STORAGE_INT32: return ((const int32_t *)part)[at];
    case STORAGE_INT64: return (double)((const int64_t *)part)[at];
    case STORAGE_UINT8: return ((const uint8_t *)part)[at];
    case STORAGE_UINT16: return ((const uint16_t *)part)[at];
    case STORAGE_UINT32: return ((const uint32_t *)part)[at];
    case STORAGE_UINT64: return (double)((const uint64_t *)part)[at];
    case STORAGE_WORDS: return quad_to_double(joined_words(numbers, i));
    default: return quad_to_double(((const quad *)part)[at]);
    }
}

static inline quad exact_value(const elements *numbers, size_t i) {
    size_t at = i * numbers->step;
    switch (numbers->stored) {
    case STORAGE_WORDS: return joined_words(numbers, i);
    case STORAGE_QUAD: return ((const quad *)numbers->re)[at];
    case STORAGE_INT64: return quad_from_int64(((const int64_t *)numbers->re)[at]);
    case STORAGE_UINT64: return quad_from_uint64(((const uint64_t *)numbers->re)[at]);
    default: return quad_from_double(nearest_double(numbers, i));
    }
}

complex_quad element_at(elements numbers, size_t i) {
    elements im = imaginary_parts(numbers);
    return (complex_quad){exact_value(&numbers, i), numbers.im ? exact_value(&im, i) : (quad){{0}}};
}

void set_element(elements numbers, size_t i, complex_quad value) {
    copy_elements(slice_of(numbers, (slice){i, 1}),
                  (elements){STORAGE_QUAD, &value.re, &value.im, .step = 1}, 1);
}

/* Only quads go by way of quad, which is done in software. */
static void copy_real_parts(elements to, elements from, size_t count) {
    if (to.stored == STORAGE_WORDS) {
        for (size_t i = 0; i < count; i++) split_into_words(&to, i, exact_value(&from, i));
    } else if (to.stored == STORAGE_QUAD) {
        for (size_t i = 0; i < count; i++) ((quad *)to.re)[i * to.step] = exact_value(&from, i);
    } else if (to.stored == STORAGE_SINGLE) {
        for (size_t i = 0; i < count; i++)
            ((float *)to.re)[i * to.step] = (float)nearest_double(&from, i);
    } else if (from.stored == STORAGE_DOUBLE) {
        for (size_t i = 0; i < count; i++)
            ((double *)to.re)[i * to.step] = ((const double *)from.re)[i * from.step];
    } else {
        for (size_t i = 0; i < count; i++)
            ((double *)to.re)[i * to.step] = nearest_double(&from, i);
    }
}

void copy_elements(elements to, elements from, size_t count) {
    copy_real_parts(to, from, count);
    if (to.im) copy_real_parts(imaginary_parts(to), imaginary_parts(from), count);
}

elements load_elements(elements buffer, elements whole, slice part, size_t count) {
    bool repeats = part.step == 0;
    copy_elements(buffer, slice_of(whole, part), repeats ? 1 : count);
    return slice_of(buffer, (slice){0, repeats ? 0 : 1});
}

bool are_real(elements numbers, size_t count) {
    elements im = imaginary_parts(numbers);
    for (size_t i = 0; numbers.im && i < count; i++) {
        bool is_zero = im.stored == STORAGE_DOUBLE ? ((const double *)im.re)[i * im.step] == 0
                                                   : quad_is_zero(exact_value(&im, i));
        if (!is_zero) return false;
    }
    return true;
}
