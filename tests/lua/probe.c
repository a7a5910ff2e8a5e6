/* A Lua module for the specs: makes Lua's allocator fail, measures the C heap, sees threads, and
 * interrupts. */
#include <lauxlib.h>
#include <malloc.h>
#include <signal.h>
#include <stdbool.h>
#include <sys/time.h>
#include <time.h>

#include "besselk.h"
#include "calls/system.h"

typedef struct {
    lua_Alloc allocate;
    void *context;
    lua_Integer remaining;
} ration;

static void *allocate_from_ration(void *context, void *block, size_t old_size, size_t new_size) {
    ration *allowed = context;
    /* For a new block, old_size is a type tag. */
    const size_t held = block ? old_size : 0;
    if (new_size > held && allowed->remaining-- <= 0) return NULL;
    return allowed->allocate(allowed->context, block, old_size, new_size);
}

/* call_rationed(n, f, ...) is pcall(f, ...), with every allocation after the nth failing. */
static int call_rationed(lua_State *L) {
    ration allowed = {.remaining = luaL_checkinteger(L, 1)};
    luaL_checkany(L, 2);
    allowed.allocate = lua_getallocf(L, &allowed.context);
    lua_setallocf(L, allocate_from_ration, &allowed);
    const int status = lua_pcall(L, lua_gettop(L) - 2, 1, 0);
    lua_setallocf(L, allowed.allocate, allowed.context);
    lua_pushboolean(L, status == 0);
    lua_insert(L, -2);
    return 2;
}

/* This cannot see AddressSanitizer's heap, which has its own leak check. */
static int heap_bytes(lua_State *L) {
    const struct mallinfo2 heap = mallinfo2();
    lua_pushinteger(L, (lua_Integer)heap.uordblks + (lua_Integer)heap.hblkhd);
    return 1;
}

static int64_t nanoseconds_on(clockid_t clock) {
    struct timespec time;
    clock_gettime(clock, &time);
    return (int64_t)time.tv_sec * 1000000000 + time.tv_nsec;
}

/* uses_threads(f, ...) calls f, and tells whether another thread ran. The process's interval lies
 * inside this thread's, so it can be the longer only then. */
static int uses_threads(lua_State *L) {
    const int64_t own_start = nanoseconds_on(CLOCK_THREAD_CPUTIME_ID);
    const int64_t start = nanoseconds_on(CLOCK_PROCESS_CPUTIME_ID);
    lua_call(L, lua_gettop(L) - 1, 0);
    const int64_t all = nanoseconds_on(CLOCK_PROCESS_CPUTIME_ID) - start;
    lua_pushboolean(L, all > nanoseconds_on(CLOCK_THREAD_CPUTIME_ID) - own_start);
    return 1;
}

static struct {
    lua_State *L;
    bool raises, ran_in_call;
} interruption;

/* Without a turn inside the call, the first event is its return. */
static void stop(lua_State *L, lua_Debug *event) {
    lua_sethook(L, NULL, 0, 0);
    interruption.ran_in_call = event->event == LUA_HOOKCALL;
    if (interruption.raises) luaL_error(L, "interrupted!");
}

/* Lua allows this one call in a signal handler. */
static void set_hook(int signal_number) {
    (void)signal_number;
    /* NOLINTNEXTLINE(bugprone-signal-handler,cert-sig30-c) */
    lua_sethook(interruption.L, stop, LUA_MASKCALL | LUA_MASKRET | LUA_MASKCOUNT, 1);
}

/* call_interrupted(raises, f, ...) does to f what the interpreter does on Ctrl-C, after 10 ms of
 * processor time. It returns whether the hook ran before f was done, and f's result or error. */
static int call_interrupted(lua_State *L) {
    interruption.L = L;
    interruption.raises = lua_toboolean(L, 1);
    interruption.ran_in_call = false;
    signal(SIGVTALRM, set_hook);
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_usec = 10000}, NULL);
    (void)lua_pcall(L, lua_gettop(L) - 2, 1, 0);
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){0}, NULL);
    lua_sethook(L, NULL, 0, 0);
    lua_pushboolean(L, interruption.ran_in_call);
    lua_insert(L, -2);
    return 2;
}

BESSELK_API int luaopen_probe(lua_State *L);

int luaopen_probe(lua_State *L) {
    lua_newtable(L);
    lua_pushcfunction(L, call_rationed);
    lua_setfield(L, -2, "call_rationed");
    lua_pushcfunction(L, heap_bytes);
    lua_setfield(L, -2, "heap_bytes");
    lua_pushcfunction(L, uses_threads);
    lua_setfield(L, -2, "uses_threads");
    lua_pushcfunction(L, call_interrupted);
    lua_setfield(L, -2, "call_interrupted");
    lua_pushinteger(L, bk_automatic_threads());
    lua_setfield(L, -2, "allowed_threads");
    return 1;
}
