#include "broadcast.h"

#include <stdio.h>

#include "errors.h"

/* The core does once whatever depends on a fixed order alone. In a line shorter than this, that
 * saves less than its half-empty vectors cost. */
enum { SHORTEST_LINE_OF_ONE_ORDER = 64 };

typedef struct {
    char text[96];
} shape_name;

static shape_name name_of(shape size) {
    shape_name name = {""};
    size_t used = 0;
    for (size_t d = 0; d < size.rank && used < sizeof name.text; d++)
        used += (size_t)snprintf(name.text + used, sizeof name.text - used, d ? "x%zu" : "%zu",
                                 extent(size, d));
    return name;
}

/* The built-in's test for a row of orders with a column of arguments. It agrees with broadcasting
 * except on empty arrays: there [] counts as both a row and a column. */
static bool is_table(shape nu, shape z) {
    return element_count(nu) != 1 && element_count(nu) == (double)extent(nu, 1) &&
           element_count(z) == (double)extent(z, 0);
}

static size_t broadcast_extent(gateway *octave, shape nu, shape z, size_t d) {
    if (extent(nu, d) != extent(z, d) && extent(nu, d) != 1 && extent(z, d) != 1)
        raise_error(octave, ERROR_SIZE, "the sizes of NU (%s) and Z (%s) do not broadcast",
                    name_of(nu).text, name_of(z).text);
    return extent(extent(nu, d) == 1 ? z : nu, d);
}

shape broadcast_shape(gateway *octave, shape nu, shape z) {
    if (is_table(nu, z)) return (shape){2, z.rows, nu.columns, NULL};
    shape result = {nu.rank > z.rank ? nu.rank : z.rank, broadcast_extent(octave, nu, z, 0),
                    broadcast_extent(octave, nu, z, 1), NULL};
    if (result.rank > 2)
        result.further = octave->methods->allocate(octave, (result.rank - 2) * sizeof(size_t));
    for (size_t d = 2; d < result.rank; d++)
        result.further[d - 2] = broadcast_extent(octave, nu, z, d);
    return result;
}

/* Neighbouring dimensions that repeat the same inputs are one long axis. */
static void append_axis(grid *lines, line axis) {
    if (lines->axis_count > 0) {
        line *last = &lines->axes[lines->axis_count - 1];
        if (axis.nu.step == last->nu.step * last->length &&
            axis.z.step == last->z.step * last->length) {
            last->length *= axis.length;
            return;
        }
    }
    lines->axes[lines->axis_count++] = axis;
}

static bool makes_better_lines(line axis, line rival) {
    bool fixes_order = axis.nu.step == 0 && axis.length >= SHORTEST_LINE_OF_ONE_ORDER;
    bool rival_fixes_order = rival.nu.step == 0 && rival.length >= SHORTEST_LINE_OF_ONE_ORDER;
    return fixes_order != rival_fixes_order ? fixes_order : axis.length > rival.length;
}

void cut_into_lines(grid *lines, shape nu, shape z, shape result) {
    lines->axis_count = 0;
    lines->axes[0] = (line){.length = 1};
    size_t nu_step = 1;
    size_t z_step = 1;
    size_t result_step = 1;
    for (size_t d = 0; d < result.rank; d++) {
        if (extent(result, d) == 1) continue;
        append_axis(lines, (line){.length = extent(result, d),
                                  .nu.step = extent(nu, d) == 1 ? 0 : nu_step,
                                  .z.step = extent(z, d) == 1 ? 0 : z_step,
                                  .result.step = result_step});
        nu_step *= extent(nu, d);
        z_step *= extent(z, d);
        result_step *= extent(result, d);
    }

    lines->line_count = 1;
    for (size_t a = 1; a < lines->axis_count; a++) {
        line axis = lines->axes[a];
        if (makes_better_lines(axis, lines->axes[0])) {
            lines->axes[a] = lines->axes[0];
            lines->axes[0] = axis;
        }
        lines->line_count *= lines->axes[a].length;
    }
}

static void move_along(line *moved, line axis, size_t count) {
    moved->nu.first += count * axis.nu.step;
    moved->z.first += count * axis.z.step;
    moved->result.first += count * axis.result.step;
}

line nth_line(const grid *lines, size_t n) {
    line found = lines->axes[0];
    for (size_t a = 1; a < lines->axis_count; a++) {
        move_along(&found, lines->axes[a], n % lines->axes[a].length);
        n /= lines->axes[a].length;
    }
    return found;
}

void skip_elements(line *rest, size_t count) {
    move_along(rest, *rest, count);
    rest->length -= count;
}
