#include "option_arguments.h"

#include "arguments.h"

static void add_word(lua_State *L, int index, const place *where, call_options *options) {
    if (lua_type(L, index) != LUA_TSTRING) refuse_type(L, index, where, "word");
    size_t length = 0;
    const char *word = lua_tolstring(L, index, &length);
    refusal why;
    if (!add_option(options, word, length, HOST_LUA, &why)) refuse_at(L, where, "%s", why.cause);
}

static void add_precision_word(lua_State *L, int index, const place *where, call_options *options) {
    if (lua_type(L, index) != LUA_TSTRING) refuse_type(L, index, where, "single, double or quad");
    size_t length = 0;
    const char *word = lua_tolstring(L, index, &length);
    refusal why;
    if (!add_precision(options, word, length, &why)) refuse_at(L, where, "%s", why.cause);
}

/* {precision = "quad"} or {scaled = true}. */
static void add_field(lua_State *L, int key, int value, place where, call_options *options) {
    size_t length = 0;
    const char *word = lua_tolstring(L, key, &length);
    const bool is_precision = is_word(word, length, "precision");
    refusal why;
    if (!is_precision && !check_option_known(word, length, HOST_LUA, &why)) {
        refuse_at(L, &where, "%s", why.cause);
    }
    where.field = word;
    if (is_precision) {
        add_precision_word(L, value, &where, options);
    } else if (!lua_isboolean(L, value)) {
        /* 0 is true in Lua, so {scaled = 0} would do the opposite of what it says. */
        refuse_type(L, value, &where, "true or false");
    } else if (lua_toboolean(L, value)) {
        add_word(L, key, &where, options);
    }
}

static void add_table(lua_State *L, const place *table, call_options *options) {
    const int key = lua_gettop(L) + 1;
    const int value = key + 1;
    for (lua_pushnil(L); lua_next(L, table->argument); lua_pop(L, 1)) {
        if (lua_type(L, key) == LUA_TSTRING) {
            add_field(L, key, value, *table, options);
        } else if (lua_isinteger(L, key)) {
            place where = *table;
            where.element = lua_tointeger(L, key);
            add_word(L, value, &where, options);
        } else {
            refuse_type(L, key, table, "a word as key");
        }
    }
}

static void add_option_argument(lua_State *L, int argument, call_options *options) {
    const place where = {.argument = argument, .name = "options"};
    switch (lua_type(L, argument)) {
    case LUA_TNIL: break;
    case LUA_TSTRING: add_word(L, argument, &where, options); break;
    case LUA_TTABLE: add_table(L, &where, options); break;
    default: refuse_type(L, argument, &where, "word or table");
    }
}

call_options check_options(lua_State *L, int first, call_options options) {
    const int last = lua_gettop(L);
    for (int argument = first; argument <= last; argument++) {
        add_option_argument(L, argument, &options);
    }
    return options;
}

precision check_precision(lua_State *L, int argument) {
    const place where = {.argument = argument, .name = "precision"};
    call_options options = {0};
    if (!lua_isnoneornil(L, argument)) add_precision_word(L, argument, &where, &options);
    return options.precision;
}
