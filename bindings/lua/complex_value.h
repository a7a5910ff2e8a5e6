/* The userdata behind besselk.complex. */
#ifndef BESSELK_LUA_COMPLEX_VALUE_H
#define BESSELK_LUA_COMPLEX_VALUE_H

#include <lua.h>

#include "number.h"

#define COMPLEX_TYPE_NAME "besselk.complex"

/* Every function of the module has the metatable as its first upvalue, which is quicker to reach
 * than the registry. */
#define COMPLEX_METATABLE lua_upvalueindex(1)

/* Pushes a Lua number for a real double, and a complex value for anything else. */
void push_number(lua_State *L, const number *z);

/* Whether the value at this index is a complex value; if so, *z is it, at its own precision. */
bool to_complex_value(lua_State *L, int index, number *z);

#endif
