/* A Lua module for the specs: makes Lua's allocator fail, and measures the C heap. */
#include <lauxlib.h>
#include <malloc.h>

#include "besselk.h"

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

BESSELK_API int luaopen_memory_probe(lua_State *L);

int luaopen_memory_probe(lua_State *L) {
    lua_newtable(L);
    lua_pushcfunction(L, call_rationed);
    lua_setfield(L, -2, "call_rationed");
    lua_pushcfunction(L, heap_bytes);
    lua_setfield(L, -2, "heap_bytes");
    return 1;
}
