/* Markdown tables with aligned columns, whose figures are marked against their targets. */
#ifndef BENCH_TABLE_H
#define BENCH_TABLE_H

/* The bar is what a figure must reach, and the goal what it aims at; 0 means none. */
typedef struct {
    double bar, goal;
} target;

/* Batch targets are set for AVX2. AVX-512 has a fifth more, and generic code none. */
target for_this_isa(target with_avx2);

/* The headings are separated by '|'. Cells then fill the table row by row. */
void table_begin(const char *title, const char *headings);
void table_end(void);

__attribute__((format(printf, 1, 2))) void cell(const char *format, ...);
void cell_figure(double figure);
void cell_peer(const char *name, double ns);
void cell_at_least(double figure, target wanted);
void cell_at_most(double figure, double bar);

int figures_short_of_bar(void);

#endif
