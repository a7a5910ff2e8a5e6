/* require "besselk" and require "besselk.complex". docs/lua.md is the reference. */
#include "calls.h"
#include "complex_constructors.h"
#include "complex_type.h"
#include "complex_value.h"

/* Hankel's functions are real only by accident, so their results are complex even then. */
static const bessel_function functions[] = {
    {"k", "map", "sequence", NULL, BESSELK_K, REAL_NUMBER},
    {"i", "map_i", "sequence_i", NULL, BESSELK_I, REAL_NUMBER},
    {"j", "map_j", "sequence_j", "zeros_j", BESSELK_J, REAL_NUMBER},
    {"y", "map_y", "sequence_y", "zeros_y", BESSELK_Y, REAL_NUMBER},
    {"h1", "map_h1", "sequence_h1", NULL, BESSELK_H1, COMPLEX_NUMBER},
    {"h2", "map_h2", "sequence_h2", NULL, BESSELK_H2, COMPLEX_NUMBER},
    {"ai", "map_ai", NULL, "zeros_ai", BESSELK_AI, REAL_NUMBER},
    {"bi", "map_bi", NULL, "zeros_bi", BESSELK_BI, REAL_NUMBER},
};

static const bessel_function *own_row(lua_State *L) { return &functions[closure_detail(L)]; }

static int one_value(lua_State *L) { return call_one_value(L, own_row(L), false); }
static int map(lua_State *L) { return call_map(L, own_row(L)); }
static int sequence(lua_State *L) { return call_sequence(L, own_row(L)); }
static int zeros(lua_State *L) { return call_zeros(L, own_row(L)); }
static int k_through_module(lua_State *L) { return call_one_value(L, &functions[0], true); }

static int instruction_set(lua_State *L) {
    lua_pushstring(L, besselk_isa());
    return 1;
}

/* Pushes the metatable of complex values, whose index it returns, and then a callable table. */
static int push_module(lua_State *L, lua_CFunction call) {
    luaL_checkversion(L);
    push_complex_metatable(L);
    const int metatable = lua_gettop(L);
    lua_newtable(L);
    lua_createtable(L, 0, 1);
    set_closure(L, metatable, "__call", call, 0);
    lua_setmetatable(L, -2);
    return metatable;
}

BESSELK_API int luaopen_besselk(lua_State *L);

int luaopen_besselk(lua_State *L) {
    const int metatable = push_module(L, k_through_module);
    for (int row = 0; row < (int)(sizeof functions / sizeof *functions); row++) {
        const bessel_function *function = &functions[row];
        set_closure(L, metatable, function->name, one_value, row);
        set_closure(L, metatable, function->map_name, map, row);
        if (function->sequence_name)
            set_closure(L, metatable, function->sequence_name, sequence, row);
        if (function->zeros_name) set_closure(L, metatable, function->zeros_name, zeros, row);
    }
    set_closure(L, metatable, "complex", new_complex, 0);
    set_closure(L, metatable, "isa", instruction_set, 0);
    lua_pushliteral(L, BESSELK_VERSION);
    lua_setfield(L, -2, "_VERSION");
    lua_pushboolean(L, true);
    lua_setfield(L, -2, "has_quad");
    return 1;
}

static int new_through_module(lua_State *L) {
    if (lua_gettop(L) > 0) lua_remove(L, 1);
    return new_always_complex(L);
}

/* Lua looks for a submodule in the library of its root, so one file serves both. */
BESSELK_API int luaopen_besselk_complex(lua_State *L);

int luaopen_besselk_complex(lua_State *L) {
    const int metatable = push_module(L, new_through_module);
    set_closure(L, metatable, "new", new_always_complex, 0);
    set_closure(L, metatable, "pi", new_pi, 0);
    const number unit = double_number(0, 1, ALWAYS_COMPLEX);
    push_complex_value(L, metatable, &unit);
    lua_setfield(L, -2, "I");
    return 1;
}
