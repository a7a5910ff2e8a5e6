/* besselk.map and besselk.map_i */
#include <lauxlib.h>

#include "calls.h"
#include "list_arguments.h"
#include "option_arguments.h"
#include "results.h"

/* Lists go through the core a block at a time, so that scratch space does not grow with them.
 * A block of doubles stays in the cache, and a block of quads is long enough for threads. */
enum { BLOCK_LENGTH = 8192 };

typedef struct {
    const family *function;
    call_options options;
    list_argument nu, z;
    lua_Integer length;
} map_call;

/* The results replace the arguments z. */
typedef struct {
    elements nu, z;
    uint8_t *status;
} block;

static size_t block_length(lua_Integer remaining) {
    return remaining < BLOCK_LENGTH ? (size_t)remaining : BLOCK_LENGTH;
}

static block push_block(lua_State *L, lua_Integer length, bool is_quad) {
    const size_t capacity = length == 0 ? 1 : block_length(length);
    const size_t bytes = capacity * part_size(is_quad);
    char *memory = push_scratch(L, 3 * bytes + capacity * (sizeof(bool) + sizeof(uint8_t)));
    const column nu = {memory, 1, is_quad};
    const column re = {memory + bytes, 1, is_quad};
    const column im = {memory + 2 * bytes, 1, is_quad};
    bool *is_complex = (bool *)(memory + 3 * bytes);
    return (block){.nu = {.re = nu, .im = im},
                   .z = {.re = re, .im = im, .is_complex = is_complex},
                   .status = (uint8_t *)(is_complex + capacity)};
}

/* The two kinds of job differ only in the type of their numbers. */
#define BATCH_JOB(call, work, size)                                                                \
    {                                                                                              \
        .count = (size), .nu = (work)->nu.re.start, .nu_step = (call)->nu.length != REPEATS,       \
        .re = (work)->z.re.start, .im = (work)->z.any_complex ? (work)->z.im.start : NULL,         \
        .z_step = 1, .out_re = (work)->z.re.start, .out_im = (work)->z.im.start, .out_step = 1,    \
        .status = (work)->status                                                                   \
    }

static void evaluate(const map_call *call, const block *work, size_t count) {
#if BESSELK_HAS_QUAD
    if (work->z.re.is_quad) {
        const besselk_batchq job = BATCH_JOB(call, work, count);
        call->function->quad_batch(&job, call->options.form);
        return;
    }
#endif
    const besselk_batch job = BATCH_JOB(call, work, count);
    call->function->batch(&job, call->options.form);
}

/* Returns the number of Lua results, or 0 if an input turned the call to quad halfway. */
static int map_blocks(reader *in, const map_call *call) {
    lua_State *L = in->L;
    block work = push_block(L, call->length, in->precision == PRECISION_QUAD);
    result_lists lists = push_result_lists(L, call->length, call->z.is_split, &call->options);
    /* An empty list takes one turn too, so that a bad number beside it is refused. */
    do {
        const size_t count = block_length(call->length - lists.filled);
        read_elements(in, &call->nu, lists.filled, call->nu.length == REPEATS ? 1 : count,
                      &work.nu);
        read_elements(in, &call->z, lists.filled, count, &work.z);
        if (promoted_to_quad(in)) return 0;
        evaluate(call, &work, count);
        append_results(L, &lists,
                       &(computed_values){count, work.z.re, work.z.im, work.status,
                                          work.z.is_complex, .argument_step = 1});
    } while (lists.filled < call->length);
    return return_result_lists(L, &lists);
}

static lua_Integer common_length(lua_State *L, const list_argument *nu, const list_argument *z) {
    if (nu->length == REPEATS) return z->length == REPEATS ? 1 : z->length;
    if (z->length != REPEATS && z->length != nu->length) {
        refuse_at(L, &(place){.argument = 2, .name = "z"}, "has length %I, but nu has length %I",
                  z->length, nu->length);
    }
    return nu->length;
}

int call_map(lua_State *L, const family *function) {
    map_call call = {.function = function, .options = check_options(L, 3)};
    /* With both arguments in place, nothing pushed later can be taken for a missing one. */
    lua_settop(L, 2);
    /* Split lists, scratch space and results stay on the stack while the readers work above. */
    luaL_checkstack(L, 2 * LUA_MINSTACK, NULL);
    call.nu = check_list_argument(L, 1, "nu");
    call.z = check_list_argument(L, 2, "z");
    call.length = common_length(L, &call.nu, &call.z);
    check_result_length(L, call.length);

    reader in = {.L = L, .precision = call.options.precision};
    const int top = lua_gettop(L);
    const int result_count = map_blocks(&in, &call);
    if (result_count > 0) return result_count;
    lua_settop(L, top);
    return map_blocks(&in, &call);
}
