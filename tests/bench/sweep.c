/* A search for slow places: a short batch in each cell of a grid of functions, forms, orders,
 * moduli and angles. The slowest cells are timed again, with their values checked, beside AMOS. */
#include "cliffs.h"
#include "runners.h"
#include "table.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const struct {
    const char *name;
    unsigned options;
} FORMS[] = {{"plain", BESSELK_PLAIN},
             {"scaled", BESSELK_SCALED},
             {"log", BESSELK_LOG},
             {"dz", BESSELK_DZ},
             {"dnu", BESSELK_DNU},
             {"ratio", BESSELK_RATIO},
             {"scaled dz", BESSELK_SCALED | BESSELK_DZ},
             {"scaled log", BESSELK_SCALED | BESSELK_LOG},
             {"log dz", BESSELK_LOG | BESSELK_DZ},
             {"log dnu", BESSELK_LOG | BESSELK_DNU},
             {"log ratio", BESSELK_LOG | BESSELK_RATIO},
             {"spherical", BESSELK_SPHERICAL},
             {"scaled spherical", BESSELK_SPHERICAL | BESSELK_SCALED},
             {"normalized", BESSELK_NORMALIZED}};

static const double ORDERS[] = {0, 0.5, 1.5, -2.5, 2.3, -2.01, 30, 200.3, 1e4, 1e6};

static const struct {
    const char *name;
    range modulus;
    measure measure;
} MODULI[] = {{"1e-30 to 1e-6", {1e-30, 1e-6}, ITSELF},
              {"0.001 to 0.5", {1e-3, 0.5}, ITSELF},
              {"0.5 to 4", {0.5, 4}, ITSELF},
              {"4 to 40", {4, 40}, ITSELF},
              {"40 to 600", {40, 600}, ITSELF},
              {"1e3 to 1e5", {1e3, 1e5}, ITSELF},
              {"1e6 to 1e9", {1e6, 1e9}, ITSELF},
              {"nu/3 to 3 nu", {1.0 / 3, 3}, TIMES_ORDER},
              {"next to nu", {0.1, 5}, FROM_TURNING_POINT}};

static const struct {
    const char *name;
    direction direction;
} ANGLES[] = {{"0", POSITIVE_AXIS},
              {"complex step", COMPLEX_STEP},
              {"step of 1e-8", WEAKLY_LOSSY},
              {"45", DIAGONAL},
              {"next to 90", BESIDE_IMAGINARY_AXIS},
              {"step off 90", STEP_OFF_IMAGINARY_AXIS},
              {"90", IMAGINARY_AXIS},
              {"135", LEFT_DIAGONAL},
              {"180, rounded", ROUNDED_CUT},
              {"180", CUT}};

/* H2 mirrors H1. */
static const besselk_function FUNCTIONS[] = {BESSELK_K,  BESSELK_I,  BESSELK_J, BESSELK_Y,
                                             BESSELK_H1, BESSELK_AI, BESSELK_BI};

enum { CELLS = LENGTH(FUNCTIONS) * LENGTH(ORDERS) * LENGTH(MODULI) * LENGTH(ANGLES) };
enum { SLOW_NS = 1000, SHOWN_OF_EACH_FORM = 2 };

/* A cell of one form. */
typedef struct {
    size_t function, order, modulus, angle;
    double ns;
} place;

static place place_of(size_t index) {
    size_t angle = index % LENGTH(ANGLES), rest = index / LENGTH(ANGLES);
    size_t modulus = rest % LENGTH(MODULI);
    rest /= LENGTH(MODULI);
    return (place){rest / LENGTH(ORDERS), rest % LENGTH(ORDERS), modulus, angle, NAN};
}

static hard_work work_at(size_t form, place p) {
    return (hard_work){FUNCTIONS[p.function],
                       FORMS[form].options,
                       {"",
                        {ORDERS[p.order], ORDERS[p.order]},
                        MODULI[p.modulus].modulus,
                        ANGLES[p.angle].direction,
                        MODULI[p.modulus].measure}};
}

/* A modulus that follows a low order lies within one of the fixed ranges. */
static bool is_worth_timing(const hard_work *work) {
    double nu = work->points.order.low;
    return besselk_accepts(work->function, work->options) &&
           (!is_airy_function(work->function) || nu == 0) &&
           (work->points.measure == ITSELF || nu >= 30) &&
           (work->options != BESSELK_NORMALIZED || nu > (work->function == BESSELK_K ? 0 : -1));
}

static int slowest_first(const void *a, const void *b) {
    double first = ((const place *)a)->ns, second = ((const place *)b)->ns;
    return (first < second) - (first > second);
}

/* Returns how many cells it timed. */
static size_t sweep_form(const effort *size, size_t form, place *cells) {
    size_t count = 0;
    for (size_t index = 0; index < CELLS; index += size->cell_step) {
        place p = place_of(index);
        hard_work work = work_at(form, p);
        if (!is_worth_timing(&work)) continue;
        sample points = sample_draw_unscreened(&work.points, size->cell_points);
        entrant batch = {run_batch, work.function, work.options, .unchecked = true};
        race(&points, &batch, 1, size->slow_rounds);
        p.ns = batch.ns;
        cells[count++] = p;
        sample_free(&points);
    }
    qsort(cells, count, sizeof *cells, slowest_first);
    return count;
}

static size_t slow_count(const place *cells, size_t count) {
    size_t slow = 0;
    while (slow < count && cells[slow].ns > SLOW_NS) slow++;
    return slow;
}

static void cell_row(const effort *size, size_t form, place p) {
    cell("%s", FORMS[form].name);
    cell("%s", FUNCTION_LABELS[FUNCTIONS[p.function]]);
    cell("%g", ORDERS[p.order]);
    cell("%s", MODULI[p.modulus].name);
    cell("%s", ANGLES[p.angle].name);
    hard_work work = work_at(form, p);
    hard_work_cells(&work, size->cell_points, size->slow_rounds);
}

/* Neighbours of the slowest cell are slow for the same reason, so each order is shown once. */
static void slowest_rows(const effort *size, size_t form, const place *cells, size_t count) {
    bool is_shown[LENGTH(ORDERS)] = {false};
    for (size_t i = 0, shown = 0; i < count && shown < SHOWN_OF_EACH_FORM; i++) {
        if (is_shown[cells[i].order]) continue;
        is_shown[cells[i].order] = true;
        cell_row(size, form, cells[i]);
        shown++;
    }
}

void bench_sweep(const effort *size) {
    static place cells[LENGTH(FORMS)][CELLS];
    size_t counts[LENGTH(FORMS)];
    table_begin("The sweep: ns a value in a batch, over all cells",
                "Form|Cells|Median|Slowest tenth, from|Cells over 1000");
    for (size_t form = 0; form < LENGTH(FORMS); form++) {
        size_t count = counts[form] = sweep_form(size, form, cells[form]);
        cell("%s", FORMS[form].name);
        cell("%zu", count);
        cell_figure(cells[form][count / 2].ns);
        cell_figure(cells[form][count / 10].ns);
        cell("%zu", slow_count(cells[form], count));
    }
    table_end();

    table_begin("The slowest cells: ns a value",
                "Form|Function|Order|Modulus|Angle|" HARD_WORK_COLUMNS);
    for (size_t form = 0; form < LENGTH(FORMS); form++)
        slowest_rows(size, form, cells[form], counts[form]);
    table_end();
}

void bench_every_cell(const effort *size) {
    static place cells[CELLS];
    puts("\nns\tform\tfunction\torder\tmodulus\tangle");
    for (size_t form = 0; form < LENGTH(FORMS); form++) {
        size_t count = sweep_form(size, form, cells);
        for (const place *p = cells; p < cells + count; p++)
            printf("%.0f\t%s\t%s\t%g\t%s\t%s\n", p->ns, FORMS[form].name,
                   FUNCTION_LABELS[FUNCTIONS[p->function]], ORDERS[p->order],
                   MODULI[p->modulus].name, ANGLES[p->angle].name);
    }
}
