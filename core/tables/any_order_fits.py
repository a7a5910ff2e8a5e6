"""Writes the tables of the short paths for any real order: `make tables`.

The order is n + alpha, with |alpha| <= 1/2. K_alpha has two sums on each side of its border, whose
coefficients are polynomials in alpha^2. Those of the two sums alternate, the constant terms first.
"""

import mpmath as mp

import rational_fit
from generate import as_double
from minimax import minimax, sampled
from short_fits import GOAL_BITS, listed, print_table

K_BORDER = 0.5
SERIES_DEGREES = [14, 14, 13, 11, 10, 7, 5, 3]
RATIONAL_DEGREE, ALPHA2_DEGREE = 10, 3
EXACT_TERMS = 12


def twins(first: list[mp.mpf], second: list[mp.mpf]) -> str:
    return "{" + listed(c for pair in zip(first, second) for c in pair) + "}"


def series_term(k: int, alpha: mp.mpf) -> mp.mpf:
    """The coefficient of x^(2k - alpha) in 2 alpha K_alpha (DLMF 10.27.4 and 10.25.2)."""
    return 2**alpha * mp.rgamma(k + 1 - alpha) / (4**k * mp.factorial(k) * mp.sincpi(alpha))


def series_row(k: int) -> str:
    def even(alpha2: mp.mpf) -> mp.mpf:
        return (series_term(k, mp.sqrt(alpha2)) + series_term(k, -mp.sqrt(alpha2))) / 2

    def odd(alpha2: mp.mpf) -> mp.mpf:
        return (series_term(k, mp.sqrt(alpha2)) - even(alpha2)) / mp.sqrt(alpha2)

    # The order above takes 2k + 1 times the term.
    scale = K_BORDER ** (-2 * k) / mp.mpf(2 * k + 1)
    fits = [minimax(sampled(f, lambda _: scale, 0, 0.25), SERIES_DEGREES[k]) for f in (even, odd)]
    bits = -mp.log(max(fit.error for fit in fits), 2)
    assert bits > GOAL_BITS, (k, bits)
    return f"/* x^{2 * k} for x <= {K_BORDER}, to 2^-{int(bits)} */\n    " + twins(fits[0].p,
                                                                                   fits[1].p)


def print_rational(name: str) -> None:
    u, sampler = 2 * K_BORDER, rational_fit.real_samples
    p, q = rational_fit.fit(name, u, RATIONAL_DEGREE, ALPHA2_DEGREE, sampler)
    bits = -mp.log(rational_fit.worst_error(name, u, p, q, sampler), 2)
    assert bits > GOAL_BITS, (name, bits)
    print_table(f"P and Q of the seed's {name.lower()} for x >= {K_BORDER}, to 2^-{int(bits)}",
                f"ANY_K_{name}_FITS[][{2 * ALPHA2_DEGREE + 2}]",
                map(twins, p + [[1] + [0] * ALPHA2_DEGREE], q))


def main() -> None:
    print("/* Written by any_order_fits.py; `make tables` writes it again. */")
    print("#ifndef BK_ANY_ORDER_TABLES_H\n#define BK_ANY_ORDER_TABLES_H")
    print(f"/* clang-format off */\n#define ANY_K_BORDER {K_BORDER}")
    print(f"static const int ANY_K_SERIES_DEGREES[] = {{{', '.join(map(str, SERIES_DEGREES))}}};")
    print_table("E and O of K_alpha = E sinh(alpha L)/alpha + O cosh(alpha L), for L = -log x",
                f"ANY_K_SERIES_FITS[][{2 * max(SERIES_DEGREES) + 2}]",
                map(series_row, range(len(SERIES_DEGREES))))
    print_rational("EXCESS")
    print_rational("T")
    constant = mp.log(mp.sqrt(2 * mp.pi) * mp.factorial(EXACT_TERMS))
    print(f"\nenum {{ I_EXACT_TERMS = {EXACT_TERMS} }};")
    print_table(f"log(sqrt(2 pi) {EXACT_TERMS}!) as a double-double", "I_LOG_CONSTANT[]",
                [as_double(constant), as_double(constant - float(constant))])
    print("\n#endif")


if __name__ == "__main__":
    main()
