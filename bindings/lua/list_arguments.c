#include "list_arguments.h"

#include <string.h>

static int metafield_type(lua_State *L, int index, const char *name) {
    const int type = luaL_getmetafield(L, index, name);
    if (type != LUA_TNIL) lua_pop(L, 1);
    return type;
}

static bool answers_any_key(lua_State *L, int index) {
    const bool answers = push_optional_field(L, index, "") != LUA_TNIL;
    lua_pop(L, 1);
    return answers;
}

/* A list that computes its elements, or has a default, would seem to have fields re and im. */
static bool is_computed_list(lua_State *L, int index) {
    if (metafield_type(L, index, "__index") != LUA_TFUNCTION) return false;
    return metafield_type(L, index, "__len") != LUA_TNIL ||
           (lua_rawlen(L, index) > 0 && answers_any_key(L, index));
}

static bool is_plain_and_has_keys(lua_State *L, int index) {
    if (metafield_type(L, index, "__len") != LUA_TNIL) return false;
    lua_pushnil(L);
    if (!lua_next(L, index)) return false;
    lua_pop(L, 2);
    return true;
}

static source list_source(lua_State *L, int index, place where) {
    const lua_Integer length = luaL_len(L, index);
    if (length < 0) refuse_at(L, &where, "the list has a negative length");
    if (length == 0 && is_plain_and_has_keys(L, index)) {
        refuse_at(L, &where, "the table is not a list, and has no fields re and im");
    }
    return (source){index, where, length};
}

static source part_source(lua_State *L, int index, place where, const char *field) {
    where.field = field;
    return lua_istable(L, index) ? list_source(L, index, where) : (source){index, where, REPEATS};
}

static list_argument split_lists(lua_State *L, place where, const char *const *fields) {
    const source re = part_source(L, lua_gettop(L) - 1, where, fields[0]);
    const source im = part_source(L, lua_gettop(L), where, fields[1]);
    if (re.length != REPEATS && im.length != REPEATS && re.length != im.length) {
        refuse_at(L, &where, "%s has length %s, but %s has length %s", fields[0],
                  decimal(L, re.length), fields[1], decimal(L, im.length));
    }
    return (list_argument){re, im, true, re.length == REPEATS ? im.length : re.length};
}

list_argument check_list_argument(lua_State *L, int argument, const char *name) {
    const place where = {.argument = argument, .name = name};
    const list_argument repeated = {.values = {argument, where, REPEATS}, .length = REPEATS};
    if (lua_isnoneornil(L, argument)) refuse_type(L, argument, &where, "number or list");
    if (!lua_istable(L, argument)) return repeated;
    if (!is_computed_list(L, argument)) {
        if (has_part_methods(L, argument)) return repeated;
        const char *const *fields = push_part_fields(L, argument);
        if (fields && (lua_istable(L, -2) || lua_istable(L, -1))) {
            return split_lists(L, where, fields);
        }
        if (fields) return repeated;
    }
    const source list = list_source(L, argument, where);
    return (list_argument){.values = list, .length = list.length};
}

/* The common case, in a loop of its own: copies Lua numbers from the nth element on, and returns
 * the index of the first that is anything else. Popping them in groups saves a call for each. */
static size_t copy_lua_numbers(lua_State *L, int list, lua_Integer skipped, size_t n, size_t count,
                               double *into) {
    enum { GROUP = 16 };
    const int top = lua_gettop(L);
    luaL_checkstack(L, GROUP, NULL);
    for (; n < count && lua_geti(L, list, skipped + (lua_Integer)n + 1) == LUA_TNUMBER; n++) {
        into[n] = lua_tonumber(L, -1);
        if (n % GROUP == GROUP - 1) lua_settop(L, top);
    }
    lua_settop(L, top);
    return n;
}

static number check_element(reader *in, int index, const place *where, const elements *into) {
    in->least_kind = REAL_NUMBER;
    number z = into->must_be_real ? check_real(in, index, where) : check_number(in, index, where);
    z.kind = later_kind(z.kind, in->least_kind);
    return z;
}

static void store_element(elements *into, size_t n, const number *z) {
    set_column(&into->re, n, &z->re);
    if (z->kind == REAL_NUMBER) return;
    into->kind[n] = later_kind(into->kind[n], z->kind);
    if (into->must_be_real) return;
    set_column(&into->im, n, &z->im);
    into->any_complex = true;
}

static void read_list(reader *in, const source *from, lua_Integer skipped, size_t count,
                      elements *into) {
    lua_State *L = in->L;
    place where = from->where;
    bool follows_number = true;
    for (size_t n = 0; n < count; n++) {
        if (follows_number && !into->re.is_quad) {
            n = copy_lua_numbers(L, from->index, skipped, n, count, into->re.start);
            if (n == count) break;
        }
        where.element = skipped + (lua_Integer)n + 1;
        follows_number = lua_geti(L, from->index, where.element) == LUA_TNUMBER;
        const number z = check_element(in, lua_gettop(L), &where, into);
        store_element(into, n, &z);
        lua_pop(L, 1);
    }
}

static void read_source(reader *in, const source *from, lua_Integer skipped, size_t count,
                        elements *into) {
    if (from->length != REPEATS) {
        read_list(in, from, skipped, count, into);
        return;
    }
    const number z = check_element(in, from->index, &from->where, into);
    for (size_t n = 0; n < count; n++) store_element(into, n, &z);
}

static void read_split_lists(reader *in, const list_argument *list, lua_Integer skipped,
                             size_t count, elements *into) {
    elements re = {.re = into->re, .kind = into->kind, .must_be_real = true};
    elements im = {.re = into->im, .kind = into->kind, .must_be_real = true};
    read_source(in, &list->values, skipped, count, &re);
    read_source(in, &list->imaginary, skipped, count, &im);
    if (!into->must_be_real) {
        into->any_complex = true;
        return;
    }
    for (size_t n = 0; n < count; n++) {
        number z = number_at(&into->re, &into->im, n);
        if (!narrow_to_real(&z)) {
            place where = list->imaginary.where;
            if (list->imaginary.length != REPEATS) where.element = skipped + (lua_Integer)n + 1;
            refuse_at(in->L, &where, "must be zero, since an order is real");
        }
        set_column(&into->re, n, &z.re);
    }
}

void read_elements(reader *in, const list_argument *list, lua_Integer skipped, size_t count,
                   elements *into) {
    into->any_complex = false;
    if (list->is_split) {
        read_split_lists(in, list, skipped, count, into);
        return;
    }
    if (!into->must_be_real) memset(into->im.start, 0, count * part_size(into->im.is_quad));
    read_source(in, &list->values, skipped, count, into);
}
