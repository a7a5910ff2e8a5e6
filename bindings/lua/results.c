#include "results.h"

#include <limits.h>

#include "complex_value.h"
#include "single.h"

static besselk_status round_number_to_single(number *value, besselk_status status, unsigned form) {
    const single_result rounded =
        round_to_single(value->re.as_double, value->im.as_double, status, form);
    value->re.as_double = rounded.re;
    value->im.as_double = rounded.im;
    value->is_single = true;
    return rounded.status;
}

/* A real argument with a real result, or with NaN, gives a real number. */
static void push_value(lua_State *L, number *value) {
    if (value->kind == REAL_NUMBER && !narrow_to_real(value)) value->kind = COMPLEX_NUMBER;
    push_number(L, value);
}

static void push_part(lua_State *L, part x, bool is_quad) {
    const number value = real_number(x, is_quad);
    push_number(L, &value);
}

int push_status(lua_State *L, besselk_status status) {
    lua_pushstring(L, besselk_status_name(status));
    return 1;
}

int push_result(lua_State *L, number *value, besselk_status status, const call_options *options) {
    if (options->precision == PRECISION_SINGLE)
        status = round_number_to_single(value, status, options->form);
    push_value(L, value);
    return options->wants_status ? push_status(L, status) + 1 : 1;
}

void check_result_length(lua_State *L, double length) {
    if (length <= INT_MAX) return;
    /* This is the text of Lua's own memory error. */
    lua_pushliteral(L, "not enough memory");
    lua_error(L);
}

static int push_list(lua_State *L, lua_Integer length) {
    lua_createtable(L, (int)length, 0);
    return lua_gettop(L);
}

result_lists push_result_lists(lua_State *L, lua_Integer length, bool is_split,
                               const call_options *options) {
    result_lists lists = {.is_single = options->precision == PRECISION_SINGLE,
                          .form = options->form};
    lists.values = push_list(L, length);
    if (is_split) lists.imaginary = push_list(L, length);
    if (options->wants_status) lists.statuses = push_list(L, length);
    return lists;
}

static void append_result(lua_State *L, result_lists *lists, const computed_values *computed,
                          size_t n) {
    number value = number_at(&computed->re, &computed->im, n);
    value.kind = computed->least_kind[n * computed->kind_step];
    besselk_status status = computed->status[n];
    if (lists->is_single) status = round_number_to_single(&value, status, lists->form);

    const lua_Integer position = ++lists->filled;
    if (lists->imaginary) {
        push_part(L, value.im, value.is_quad);
        lua_rawseti(L, lists->imaginary, position);
        push_part(L, value.re, value.is_quad);
    } else {
        push_value(L, &value);
    }
    lua_rawseti(L, lists->values, position);
    if (lists->statuses) {
        push_status(L, status);
        lua_rawseti(L, lists->statuses, position);
    }
}

/* The common case, in a loop of its own: appends real doubles from the nth value on, and returns
 * the index of the first that is anything else. */
static size_t append_real_doubles(lua_State *L, result_lists *lists, computed_values computed,
                                  size_t n) {
    const double *re = computed.re.start;
    const double *im = computed.im.start;
    const size_t step = computed.re.step;
    const int list = lists->values;
    lua_Integer position = lists->filled;
    for (; n < computed.count; n++) {
        if (im[n * step] != 0 || computed.least_kind[n * computed.kind_step] != REAL_NUMBER) break;
        lua_pushnumber(L, re[n * step]);
        lua_rawseti(L, list, ++position);
    }
    lists->filled = position;
    return n;
}

void append_results(lua_State *L, result_lists *lists, const computed_values *computed) {
    const bool is_plain_double =
        !computed->re.is_quad && !lists->is_single && !lists->imaginary && !lists->statuses;
    for (size_t n = 0; n < computed->count; n++) {
        if (is_plain_double) n = append_real_doubles(L, lists, *computed, n);
        if (n < computed->count) append_result(L, lists, computed, n);
    }
}

int return_result_lists(lua_State *L, const result_lists *lists) {
    if (lists->imaginary) {
        lua_createtable(L, 0, 2);
        lua_pushvalue(L, lists->values);
        lua_setfield(L, -2, "re");
        lua_pushvalue(L, lists->imaginary);
        lua_setfield(L, -2, "im");
    } else {
        lua_pushvalue(L, lists->values);
    }
    if (!lists->statuses) return 1;
    lua_pushvalue(L, lists->statuses);
    return 2;
}
