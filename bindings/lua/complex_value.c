/* A complex value holds its two parts, and a few unused bytes whose count is a set of marks. So its
 * size tells its precision and kind, and all share one metatable, as comparisons need in 5.1. */
#include "complex_value.h"

#include <string.h>

#define COMPLEX_METATABLE lua_upvalueindex(1)

enum { ALWAYS_COMPLEX_MARK = 1, SINGLE_MARK = 2, ALL_MARKS = 3 };

void set_closure(lua_State *L, int metatable, const char *name, lua_CFunction body, int detail) {
    lua_pushvalue(L, metatable);
    lua_pushinteger(L, detail);
    lua_pushcclosure(L, body, 2);
    lua_setfield(L, -2, name);
}

void push_complex_value(lua_State *L, int metatable, const number *z) {
    const size_t marks =
        (z->kind == ALWAYS_COMPLEX ? ALWAYS_COMPLEX_MARK : 0) | (z->is_single ? SINGLE_MARK : 0);
    if (z->is_quad) {
        const quad parts[] = {z->re.as_quad, z->im.as_quad};
        memcpy(lua_newuserdatauv(L, sizeof parts + marks, 0), parts, sizeof parts);
    } else {
        const double parts[] = {z->re.as_double, z->im.as_double};
        memcpy(lua_newuserdatauv(L, sizeof parts + marks, 0), parts, sizeof parts);
    }
    lua_pushvalue(L, metatable);
    lua_setmetatable(L, -2);
}

void push_number(lua_State *L, const number *z) {
    if (z->is_quad || z->kind != REAL_NUMBER) {
        push_complex_value(L, COMPLEX_METATABLE, z);
    } else {
        lua_pushnumber(L, z->re.as_double);
    }
}

static bool has_complex_metatable(lua_State *L, int index) {
    if (lua_type(L, index) != LUA_TUSERDATA || !lua_getmetatable(L, index)) return false;
    const bool same = lua_rawequal(L, -1, COMPLEX_METATABLE);
    lua_pop(L, 1);
    return same;
}

bool to_complex_value(lua_State *L, int index, number *z) {
    if (!has_complex_metatable(L, index)) return false;
    const size_t size = lua_rawlen(L, index);
    const size_t marks = size & ALL_MARKS;
    const number_kind kind = marks & ALWAYS_COMPLEX_MARK ? ALWAYS_COMPLEX : COMPLEX_NUMBER;
    if (size - marks == 2 * sizeof(double)) {
        const double *parts = lua_touserdata(L, index);
        *z = double_number(parts[0], parts[1], kind);
        return true;
    }
    if (size - marks != 2 * sizeof(quad)) return false;
    const quad *parts = lua_touserdata(L, index);
    *z = quad_number(parts[0], parts[1], kind);
    /* Lua has no real quad, so a quad value with an imaginary part of +0 stands for one. */
    if (kind == COMPLEX_NUMBER && imaginary_is_plus_zero(z)) z->kind = REAL_NUMBER;
    return true;
}

bool is_single_value(lua_State *L, int index) { return lua_rawlen(L, index) & SINGLE_MARK; }
