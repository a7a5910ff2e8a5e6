/* Written by generate.py; `make tables` writes it again. */
/* clang-format off */
/* For each power of alpha^2, a row of the coefficients p_0, s_0, p_1, s_1, ... */
enum { RATIONAL_ALPHA2_DEGREE = 3, RATIONAL_ROW = 36 };
#define EXCESS_SHIFT 0.4375
#define T_SHIFT 0.8125

typedef struct {
    const double *excess, *t;
} rational_forms;

#define RATIONAL_FORMS bk_rational_forms
extern const rational_forms RATIONAL_FORMS[] __attribute__((visibility("hidden")));
