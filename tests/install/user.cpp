/* A C++ program. Each call that takes std::complex must give the bits that it gives in C. */
#include <besselk.hpp>

#include <cmath>
#include <cstdio>

static int failures;

/* A zero's sign counts, since it picks the side of the cut. */
static bool same(double a, double b) { return a == b && std::signbit(a) == std::signbit(b); }

/* `call` is an expression in z and out, which stand for the types of either language in turn. */
#define EXPECT_AS_IN_C(call)                                                                       \
    do {                                                                                           \
        besselk_complex in_c[2] = {};                                                              \
        std::complex<double> in_cxx[2];                                                            \
        auto c_answer = [&](besselk_complex z, besselk_complex *out) { return call; }(c_z, in_c);  \
        auto *out = in_cxx;                                                                        \
        bool agree = (call) == c_answer && in_cxx[0] != 0.0;                                       \
        for (int j = 0; j < 2; j++)                                                                \
            agree &= same(in_cxx[j].real(), __real__ in_c[j]) &&                                   \
                     same(in_cxx[j].imag(), __imag__ in_c[j]);                                     \
        if (!agree) std::printf("differs from C: %s\n", #call);                                    \
        failures += !agree;                                                                        \
    } while (0)

#define EXPECT_BOTH_SHAPES(name)                                                                   \
    EXPECT_AS_IN_C(name(0.3, z, BESSELK_SCALED, out));                                             \
    EXPECT_AS_IN_C(name##_sequence(0.3, 2, z, BESSELK_LOG, out, nullptr))

static void compare_at(std::complex<double> z) {
    besselk_complex c_z = 0;
    __real__ c_z = z.real();
    __imag__ c_z = z.imag();
    EXPECT_BOTH_SHAPES(besselk_k);
    EXPECT_BOTH_SHAPES(besselk_i);
    EXPECT_BOTH_SHAPES(besselk_j);
    EXPECT_BOTH_SHAPES(besselk_y);
    EXPECT_BOTH_SHAPES(besselk_h1);
    EXPECT_BOTH_SHAPES(besselk_h2);
    EXPECT_AS_IN_C(besselk_ai(z, BESSELK_SCALED, out));
    EXPECT_AS_IN_C(besselk_bi(z, BESSELK_DZ, out));
    EXPECT_AS_IN_C(besselk_any(BESSELK_Y, 0.3, z, BESSELK_DZ, out));
    EXPECT_AS_IN_C(besselk_any_sequence(BESSELK_J, 0.3, 2, z, BESSELK_SCALED, out, nullptr));
}

int main() {
    compare_at({1, 2});
    compare_at({-3, -0.0});

    /* A real argument, and a null pointer, still pick one overload. */
    std::complex<double> k;
    failures += besselk_k(0, 0, BESSELK_PLAIN, &k) != BESSELK_SINGULAR;
    failures += besselk_k_sequence(0, 0, 1, BESSELK_PLAIN, nullptr, nullptr) != 0;
    return failures != 0;
}
