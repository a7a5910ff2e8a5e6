/* Reads an argument of map: a list, split lists, or one number that repeats. */
#ifndef BESSELK_LUA_LIST_ARGUMENTS_H
#define BESSELK_LUA_LIST_ARGUMENTS_H

#include "arguments.h"
#include "column.h"

enum { REPEATS = -1 };

typedef struct {
    int index; /* on the stack */
    place where;
    lua_Integer length; /* or REPEATS */
} source;

typedef struct {
    source values;    /* whole numbers, or the real parts of split lists */
    source imaginary; /* of split lists */
    bool is_split;
    lua_Integer length; /* or REPEATS */
} list_argument;

/* Where a stretch of elements goes. */
typedef struct {
    column re, im;
    uint8_t *kind;     /* of each result, which an element can only raise */
    bool must_be_real; /* im is then scratch space */
    bool any_complex;
} elements;

/* Finds the shape of an argument; may leave values on the stack. */
list_argument check_list_argument(lua_State *L, int argument, const char *name);

/* Reads the `count` elements that follow the first `skipped`. */
void read_elements(reader *in, const list_argument *list, lua_Integer skipped, size_t count,
                   elements *into);

#endif
