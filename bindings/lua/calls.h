/* The bodies of the module's Bessel functions. Each returns its number of Lua results. */
#ifndef BESSELK_LUA_CALLS_H
#define BESSELK_LUA_CALLS_H

#include "number.h"
#include "versions.h"

typedef struct {
    const char *name, *map_name, *sequence_name;
    besselk_function in_core;
    number_kind least_kind; /* of its results */
} bessel_function;

/* (nu, z, ...), or (module, nu, z, ...) */
int call_one_value(lua_State *L, const bessel_function *function, bool follows_module);

/* (nu, z, ...), either or both a list. */
int call_map(lua_State *L, const bessel_function *function);

/* (nu, count, z, ...) */
int call_sequence(lua_State *L, const bessel_function *function);

#endif
