#include "complex_constructors.h"

#include "arguments.h"
#include "option_arguments.h"
#include "results.h"

static bool is_precision_word(lua_State *L, int index) {
    if (lua_type(L, index) != LUA_TSTRING) return false;
    size_t length = 0;
    const char *text = lua_tolstring(L, index, &length);
    return is_word(text, length, "single") || is_word(text, length, "double") ||
           is_word(text, length, "quad");
}

static number check_parts(reader *in, bool has_b) {
    const place a_place = {.argument = 1, .name = "a"};
    const number a = check_number(in, 1, &a_place);
    if (!has_b) return a;
    const number b = check_real(in, 2, &(place){.argument = 2, .name = "b"});
    const number sum = join_parts(&a, &b);
    /* With b = 0, a stays as it is, the bank of the cut included. */
    if (imaginary_is_plus_zero(&sum)) return a;
    if (imaginary_is_zero(&a)) return sum;
    if (imaginary_is_zero(&sum) || imaginary_is_nan(&a)) return a;
    refuse_at(in->L, &a_place, "must be real unless b is 0 or nil");
}

static int push_as(lua_State *L, number z, number_kind kind, precision wanted) {
    z.kind = kind;
    return push_result(L, &z, BESSELK_OK, &(call_options){.precision = wanted});
}

static int construct(lua_State *L, number_kind kind) {
    const bool skips_b = lua_gettop(L) == 2 && is_precision_word(L, 2);
    reader in = {.L = L, .precision = check_precision(L, skips_b ? 2 : 3)};
    const bool has_b = !skips_b && !lua_isnoneornil(L, 2);
    number z;
    do {
        z = check_parts(&in, has_b);
    } while (promoted_to_quad(&in));
    return push_as(L, z, kind, in.precision);
}

int new_complex(lua_State *L) { return construct(L, COMPLEX_NUMBER); }

int new_always_complex(lua_State *L) { return construct(L, ALWAYS_COMPLEX); }

int new_pi(lua_State *L) {
    const precision wanted = check_precision(L, 1);
    const number pi = real_number((part){.as_quad = quad_pi()}, true);
    return push_as(L, wanted == PRECISION_QUAD ? pi : in_double(&pi), ALWAYS_COMPLEX, wanted);
}
