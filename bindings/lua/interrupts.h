/* Ctrl-C. The interpreter answers the signal by setting a hook, which raises an error at the next
 * call of a function. A long call of ours makes such a call between pieces of work. */
#ifndef BESSELK_LUA_INTERRUPTS_H
#define BESSELK_LUA_INTERRUPTS_H

#include "besselk.h"
#include "versions.h"

typedef struct {
    lua_State *L;
    lua_Hook hook; /* or NULL */
} served_hook;

/* Runs the hook, if there is one. It may not return, so no thread of the core may be at work. */
served_hook run_hook(lua_State *L);

/* Stops a batch when the hook changes. A debugger's stays set, and must not cut every batch short.
 */
besselk_watch watch_for_other_hook(served_hook *served);

#endif
