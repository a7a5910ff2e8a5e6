/* What Lua code can do with a complex value: make one, and use its fields, methods and operators.
 */
#ifndef BESSELK_LUA_COMPLEX_TYPE_H
#define BESSELK_LUA_COMPLEX_TYPE_H

#include <lua.h>

void push_complex_metatable(lua_State *L);

/* besselk.complex(a, b, precision) */
int new_complex(lua_State *L);

#endif
