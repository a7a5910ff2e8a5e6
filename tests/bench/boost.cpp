#include "peers.h"

#include <boost/math/special_functions/bessel.hpp>

/* By default Boost computes a double in long double. It is timed at its fastest, without that. */
double boost_k(double nu, double x) {
    namespace policies = boost::math::policies;
    return boost::math::cyl_bessel_k(nu, x, policies::policy<policies::promote_double<false>>());
}
