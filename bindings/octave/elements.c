#include "elements.h"

#include <stdint.h>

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
    return (elements){stored, re, is_complex ? re + bytes : NULL, 1};
}

elements slice_of(elements whole, slice part) {
    size_t skipped = part.first * whole.step * element_bytes(whole.stored);
    return (elements){whole.stored, (char *)whole.re + skipped,
                      whole.im ? (char *)whole.im + skipped : NULL, whole.step * part.step};
}

static double nearest_double(const void *part, storage stored, size_t i) {
    switch (stored) {
    case STORAGE_DOUBLE: return ((const double *)part)[i];
    case STORAGE_SINGLE: return ((const float *)part)[i];
    case STORAGE_INT8: return ((const int8_t *)part)[i];
    case STORAGE_INT16: return ((const int16_t *)part)[i];
    case STORAGE_INT32: return ((const int32_t *)part)[i];
    case STORAGE_INT64: return (double)((const int64_t *)part)[i];
    case STORAGE_UINT8: return ((const uint8_t *)part)[i];
    case STORAGE_UINT16: return ((const uint16_t *)part)[i];
    case STORAGE_UINT32: return ((const uint32_t *)part)[i];
    case STORAGE_UINT64: return (double)((const uint64_t *)part)[i];
    default: return quad_to_double(((const quad *)part)[i]);
    }
}

static quad exact_value(const void *part, storage stored, size_t i) {
    if (!part) return (quad){0};
    switch (stored) {
    case STORAGE_QUAD: return ((const quad *)part)[i];
    case STORAGE_INT64: return quad_from_int64(((const int64_t *)part)[i]);
    case STORAGE_UINT64: return quad_from_uint64(((const uint64_t *)part)[i]);
    default: return quad_from_double(nearest_double(part, stored, i));
    }
}

complex_quad element_at(elements numbers, size_t i) {
    return (complex_quad){exact_value(numbers.re, numbers.stored, i * numbers.step),
                          exact_value(numbers.im, numbers.stored, i * numbers.step)};
}

void set_element(elements numbers, size_t i, complex_quad value) {
    copy_elements(slice_of(numbers, (slice){i, 1}),
                  (elements){STORAGE_QUAD, &value.re, &value.im, 1}, 1);
}

/* Only quads go by way of quad, which is done in software. */
static void copy_real_parts(elements to, elements from, size_t count) {
    if (to.stored == STORAGE_QUAD) {
        for (size_t i = 0; i < count; i++)
            ((quad *)to.re)[i * to.step] = exact_value(from.re, from.stored, i * from.step);
    } else if (to.stored == STORAGE_SINGLE) {
        for (size_t i = 0; i < count; i++)
            ((float *)to.re)[i * to.step] =
                (float)nearest_double(from.re, from.stored, i * from.step);
    } else if (from.stored == STORAGE_DOUBLE) {
        for (size_t i = 0; i < count; i++)
            ((double *)to.re)[i * to.step] = ((const double *)from.re)[i * from.step];
    } else {
        for (size_t i = 0; i < count; i++)
            ((double *)to.re)[i * to.step] = nearest_double(from.re, from.stored, i * from.step);
    }
}

static elements imaginary_parts(elements numbers) {
    static double zero = 0;
    if (!numbers.im) return (elements){STORAGE_DOUBLE, &zero, NULL, 0};
    return (elements){numbers.stored, numbers.im, NULL, numbers.step};
}

void copy_elements(elements to, elements from, size_t count) {
    copy_real_parts(to, from, count);
    if (to.im) copy_real_parts(imaginary_parts(to), imaginary_parts(from), count);
}

bool are_real(elements numbers, size_t count) {
    for (size_t i = 0; numbers.im && i < count; i++) {
        bool is_zero = numbers.stored == STORAGE_QUAD
                           ? quad_is_zero(((const quad *)numbers.im)[i * numbers.step])
                           : ((const double *)numbers.im)[i * numbers.step] == 0;
        if (!is_zero) return false;
    }
    return true;
}
