/* Writes tests/reference/tables/. The core is asked only where its borders and zeros lie, never for
 * a value. The row counts keep the tables under 2.5 MB in all. */
#include "../core/support/allocate.h"
#include "../core/support/border.h"
#include "../core/support/promise.h"
#include "../core/support/sample.h"
#include "../core/support/structured.h"
#include "../core/support/table.h"
#include "../core/support/text.h"
#include "../core/support/zero.h"
#include "truth.h"

#include <stdlib.h>
#include <string.h>

/* A random point is left out if nothing is promised there, or its truth cannot be had. */
static bool try_row(FILE *file, point p, int order_offset, bool by_parts) {
    if (is_beside_exact_zero(p)) return false;
    row entry = {.at = p, .order_offset = order_offset};
    bool found = find_truth(&entry.truth, p, order_offset, by_parts);
    if (found)
        write_row(file, &entry);
    else
        fprintf(stderr, "No reference value for %s, member %d.\n", write_point(p).text,
                order_offset);
    return found;
}

static void add_row(FILE *file, point p, int order_offset, bool by_parts) {
    if (!try_row(file, p, order_offset, by_parts)) exit(2);
}

/* Calls `add` for each point of a list that this precision can hold. */
static void for_each_listed(const char *list, FILE *file, bool in_quad,
                            void (*add)(FILE *, point, const char *rest)) {
    FILE *input = fopen(list, "r");
    if (!input) {
        perror(list);
        exit(2);
    }
    for (char line[256]; fgets(line, sizeof line, input);) {
        if (line[0] == '#' || line[0] == '\n') continue;
        point p;
        const char *rest = parse_point(line, in_quad, &p);
        if (!rest) {
            fprintf(stderr, "%s: malformed line: %s", list, line);
            exit(2);
        }
        if (is_finite(p.re) && is_finite(p.im) && (p.re != 0 || p.im != 0 || is_airy(p)))
            add(file, p, rest);
    }
    fclose(input);
}

static void add_hard_case(FILE *file, point p, const char *rest) {
    add_row(file, p, 0, strstr(rest, "parts") != NULL);
}

static void write_hard_cases(FILE *file, bool in_quad) {
    for_each_listed("tests/reference/hard_cases.txt", file, in_quad, add_hard_case);
}

static void add_sequence(FILE *file, point p, const char *rest) {
    (void)rest;
    static const int offsets[] = {0, 1, 9, 60, 127, 499, SEQUENCE_LENGTH - 1};
    for (size_t j = 0; j < sizeof offsets / sizeof *offsets; j++)
        add_row(file, p, offsets[j], false);
}

static void write_sequences(FILE *file, bool in_quad) {
    for_each_listed("tests/reference/sequences.txt", file, in_quad, add_sequence);
}

/* Plain values make up a quarter of the rows; all kinds share the rest. */
static point some_kind(size_t index, bool in_quad) {
    return kind_of_call(index % 4 ? index - index / 4 : index / 4 % FUNCTION_COUNT, in_quad);
}

static size_t rows_of(size_t in_double, bool in_quad) {
    return in_quad ? in_double / 3 : in_double;
}

static void write_sample(FILE *file, bool in_quad) {
    random_source source = {1};
    size_t index = 0;
    for (family from = 0; from < HUGE_TURNING_POINT; from++) {
        size_t count = from == EVERYDAY ? 1160 : 560;
        fprintf(file, "# %s\n", FAMILY_NAMES[from]);
        for (size_t j = 0; j < rows_of(count, in_quad); j++)
            try_row(file, draw(&source, from, some_kind(index++, in_quad)), 0, false);
    }
}

/* Each of these takes up to a second, so they are few and kept apart. */
static void write_slow_cases(FILE *file, bool in_quad) {
    for_each_listed("tests/reference/slow_cases.txt", file, in_quad, add_hard_case);
    random_source source = {7};
    for (size_t j = 0; j < rows_of(60, in_quad); j++)
        try_row(file, draw(&source, HUGE_TURNING_POINT, any_kind(&source, in_quad)), 0, false);
}

static void write_zeros(FILE *file, bool in_quad) {
    random_source source = {4};
    for (size_t j = 0; j < (in_quad ? 600 : 900); j++) {
        point kind = some_kind(j, in_quad);
        bool of_derivative = kind.options & DERIVATIVE && !one_in(&source, 3);
        try_row(file,
                (of_derivative ? draw_near_zero_of_derivative : draw_near_zero)(&source, kind), 0,
                false);
    }
}

static void write_structured(FILE *file, bool in_quad) {
    random_source source = {8};
    for_each_listed("tests/reference/structured_cases.txt", file, in_quad, add_hard_case);
    for (size_t j = 0; j < (size_t)KIND_COUNT * (in_quad ? 6 : 12); j++)
        try_row(file, draw_structured(&source, kind_of_call(j, in_quad)), 0, false);
}

static void write_lesser_parts(FILE *file, bool in_quad) {
    random_source source = {5};
    for (size_t j = 0; j < rows_of(1200, in_quad); j++) {
        point kind = kind_of_call(j / 3 % FUNCTION_COUNT, in_quad);
        try_row(file, (j % 3 ? draw_with_lesser_part : draw_near_zero_of_part)(&source, kind), 0,
                false);
    }
}

static void write_small_logarithms(FILE *file, bool in_quad) {
    random_source source = {6};
    for (size_t j = 0; j < rows_of(360, in_quad); j++)
        try_row(file, draw_small_logarithm(&source, kind_of_call(j % 3, in_quad)), 0, false);
}

static void write_parts(FILE *file, bool in_quad) {
    random_source source = {2};
    for (size_t j = 0; j < (in_quad ? 100 : 300); j++)
        add_row(file, draw_with_separate_parts(&source, kind_of_call(j % 2, in_quad)), 0, true);
}

/* Newton's method on Arb's f'/f; by Airy's equation f'' is z f. */
static point zero_of_airy(point start, bool of_derivative) {
    point p = in_form(as_quad(start), BESSELK_LOG | BESSELK_DZ);
    expectation truth;
    for (int step = 0; step < 12 && find_truth(&truth, p, 0, false); step++) {
        complex_quad z = make_complex_quad(p.re, p.im);
        complex_quad quotient = make_complex_quad(truth.part[0], truth.part[1]);
        z -= of_derivative ? quotient / z : 1 / quotient;
        p = point_at(p, 0, __real__ z, p.im == 0 ? p.im : __imag__ z);
    }
    return point_at(start, 0, p.re, p.im);
}

static void write_airy(FILE *file, bool in_quad) {
    random_source source = {9};
    for_each_listed("tests/reference/airy_cases.txt", file, in_quad, add_hard_case);
    for (size_t j = 0; j < rows_of(1050, in_quad); j++)
        add_row(file, draw_any(&source, kind_of_airy(j, in_quad)), 0, false);
    fputs("# at and next to zeros\n", file);
    for (size_t j = 0; j < rows_of(420, in_quad); j++) {
        point p = draw_where_terms_balance(&source, kind_of_airy(j, in_quad));
        bool of_derivative = p.options & BESSELK_DZ && !one_in(&source, 4);
        add_row(file, at_some_distance(&source, zero_of_airy(p, of_derivative)), 0, false);
    }
}

typedef struct {
    char text[2 * sizeof(method_name) + 16];
} border_name;

static border_name name_of_border(const point sides[2]) {
    method_name a = method_at(sides[0]), b = method_at(sides[1]);
    bool in_order = strcmp(a.text, b.text) < 0;
    border_name name;
    snprintf(name.text, sizeof name.text, "%s: %s | %s",
             sides[0].function == BESSELK_K ? "k" : "others", in_order ? a.text : b.text,
             in_order ? b.text : a.text);
    return name;
}

/* One crossing of each border. Plain K and I are tried first, so another kind gets a row only for
 * a border that I does not have. */
static void write_borders(FILE *file, bool in_quad) {
    enum { TRIES = 60000 };
    random_source source = {3};
    border_name *seen = allocate(TRIES, sizeof *seen);
    size_t seen_count = 0;
    for (size_t attempt = 0; attempt < TRIES; attempt++) {
        point sides[2];
        draw_border(&source, kind_of_call(attempt < TRIES / 2 ? attempt % 2 : attempt, in_quad),
                    sides);
        seen[seen_count] = name_of_border(sides);
        size_t earlier = 0;
        while (strcmp(seen[earlier].text, seen[seen_count].text) != 0) earlier++;
        if (earlier < seen_count) continue;
        fprintf(file, "# %s\n", seen[seen_count++].text);
        try_row(file, sides[0], 0, false);
        try_row(file, sides[1], 0, false);
    }
    free(seen);
}

int main(int argc, char **argv) {
    static const struct {
        const char *subject;
        void (*write)(FILE *, bool in_quad);
    } tables[] = {{"hard", write_hard_cases},     {"sample", write_sample},
                  {"slow", write_slow_cases},     {"parts", write_parts},
                  {"zeros", write_zeros},         {"structured", write_structured},
                  {"lesser", write_lesser_parts}, {"logarithms", write_small_logarithms},
                  {"airy", write_airy},           {"borders", write_borders},
                  {"sequences", write_sequences}};
    for (size_t j = 0; j < sizeof tables / sizeof *tables; j++) {
        bool wanted = argc == 1;
        for (int a = 1; a < argc; a++) wanted |= strcmp(argv[a], tables[j].subject) == 0;
        for (int in_quad = 0; wanted && in_quad < PRECISION_COUNT; in_quad++) {
            FILE *file = open_table(tables[j].subject, in_quad, "w");
            fputs("# Made by `make reference`; tests/core/support/table.h names the columns.\n",
                  file);
            tables[j].write(file, in_quad);
            if (fclose(file) != 0) return 2;
        }
    }
    return 0;
}
