/* Turns what the core computed into Lua values, one at a time or as lists. */
#ifndef BESSELK_LUA_RESULTS_H
#define BESSELK_LUA_RESULTS_H

#include <lua.h>

#include "column.h"
#include "options.h"

/* value->is_complex tells whether the argument was complex. Returns the number of values pushed. */
int push_result(lua_State *L, number value, besselk_status status, const call_options *options);

/* Stack indices of the lists being filled. */
typedef struct {
    int values;    /* whole values, or the real parts of split lists */
    int imaginary; /* 0 unless split */
    int statuses;  /* 0 unless asked for */
    bool is_single;
    lua_Integer filled;
} result_lists;

typedef struct {
    size_t count;
    column re, im;
    const uint8_t *status;
    const bool *argument_is_complex;
    size_t argument_step; /* 0 when one argument serves every result */
} computed_values;

/* Raises Lua's memory error if no list can be this long. */
void check_result_length(lua_State *L, lua_Integer length);

result_lists push_result_lists(lua_State *L, lua_Integer length, bool is_split,
                               const call_options *options);

void append_results(lua_State *L, result_lists *lists, const computed_values *computed);

/* Pushes what the call returns, and returns how many values that is. */
int return_result_lists(lua_State *L, const result_lists *lists);

#endif
