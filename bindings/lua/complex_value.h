/* The userdata behind a complex value, and the closures that can make and recognise one. */
#ifndef BESSELK_LUA_COMPLEX_VALUE_H
#define BESSELK_LUA_COMPLEX_VALUE_H

#include "number.h"
#include "versions.h"

#define COMPLEX_TYPE_NAME "besselk.complex"

/* Sets a function in the table on top of the stack. Every function of the module is made here, and
 * holds the metatable of complex values, which is quicker to reach so than in the registry. */
void set_closure(lua_State *L, int metatable, const char *name, lua_CFunction body, int detail);

/* The detail that the running function was made with, by which one body serves several. */
static inline int closure_detail(lua_State *L) {
    return (int)lua_tointeger(L, lua_upvalueindex(2));
}

void push_complex_value(lua_State *L, int metatable, const number *z);

/* Pushes a Lua number for a real double, and a complex value for anything else. */
void push_number(lua_State *L, const number *z);

/* Whether the value at this index is a complex value; if so, *z is it, at its own precision. */
bool to_complex_value(lua_State *L, int index, number *z);

/* Whether the complex value at this index was rounded to single. As an input it is a double. */
bool is_single_value(lua_State *L, int index);

#endif
