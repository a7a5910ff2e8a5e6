/* What a gateway does for a call. There are two, on the MEX interface and on Octave's own. All the
 * rest of the binding knows neither, and lies with the core in one library that both use.
 *
 * Octave raises errors and Ctrl-C as exceptions that pass straight through our frames, so we hold
 * only what the gateway gave out, and it frees all of that when the call ends. */
#ifndef BESSELK_OCTAVE_GATEWAY_H
#define BESSELK_OCTAVE_GATEWAY_H

#include "array.h"
#include "functions.h"

#ifdef __cplusplus
extern "C" {
#endif

/* An mxArray or an octave_value. */
typedef const void *handle;

enum { OUTPUT_VALUE, OUTPUT_IERR, OUTPUT_LOW, MOST_OUTPUTS };
enum { SHORT_STRING_SIZE = 16 };

/* A besselk_quad has the fields `format` and `words`; quad_object.h describes the second. */
enum { QUAD_OBJECT_FORMAT = 1 };
enum { RE_HIGH, RE_LOW, IM_HIGH, IM_LOW, REAL_WORDS = IM_HIGH, COMPLEX_WORDS = IM_LOW + 1 };

typedef struct gateway gateway;

typedef struct {
    void (*raise)(gateway *, const char *identifier, const char *message); /* never returns */
    void (*allow_interrupt)(void); /* does not return after Ctrl-C */
    void *(*allocate)(gateway *, size_t bytes);

    handle (*input)(gateway *, int index);
    const char *(*class_name)(gateway *, handle);
    /* Quick ways to the commonest inputs. The first is false for all but one double, real or
     * complex. The second copies a short row of bytes and gives its length, or else gives 0. */
    bool (*read_double)(handle, double *re, double *im);
    size_t (*read_short_string)(handle, char room[SHORT_STRING_SIZE]);
    /* The shape and the storage, without the elements: a range may not fit in memory.
     * Of a besselk_quad it gives the storage alone. */
    array (*describe)(gateway *, handle);
    /* The elements of numbers or text, in place wherever Octave holds them in full. */
    elements (*open)(gateway *, handle);
    handle (*cell)(gateway *, handle cells, size_t index);
    handle (*words_of)(gateway *, handle quad_object); /* NULL if the field is missing */

    /* Sets an output to a new array of doubles, singles or cells, or in the oct-file of logicals.
     * One that it replaces stays readable. A complex array whose imaginary parts are all 0 reaches
     * the caller as real. */
    elements (*new_output)(gateway *, int output, shape, storage, bool is_complex);
    void (*return_double)(gateway *, int output, double re, double im);
    /* Sets a cell of the first output, or that output itself if none was made. */
    void (*return_string)(gateway *, size_t index, const char *text);
    /* The first makes an array of zeros, to be the word RE_HIGH or the like. The second sets the
     * first output to a besselk_quad of the first `count` words. */
    uint64_t *(*new_word)(gateway *, int word, shape);
    void (*return_words)(gateway *, int count);

    /* Octave 7's airy scales its result for any third input, even 0. A stand-in must do as the
     * built-in does, while a MEX function goes by the flag's value. */
    bool (*airy_ignores_its_flag)(void);

    int output_copies; /* how many of each output exist at once on its way to the caller */
} gateway_methods;

struct gateway {
    const gateway_methods *methods;
    int input_count, output_count;
};

/* One call, from its inputs to its outputs. The library exports nothing else. */
BESSELK_API void besselk_octave_call(gateway *octave, const octave_function_row *function);

#ifdef __cplusplus
}
#endif

#endif
