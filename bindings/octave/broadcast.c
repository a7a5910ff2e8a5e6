#include "broadcast.h"

#include <stdio.h>

/* The core does once whatever depends on a fixed order alone. In a line shorter than this, that
 * saves less than its half-empty vectors cost. */
enum { SHORTEST_LINE_OF_ONE_ORDER = 64 };

shape_name name_of_shape(shape size) {
    shape_name name = {""};
    size_t used = 0;
    for (size_t d = 0; d < size.rank && used < sizeof name.text; d++)
        used += (size_t)snprintf(name.text + used, sizeof name.text - used, d ? "x%zu" : "%zu",
                                 extent(size, d));
    return name;
}

bool do_broadcast(shape left, shape right) {
    for (size_t d = 0; d < left.rank && d < right.rank; d++)
        if (extent(left, d) != extent(right, d) && extent(left, d) != 1 && extent(right, d) != 1)
            return false;
    return true;
}

static shape new_shape(gateway *octave, size_t rank) {
    shape size = {.rank = rank};
    if (rank > 2) size.further = octave->methods->allocate(octave, (rank - 2) * sizeof(size_t));
    return size;
}

static void set_extent(shape *size, size_t dimension, size_t length) {
    if (dimension >= 2)
        size->further[dimension - 2] = length;
    else
        *(dimension == 0 ? &size->rows : &size->columns) = length;
}

shape broadcast_shape(gateway *octave, shape left, shape right) {
    shape result = new_shape(octave, left.rank > right.rank ? left.rank : right.rank);
    for (size_t d = 0; d < result.rank; d++)
        set_extent(&result, d, extent(extent(left, d) == 1 ? right : left, d));
    return result;
}

shape collapsed(gateway *octave, shape size, size_t dimension) {
    shape result = new_shape(octave, size.rank);
    for (size_t d = 0; d < size.rank; d++)
        set_extent(&result, d, d == dimension ? 1 : extent(size, d));
    return result;
}

size_t first_long_dimension(shape size) {
    for (size_t d = 0; d < size.rank; d++)
        if (extent(size, d) != 1) return d;
    return 0;
}

size_t stride_of(shape size, size_t dimension) {
    size_t stride = 1;
    for (size_t d = 0; d < dimension && d < size.rank; d++) stride *= extent(size, d);
    return stride;
}

/* Neighbouring dimensions that repeat the same inputs are one long axis. */
static void append_axis(grid *lines, line axis) {
    if (lines->axis_count > 0) {
        line *last = &lines->axes[lines->axis_count - 1];
        if (axis.left.step == last->left.step * last->length &&
            axis.right.step == last->right.step * last->length &&
            axis.result.step == last->result.step * last->length) {
            last->length *= axis.length;
            return;
        }
    }
    lines->axes[lines->axis_count++] = axis;
}

static bool makes_better_lines(line axis, line rival) {
    bool fixes_order = axis.left.step == 0 && axis.length >= SHORTEST_LINE_OF_ONE_ORDER;
    bool rival_fixes_order = rival.left.step == 0 && rival.length >= SHORTEST_LINE_OF_ONE_ORDER;
    return fixes_order != rival_fixes_order ? fixes_order : axis.length > rival.length;
}

void cut_into_lines(grid *lines, shape left, shape right, shape result, size_t left_out) {
    lines->axis_count = 0;
    lines->axes[0] = (line){.length = 1};
    size_t left_step = 1;
    size_t right_step = 1;
    size_t result_step = 1;
    for (size_t d = 0; d < result.rank; d++) {
        if (extent(result, d) == 1) continue;
        if (d != left_out)
            append_axis(lines, (line){.length = extent(result, d),
                                      .left.step = extent(left, d) == 1 ? 0 : left_step,
                                      .right.step = extent(right, d) == 1 ? 0 : right_step,
                                      .result.step = result_step});
        left_step *= extent(left, d);
        right_step *= extent(right, d);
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
    moved->left.first += count * axis.left.step;
    moved->right.first += count * axis.right.step;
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
