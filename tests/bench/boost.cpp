#include "peers.h"

#include <boost/math/special_functions/airy.hpp>
#include <boost/math/special_functions/bessel.hpp>

namespace math = boost::math;

/* By default Boost computes a double in long double. It is timed at its fastest, without that. */
using in_double = math::policies::policy<math::policies::promote_double<false>>;

/* Boost has quicker entries for an order of integer type. */
template <typename Function>
static void fill(size_t count, const double *nu, const double *x, double *out, Function f) {
    for (size_t i = 0; i < count; i++) {
        int n = static_cast<int>(nu[i]);
        out[i] = n == nu[i] ? f(n, x[i]) : f(nu[i], x[i]);
    }
}

void boost_values(besselk_function function, size_t count, const double *nu, const double *x,
                  double *re, double *im) {
    auto k = [](auto order, double t) { return math::cyl_bessel_k(order, t, in_double()); };
    auto i = [](double order, double t) { return math::cyl_bessel_i(order, t, in_double()); };
    auto j = [](auto order, double t) { return math::cyl_bessel_j(order, t, in_double()); };
    auto y = [](auto order, double t) { return math::cyl_neumann(order, t, in_double()); };
    auto ai = [](auto, double t) { return math::airy_ai(t, in_double()); };
    auto bi = [](auto, double t) { return math::airy_bi(t, in_double()); };
    if (function == BESSELK_AI) fill(count, nu, x, re, ai);
    if (function == BESSELK_BI) fill(count, nu, x, re, bi);
    if (function == BESSELK_K) fill(count, nu, x, re, k);
    if (function == BESSELK_I) fill(count, nu, x, re, i);
    if (function == BESSELK_J || function == BESSELK_H1) fill(count, nu, x, re, j);
    if (function == BESSELK_Y || function == BESSELK_H1)
        fill(count, nu, x, function == BESSELK_Y ? re : im, y);
}

void boost_zeros(besselk_function function, double nu, int first, unsigned count, double *out) {
    if (function == BESSELK_J) math::cyl_bessel_j_zero(nu, first, count, out, in_double());
    if (function == BESSELK_Y) math::cyl_neumann_zero(nu, first, count, out, in_double());
    if (function == BESSELK_AI) math::airy_ai_zero<double>(first, count, out, in_double());
}
