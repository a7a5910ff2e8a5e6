/* The bodies of the module's Bessel functions. Each returns its number of Lua results. */
#ifndef BESSELK_LUA_CALLS_H
#define BESSELK_LUA_CALLS_H

#include <lua.h>

#include "family.h"

/* (nu, z, ...), after `skipped` values that are not the user's arguments. */
int call_single(lua_State *L, const family *function, int skipped);

/* (nu, z, ...), either or both a list. */
int call_map(lua_State *L, const family *function);

/* (nu, count, z, ...) */
int call_sequence(lua_State *L, const family *function);

#endif
