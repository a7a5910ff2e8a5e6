#include "arguments.h"

#include <stdarg.h>

#include "complex_value.h"
#include "read_number.h"

const char *decimal(lua_State *L, lua_Integer n) {
    luaL_checkstack(L, 1, NULL);
    lua_pushinteger(L, n);
    return lua_tostring(L, -1);
}

void refuse_at(lua_State *L, const place *where, const char *format, ...) {
    luaL_checkstack(L, LUA_MINSTACK, NULL);
    va_list values;
    va_start(values, format);
    const char *cause = lua_pushvfstring(L, format, values);
    va_end(values);
    const char *field = where->field ? lua_pushfstring(L, ".%s", where->field) : "";
    const char *element =
        where->element ? lua_pushfstring(L, "[%s]", decimal(L, where->element)) : "";
    luaL_argerror(L, where->argument,
                  lua_pushfstring(L, "%s%s%s: %s", where->name, field, element, cause));
    __builtin_unreachable();
}

void refuse_type(lua_State *L, int index, const place *where, const char *expected) {
    const char *type = luaL_typename(L, index);
    if (luaL_getmetafield(L, index, "__name") == LUA_TSTRING) type = lua_tostring(L, -1);
    refuse_at(L, where, "%s expected, got %s", expected, type);
}

static number from_lua_number(const reader *in, int index) {
    const double x = lua_tonumber(in->L, index);
    if (in->precision != PRECISION_QUAD) return double_number(x, 0, REAL_NUMBER);
    /* An integer past 2^53 is exact in quad. */
    const bool is_rounded = fabs(x) >= 0x1p53 && lua_isinteger(in->L, index);
    const quad exact =
        is_rounded ? quad_from_int64(lua_tointeger(in->L, index)) : quad_from_double(x);
    return quad_number(exact, (quad){0}, REAL_NUMBER);
}

static number at_precision(const reader *in, const number *z) {
    return in->precision == PRECISION_QUAD ? in_quad(z) : in_double(z);
}

static number from_string(const reader *in, int index, const place *where) {
    size_t length = 0;
    const char *text = lua_tolstring(in->L, index, &length);
    typed_number typed;
    refusal why;
    if (!read_number(text, length, in->precision, &typed, &why)) {
        refuse_at(in->L, where, "%s", why.cause);
    }
    const number z =
        quad_number(typed.re, typed.im, typed.is_complex ? COMPLEX_NUMBER : REAL_NUMBER);
    return at_precision(in, &z);
}

static number from_complex_value(reader *in, const number *z) {
    if (z->is_quad) in->saw_quad = true;
    if (z->kind == ALWAYS_COMPLEX) in->least_kind = ALWAYS_COMPLEX;
    return at_precision(in, z);
}

/* The forms that hold no other Lua value. Only these can be parts, so reading never recurses. */
static bool read_simple_form(reader *in, int index, const place *where, number *z) {
    switch (lua_type(in->L, index)) {
    case LUA_TNUMBER: *z = from_lua_number(in, index); return true;
    case LUA_TSTRING: *z = from_string(in, index, where); return true;
    default:
        if (!to_complex_value(in->L, index, z)) return false;
        *z = from_complex_value(in, z);
        return true;
    }
}

static number check_part(reader *in, int index, const place *where, const char *name) {
    number z;
    if (!read_simple_form(in, index, where, &z)) {
        const bool is_split_list = in->list_function && lua_istable(in->L, index);
        if (is_split_list) {
            refuse_at(in->L, where, "the %s part is a table; for lists use besselk.%s", name,
                      in->list_function);
        }
        refuse_at(in->L, where, "number expected for the %s part, got %s", name,
                  luaL_typename(in->L, index));
    }
    if (!narrow_to_real(&z)) refuse_at(in->L, where, "the %s part is itself complex", name);
    return z;
}

static number pop_parts(reader *in, const place *where) {
    const int top = lua_gettop(in->L);
    const number re = check_part(in, top - 1, where, "real");
    const number im = check_part(in, top, where, "imaginary");
    lua_pop(in->L, 2);
    return join_parts(&re, &im);
}

static int index_first_by_second(lua_State *L) {
    lua_gettable(L, 1);
    return 1;
}

int push_optional_field(lua_State *L, int index, const char *name) {
    if (lua_getmetatable(L, index)) {
        lua_pop(L, 1);
        lua_pushcfunction(L, index_first_by_second);
        lua_pushvalue(L, index);
        lua_pushstring(L, name);
        const int failure = lua_pcall(L, 2, 1, 0);
        if (!failure) return lua_type(L, -1);
        if (failure == LUA_ERRMEM) lua_error(L);
        lua_pop(L, 1);
    } else if (lua_istable(L, index)) {
        return lua_getfield(L, index, name);
    }
    lua_pushnil(L);
    return LUA_TNIL;
}

static bool has_method(lua_State *L, int index, const char *name) {
    const bool found = push_optional_field(L, index, name) == LUA_TFUNCTION;
    lua_pop(L, 1);
    return found;
}

bool has_part_methods(lua_State *L, int index) {
    return has_method(L, index, "real") && has_method(L, index, "imag");
}

static void call_method(lua_State *L, int index, const char *name) {
    (void)lua_getfield(L, index, name);
    lua_pushvalue(L, index);
    lua_call(L, 1, 1);
}

const char *const *push_part_fields(lua_State *L, int index) {
    static const char *const spellings[][2] = {{"re", "im"}, {"r", "i"}};
    for (size_t n = 0; n < sizeof spellings / sizeof *spellings; n++) {
        const int re_type = push_optional_field(L, index, spellings[n][0]);
        const int im_type = push_optional_field(L, index, spellings[n][1]);
        if (re_type != LUA_TNIL || im_type != LUA_TNIL) return spellings[n];
        lua_pop(L, 2);
    }
    return NULL;
}

static void push_pair(const reader *in, int index, const place *where) {
    const lua_Integer length = luaL_len(in->L, index);
    if (length == 2) {
        lua_geti(in->L, index, 1);
        lua_geti(in->L, index, 2);
    } else if (length == 0) {
        refuse_at(in->L, where, "a table must be {re = x, im = y}, {r = x, i = y} or {x, y}");
    } else if (in->list_function) {
        refuse_at(in->L, where, "number expected, got a list of %s; for lists use besselk.%s",
                  decimal(in->L, length), in->list_function);
    } else {
        refuse_at(in->L, where, "number expected, got a list of %s", decimal(in->L, length));
    }
}

number check_number(reader *in, int index, const place *where) {
    lua_State *L = in->L;
    number z;
    if (read_simple_form(in, index, where, &z)) return z;
    /* Methods come first: an object in polar form may well have a field r. */
    if (has_part_methods(L, index)) {
        call_method(L, index, "real");
        call_method(L, index, "imag");
    } else if (!push_part_fields(L, index)) {
        if (!lua_istable(L, index)) refuse_type(L, index, where, "number");
        push_pair(in, index, where);
    }
    return pop_parts(in, where);
}

number check_real(reader *in, int index, const place *where) {
    number z = check_number(in, index, where);
    if (narrow_to_real(&z)) return z;
    if (in->list_function && lua_istable(in->L, index) && lua_rawlen(in->L, index) == 2) {
        refuse_at(in->L, where, "must be real, and a pair is complex; for lists use besselk.%s",
                  in->list_function);
    }
    refuse_at(in->L, where, "must be real, but has an imaginary part");
}

double check_double(lua_State *L, const place *where) {
    reader in = {.L = L, .precision = PRECISION_DOUBLE};
    return check_real(&in, where->argument, where).re.as_double;
}
