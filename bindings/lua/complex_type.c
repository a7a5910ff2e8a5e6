#include "complex_type.h"

#include <lauxlib.h>
#include <string.h>

#include "arguments.h"
#include "arithmetic.h"
#include "complex_value.h"
#include "option_arguments.h"
#include "print_number.h"
#include "single.h"

#define METHOD_TABLE lua_upvalueindex(2)
#define OPERATION lua_upvalueindex(2)

static const place left_operand = {.argument = 1, .name = "left operand"};
static const place right_operand = {.argument = 2, .name = "right operand"};

static number check_self(lua_State *L) {
    number z;
    if (to_complex_value(L, 1, &z)) return z;
    refuse_type(L, 1, &(place){.argument = 1, .name = "self"}, COMPLEX_TYPE_NAME);
}

static int push_operation(lua_State *L, const number *a, const number *b) {
    const number result = operate((operation)lua_tointeger(L, OPERATION), a, b);
    push_number(L, &result);
    return 1;
}

static int unary_operation(lua_State *L) {
    const number z = check_self(L);
    return push_operation(L, &z, &z);
}

static void check_operands(lua_State *L, __typeof__(check_number) *check, number *a, number *b) {
    reader in = {.L = L};
    do {
        *a = check(&in, 1, &left_operand);
        *b = check(&in, 2, &right_operand);
    } while (promoted_to_quad(&in));
}

static int binary_operation(lua_State *L) {
    number a;
    number b;
    check_operands(L, check_number, &a, &b);
    return push_operation(L, &a, &b);
}

static int compare(lua_State *L, bool or_equal) {
    number a;
    number b;
    check_operands(L, check_real, &a, &b);
    const quad x = __real__ to_complex_quad(&a);
    const quad y = __real__ to_complex_quad(&b);
    lua_pushboolean(L, or_equal ? x <= y : x < y);
    return 1;
}

static int is_less(lua_State *L) { return compare(L, false); }

static int is_less_or_equal(lua_State *L) { return compare(L, true); }

static int is_equal(lua_State *L) {
    number a;
    number b;
    lua_pushboolean(L, to_complex_value(L, 1, &a) && to_complex_value(L, 2, &b) &&
                           to_complex_quad(&a) == to_complex_quad(&b));
    return 1;
}

static void push_text(lua_State *L, const number *z) {
    const complex_quad parts = to_complex_quad(z);
    char text[PRINTED_NUMBER_SIZE];
    const size_t length = print_number(text, __real__ parts, __imag__ parts,
                                       z->is_quad ? PRECISION_QUAD : PRECISION_DOUBLE);
    lua_pushlstring(L, text, length);
}

static int to_string(lua_State *L) {
    const number z = check_self(L);
    push_text(L, &z);
    return 1;
}

/* A result may be a Lua number or a complex value, and "K = " .. k should work for both. */
static int concatenate(lua_State *L) {
    lua_settop(L, 2);
    for (int operand = 1; operand <= 2; operand++) {
        number z;
        if (!to_complex_value(L, operand, &z)) continue;
        push_text(L, &z);
        lua_replace(L, operand);
    }
    lua_concat(L, 2);
    return 1;
}

static bool key_is(lua_State *L, const char *name) {
    size_t length = 0;
    const char *key = lua_type(L, 2) == LUA_TSTRING ? lua_tolstring(L, 2, &length) : "";
    return length == strlen(name) && memcmp(key, name, length) == 0;
}

static int get_field(lua_State *L) {
    const number z = check_self(L);
    if (key_is(L, "re")) {
        lua_pushnumber(L, creal(to_complex_double(&z)));
    } else if (key_is(L, "im")) {
        lua_pushnumber(L, cimag(to_complex_double(&z)));
    } else if (key_is(L, "precision")) {
        lua_pushstring(L, z.is_quad ? "quad" : "double");
    } else {
        lua_settop(L, 2);
        lua_rawget(L, METHOD_TABLE);
    }
    return 1;
}

static int set_field(lua_State *L) { return luaL_error(L, "a " COMPLEX_TYPE_NAME " is immutable"); }

typedef struct {
    const char *name;
    lua_CFunction function;
    operation what;
} named_operation;

/* Sets them in the table on top of the stack. */
static void set_operations(lua_State *L, int metatable, const named_operation *operations) {
    for (; operations->name; operations++) {
        lua_pushvalue(L, metatable);
        lua_pushinteger(L, operations->what);
        lua_pushcclosure(L, operations->function, 2);
        lua_setfield(L, -2, operations->name);
    }
}

void push_complex_metatable(lua_State *L) {
    static const named_operation operators[] = {
        {"__add", binary_operation, ADD},
        {"__sub", binary_operation, SUBTRACT},
        {"__mul", binary_operation, MULTIPLY},
        {"__div", binary_operation, DIVIDE},
        {"__pow", binary_operation, POWER},
        {"__unm", unary_operation, NEGATE},
        {0},
    };
    static const named_operation methods[] = {
        {"real", unary_operation, REAL_PART},
        {"imag", unary_operation, IMAGINARY_PART},
        {"abs", unary_operation, MODULUS},
        {"arg", unary_operation, PHASE},
        {"conj", unary_operation, CONJUGATE},
        {"exp", unary_operation, EXPONENTIAL},
        {"log", unary_operation, LOGARITHM},
        {"sqrt", unary_operation, SQUARE_ROOT},
        {0},
    };
    static const luaL_Reg metamethods[] = {
        {"__index", get_field},     {"__newindex", set_field},
        {"__eq", is_equal},         {"__lt", is_less},
        {"__le", is_less_or_equal}, {"__tostring", to_string},
        {"__concat", concatenate},  {NULL, NULL},
    };

    /* Loading the module again finds the same table, so older values stay valid. It is filled each
     * time, since an earlier load may have run out of memory halfway. */
    luaL_newmetatable(L, COMPLEX_TYPE_NAME);
    const int metatable = lua_gettop(L);
    set_operations(L, metatable, operators);
    lua_pushvalue(L, metatable);
    lua_newtable(L);
    set_operations(L, metatable, methods);
    luaL_setfuncs(L, metamethods, 2);
}

static bool is_precision_word(lua_State *L, int index) {
    if (lua_type(L, index) != LUA_TSTRING) return false;
    size_t length = 0;
    const char *text = lua_tolstring(L, index, &length);
    return is_word(text, length, "single") || is_word(text, length, "double") ||
           is_word(text, length, "quad");
}

static number check_parts(reader *in, bool has_b) {
    const place a_place = {.argument = 1, .name = "a"};
    number a = check_number(in, 1, &a_place);
    a.is_complex = true;
    if (!has_b) return a;
    const number b = check_real(in, 2, &(place){.argument = 2, .name = "b"});
    const number sum = join_parts(&a, &b);
    /* With b = 0, a stays as it is, the bank of the cut included. */
    if (imaginary_is_plus_zero(&sum)) return a;
    if (imaginary_is_zero(&a)) return sum;
    if (imaginary_is_zero(&sum) || imaginary_is_nan(&a)) return a;
    refuse_at(in->L, &a_place, "must be real unless b is 0 or nil");
}

int new_complex(lua_State *L) {
    const bool skips_b = lua_gettop(L) == 2 && is_precision_word(L, 2);
    reader in = {.L = L, .precision = check_precision(L, skips_b ? 2 : 3)};
    const bool has_b = !skips_b && !lua_isnoneornil(L, 2);
    number z;
    do {
        z = check_parts(&in, has_b);
    } while (promoted_to_quad(&in));
    if (in.precision == PRECISION_SINGLE) {
        const single_result rounded = round_to_single(z.re.as_double, z.im.as_double, BESSELK_OK);
        z = double_number(rounded.re, rounded.im, true);
    }
    push_number(L, &z);
    return 1;
}
