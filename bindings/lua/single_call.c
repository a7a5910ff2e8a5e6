/* besselk.k and besselk.i */
#include "arguments.h"
#include "calls.h"
#include "option_arguments.h"
#include "results.h"

static besselk_status evaluate(const family *function, const number *nu, const number *z,
                               unsigned form, number *value) {
#if BESSELK_HAS_QUAD
    if (z->is_quad) {
        complex_quad out;
        const besselk_status status =
            function->quad_single(nu->re.as_quad, to_complex_quad(z), form, &out);
        *value = from_complex_quad(out, z->is_complex);
        return status;
    }
#endif
    besselk_complex out;
    const besselk_status status =
        function->single(nu->re.as_double, to_complex_double(z), form, &out);
    *value = from_complex_double(out, z->is_complex);
    return status;
}

static int call_with_any_arguments(lua_State *L, const family *function) {
    const call_options options = check_options(L, 3);
    reader in = {.L = L, .precision = options.precision, .list_function = function->map_name};
    number nu;
    number z;
    do {
        nu = check_real(&in, 1, &(place){.argument = 1, .name = "nu"});
        z = check_number(&in, 2, &(place){.argument = 2, .name = "z"});
    } while (promoted_to_quad(&in));
    number value;
    const besselk_status status = evaluate(function, &nu, &z, options.form, &value);
    return push_result(L, value, status, &options);
}

/* The common call is so quick that the general readers would be a large share of it. */
static int call_with_two_numbers(lua_State *L, const family *function) {
    besselk_complex value;
    const besselk_status status =
        function->single(lua_tonumber(L, -2), lua_tonumber(L, -1), BESSELK_PLAIN, &value);
    if (cimag(value) != 0) {
        return push_result(L, from_complex_double(value, false), status, &(call_options){0});
    }
    lua_pushnumber(L, creal(value));
    return 1;
}

int call_single(lua_State *L, const family *function, int skipped) {
    const int count = lua_gettop(L) - skipped;
    if (count == 2 && lua_type(L, -2) == LUA_TNUMBER && lua_type(L, -1) == LUA_TNUMBER) {
        return call_with_two_numbers(L, function);
    }
    if (count >= 0 && skipped > 0) {
        lua_rotate(L, 1, -skipped);
        lua_pop(L, skipped);
    }
    return call_with_any_arguments(L, function);
}
