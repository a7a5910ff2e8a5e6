/* besselk.map, besselk.map_j and the rest */
#include <string.h>

#include "calls.h"
#include "interrupts.h"
#include "list_arguments.h"
#include "option_arguments.h"
#include "results.h"

/* Lists go through the core a stretch at a time, so that scratch space does not grow with them.
 * A stretch of doubles takes 1.7 MB, and is long enough to repay several threads. */
enum { STRETCH_LENGTH = 65536 };

typedef struct {
    const bessel_function *function;
    call_options options;
    list_argument nu, z;
    lua_Integer length;
} map_call;

/* The results replace the arguments z. */
typedef struct {
    elements nu, z;
    uint8_t *status;
} stretch;

static size_t stretch_length(lua_Integer remaining) {
    return remaining < STRETCH_LENGTH ? (size_t)remaining : STRETCH_LENGTH;
}

static stretch push_stretch(lua_State *L, lua_Integer length, bool is_quad) {
    const size_t capacity = length == 0 ? 1 : stretch_length(length);
    const size_t bytes = capacity * part_size(is_quad);
    uint8_t *memory = lua_newuserdatauv(L, 3 * bytes + 2 * capacity, 0);
    const column nu = {memory, 1, is_quad};
    const column re = {memory + bytes, 1, is_quad};
    const column im = {memory + 2 * bytes, 1, is_quad};
    uint8_t *kind = memory + 3 * bytes;
    return (stretch){.nu = {.re = nu, .im = im, .kind = kind, .must_be_real = true},
                     .z = {.re = re, .im = im, .kind = kind},
                     .status = kind + capacity};
}

static void read_stretch(reader *in, const map_call *call, lua_Integer skipped, size_t count,
                         stretch *work) {
    uint8_t *kind = work->z.kind;
    const bool is_one_order = call->nu.length == REPEATS;
    const size_t orders = is_one_order ? 1 : count;
    memset(kind, (int)call->function->least_kind, orders);
    if (has_order(call->options.function)) read_elements(in, &call->nu, skipped, orders, &work->nu);
    if (is_one_order) memset(kind, kind[0], count);
    read_elements(in, &call->z, skipped, count, &work->z);
}

/* The two kinds of job differ only in the type of their numbers. */
#define BATCH_JOB(call, work, size)                                                                \
    {                                                                                              \
        .count = (size), .nu = (work)->nu.re.start, .nu_step = (call)->nu.length != REPEATS,       \
        .re = (work)->z.re.start, .im = (work)->z.any_complex ? (work)->z.im.start : NULL,         \
        .z_step = 1, .out_re = (work)->z.re.start, .out_im = (work)->z.im.start, .out_step = 1,    \
        .status = (work)->status                                                                   \
    }

/* Returns how many values are finished: fewer than `count` if a hook was set meanwhile. */
static size_t evaluate(lua_State *L, const map_call *call, const stretch *work, size_t count) {
    served_hook served = run_hook(L);
    besselk_watch watch = watch_for_other_hook(&served);
    if (work->z.re.is_quad) {
        const besselk_batch128 job = BATCH_JOB(call, work, count);
        besselk_any128_batch(call->options.function, &job, call->options.form, &watch);
    } else {
        const besselk_batch job = BATCH_JOB(call, work, count);
        besselk_any_batch(call->options.function, &job, call->options.form, &watch);
    }
    return watch.done;
}

/* Returns the number of Lua results, or 0 if an input turned the call to quad halfway. */
static int map_stretches(reader *in, const map_call *call) {
    lua_State *L = in->L;
    stretch work = push_stretch(L, call->length, in->precision == PRECISION_QUAD);
    result_lists lists = push_result_lists(L, call->length, call->z.is_split, &call->options);
    /* An empty list takes one turn too, so that a bad number beside it is refused. */
    do {
        const size_t count = stretch_length(call->length - lists.filled);
        read_stretch(in, call, lists.filled, count, &work);
        if (promoted_to_quad(in)) return 0;
        const size_t done = evaluate(L, call, &work, count);
        append_results(L, &lists,
                       &(computed_values){done, work.z.re, work.z.im, work.status, work.z.kind,
                                          .kind_step = 1});
    } while (lists.filled < call->length);
    return return_result_lists(L, &lists);
}

static lua_Integer common_length(lua_State *L, const list_argument *nu, const list_argument *z) {
    if (nu->length == REPEATS) return z->length == REPEATS ? 1 : z->length;
    if (z->length != REPEATS && z->length != nu->length) {
        refuse_at(L, &(place){.argument = 2, .name = "z"}, "has length %s, but nu has length %s",
                  decimal(L, z->length), decimal(L, nu->length));
    }
    return nu->length;
}

int call_map(lua_State *L, const bessel_function *function) {
    const int z_argument = after_order(function);
    map_call call = {
        .function = function,
        .options = check_options(L, z_argument + 1, (call_options){.function = function->in_core}),
        .nu.length = REPEATS};
    /* With the arguments in place, nothing pushed later can be taken for a missing one. */
    lua_settop(L, z_argument);
    /* Split lists, scratch space and results stay on the stack while the readers work above. */
    luaL_checkstack(L, 2 * LUA_MINSTACK, NULL);
    if (has_order(function->in_core)) call.nu = check_list_argument(L, 1, "nu");
    call.z = check_list_argument(L, z_argument, "z");
    call.length = common_length(L, &call.nu, &call.z);
    check_result_length(L, (double)call.length);

    reader in = {.L = L, .precision = call.options.precision};
    const int top = lua_gettop(L);
    const int result_count = map_stretches(&in, &call);
    if (result_count > 0) return result_count;
    lua_settop(L, top);
    return map_stretches(&in, &call);
}
