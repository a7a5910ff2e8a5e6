/* besselk.zeros_j, zeros_y, zeros_ai and zeros_bi */
#include <string.h>

#include "arguments.h"
#include "ascii.h"
#include "calls.h"
#include "interrupts.h"
#include "option_arguments.h"
#include "print_number.h"
#include "results.h"

/* So many zeros fill the vector code, and Ctrl-C need not wait long for them. */
enum { PIECE_LENGTH = 256 };

static const uint64_t LAST_INDEX = 1ULL << 53;

typedef struct {
    uint64_t first, count;
} indices;

/* Otherwise it is the last index, which like any number may be a string. */
static bool starts_options(lua_State *L, int argument) {
    if (lua_type(L, argument) == LUA_TSTRING) return is_ascii_letter(*lua_tostring(L, argument));
    return lua_isnoneornil(L, argument) || lua_istable(L, argument);
}

/* In quad, so that 2^53 + 1 is not taken for 2^53. */
static uint64_t check_index(lua_State *L, int argument, const char *name, int least) {
    const place where = {.argument = argument, .name = name};
    const quad k =
        check_real(&(reader){.L = L, .precision = PRECISION_QUAD}, argument, &where).re.as_quad;
    if (quad_equal(k, quad_floor(k)) && quad_less_equal(quad_from_int64(least), k) &&
        quad_less_equal(k, quad_from_uint64(LAST_INDEX)))
        return (uint64_t)quad_to_double(k);
    char text[PRINTED_NUMBER_SIZE];
    print_rounded(text, k, (quad){0}, DBL_DIG + 2);
    refuse_at(L, &where, "must be a whole number from %d to 2^53, got %s", least, text);
}

static indices check_indices(lua_State *L, int argument, bool is_range) {
    if (!is_range) return (indices){1, check_index(L, argument, "count", 0)};
    const uint64_t first = check_index(L, argument, "first", 1);
    const uint64_t last = check_index(L, argument + 1, "last", 1);
    return (indices){first, last < first ? 0 : last - first + 1};
}

/* For Airy's functions only its precision counts. */
static number check_order(reader *in, const call_options *options) {
    if (!has_order(options->function))
        return real_number((part){0}, in->precision == PRECISION_QUAD);
    const place where = {.argument = 1, .name = "nu"};
    number nu;
    do nu = check_real(in, 1, &where);
    while (promoted_to_quad(in));
    if (options->form & BESSELK_DZ && quad_less(in_quad(&nu).re.as_quad, (quad){0}))
        refuse_at(in->L, &where, "must be 0 or more for the zeros of a derivative");
    return nu;
}

static besselk_status evaluate(const call_options *options, const number *nu, indices piece,
                               void *zeros) {
    if (nu->is_quad)
        return besselk_zeros128(options->function, &nu->re.as_quad, piece.first,
                                (size_t)piece.count, options->form, zeros);
    return besselk_zeros(options->function, nu->re.as_double, piece.first, (size_t)piece.count,
                         options->form, zeros);
}

int call_zeros(lua_State *L, const bessel_function *function) {
    const int index_argument = after_order(function);
    const bool is_range = !starts_options(L, index_argument + 1);
    const call_options options =
        check_options(L, index_argument + 1 + is_range,
                      (call_options){.function = function->in_core, .wants_zeros = true});
    reader in = {.L = L, .precision = options.precision};
    const number nu = check_order(&in, &options);
    const indices wanted = check_indices(L, index_argument, is_range);
    check_result_length(L, (double)wanted.count);

    static part no_imaginary_parts[PIECE_LENGTH];
    part zeros[PIECE_LENGTH];
    uint8_t status[PIECE_LENGTH];
    result_lists lists = push_result_lists(L, (lua_Integer)wanted.count, false, &options);
    for (uint64_t done = 0; done < wanted.count; done += PIECE_LENGTH) {
        const size_t count =
            wanted.count - done < PIECE_LENGTH ? (size_t)(wanted.count - done) : PIECE_LENGTH;
        run_hook(L);
        memset(status, (int)evaluate(&options, &nu, (indices){wanted.first + done, count}, zeros),
               count);
        append_results(L, &lists,
                       &(computed_values){.count = count,
                                          .re = {zeros, 1, nu.is_quad},
                                          .im = {no_imaginary_parts, 1, nu.is_quad},
                                          .status = status,
                                          .least_kind = &(uint8_t){in.least_kind}});
    }
    return return_result_lists(L, &lists);
}
