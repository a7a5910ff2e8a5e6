/* The binding is written for Lua 5.4. This header makes up for the differences of 5.1 to 5.3, 5.5
 * and LuaJIT, and no other file asks for the version. */
#ifndef BESSELK_LUA_VERSIONS_H
#define BESSELK_LUA_VERSIONS_H

#include <lauxlib.h>
#include <lua.h>
#include <math.h>
#include <stdint.h>

#if LUA_VERSION_NUM > 504
/* Here an argument's number is lowered by those that __call put in front. Ours leave them out. */
static inline int arguments_from_call(lua_State *L) {
    lua_Debug running;
    return lua_getstack(L, 0, &running) && lua_getinfo(L, "t", &running) ? running.extraargs : 0;
}

#define luaL_argerror(L, argument, message)                                                        \
    luaL_argerror(L, (argument) + arguments_from_call(L), message)
#endif

#if LUA_VERSION_NUM < 504
#define lua_newuserdatauv(L, size, user_values) lua_newuserdata(L, size)
#endif

#if LUA_VERSION_NUM < 503

/* Here the getters do not return the type of what they push. */
#define lua_getfield(L, index, name) (lua_getfield(L, index, name), lua_type(L, -1))
#define luaL_getmetafield(L, index, name)                                                          \
    (luaL_getmetafield(L, index, name) ? lua_type(L, -1) : LUA_TNIL)

/* The index is absolute. */
static inline int lua_geti(lua_State *L, int index, lua_Integer n) {
    lua_pushinteger(L, n);
    lua_gettable(L, index);
    return lua_type(L, -1);
}

/* Every number is a float, and lua_Integer is ptrdiff_t. */
static inline int lua_isinteger(lua_State *L, int index) {
    if (lua_type(L, index) != LUA_TNUMBER) return 0;
    const lua_Number x = lua_tonumber(L, index);
    return x == floor(x) && fabs(x) < -(lua_Number)PTRDIFF_MIN;
}

/* 5.1 ignores the __len of a table, and 5.2 cuts a length down to an int. */
static inline lua_Integer whole_length(lua_State *L, int index) {
    if (!luaL_callmeta(L, index, "__len")) {
#if LUA_VERSION_NUM < 502
        return (lua_Integer)lua_objlen(L, index);
#else
        return (lua_Integer)lua_rawlen(L, index);
#endif
    }
    if (!lua_isinteger(L, -1)) luaL_error(L, "object length is not an integer");
    const lua_Integer length = lua_tointeger(L, -1);
    lua_pop(L, 1);
    return length;
}

#define luaL_len whole_length
#define lua_rawseti(L, index, n) lua_rawseti(L, index, (int)(n))

#endif

#if LUA_VERSION_NUM < 502
#define lua_rawlen lua_objlen
#define luaL_checkversion(L) ((void)(L))
#endif

#endif
