/* besselk.k, besselk.j and the rest */
#include "arguments.h"
#include "calls.h"
#include "option_arguments.h"
#include "results.h"

static besselk_status evaluate(const call_options *options, const number *nu, const number *z,
                               number *value) {
    if (z->is_quad) {
        quad out[2];
        const besselk_status status =
            besselk_any128(options->function, &nu->re.as_quad,
                           (const quad[]){z->re.as_quad, z->im.as_quad}, options->form, out);
        *value = quad_number(out[0], out[1], z->kind);
        return status;
    }
    besselk_complex out;
    const besselk_status status =
        besselk_any(options->function, nu->re.as_double,
                    to_c_complex(z->re.as_double, z->im.as_double), options->form, &out);
    *value = double_number(__real__ out, __imag__ out, z->kind);
    return status;
}

static int call_with_any_forms(lua_State *L, const bessel_function *function,
                               const call_options *options) {
    reader in = {.L = L,
                 .precision = options->precision,
                 .least_kind = function->least_kind,
                 .list_function = function->map_name};
    const place z_place = {.argument = after_order(function), .name = "z"};
    number nu = {0};
    number z;
    do {
        if (has_order(function->in_core))
            nu = check_real(&in, 1, &(place){.argument = 1, .name = "nu"});
        z = check_number(&in, z_place.argument, &z_place);
    } while (promoted_to_quad(&in));
    z.kind = later_kind(z.kind, in.least_kind);
    number value;
    const besselk_status status = evaluate(options, &nu, &z, &value);
    return push_result(L, &value, status, options);
}

/* Without an order the two indices are the same, and the core ignores what it gets for nu. */
static bool are_lua_numbers(lua_State *L, int nu, int z) {
    return lua_type(L, nu) == LUA_TNUMBER && lua_type(L, z) == LUA_TNUMBER;
}

/* The common call is so quick that the general readers would be a large share of it. */
static inline int call_with_doubles(lua_State *L, int nu, int z, const bessel_function *function,
                                    const call_options *options) {
    besselk_complex out;
    const besselk_status status = besselk_any(function->in_core, lua_tonumber(L, nu),
                                              lua_tonumber(L, z), options->form, &out);
    if (__imag__ out == 0 && function->least_kind == REAL_NUMBER &&
        options->precision != PRECISION_SINGLE) {
        lua_pushnumber(L, __real__ out);
        return options->wants_status ? push_status(L, status) + 1 : 1;
    }
    number value = double_number(__real__ out, __imag__ out, function->least_kind);
    return push_result(L, &value, status, options);
}

static int call_with_any_options(lua_State *L, const bessel_function *function) {
    const int z = after_order(function);
    const call_options options =
        check_options(L, z + 1, (call_options){.function = function->in_core});
    if (options.precision != PRECISION_QUAD && are_lua_numbers(L, 1, z))
        return call_with_doubles(L, 1, z, function, &options);
    return call_with_any_forms(L, function, &options);
}

/* Whether all the arguments from this one on are words that can be added. */
static inline bool try_words(lua_State *L, int first, call_options *options) {
    for (int index = lua_gettop(L); index >= first; index--) {
        if (lua_type(L, index) != LUA_TSTRING) return false;
        size_t length = 0;
        const char *word = lua_tolstring(L, index, &length);
        refusal why;
        if (!add_option(options, word, length, HOST_LUA, &why)) return false;
    }
    return true;
}

int call_one_value(lua_State *L, const bessel_function *function, bool follows_module) {
    const int nu = follows_module + 1;
    const int z = follows_module + after_order(function);
    call_options options = {.function = function->in_core};
    if (are_lua_numbers(L, nu, z) && try_words(L, z + 1, &options) &&
        options.precision != PRECISION_QUAD)
        return call_with_doubles(L, nu, z, function, &options);
    /* An error counts the arguments without the module. */
    if (follows_module && lua_gettop(L) > 0) lua_remove(L, 1);
    return call_with_any_options(L, function);
}
