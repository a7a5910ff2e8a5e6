/* besselk.sequence and besselk.sequence_i */
#include <lauxlib.h>

#include "arguments.h"
#include "calls.h"
#include "option_arguments.h"
#include "results.h"

enum { NU_ARGUMENT = 1, COUNT_ARGUMENT, Z_ARGUMENT, FIRST_OPTION };

static call_options check_sequence_options(lua_State *L) {
    call_options options = {0};
    for (int argument = FIRST_OPTION; argument <= lua_gettop(L); argument++) {
        add_option_argument(L, argument, &options);
        if (options.form & ~(unsigned)(BESSELK_SCALED | BESSELK_LOG)) {
            refuse_at(L, &(place){.argument = argument, .name = "options"},
                      "a sequence takes scaled and log, but not dz, dnu or ratio");
        }
    }
    return options;
}

static lua_Integer check_count(lua_State *L) {
    const place where = {.argument = COUNT_ARGUMENT, .name = "count"};
    reader in = {.L = L, .precision = PRECISION_DOUBLE};
    const double count = check_real(&in, COUNT_ARGUMENT, &where).re.as_double;
    if (count < 0 || count != floor(count) || isinf(count)) {
        refuse_at(L, &where, "must be a whole number, 0 or more");
    }
    lua_Integer whole = 0;
    if (!lua_numbertointeger(count, &whole)) whole = LUA_MAXINTEGER;
    check_result_length(L, whole);
    return whole;
}

static void evaluate(const family *function, const number *nu, size_t count, const number *z,
                     unsigned form, void *values, uint8_t *status) {
#if BESSELK_HAS_QUAD
    if (z->is_quad) {
        function->quad_sequence(nu->re.as_quad, count, to_complex_quad(z), form, values, status);
        return;
    }
#endif
    function->sequence(nu->re.as_double, count, to_complex_double(z), form, values, status);
}

int call_sequence(lua_State *L, const family *function) {
    const call_options options = check_sequence_options(L);
    reader in = {.L = L, .precision = options.precision, .list_function = function->map_name};
    number nu;
    number z;
    lua_Integer length = 0;
    do {
        nu = check_real(&in, NU_ARGUMENT, &(place){.argument = NU_ARGUMENT, .name = "nu"});
        length = check_count(L);
        z = check_number(&in, Z_ARGUMENT, &(place){.argument = Z_ARGUMENT, .name = "z"});
    } while (promoted_to_quad(&in));

    const size_t count = (size_t)length;
    const size_t size = part_size(z.is_quad);
    /* Where size_t has 32 bits, a length that a list can hold may still overflow it. */
    if (count > SIZE_MAX / (4 * size)) check_result_length(L, LUA_MAXINTEGER);
    char *values = push_scratch(L, count * (2 * size + 1));
    uint8_t *status = (uint8_t *)values + count * 2 * size;
    result_lists lists = push_result_lists(L, length, false, &options);

    evaluate(function, &nu, count, &z, options.form, values, status);
    append_results(L, &lists,
                   &(computed_values){.count = count,
                                      .re = {values, 2, z.is_quad},
                                      .im = {values + size, 2, z.is_quad},
                                      .status = status,
                                      .argument_is_complex = &z.is_complex});
    return return_result_lists(L, &lists);
}
