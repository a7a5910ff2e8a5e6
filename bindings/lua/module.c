/* require "besselk": the table of functions. docs/lua.md is the reference. */
#include <lauxlib.h>

#include "calls.h"
#include "complex_type.h"

#if LUA_VERSION_NUM < 504
#error "besselk needs Lua 5.4; with LuaRocks, pass --lua-version=5.4"
#endif

static const family k_family = {
    "map",      besselk_k,        besselk_k_batch,     besselk_k_sequence,
#if BESSELK_HAS_QUAD
    besselk_kq, besselk_kq_batch, besselk_kq_sequence,
#endif
};

static const family i_family = {
    "map_i",    besselk_i,        besselk_i_batch,     besselk_i_sequence,
#if BESSELK_HAS_QUAD
    besselk_iq, besselk_iq_batch, besselk_iq_sequence,
#endif
};

static int call_module(lua_State *L) { return call_single(L, &k_family, 1); }
static int single_k(lua_State *L) { return call_single(L, &k_family, 0); }
static int single_i(lua_State *L) { return call_single(L, &i_family, 0); }
static int map_k(lua_State *L) { return call_map(L, &k_family); }
static int map_i(lua_State *L) { return call_map(L, &i_family); }
static int sequence_k(lua_State *L) { return call_sequence(L, &k_family); }
static int sequence_i(lua_State *L) { return call_sequence(L, &i_family); }

static int instruction_set(lua_State *L) {
    lua_pushstring(L, besselk_isa());
    return 1;
}

BESSELK_API int luaopen_besselk(lua_State *L);

int luaopen_besselk(lua_State *L) {
    static const luaL_Reg functions[] = {
        {"k", single_k},          {"i", single_i},          {"map", map_k},
        {"map_i", map_i},         {"sequence", sequence_k}, {"sequence_i", sequence_i},
        {"complex", new_complex}, {"isa", instruction_set}, {NULL, NULL},
    };

    luaL_checkversion(L);
    push_complex_metatable(L);
    const int complex_metatable = lua_gettop(L);

    lua_newtable(L);
    lua_pushvalue(L, complex_metatable);
    luaL_setfuncs(L, functions, 1);
    lua_pushliteral(L, BESSELK_VERSION);
    lua_setfield(L, -2, "_VERSION");
    lua_pushboolean(L, BESSELK_HAS_QUAD);
    lua_setfield(L, -2, "has_quad");

    lua_createtable(L, 0, 1);
    lua_pushvalue(L, complex_metatable);
    lua_pushcclosure(L, call_module, 1);
    lua_setfield(L, -2, "__call");
    lua_setmetatable(L, -2);
    return 1;
}
