#include "table.h"

#include "besselk.h"

#include <assert.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { MAX_CELLS = 2048, MAX_COLUMNS = 16, CELL_SIZE = 48 };

static char cells[MAX_CELLS][CELL_SIZE];
static int cell_count, column_count, short_of_bar;

int figures_short_of_bar(void) { return short_of_bar; }

void cell(const char *format, ...) {
    assert(cell_count < MAX_CELLS);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cells[cell_count++], CELL_SIZE, format, arguments);
    va_end(arguments);
}

target for_this_isa(target with_avx2) {
    const char *isa = besselk_isa();
    double share = strcmp(isa, "avx512") == 0 ? 1.2 : strcmp(isa, "avx2") == 0 ? 1 : 0;
    return (target){share * with_avx2.bar, share * with_avx2.goal};
}

static int decimals(double figure) { return figure < 10 ? 2 : figure < 100 ? 1 : 0; }

void cell_figure(double figure) { cell("%.*f", decimals(figure), figure); }
void cell_peer(const char *name, double ns) { cell("%s %.*f", name, decimals(ns), ns); }

static const char *mark(bool meets_bar, bool meets_goal) {
    short_of_bar += !meets_bar;
    return !meets_bar ? " !" : meets_goal ? " +" : "";
}

void cell_at_least(double figure, target wanted) {
    if (wanted.bar == 0)
        cell_figure(figure);
    else if (wanted.goal == 0)
        cell("%.*f (%g)%s", decimals(figure), figure, wanted.bar,
             mark(figure >= wanted.bar, false));
    else
        cell("%.*f (%g/%g)%s", decimals(figure), figure, wanted.bar, wanted.goal,
             mark(figure >= wanted.bar, figure >= wanted.goal));
}

void cell_at_most(double figure, double bar) {
    cell("%.*f (max %g)%s", decimals(figure), figure, bar, mark(figure <= bar, false));
}

void table_begin(const char *title, const char *headings) {
    printf("\n### %s\n\n", title);
    cell_count = 0;
    do {
        int length = (int)strcspn(headings, "|");
        cell("%.*s", length, headings);
        headings += length;
    } while (*headings++);
    column_count = cell_count;
    assert(column_count <= MAX_COLUMNS);
}

static void print_rule(const int *widths) {
    for (int column = 0; column < column_count; column++) {
        putchar('|');
        for (int i = 0; i < widths[column] + 2; i++) putchar('-');
    }
    puts("|");
}

void table_end(void) {
    int widths[MAX_COLUMNS] = {0};
    for (int i = 0; i < cell_count; i++) {
        int width = (int)strlen(cells[i]);
        if (width > widths[i % column_count]) widths[i % column_count] = width;
    }
    for (int i = 0; i < cell_count; i++) {
        printf("| %-*s ", widths[i % column_count], cells[i]);
        if ((i + 1) % column_count == 0) puts("|");
        if (i + 1 == column_count) print_rule(widths);
    }
    fflush(stdout);
}
