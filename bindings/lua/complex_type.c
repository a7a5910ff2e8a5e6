#include "complex_type.h"

#include <string.h>

#include "arguments.h"
#include "arithmetic.h"
#include "complex_value.h"
#include "print_number.h"

static const place left_operand = {.argument = 1, .name = "left operand"};
static const place right_operand = {.argument = 2, .name = "right operand"};

static number check_self(lua_State *L) {
    number z;
    if (to_complex_value(L, 1, &z)) return z;
    refuse_type(L, 1, &(place){.argument = 1, .name = "self"}, COMPLEX_TYPE_NAME);
}

/* The operands have one precision. */
static number operate(operation what, const number *a, const number *b) {
    if (a->is_quad) {
        const complex_quad z = operate_in_quad(what, (complex_quad){a->re.as_quad, a->im.as_quad},
                                               (complex_quad){b->re.as_quad, b->im.as_quad});
        return quad_number(z.re, z.im, complex_quad_is_real(z) ? REAL_NUMBER : COMPLEX_NUMBER);
    }
    const complex_double z =
        operate_in_double(what, (complex_double){a->re.as_double, a->im.as_double},
                          (complex_double){b->re.as_double, b->im.as_double});
    return double_number(z.re, z.im, complex_double_is_real(z) ? REAL_NUMBER : COMPLEX_NUMBER);
}

static int push_operation(lua_State *L, const number *a, const number *b, bool stays_complex) {
    number result = operate((operation)closure_detail(L), a, b);
    if (stays_complex) result.kind = ALWAYS_COMPLEX;
    push_number(L, &result);
    return 1;
}

static int real_function(lua_State *L) {
    const number z = check_self(L);
    return push_operation(L, &z, &z, false);
}

static int complex_function(lua_State *L) {
    const number z = check_self(L);
    return push_operation(L, &z, &z, z.kind == ALWAYS_COMPLEX);
}

static void check_operands(reader *in, __typeof__(check_number) *check, number *a, number *b) {
    do {
        *a = check(in, 1, &left_operand);
        *b = check(in, 2, &right_operand);
    } while (promoted_to_quad(in));
}

static int binary_operator(lua_State *L) {
    reader in = {.L = L};
    number a;
    number b;
    check_operands(&in, check_number, &a, &b);
    return push_operation(L, &a, &b, in.least_kind == ALWAYS_COMPLEX);
}

static int compare(lua_State *L, bool (*holds)(quad, quad)) {
    number a;
    number b;
    check_operands(&(reader){.L = L}, check_real, &a, &b);
    lua_pushboolean(L, holds(in_quad(&a).re.as_quad, in_quad(&b).re.as_quad));
    return 1;
}

static int is_less(lua_State *L) { return compare(L, quad_less); }

static int is_less_or_equal(lua_State *L) { return compare(L, quad_less_equal); }

static bool have_equal_parts(number a, number b) {
    return quad_equal(a.re.as_quad, b.re.as_quad) && quad_equal(a.im.as_quad, b.im.as_quad);
}

static int is_equal(lua_State *L) {
    number a;
    number b;
    lua_pushboolean(L, to_complex_value(L, 1, &a) && to_complex_value(L, 2, &b) &&
                           have_equal_parts(in_quad(&a), in_quad(&b)));
    return 1;
}

/* z is the value at this index. */
static void push_text(lua_State *L, int index, const number *z) {
    const precision own = z->is_quad                  ? PRECISION_QUAD
                          : is_single_value(L, index) ? PRECISION_SINGLE
                                                      : PRECISION_DOUBLE;
    const number exact = in_quad(z);
    char text[PRINTED_NUMBER_SIZE];
    lua_pushlstring(L, text, print_number(text, exact.re.as_quad, exact.im.as_quad, own));
}

static int to_string(lua_State *L) {
    const number z = check_self(L);
    push_text(L, 1, &z);
    return 1;
}

static int format(lua_State *L) {
    const number z = check_self(L);
    const place where = {.argument = 2, .name = "digits"};
    const double digits = check_double(L, &where);
    if (digits < 1 || digits > MAX_PRINTED_DIGITS || digits != floor(digits))
        refuse_at(L, &where, "must be a whole number from 1 to %d", MAX_PRINTED_DIGITS);
    const number exact = in_quad(&z);
    char text[PRINTED_NUMBER_SIZE];
    lua_pushlstring(L, text, print_rounded(text, exact.re.as_quad, exact.im.as_quad, (int)digits));
    return 1;
}

/* A result may be a Lua number or a complex value, and "K = " .. k should work for both. */
static int concatenate(lua_State *L) {
    lua_settop(L, 2);
    for (int operand = 1; operand <= 2; operand++) {
        number z;
        if (!to_complex_value(L, operand, &z)) continue;
        push_text(L, operand, &z);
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

/* Its upvalues are the metatable and the table of methods. */
static int get_field(lua_State *L) {
    const number z = check_self(L);
    if (key_is(L, "re")) {
        lua_pushnumber(L, in_double(&z).re.as_double);
    } else if (key_is(L, "im")) {
        lua_pushnumber(L, in_double(&z).im.as_double);
    } else if (key_is(L, "precision")) {
        lua_pushstring(L, z.is_quad ? "quad" : "double");
    } else {
        lua_settop(L, 2);
        lua_rawget(L, lua_upvalueindex(2));
    }
    return 1;
}

static int set_field(lua_State *L) { return luaL_error(L, "a " COMPLEX_TYPE_NAME " is immutable"); }

typedef struct {
    const char *name;
    lua_CFunction body;
    operation what; /* where the body serves several */
} member;

static const member metamethods[] = {
    {"__add", binary_operator, ADD},
    {"__sub", binary_operator, SUBTRACT},
    {"__mul", binary_operator, MULTIPLY},
    {"__div", binary_operator, DIVIDE},
    {"__pow", binary_operator, POWER},
    {"__unm", complex_function, NEGATE},
    {"__eq", .body = is_equal},
    {"__lt", .body = is_less},
    {"__le", .body = is_less_or_equal},
    {"__tostring", .body = to_string},
    {"__concat", .body = concatenate},
    {"__newindex", .body = set_field},
    {0},
};

static const member methods[] = {
    {"real", real_function, REAL_PART},
    {"imag", real_function, IMAGINARY_PART},
    {"abs", real_function, MODULUS},
    {"arg", real_function, PHASE},
    {"conj", complex_function, CONJUGATE},
    {"exp", complex_function, EXPONENTIAL},
    {"log", complex_function, LOGARITHM},
    {"sqrt", complex_function, SQUARE_ROOT},
    {"sin", complex_function, SINE},
    {"cos", complex_function, COSINE},
    {"tan", complex_function, TANGENT},
    {"sinh", complex_function, HYPERBOLIC_SINE},
    {"cosh", complex_function, HYPERBOLIC_COSINE},
    {"tanh", complex_function, HYPERBOLIC_TANGENT},
    {"format", .body = format},
    {0},
};

/* Sets them in the table on top of the stack. */
static void set_members(lua_State *L, int metatable, const member *members) {
    for (; members->name; members++)
        set_closure(L, metatable, members->name, members->body, (int)members->what);
}

/* Loading either module again finds the same table, so older values stay valid. It is filled each
 * time, since an earlier load may have run out of memory halfway. */
void push_complex_metatable(lua_State *L) {
    luaL_newmetatable(L, COMPLEX_TYPE_NAME);
    const int metatable = lua_gettop(L);
    set_members(L, metatable, metamethods);
    lua_pushvalue(L, metatable);
    lua_newtable(L);
    set_members(L, metatable, methods);
    lua_pushcclosure(L, get_field, 2);
    lua_setfield(L, metatable, "__index");
}
