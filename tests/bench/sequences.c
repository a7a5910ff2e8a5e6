/* Runs of orders, as a sequence at each point and as one table, beside AMOS's own sequences. */
#include "runners.h"
#include "sections.h"
#include "table.h"

/* AMOS gives the plain values, whatever the options. */
typedef struct {
    besselk_function function;
    unsigned options;
    size_t orders;
    workload points;
    target sequence, table;
} contest;

static void contest_row(const effort *size, const contest *c) {
    enum { AMOS, SEQUENCE, TABLE, CONTENDERS };
    entrant all[CONTENDERS] = {{run_amos, c->function, BESSELK_PLAIN, .list_length = c->orders},
                               {run_sequence, c->function, c->options, .list_length = c->orders},
                               {run_table, c->function, c->options, .list_length = c->orders}};
    sample points = sample_draw(&c->points, c->function, 4 * size->points / c->orders);
    race(&points, all, CONTENDERS, size->rounds);
    sample_free(&points);

    cell("%s", c->points.name);
    for (size_t i = 0; i < CONTENDERS; i++) cell_figure(all[i].ns);
    cell_at_least(all[AMOS].ns / all[SEQUENCE].ns, c->sequence);
    cell_at_least(all[AMOS].ns / all[TABLE].ns, for_this_isa(c->table));
}

/* From |z| = 1 on, the last order is still within AMOS's range. */
#define FROM(name, nu, direction)                                                                  \
    { name, {nu, nu}, {1, 100}, direction, ITSELF }

void bench_sequences(const effort *size) {
    static const contest ROWS[] = {
        {BESSELK_K,
         BESSELK_PLAIN,
         61,
         FROM("K, right half-plane", 0.3, RIGHT_HALF),
         {1.2, 2},
         {4, 10}},
        {BESSELK_K, BESSELK_PLAIN, 61, FROM("K, whole plane", 0.3, ANY_ANGLE), {1, 2}, {3, 10}},
        {BESSELK_K, BESSELK_PLAIN, 61, FROM("K, real", 0.3, POSITIVE_AXIS), {1.3, 2}, {5, 10}},
        {BESSELK_I, BESSELK_PLAIN, 61, FROM("I, real", 0, POSITIVE_AXIS), {1.1, 2}, {4, 10}},
        {BESSELK_I, BESSELK_RATIO, 61, FROM("ratio of I, real", 0, POSITIVE_AXIS), {0, 0}, {2, 10}},
        {BESSELK_J, BESSELK_PLAIN, 61, FROM("J, lossy", 0, LOSSY), {1.2, 2}, {4, 10}},
        {BESSELK_J, BESSELK_PLAIN, 61, FROM("J, real", 0, POSITIVE_AXIS), {1, 2}, {3, 10}},
        {BESSELK_J, BESSELK_DZ, 61, FROM("dz of J, real", 0, POSITIVE_AXIS), {0, 0}, {2, 10}},
        {BESSELK_Y, BESSELK_PLAIN, 61, FROM("Y, real", 0, POSITIVE_AXIS), {1, 2}, {4, 10}},
        {BESSELK_H1, BESSELK_PLAIN, 61, FROM("H1, real", 0, POSITIVE_AXIS), {1, 2}, {2, 10}},
        {BESSELK_H1, BESSELK_DZ, 61, FROM("dz of H1, lossy", 0, LOSSY), {0.8, 2}, {3, 10}},
        {BESSELK_H1,
         BESSELK_PLAIN,
         2,
         FROM("H1, lossy, orders 0 and 1", 0, LOSSY),
         {1.5, 2},
         {12, 20}},
    };
    table_begin("Runs of orders: ns a value, with 61 orders unless stated, and speed over AMOS",
                "Work|AMOS|Sequence|Table|Sequence speed|Table speed");
    for (size_t i = 0; i < LENGTH(ROWS); i++) contest_row(size, &ROWS[i]);
    table_end();
}
