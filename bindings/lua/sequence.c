/* besselk.sequence, besselk.sequence_j and the rest */
#include "arguments.h"
#include "calls.h"
#include "option_arguments.h"
#include "results.h"

enum { NU_ARGUMENT = 1, COUNT_ARGUMENT, Z_ARGUMENT, FIRST_OPTION };

static size_t check_count(lua_State *L) {
    const place where = {.argument = COUNT_ARGUMENT, .name = "count"};
    const double count = check_double(L, &where);
    if (count < 0 || count != floor(count) || isinf(count)) {
        refuse_at(L, &where, "must be a whole number, 0 or more");
    }
    check_result_length(L, count);
    return (size_t)count;
}

static void evaluate(const call_options *options, const number *nu, size_t count, const number *z,
                     void *values, uint8_t *status) {
    if (z->is_quad) {
        besselk_any128_sequence(options->function, &nu->re.as_quad, count,
                                (const quad[]){z->re.as_quad, z->im.as_quad}, options->form, values,
                                status);
    } else {
        besselk_any_sequence(options->function, nu->re.as_double, count,
                             to_c_complex(z->re.as_double, z->im.as_double), options->form, values,
                             status);
    }
}

int call_sequence(lua_State *L, const bessel_function *function) {
    const call_options options = check_options(
        L, FIRST_OPTION, (call_options){.function = function->in_core, .wants_sequence = true});
    reader in = {.L = L,
                 .precision = options.precision,
                 .least_kind = function->least_kind,
                 .list_function = function->map_name};
    number nu;
    number z;
    size_t count = 0;
    do {
        nu = check_real(&in, NU_ARGUMENT, &(place){.argument = NU_ARGUMENT, .name = "nu"});
        count = check_count(L);
        z = check_number(&in, Z_ARGUMENT, &(place){.argument = Z_ARGUMENT, .name = "z"});
    } while (promoted_to_quad(&in));

    const size_t size = part_size(z.is_quad);
    /* Where size_t has 32 bits, a length that a list can hold may still overflow it. */
    if (count > SIZE_MAX / (4 * size)) check_result_length(L, INFINITY);
    uint8_t *values = lua_newuserdatauv(L, count * (2 * size + 1), 0);
    uint8_t *status = values + count * 2 * size;
    result_lists lists = push_result_lists(L, (lua_Integer)count, false, &options);

    evaluate(&options, &nu, count, &z, values, status);
    append_results(L, &lists,
                   &(computed_values){.count = count,
                                      .re = {values, 2, z.is_quad},
                                      .im = {values + size, 2, z.is_quad},
                                      .status = status,
                                      .least_kind = &(uint8_t){later_kind(z.kind, in.least_kind)}});
    return return_result_lists(L, &lists);
}
