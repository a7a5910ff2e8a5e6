"""Writes the minimax fits of the short paths: `make tables`.

Each polynomial is listed from its constant term up, under its interval and its worst error.
That is the error in the function which the fit serves, before the coefficients are rounded.
"""

import functools
from fractions import Fraction
from math import comb, factorial
from typing import Callable, Iterable

import mpmath as mp

from generate import Number, as_double, head
from minimax import Fit, Function, minimax, sampled

mp.mp.prec = 200
GOAL_BITS = 55

K_BORDER, I_BORDER, PHASE_BORDER = 1, 10, 2
MOST_TWICE_I_ORDER, MOST_J_ORDER, MOST_MATERN_DEGREE = 10, 9, 12
DEGREES = {
    "NEAR_SINE": 5, "NEAR_COSINE": 6, "ATAN": 6,
    "EXP": 9, "LOG": 6, "SINE": 7, "K_NEAR": 7, "K_FAR": 8, "I_NEAR": 16, "I_FAR": 20,
    "J_NEAR": 9, "J_HIGHER": 14, "Y_NEAR": 9, "MODULUS": 10, "PHASE": 10,
}


@functools.cache
def bessel(name: str, nu: float, x: mp.mpf) -> mp.mpf:
    with mp.workprec(120):
        return {"I": mp.besseli, "J": mp.besselj, "K": mp.besselk, "Y": mp.bessely}[name](nu, x)


def listed(values: Iterable[Number]) -> str:
    items = [as_double(value) for value in values]
    return ",\n     ".join(", ".join(items[j:j + 3]) for j in range(0, len(items), 3))


def described(place: str, fit: Fit) -> str:
    bits = -mp.log(fit.error, 2)
    assert bits > GOAL_BITS, (place, bits)
    return f"/* {place}, to 2^-{int(bits)} */\n    "


def row(place: str, fit: Fit) -> str:
    return f"{described(place, fit)}{{{listed(fit.p)}}}"


def print_table(comment: str, declaration: str, rows: Iterable[str]) -> None:
    print(f"\n/* {comment} */\nstatic const double {declaration} = {{")
    for text in rows:
        print(f"    {text},")
    print("};")


def print_polynomials(comment: str, name: str, rows: Iterable[str]) -> None:
    print_table(comment, f"{name}_FITS[][{DEGREES[name] + 1}]", rows)


def print_pairs(comment: str, name: str, pairs: Iterable[tuple[str, str]]) -> None:
    print_table(comment, f"{name}_FITS[][2][{DEGREES[name] + 1}]",
                (f"{{{first},\n    {second}}}" for first, second in pairs))


def print_elementary(comment: str, name: str, f: Function, scale: Function, low: float,
                     high: float) -> None:
    fit = minimax(sampled(f, scale, low, high), DEGREES[name])
    print_table(comment, f"{name}_FIT[]", [described(f"from {low} to {high}", fit) + listed(fit.p)])


def print_elementary_functions() -> None:
    def log(z: mp.mpf) -> mp.mpf:
        return 2 * mp.atanh(mp.sqrt(z)) / mp.sqrt(z)

    def arc(z: mp.mpf) -> mp.mpf:
        return mp.atan(mp.sqrt(z)) / mp.sqrt(z)

    def sine(z: mp.mpf) -> mp.mpf:
        return mp.sinc(mp.sqrt(z))

    print_elementary("(e^r - 1 - r) / r^2, in r", "EXP", lambda r: (mp.expm1(r) - r) / r**2,
                     lambda r: mp.exp(r) / (r**2 + 0.01), -0.347, 0.347)
    print_elementary("2 (atanh s - s) / s^3, in s^2", "LOG", lambda z: (log(z) - 2) / z,
                     lambda z: log(z) / z, 0, 0.0295)
    print_elementary("(sin r - r) / r^3, in r^2", "SINE", lambda z: (sine(z) - 1) / z,
                     lambda z: sine(z) / z, 0, 3.1)
    print_elementary("The same within an eighth of a turn", "NEAR_SINE",
                     lambda z: (sine(z) - 1) / z, lambda z: sine(z) / z, 0, 0.63)
    print_elementary("(cos r - 1) / r^2 there, in r^2", "NEAR_COSINE",
                     lambda z: (mp.cos(mp.sqrt(z)) - 1) / z, lambda z: 1 / z, 0, 0.63)
    print_elementary("(atan t - t) / t^3, in t^2", "ATAN", lambda z: (arc(z) - 1) / z,
                     lambda z: arc(z) / z, 0, 0.04)
    first = head(+mp.pi, 24)
    second = head(mp.pi - first, 50)
    parts = ", ".join(map(as_double, (first, second, mp.pi - first - second)))
    print("\n/* pi in three parts, the first two of 26 bits */")
    print(f"static const double PI_PARTS[] = {{{parts}}};")


def over_power(name: str, nu: float, t: mp.mpf) -> mp.mpf:
    """I or J over x^nu, at t = x^2."""
    return bessel(name, nu, mp.sqrt(t)) / mp.sqrt(t) ** nu


def print_singular(name: str, partner: str, factors: list[mp.mpf], pole: mp.mpf,
                   border: int) -> None:
    """DLMF 10.31.1 and 10.8.1. The factors are those of log(x) I_n or log(x) J_n."""
    def fitted(place: str, f: Function, scale: Function) -> str:
        fit = minimax(sampled(f, scale, 0, border**2), DEGREES[f"{name}_NEAR"])
        return row(f"{place} for x <= {border}", fit)

    def pair(n: int) -> tuple[str, str]:
        def a(t: mp.mpf) -> mp.mpf:
            return factors[n] * over_power(partner, n, t)

        def b(t: mp.mpf) -> mp.mpf:
            return over_power(name, n, t) - mp.log(t) / 2 * a(t) - n * pole / t

        # B has a zero, so its error is measured against the least size of the terms.
        return fitted(f"A_{n}", a, a), fitted(f"B_{n}", b, lambda _: mp.mpf(0.25))

    print_pairs(f"{name}_n = x^n (A_n log x + B_n) + n {name}_POLE / x, in x^2", f"{name}_NEAR",
                map(pair, (0, 1)))
    print(f"static const double {name}_POLE = {as_double(pole)};")


def print_rationals(comment: str, name: str, f: Callable[[int, mp.mpf], mp.mpf],
                    levels: list[float], border: int, power: int) -> None:
    """Fitted in x^-power, where the interval is finite, and listed in x^power."""
    def pair(n: int) -> tuple[str, str]:
        def whole(u: mp.mpf) -> mp.mpf:
            return f(n, 1 / mp.root(u, power))

        samples = sampled(whole, whole, 0, border**-power)
        excess = [s._replace(value=s.value - levels[n]) for s in samples]
        fit = minimax(excess, DEGREES[name], DEGREES[name])
        return (row(f"order {n} for x >= {border}", fit._replace(p=fit.p[::-1])),
                f"{{{listed(fit.q[::-1])}}}")

    variable = "x" if power == 1 else f"x^{power}"
    print_pairs(f"{comment} = offset + P/Q, in {variable}", name, map(pair, (0, 1)))
    print(f"static const double {name}_LEVELS[] = {{{levels[0]}, {levels[1]}}};")


def print_k() -> None:
    def scaled(n: int, x: mp.mpf) -> mp.mpf:
        return bessel("K", n, x) * mp.exp(x) * mp.sqrt(x)

    print_singular("K", "I", [mp.mpf(-1), mp.mpf(1)], mp.mpf(1), K_BORDER)
    print_rationals("sqrt(x) e^x K_n", "K_FAR", scaled, [1.25, 1.25], K_BORDER, 1)


def i_near(nu: float) -> str:
    """The constant term is exact, and the rest is accurate by itself, as log I_0 needs."""
    constant = mp.mpf(2) ** -nu / mp.gamma(nu + 1)

    def rest(t: mp.mpf) -> mp.mpf:
        return (over_power("I", nu, t) - constant) / t

    fit = minimax(sampled(rest, rest, 0, I_BORDER**2), DEGREES["I_NEAR"] - 1)
    return row(f"order {nu:g} for x <= {I_BORDER}", fit._replace(p=[constant] + fit.p))


def i_far(n: int) -> str:
    def scaled(u: mp.mpf) -> mp.mpf:
        return bessel("I", n, 1 / u) * mp.exp(-1 / u) / mp.sqrt(u)

    return row(f"order {n} for x >= {I_BORDER}",
               minimax(sampled(scaled, scaled, 0, 1 / I_BORDER), DEGREES["I_FAR"]))


def print_i() -> None:
    print_polynomials("I_nu / x^nu, in x^2", "I_NEAR",
                      (i_near(twice / 2) for twice in range(MOST_TWICE_I_ORDER + 1)))
    print_polynomials("sqrt(x) e^-x I_n, in 1/x", "I_FAR",
                      map(i_far, range(MOST_TWICE_I_ORDER // 2 + 1)))
    print(f"static const double INVERSE_ROOT_TWO_PI = {as_double(1 / mp.sqrt(2 * mp.pi))};")


def j_near(n: int, border: int, centre: int, degree: int) -> str:
    def f(s: mp.mpf) -> mp.mpf:
        return over_power("J", n, centre - s)

    return row(f"order {n} for x <= {border}",
               minimax(sampled(f, f, centre - border**2, centre), degree))


def squared_modulus(n: int, x: mp.mpf) -> mp.mpf:
    return x * (bessel("J", n, x) ** 2 + bessel("Y", n, x) ** 2)


def phase_shift(n: int, x: mp.mpf) -> mp.mpf:
    hankel = mp.mpc(bessel("J", n, x), bessel("Y", n, x))
    return x * mp.arg(hankel * mp.expj((2 * n + 1) * mp.pi / 4 - x))


def print_j_and_y() -> None:
    low, higher = DEGREES["J_NEAR"], DEGREES["J_HIGHER"]
    print_polynomials("J_n / x^n, in -x^2", "J_NEAR",
                      (j_near(n, PHASE_BORDER, 0, low) for n in (0, 1)))
    print_polynomials("J_n / x^n from order 2, in (n + 1)^2 - x^2", "J_HIGHER",
                      (j_near(n, n + 1, (n + 1) ** 2, higher) for n in range(2, MOST_J_ORDER + 1)))
    print_singular("Y", "J", [2 / mp.pi, 2 / mp.pi], -2 / mp.pi, PHASE_BORDER)
    print_rationals("x M_n^2", "MODULUS", squared_modulus, [0.625, 0.625], PHASE_BORDER, 2)
    print_rationals("x (theta_n - x + (2n + 1) pi/4)", "PHASE", phase_shift, [-1 / 8, 3 / 8],
                    PHASE_BORDER, 2)


def matern_polynomial(n: int) -> str:
    terms = (Fraction(2**k * comb(n, k), factorial(k) * comb(2 * n, k)) for k in range(n + 1))
    return f"{{{listed(terms)}}}"


def print_matern() -> None:
    print_table("e^x times the Matern correlation of order n + 1/2, in x (DLMF 10.49.12)",
                f"MATERN_POLYNOMIALS[][{MOST_MATERN_DEGREE + 1}]",
                map(matern_polynomial, range(MOST_MATERN_DEGREE + 1)))


def main() -> None:
    print("/* Written by short_fits.py; `make tables` writes it again. */\n/* clang-format off */")
    print(f"enum {{ K_BORDER = {K_BORDER}, I_BORDER = {I_BORDER}, "
          f"PHASE_BORDER = {PHASE_BORDER} }};")
    print_elementary_functions()
    print_k()
    print_i()
    print_j_and_y()
    print_matern()


if __name__ == "__main__":
    main()
