/* A complex value holds its two parts and nothing else, so its size tells its precision.
 * Lua does not align a userdata for quads, so the parts go in and out by memcpy. */
#include "complex_value.h"

#include <string.h>

static void push_userdata(lua_State *L, const void *parts, size_t size) {
    memcpy(lua_newuserdatauv(L, size, 0), parts, size);
    lua_pushvalue(L, COMPLEX_METATABLE);
    lua_setmetatable(L, -2);
}

void push_number(lua_State *L, const number *z) {
    if (z->is_quad) {
        const quad parts[] = {z->re.as_quad, z->im.as_quad};
        push_userdata(L, parts, sizeof parts);
    } else if (z->is_complex) {
        const double parts[] = {z->re.as_double, z->im.as_double};
        push_userdata(L, parts, sizeof parts);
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
    if (size == 2 * sizeof(double)) {
        double parts[2];
        memcpy(parts, lua_touserdata(L, index), sizeof parts);
        *z = double_number(parts[0], parts[1], true);
        return true;
    }
    quad parts[2];
    if (size != sizeof parts) return false;
    memcpy(parts, lua_touserdata(L, index), sizeof parts);
    *z = quad_number(parts[0], parts[1], true);
    /* Lua has no real quad, so a quad value with an imaginary part of +0 stands for one. */
    z->is_complex = !imaginary_is_plus_zero(z);
    return true;
}
