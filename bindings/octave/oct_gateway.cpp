/* The gateway of the oct-files: the functions that besselk_override puts before the built-ins, and
 * the one on which the methods of besselk_quad run. */
#include <octave/octave-config.h>

#include <octave/Cell.h>
#include <octave/defun-dld.h>
#include <octave/error.h>
#include <octave/ov-class.h>
#include <octave/ovl.h>
#include <octave/parse.h>
#include <octave/quit.h>

#include <algorithm>
#include <functional>
#include <memory>
#include <vector>

#include "gateway.h"

namespace {

struct oct_call : gateway {
    oct_call(const gateway_methods *table, const char *function, const octave_value_list &arguments,
             int nargout)
        : gateway{table, static_cast<int>(arguments.length()), nargout}, name(function),
          inputs(arguments), outputs(std::max(1, std::min<int>(nargout, MOST_OUTPUTS))) {}

    /* Holds an object until the call ends. Octave's arrays share their elements when copied. */
    template <typename T> T &keep(T object) {
        auto held = std::make_shared<T>(std::move(object));
        kept.push_back(held);
        return *held;
    }

    const char *name;
    const octave_value_list &inputs;
    octave_value_list outputs;
    /* An array becomes a value only when it is filled, since Octave then narrows it. */
    std::function<octave_value()> unfinished[MOST_OUTPUTS];
    Cell *cells = nullptr; /* the first output, if that is a cell array */
    const uint64NDArray *words[COMPLEX_WORDS] = {};
    std::vector<std::shared_ptr<void>> kept;
};

oct_call &call_of(gateway *octave) { return *static_cast<oct_call *>(octave); }

const octave_value &value_of(handle value) { return *static_cast<const octave_value *>(value); }

void raise_in_octave(gateway *octave, const char *identifier, const char *message) {
    error_with_id(identifier, "%s: %s", call_of(octave).name, message);
}

void *allocate(gateway *octave, size_t bytes) {
    return call_of(octave).keep(std::unique_ptr<char[]>(new char[bytes])).get();
}

handle input(gateway *octave, int index) { return &call_of(octave).inputs(index); }

const char *class_name(gateway *octave, handle value) {
    return call_of(octave).keep(value_of(value).class_name()).c_str();
}

bool read_double(handle value, double *re, double *im) {
    if (!value_of(value).is_scalar_type() || !value_of(value).is_double_type()) return false;
    Complex number = value_of(value).complex_value();
    *re = number.real();
    *im = number.imag();
    return true;
}

size_t read_short_string(handle value, char room[SHORT_STRING_SIZE]) {
    const octave_value &text = value_of(value);
    if (!text.is_string() || text.rows() != 1 || text.numel() >= SHORT_STRING_SIZE) return 0;
    std::copy_n(text.char_array_value().data(), text.numel(), room);
    return static_cast<size_t>(text.numel());
}

template <typename T> elements elements_at(const T *first, storage stored) {
    return {stored, const_cast<T *>(first), nullptr, 1, nullptr, nullptr};
}

template <typename T> elements elements_at(const std::complex<T> *first, storage stored) {
    T *parts = reinterpret_cast<T *>(const_cast<std::complex<T> *>(first));
    return {stored, parts, parts + 1, 2, nullptr, nullptr};
}

template <typename A> elements open_as(oct_call &call, const octave_value &value, storage stored) {
    return elements_at(call.keep(octave_value_extract<A>(value)).data(), stored);
}

struct reader {
    storage stored;
    elements (*open)(oct_call &, const octave_value &, storage);
};

bool is_quad_object(const octave_value &value) {
    return value.isobject() && value.class_name() == "besselk_quad";
}

reader reader_of(const octave_value &value) {
    switch (value.builtin_type()) {
    case btyp_double: return {STORAGE_DOUBLE, open_as<NDArray>};
    case btyp_complex: return {STORAGE_DOUBLE, open_as<ComplexNDArray>};
    case btyp_float: return {STORAGE_SINGLE, open_as<FloatNDArray>};
    case btyp_float_complex: return {STORAGE_SINGLE, open_as<FloatComplexNDArray>};
    case btyp_int8: return {STORAGE_INT8, open_as<int8NDArray>};
    case btyp_int16: return {STORAGE_INT16, open_as<int16NDArray>};
    case btyp_int32: return {STORAGE_INT32, open_as<int32NDArray>};
    case btyp_int64: return {STORAGE_INT64, open_as<int64NDArray>};
    case btyp_uint8: return {STORAGE_UINT8, open_as<uint8NDArray>};
    case btyp_uint16: return {STORAGE_UINT16, open_as<uint16NDArray>};
    case btyp_uint32: return {STORAGE_UINT32, open_as<uint32NDArray>};
    case btyp_uint64: return {STORAGE_UINT64, open_as<uint64NDArray>};
    case btyp_bool: return {STORAGE_UINT8, open_as<boolNDArray>};
    case btyp_char: return {STORAGE_CHAR, open_as<charNDArray>};
    case btyp_cell: return {STORAGE_CELL, nullptr};
    default: return {is_quad_object(value) ? STORAGE_WORDS : STORAGE_OTHER, nullptr};
    }
}

array describe(gateway *octave, handle value) {
    array described = {};
    described.data.stored = reader_of(value_of(value)).stored;
    if (described.data.stored == STORAGE_OTHER || described.data.stored == STORAGE_WORDS)
        return described;

    dim_vector extents = value_of(value).dims();
    shape &size = described.size;
    size = {static_cast<size_t>(extents.ndims()), static_cast<size_t>(extents(0)),
            static_cast<size_t>(extents(1)), nullptr};
    if (size.rank > 2) size.further = call_of(octave).keep(std::vector<size_t>(size.rank)).data();
    for (int d = 2; d < extents.ndims(); d++) size.further[d - 2] = extents(d);
    return described;
}

elements open_elements(gateway *octave, handle value) {
    reader found = reader_of(value_of(value));
    if (!found.open) return {found.stored, nullptr, nullptr, 1, nullptr, nullptr};
    return found.open(call_of(octave), value_of(value), found.stored);
}

handle cell(gateway *octave, handle cells, size_t index) {
    const Cell all = value_of(cells).cell_value();
    return &call_of(octave).keep(all(static_cast<octave_idx_type>(index)));
}

handle words_of(gateway *octave, handle quad_object) {
    const octave_map fields = value_of(quad_object).map_value();
    if (fields.numel() != 1 || !fields.isfield("words")) return nullptr;
    const Cell words = fields.contents("words");
    return &call_of(octave).keep(words(0));
}

dim_vector extents_of(shape size) {
    dim_vector extents = dim_vector::alloc(static_cast<int>(size.rank));
    for (int d = 0; d < extents.ndims(); d++)
        extents(d) = static_cast<octave_idx_type>(extent(size, d));
    return extents;
}

template <typename A> A &new_array(oct_call &call, int output, shape size) {
    A &made = call.keep(A(extents_of(size)));
    call.unfinished[output] = [&made] { return octave_value(made); };
    return made;
}

template <typename Real, typename Pairs>
elements new_numbers(oct_call &call, int output, shape size, storage stored, bool is_complex) {
    if (is_complex) return elements_at(new_array<Pairs>(call, output, size).data(), stored);
    return elements_at(new_array<Real>(call, output, size).data(), stored);
}

elements new_output(gateway *octave, int output, shape size, storage stored, bool is_complex) {
    oct_call &call = call_of(octave);
    if (stored == STORAGE_DOUBLE)
        return new_numbers<NDArray, ComplexNDArray>(call, output, size, stored, is_complex);
    if (stored == STORAGE_SINGLE)
        return new_numbers<FloatNDArray, FloatComplexNDArray>(call, output, size, stored,
                                                              is_complex);
    if (stored == STORAGE_UINT8)
        return elements_at(new_array<boolNDArray>(call, output, size).data(), stored);
    call.cells = &new_array<Cell>(call, output, size);
    return {stored, nullptr, nullptr, 1, nullptr, nullptr};
}

void return_double(gateway *octave, int output, double re, double im) {
    call_of(octave).outputs(output) = im == 0 ? octave_value(re) : octave_value(Complex(re, im));
}

void return_string(gateway *octave, size_t index, const char *text) {
    oct_call &call = call_of(octave);
    auto position = static_cast<octave_idx_type>(index);
    (call.cells ? call.cells->xelem(position) : call.outputs(OUTPUT_VALUE)) = text;
}

/* Octave's integers start as 0. */
uint64_t *new_word(gateway *octave, int word, shape size) {
    oct_call &call = call_of(octave);
    call.words[word] = &call.keep(uint64NDArray(extents_of(size)));
    return static_cast<uint64_t *>(elements_at(call.words[word]->data(), STORAGE_UINT64).re);
}

void return_words(gateway *octave, int count) {
    oct_call &call = call_of(octave);
    Cell words(1, count);
    for (int w = 0; w < count; w++) words(w) = *call.words[w];
    octave_scalar_map fields;
    fields.assign("format", static_cast<double>(QUAD_OBJECT_FORMAT));
    fields.assign("words", words);
    call.outputs(OUTPUT_VALUE) =
        octave_value(new octave_class(fields, "besselk_quad", std::list<std::string>()));
}

bool airy_ignores_its_flag() {
    auto builtin_airy = [](const octave_value_list &inputs) {
        return octave::feval("builtin", ovl("airy").append(inputs), 1)(0).double_value();
    };
    static const bool ignores = builtin_airy(ovl(0, 1, 0)) != builtin_airy(ovl(0, 1));
    return ignores;
}

const int OUTPUT_COPIES = 1;
const gateway_methods methods = {raise_in_octave,
                                 octave_quit,
                                 allocate,
                                 input,
                                 class_name,
                                 read_double,
                                 read_short_string,
                                 describe,
                                 open_elements,
                                 cell,
                                 words_of,
                                 new_output,
                                 return_double,
                                 return_string,
                                 new_word,
                                 return_words,
                                 airy_ignores_its_flag,
                                 OUTPUT_COPIES};

octave_value_list answer(const octave_function_row &function, const octave_value_list &inputs,
                         int nargout) {
    oct_call call(&methods, function.name, inputs, nargout);
    besselk_octave_call(&call, &function);
    for (int output = 0; output < MOST_OUTPUTS; output++)
        if (call.unfinished[output]) call.outputs(output) = call.unfinished[output]();
    return std::move(call.outputs);
}

} // namespace

#define STAND_IN(name, takes, function)                                                            \
    DEFUN_DLD(name, inputs, nargout,                                                               \
              "Stands in for the built-in " #name " until \"besselk_override off\".\n\n"           \
              "It takes the calls that \"help " #name "_mex\" describes.") {                       \
        return answer({#name, takes, function}, inputs, nargout);                                  \
    }

STAND_INS(STAND_IN)

DEFUN_DLD(__besselk_quad__, inputs, nargout, "Computes for the methods of besselk_quad.") {
    return answer({"besselk_quad", TAKES_METHOD, BESSELK_K}, inputs, nargout);
}
