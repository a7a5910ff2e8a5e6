/* The bodies of the module's Bessel functions. Each returns its number of Lua results.
 * Airy's functions take no nu. */
#ifndef BESSELK_LUA_CALLS_H
#define BESSELK_LUA_CALLS_H

#include "number.h"
#include "options.h"
#include "versions.h"

typedef struct {
    const char *name, *map_name, *sequence_name, *zeros_name; /* NULL where there is no such call */
    besselk_function in_core;
    number_kind least_kind; /* of its results */
} bessel_function;

/* The argument that follows the order, or is first for lack of one. */
static inline int after_order(const bessel_function *function) {
    return 1 + has_order(function->in_core);
}

/* (nu, z, ...), or (module, nu, z, ...) */
int call_one_value(lua_State *L, const bessel_function *function, bool follows_module);

/* (nu, z, ...), either or both a list. */
int call_map(lua_State *L, const bessel_function *function);

/* (nu, count, z, ...) */
int call_sequence(lua_State *L, const bessel_function *function);

/* (nu, count, ...), or (nu, first, last, ...) */
int call_zeros(lua_State *L, const bessel_function *function);

#endif
