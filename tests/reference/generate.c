/* Writes tests/reference/tables/. The core is asked only where its borders lie, never for a value.
 * The row counts keep the tables under 1 MB in all. */
#include "../core/support/allocate.h"
#include "../core/support/border.h"
#include "../core/support/sample.h"
#include "../core/support/table.h"
#include "../core/support/text.h"
#include "truth.h"

#include <stdlib.h>
#include <string.h>

static void add_row(FILE *file, point p, int order_offset, bool by_parts) {
    write_row(file, &(row){p, order_offset, true_value(p, order_offset, by_parts)});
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
        if (has_method(p)) add(file, p, rest);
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
    static const int offsets[] = {0, 1, 9, 60, 170, 499, 830, SEQUENCE_LENGTH - 1};
    for (size_t j = 0; j < sizeof offsets / sizeof *offsets; j++)
        add_row(file, p, offsets[j], false);
}

static void write_sequences(FILE *file, bool in_quad) {
    for_each_listed("tests/reference/sequences.txt", file, in_quad, add_sequence);
}

/* Plain K and I make up a third of the rows; all forms share the rest. */
static point some_kind(size_t index, bool in_quad) {
    size_t slot = index % (KIND_COUNT + 7);
    return kind_of_call(slot < KIND_COUNT ? slot : index % 2, in_quad);
}

static void write_sample(FILE *file, bool in_quad) {
    random_source source = {1};
    for (family from = 0; from < FAMILY_COUNT; from++) {
        size_t count = from == EVERYDAY ? 580 : from == HUGE_TURNING_POINT ? 87 : 261;
        fprintf(file, "# %s\n", FAMILY_NAMES[from]);
        for (size_t j = 0; j < (in_quad ? count / 3 : count); j++)
            add_row(file, draw(&source, from, some_kind(j, in_quad)), 0, false);
    }
}

static void write_parts(FILE *file, bool in_quad) {
    random_source source = {2};
    for (size_t j = 0; j < (in_quad ? 100 : 300); j++)
        add_row(file, draw_with_separate_parts(&source, kind_of_call(j % 2, in_quad)), 0, true);
}

typedef struct {
    char text[2 * sizeof(method_name) + 16];
} border_name;

static border_name name_of_border(const point sides[2]) {
    method_name a = method_at(sides[0]), b = method_at(sides[1]);
    bool in_order = strcmp(a.text, b.text) < 0;
    border_name name;
    snprintf(name.text, sizeof name.text, "%s: %s | %s", FUNCTION_NAMES[sides[0].function],
             in_order ? a.text : b.text, in_order ? b.text : a.text);
    return name;
}

/* One crossing of each border. Plain values are tried first, so another form gets a row only for
 * a border of its own. */
static void write_borders(FILE *file, bool in_quad) {
    enum { TRIES = 60000 };
    random_source source = {3};
    border_name *seen = allocate(TRIES, sizeof *seen);
    size_t seen_count = 0;
    for (size_t attempt = 0; attempt < TRIES; attempt++) {
        point sides[2];
        draw_border(&source, kind_of_call(attempt < TRIES * 3 / 4 ? attempt % 2 : attempt, in_quad),
                    sides);
        seen[seen_count] = name_of_border(sides);
        size_t earlier = 0;
        while (strcmp(seen[earlier].text, seen[seen_count].text) != 0) earlier++;
        if (earlier < seen_count) continue;
        fprintf(file, "# %s\n", seen[seen_count++].text);
        add_row(file, sides[0], 0, false);
        add_row(file, sides[1], 0, false);
    }
    free(seen);
}

int main(int argc, char **argv) {
    static const struct {
        const char *subject;
        void (*write)(FILE *, bool in_quad);
    } tables[] = {{"hard", write_hard_cases},
                  {"sample", write_sample},
                  {"parts", write_parts},
                  {"borders", write_borders},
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
