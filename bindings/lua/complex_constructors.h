/* The Lua functions that make a complex value. */
#ifndef BESSELK_LUA_COMPLEX_CONSTRUCTORS_H
#define BESSELK_LUA_COMPLEX_CONSTRUCTORS_H

#include "versions.h"

/* besselk.complex(a, b, precision) */
int new_complex(lua_State *L);

/* complex.new(a, b, precision) */
int new_always_complex(lua_State *L);

/* complex.pi(precision) */
int new_pi(lua_State *L);

#endif
