/* What Lua code can do with a complex value: its fields, methods and operators. */
#ifndef BESSELK_LUA_COMPLEX_TYPE_H
#define BESSELK_LUA_COMPLEX_TYPE_H

#include "versions.h"

void push_complex_metatable(lua_State *L);

#endif
