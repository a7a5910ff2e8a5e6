/* K at a positive real x. Orders 0 and 1 have a series below K_BORDER and a rational fit beyond;
 * order 1/2 has its closed form. The others recur from these, in the stable direction. */
#ifndef BK_SHORT_K_H
#define BK_SHORT_K_H

#include "orders.h"

/* K_n */
INLINE order_pair k_near(order_range orders, real x) {
    real log_x = rounded(log_of_sum(0, x));
    real first = singular_fit(K, first_seed(orders), x, log_x);
    if (is_seed(orders)) return single_order(first);
    return recurred((order_pair){first, singular_fit(K, 1, x, log_x)}, LIKE_K, orders, x);
}

INLINE real k_far_seed(int n, real x, real root) {
    fraction fit = fitted_fraction(K_FAR, n, x);
    return divide(fit.over, mul(fit.under, root));
}

/* e^x K_n */
INLINE order_pair k_far(order_range orders, real x) {
    real root = square_root(x), first = k_far_seed(first_seed(orders), x, root);
    if (is_seed(orders)) return single_order(first);
    return recurred((order_pair){first, k_far_seed(1, x, root)}, LIKE_K, orders, x);
}

/* e^x K_(n+1/2), a polynomial in 1/x times that of order 1/2 (DLMF 10.39.2). */
INLINE order_pair k_closed_form(order_range orders, real x) {
    real first = square_root(mul(HALF_PI, reciprocal(x)));
    return times_each(first, recurred(single_order(constant(1)), LIKE_K, orders, x));
}

/* e^x times the Matern correlation of order n + 1/2, with `first` in place of its leading 1. */
INLINE real matern_polynomial(int n, int first, real x) {
    if (n == 0) return constant(first);
    real sum = constant(MATERN_POLYNOMIALS[n][n]);
    for (int k = n - 1; k >= 1; k--) sum = mul_add(sum, x, MATERN_POLYNOMIALS[n][k]);
    return mul_add(sum, x, first);
}

/* e^x times its derivative, DLMF 10.29.4. */
INLINE real matern_derivative(int n, real x) {
    return n ? mul(divide(x, 1 - 2 * n), matern_polynomial(n - 1, 1, x)) : constant(-1);
}

#endif
