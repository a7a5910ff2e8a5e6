/* besselk for C++: all of besselk.h, and each call that has a complex argument once more for
 * std::complex<double>. The overloads have a header of their own because they make a name ambiguous
 * where its type is deduced, as in `auto f = besselk_k`. docs/languages.md has an example. */
#ifndef BESSELK_HPP
#define BESSELK_HPP

#include "besselk.h"

#include <complex>

/* Both languages lay out a complex number as an array of its two parts, the real one first. */
namespace besselk_detail {
inline besselk_complex to_c(std::complex<double> z) {
    return __extension__ besselk_complex{z.real(), z.imag()};
}
inline besselk_complex *to_c(std::complex<double> *out) {
    return reinterpret_cast<besselk_complex *>(out);
}
} // namespace besselk_detail

inline besselk_status besselk_any(besselk_function function, double nu, std::complex<double> z,
                                  unsigned options, std::complex<double> *out) {
    return besselk_any(function, nu, besselk_detail::to_c(z), options, besselk_detail::to_c(out));
}

inline size_t besselk_any_sequence(besselk_function function, double nu, size_t count,
                                   std::complex<double> z, unsigned options,
                                   std::complex<double> *out, uint8_t *status) {
    return besselk_any_sequence(function, nu, count, besselk_detail::to_c(z), options,
                                besselk_detail::to_c(out), status);
}

#define BESSELK_OVERLOAD(name)                                                                     \
    inline besselk_status name(double nu, std::complex<double> z, unsigned options,                \
                               std::complex<double> *out) {                                        \
        return name(nu, besselk_detail::to_c(z), options, besselk_detail::to_c(out));              \
    }                                                                                              \
    inline size_t name##_sequence(double nu, size_t count, std::complex<double> z,                 \
                                  unsigned options, std::complex<double> *out, uint8_t *status) {  \
        return name##_sequence(nu, count, besselk_detail::to_c(z), options,                        \
                               besselk_detail::to_c(out), status);                                 \
    }
BESSELK_OVERLOAD(besselk_k)
BESSELK_OVERLOAD(besselk_i)
BESSELK_OVERLOAD(besselk_j)
BESSELK_OVERLOAD(besselk_y)
BESSELK_OVERLOAD(besselk_h1)
BESSELK_OVERLOAD(besselk_h2)
#undef BESSELK_OVERLOAD

inline besselk_status besselk_ai(std::complex<double> z, unsigned options,
                                 std::complex<double> *out) {
    return besselk_ai(besselk_detail::to_c(z), options, besselk_detail::to_c(out));
}

inline besselk_status besselk_bi(std::complex<double> z, unsigned options,
                                 std::complex<double> *out) {
    return besselk_bi(besselk_detail::to_c(z), options, besselk_detail::to_c(out));
}

#endif
