/* Reads every form that a number may take in Lua, and raises the errors about them. */
#ifndef BESSELK_LUA_ARGUMENTS_H
#define BESSELK_LUA_ARGUMENTS_H

#include "number.h"
#include "precision.h"
#include "versions.h"

typedef struct {
    lua_State *L;
    precision precision;       /* numbers come out as quads at PRECISION_QUAD, else as doubles */
    bool saw_quad;             /* some input was a quad value */
    number_kind least_kind;    /* of the result; an input that is always complex raises it */
    const char *list_function; /* what to suggest when given a list, or NULL */
} reader;

/* Where a value came from; an error prints it as "z", "z[3]" or "z.re[3]". */
typedef struct {
    int argument;
    const char *name;
    const char *field;   /* or NULL */
    lua_Integer element; /* or 0 */
} place;

/* Raises "bad argument #2 to 'map' (z[3]: cause)". The format is that of lua_pushfstring. */
_Noreturn void refuse_at(lua_State *L, const place *where, const char *format, ...);

/* An integer as text for such a format, since older Luas have no %I. It is left on the stack. */
const char *decimal(lua_State *L, lua_Integer n);

/* Raises "... expected, got ...", about the value at this index. */
_Noreturn void refuse_type(lua_State *L, int index, const place *where, const char *expected);

/* The index is absolute, as it is for the functions below. */
number check_number(reader *in, int index, const place *where);

/* Takes any form whose imaginary part is zero. */
number check_real(reader *in, int index, const place *where);

/* A whole argument that must be real, such as a count, rounded to double. */
double check_double(lua_State *L, const place *where);

/* Pushes a field that the value may not expect to be asked for, and returns its type. It is nil
 * where the value cannot be indexed, or its __index raises an error. */
int push_optional_field(lua_State *L, int index, const char *name);

/* Whether the value has real and imag methods. */
bool has_part_methods(lua_State *L, int index);

/* If the value has fields re and im, or r and i, pushes both and returns their two names. */
const char *const *push_part_fields(lua_State *L, int index);

/* A quad input makes quad the default, and strings that came before it have then been read too
 * short. If that happened, this moves the reader to quad, and the caller must read again. */
static inline bool promoted_to_quad(reader *in) {
    if (!in->saw_quad || in->precision != PRECISION_DEFAULT) return false;
    in->precision = PRECISION_QUAD;
    return true;
}

#endif
