/* Reads the options that end a call: words, tables of words, or both. */
#ifndef BESSELK_LUA_OPTION_ARGUMENTS_H
#define BESSELK_LUA_OPTION_ARGUMENTS_H

#include "options.h"
#include "versions.h"

/* Adds every argument from this one on to the options that the call starts with; nil adds nothing.
 */
call_options check_options(lua_State *L, int first, call_options options);

/* Reads "single", "double", "quad" or nil. */
precision check_precision(lua_State *L, int argument);

#endif
