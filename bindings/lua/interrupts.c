#include "interrupts.h"

/* Not a Lua function: there a hook that counts instructions might try to yield across our call. */
static int do_nothing(lua_State *L) {
    (void)L;
    return 0;
}

served_hook run_hook(lua_State *L) {
    const served_hook served = {L, lua_gethook(L)};
    if (served.hook) {
        lua_pushcfunction(L, do_nothing);
        lua_call(L, 0, 0);
    }
    return served;
}

static int has_other_hook(void *context) {
    const served_hook *served = context;
    return lua_gethook(served->L) != served->hook;
}

besselk_watch watch_for_other_hook(served_hook *served) {
    return (besselk_watch){.poll = has_other_hook, .context = served};
}
