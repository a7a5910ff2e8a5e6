/* Miller's algorithm, as Temme applied it to y_k = U(alpha + 1/2 + k, 2 alpha + 1, 2w)
 * (DLMF 10.39.6, 13.3.7). With a_k = (k + 1/2)^2 - alpha^2, y_k is the minimal solution of
 *     y_(k-1) = 2 (k + w) y_k - a_k y_(k+1),
 * and S = sum y_k a_0 ... a_(k-1) / k! is known. Then 1 + excess = y_0/S and t = a_0 y_1/y_0.
 * Run backwards in this form, it never divides by a_0, which vanishes at half-integers.
 * A real kernel includes this twice, for its seeds on each axis: SEED names their type, NUMBER that
 * of w, and NARROW makes a NUMBER of a complex number. */

HOT METHOD SEED JOIN(miller_, SEED)(real alpha, NUMBER w, int steps) {
    int last = precise_steps(steps, as_complex(w));
    miller_state start;
    start_miller(&start, alpha, as_complex(w), steps, last);
    real alpha2 = square(alpha), a = sub((last + 0.5) * (last + 0.5), alpha2);
    NUMBER two_w = add(w, w);
    NUMBER y = NARROW(start.y), y_above = NARROW(start.y_above);
    NUMBER sum_above = NARROW(start.sum_above);
    for (int k = last; k >= 1; k--) {
        NUMBER below = mul_add(add(2 * k, two_w), y, mul(neg(a), y_above));
        a = sub((k - 0.5) * (k - 0.5), alpha2);
        sum_above = mul(mul(a, one_over(k)), add(y, sum_above));
        y_above = y;
        y = below;
        /* y grows faster than a factorial, and would leave the range of a triple. */
        if (BK_TRIPLE && k % 16 == 1) {
            real shrink = scale(constant(1), neg(binary_exponent(rough_size(y))));
            y = mul(shrink, y), y_above = mul(shrink, y_above), sum_above = mul(shrink, sum_above);
        }
    }
    return (SEED){neg(divide(sum_above, add(y, sum_above))), mul(a, divide(y_above, y))};
}

#undef SEED
#undef NUMBER
#undef NARROW
