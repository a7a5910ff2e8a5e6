/* Turns what the core computed into Lua values, one at a time or as lists. */
#ifndef BESSELK_LUA_RESULTS_H
#define BESSELK_LUA_RESULTS_H

#include "column.h"
#include "options.h"
#include "versions.h"

/* Each returns the number of values pushed. The value comes with the least kind that it may have,
 * and is rounded in place. */
int push_result(lua_State *L, number *value, besselk_status status, const call_options *options);
int push_status(lua_State *L, besselk_status status);

/* Stack indices of the lists being filled. */
typedef struct {
    int values;    /* whole values, or the real parts of split lists */
    int imaginary; /* 0 unless split */
    int statuses;  /* 0 unless asked for */
    bool is_single;
    unsigned form;
    lua_Integer filled;
} result_lists;

typedef struct {
    size_t count;
    column re, im;
    const uint8_t *status;
    const uint8_t *least_kind;
    size_t kind_step; /* 0 when one kind serves every result */
} computed_values;

/* Raises Lua's memory error if no list can be this long. */
void check_result_length(lua_State *L, double length);

result_lists push_result_lists(lua_State *L, lua_Integer length, bool is_split,
                               const call_options *options);

void append_results(lua_State *L, result_lists *lists, const computed_values *computed);

/* Pushes what the call returns, and returns how many values that is. */
int return_result_lists(lua_State *L, const result_lists *lists);

#endif
