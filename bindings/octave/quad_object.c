#include "quad_object.h"

#include "elements.h"
#include "errors.h"
#include "memory_check.h"

static bool have_same_shape(shape a, shape b) {
    for (size_t d = 0; d < a.rank || d < b.rank; d++)
        if (extent(a, d) != extent(b, d)) return false;
    return true;
}

_Noreturn static void refuse_damaged(gateway *octave) {
    raise_error(octave, ERROR_FORMAT,
                "a besselk_quad is damaged: its words must be 2 or 4 uint64 arrays of one shape");
}

array open_quad_object(gateway *octave, handle input) {
    handle words = octave->methods->words_of(octave, input);
    if (!words) refuse_damaged(octave);
    array cells = octave->methods->describe(octave, words);
    double count = cells.data.stored == STORAGE_CELL ? element_count(cells.size) : 0;
    if (count != REAL_WORDS && count != COMPLEX_WORDS) refuse_damaged(octave);

    shape size = {0};
    uint64_t *found[COMPLEX_WORDS] = {NULL};
    for (size_t w = 0; w < (size_t)count; w++) {
        handle word = octave->methods->cell(octave, words, w);
        array described = octave->methods->describe(octave, word);
        if (w == 0) size = described.size;
        if (described.data.stored != STORAGE_UINT64 || !have_same_shape(described.size, size))
            refuse_damaged(octave);
        found[w] = octave->methods->open(octave, word).re;
    }
    return (array){size,
                   {.stored = STORAGE_WORDS,
                    .re = found[RE_HIGH],
                    .im = found[IM_HIGH],
                    .step = 1,
                    .re_low = found[RE_LOW],
                    .im_low = found[IM_LOW]}};
}

static void require_parts(gateway *octave, shape size, int parts) {
    require_memory(octave,
                   element_count(size) * parts * sizeof(quad) * octave->methods->output_copies);
}

static void add_imaginary_parts(gateway *octave, array *made) {
    made->data.im = octave->methods->new_word(octave, IM_HIGH, made->size);
    made->data.im_low = octave->methods->new_word(octave, IM_LOW, made->size);
}

array new_quad_object(gateway *octave, shape size, bool is_complex) {
    require_parts(octave, size, is_complex ? 2 : 1);
    array made = {size, {.stored = STORAGE_WORDS, .step = 1}};
    made.data.re = octave->methods->new_word(octave, RE_HIGH, size);
    made.data.re_low = octave->methods->new_word(octave, RE_LOW, size);
    if (is_complex) add_imaginary_parts(octave, &made);
    return made;
}

void store_in_quad_object(gateway *octave, array *made, slice to, elements from, size_t count) {
    if (!made->data.im && !are_real(from, count)) {
        require_parts(octave, made->size, 1);
        add_imaginary_parts(octave, made);
    }
    copy_elements(slice_of(made->data, to), from, count);
}

void return_quad_object(gateway *octave, array made) {
    bool is_real = are_real(made.data, (size_t)element_count(made.size));
    octave->methods->return_words(octave, is_real ? REAL_WORDS : COMPLEX_WORDS);
}
