#include "table.h"

#include "allocate.h"
#include "text.h"

#include <stdlib.h>
#include <string.h>

FILE *open_table(const char *subject, bool in_quad, const char *mode) {
    char name[100];
    snprintf(name, sizeof name, "tests/reference/tables/%s-%s.txt", format_of(in_quad).name,
             subject);
    FILE *file = fopen(name, mode);
    if (!file) {
        perror(name);
        exit(2);
    }
    return file;
}

/* Adding 0 turns -0 into 0. */
static double to_hundredths(double x) { return round(100 * x) / 100 + 0.0; }

void write_row(FILE *file, const row *entry) {
    const expectation *truth = &entry->truth;
    fprintf(file, "%s %d %s %s %g %g ", write_point(entry->at).text, entry->order_offset,
            write_number(truth->part[0], entry->at.in_quad).text,
            write_number(truth->part[1], entry->at.in_quad).text, to_hundredths(truth->residual[0]),
            to_hundredths(truth->residual[1]));
    if (truth->by_parts)
        fputs("parts\n", file);
    else
        fprintf(file, "%.7g\n", to_hundredths(truth->log2_scale));
}

static bool parse_row(const char *line, bool in_quad, row *entry) {
    enum { OFFSET, TRUE_RE, TRUE_IM, RESIDUAL_RE, RESIDUAL_IM, SCALE, FIELD_COUNT };
    quad fields[FIELD_COUNT] = {0};
    bool by_parts = false;
    line = parse_point(line, in_quad, &entry->at);
    for (int field = 0, length = 0; field < FIELD_COUNT; field++, line += length) {
        number_text word;
        if (!line || sscanf(line, "%47s%n", word.text, &length) != 1) return false;
        by_parts = field == SCALE && strcmp(word.text, "parts") == 0;
        if (!by_parts && !parse_number(word.text, in_quad, &fields[field])) return false;
    }
    entry->order_offset = (int)fields[OFFSET];
    entry->truth = (expectation){{fields[TRUE_RE], fields[TRUE_IM]},
                                 {(double)fields[RESIDUAL_RE], (double)fields[RESIDUAL_IM]},
                                 (double)fields[SCALE],
                                 by_parts};
    return true;
}

table read_table(const char *subject, bool in_quad, size_t thinning) {
    FILE *file = open_table(subject, in_quad, "r");
    char line[512];
    size_t lines = 0;
    while (fgets(line, sizeof line, file)) lines++;
    rewind(file);
    table read = {allocate(lines, sizeof(row)), 0};
    for (size_t index = 0; fgets(line, sizeof line, file);) {
        if (line[0] == '#' || index++ % thinning != 0) continue;
        if (!parse_row(line, in_quad, &read.rows[read.count++])) {
            fprintf(stderr, "malformed row in the table of %s: %s", subject, line);
            exit(2);
        }
    }
    fclose(file);
    return read;
}
