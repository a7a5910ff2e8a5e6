/* Miller's algorithm, as Temme applied it to y_k = U(alpha + 1/2 + k, 2 alpha + 1, 2w)
 * (DLMF 10.39.6, 13.3.7). With a_k = (k + 1/2)^2 - alpha^2, y_k is the minimal solution of
 *     y_(k-1) = 2 (k + w) y_k - a_k y_(k+1),
 * and S = sum y_k a_0 ... a_(k-1) / k! is known. Then 1 + excess = y_0/S and t = a_0 y_1/y_0.
 * Run backwards in this form, it never divides by a_0, which vanishes at half-integers. */
#ifndef BK_MILLER_H
#define BK_MILLER_H

#include "seed.h"

METHOD seed miller_seed(real alpha, number w, int steps) {
    real alpha2 = square(alpha), a = constant(0);
    number two_w = add(w, w);
    number y = as_number(1), y_above = as_number(0), sum_above = as_number(0);
    for (int k = steps; k >= 1; k--) {
        number below = mul_add(add(2 * k, two_w), y, mul(neg(a), y_above));
        a = sub((k - 0.5) * (k - 0.5), alpha2);
        sum_above = mul(mul(a, one_over(k)), add(y, sum_above));
        y_above = y;
        y = below;
    }
    return (seed){neg(divide(sum_above, add(y, sum_above))), mul(a, divide(y_above, y))};
}

#endif
