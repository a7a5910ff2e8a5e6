/* A C++ program of release 1.1.0. It does what overloads or macros in the header would break. */
extern "C" {
#include "besselk.h"
}

#include <complex>
#include <initializer_list>

static int count_ok() {
    int count = 0;
    besselk_complex value;
    for (auto function : {besselk_k, besselk_i, besselk_j})
        count += function(0.5, 2, BESSELK_PLAIN, &value) == BESSELK_OK;
    return count;
}

static besselk_status besselk_k(double nu, std::complex<double> z, unsigned options,
                                std::complex<double> *out) {
    return besselk_k(nu, z.real(), options, reinterpret_cast<besselk_complex *>(out));
}

int main() {
    std::complex<double> ratio;
    besselk_k(0.5, 2, BESSELK_RATIO, &ratio);
    return count_ok() != 3 || std::abs(ratio - 1.5) > 1e-14;
}
