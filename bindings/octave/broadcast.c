#include "broadcast.h"

#include <stdbool.h>
#include <stdio.h>

#include "errors.h"

/* The core does once whatever depends on a fixed order alone. In a run shorter than this, that
 * saves less than its half-empty vectors cost. */
enum { SHORTEST_RUN_OF_ONE_ORDER = 64 };

typedef struct {
    char text[96];
} shape_name;

shape shape_of(const mxArray *array) {
    return (shape){(size_t)mxGetNumberOfDimensions(array), mxGetDimensions(array)};
}

static size_t extent(shape array, size_t dimension) {
    return dimension < array.rank ? (size_t)array.extents[dimension] : 1;
}

double element_count(shape array) {
    double count = 1;
    for (size_t d = 0; d < array.rank; d++) {
        if (extent(array, d) == 0) return 0;
        count *= (double)extent(array, d);
    }
    return count;
}

static shape_name name_of(shape array) {
    shape_name name = {""};
    size_t used = 0;
    for (size_t d = 0; d < array.rank && used < sizeof name.text; d++)
        used += (size_t)snprintf(name.text + used, sizeof name.text - used, d ? "x%zu" : "%zu",
                                 extent(array, d));
    return name;
}

/* The built-in's test for a row of orders with a column of arguments. It agrees with broadcasting
 * except on empty arrays: there [] counts as both a row and a column. */
static bool is_table(shape nu, shape z) {
    return element_count(nu) != 1 && element_count(nu) == (double)extent(nu, 1) &&
           element_count(z) == (double)extent(z, 0);
}

shape broadcast_shape(shape nu, shape z) {
    size_t rank = nu.rank > z.rank ? nu.rank : z.rank;
    mwSize *extents = mxMalloc(rank * sizeof *extents);
    if (is_table(nu, z)) {
        extents[0] = z.extents[0];
        extents[1] = nu.extents[1];
        return (shape){2, extents};
    }
    for (size_t d = 0; d < rank; d++) {
        if (extent(nu, d) != extent(z, d) && extent(nu, d) != 1 && extent(z, d) != 1)
            RAISE(ERROR_SIZE, "the sizes of NU (%s) and Z (%s) do not broadcast", name_of(nu).text,
                  name_of(z).text);
        extents[d] = (mwSize)extent(extent(nu, d) == 1 ? z : nu, d);
    }
    return (shape){rank, extents};
}

/* Neighbouring dimensions that repeat the same inputs are one long axis. */
static void append_axis(walk *plan, run axis) {
    if (plan->axis_count > 0) {
        run *last = &plan->axes[plan->axis_count - 1];
        if (axis.nu.step == last->nu.step * last->length &&
            axis.z.step == last->z.step * last->length) {
            last->length *= axis.length;
            return;
        }
    }
    plan->axes[plan->axis_count++] = axis;
}

static bool makes_better_runs(run axis, run rival) {
    bool fixes_order = axis.nu.step == 0 && axis.length >= SHORTEST_RUN_OF_ONE_ORDER;
    bool rival_fixes_order = rival.nu.step == 0 && rival.length >= SHORTEST_RUN_OF_ONE_ORDER;
    return fixes_order != rival_fixes_order ? fixes_order : axis.length > rival.length;
}

void plan_walk(walk *plan, shape nu, shape z, shape result) {
    plan->axis_count = 0;
    plan->axes[0] = (run){.length = 1};
    size_t nu_step = 1;
    size_t z_step = 1;
    size_t result_step = 1;
    for (size_t d = 0; d < result.rank; d++) {
        if (extent(result, d) == 1) continue;
        append_axis(plan, (run){.length = extent(result, d),
                                .nu.step = extent(nu, d) == 1 ? 0 : nu_step,
                                .z.step = extent(z, d) == 1 ? 0 : z_step,
                                .result.step = result_step});
        nu_step *= extent(nu, d);
        z_step *= extent(z, d);
        result_step *= extent(result, d);
    }

    plan->run_count = 1;
    for (size_t a = 1; a < plan->axis_count; a++) {
        run axis = plan->axes[a];
        if (makes_better_runs(axis, plan->axes[0])) {
            plan->axes[a] = plan->axes[0];
            plan->axes[0] = axis;
        }
        plan->run_count *= plan->axes[a].length;
    }
}

static void move_along(run *moved, run axis, size_t count) {
    moved->nu.first += count * axis.nu.step;
    moved->z.first += count * axis.z.step;
    moved->result.first += count * axis.result.step;
}

run nth_run(const walk *plan, size_t n) {
    run found = plan->axes[0];
    for (size_t a = 1; a < plan->axis_count; a++) {
        move_along(&found, plan->axes[a], n % plan->axes[a].length);
        n /= plan->axes[a].length;
    }
    return found;
}

void skip_elements(run *rest, size_t count) {
    move_along(rest, *rest, count);
    rest->length -= count;
}
