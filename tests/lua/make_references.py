"""Prints tests/lua/references.lua, with mpmath (Debian: python3-mpmath).

The calls show that each name and option reaches the right function at the right precision. Every
input is exact in double, so one value serves all precisions. The recipes of docs/recipes.md and
the results of the examples come from other formulas than ours.
"""
from typing import Any, Callable, Iterator

import mpmath as mp

mp.mp.dps = 80

Number = Any
Function = Callable[[Number, Number], Number]
Scale = Callable[[Number], Number]

FUNCTIONS: dict[str, tuple[Function, Scale]] = {
    "k": (mp.besselk, mp.exp),
    "i": (mp.besseli, lambda z: mp.exp(-abs(mp.re(z)))),
    "j": (mp.besselj, lambda z: mp.exp(-abs(mp.im(z)))),
    "y": (mp.bessely, lambda z: mp.exp(-abs(mp.im(z)))),
    "h1": (mp.hankel1, lambda z: mp.exp(-1j * z)),
    "h2": (mp.hankel2, lambda z: mp.exp(1j * z)),
}
FEW_FORMS = ["", "scaled log", "dz"]
FORMS = FEW_FORMS + ["scaled", "log", "dnu", "ratio", "scaled dz", "scaled dnu", "log dz",
                     "log dnu", "log ratio"]


def spherical(function: Function) -> Function:
    return lambda nu, z: mp.sqrt(mp.pi / 2) / mp.sqrt(z) * function(nu + 0.5, z)


def normalized(function: Function) -> Function:
    if function is FUNCTIONS["k"][0]:
        return lambda nu, z: 2 * (z / 2) ** nu * function(nu, z) / mp.gamma(nu)
    return lambda nu, z: mp.gamma(nu + 1) * (z / 2) ** -nu * function(nu, z)


def chopped(value: Number) -> Number:
    return mp.re(value) if abs(mp.im(value)) < abs(value) * mp.mpf(10) ** -60 else value


def form(function: Function, scale: Scale, words: list[str], nu: Number, z: Number) -> Number:
    value = result = function(nu, z)
    if "dz" in words:
        result = mp.diff(lambda t: function(nu, z + t), 0)
    if "dnu" in words:
        result = mp.diff(lambda t: function(nu + t, z), 0)
    if "ratio" in words:
        result = function(nu + 1, z) / value
    if "scaled" in words:
        result *= scale(z)
    if "log" not in words:
        return result
    return result / value if "dz" in words or "dnu" in words else mp.log(chopped(result))


def text(value: Number, digits: int = 40) -> str:
    re, im = mp.re(value), mp.im(chopped(value))
    imaginary = f"{'+' if im > 0 else ''}{mp.nstr(im, digits)}i" if im else ""
    return f'"{mp.nstr(re, digits)}{imaginary}"'


def calls() -> Iterator[str]:
    for name, (plain, scale) in FUNCTIONS.items():
        cases = [("", plain, "2.25", "1.5", FORMS), ("", plain, "-0.75", "3+4j", FORMS),
                 ("", plain, "1.25", "-2.5", FORMS[:-1] if name in ("k", "i") else FEW_FORMS),
                 ("", plain, "2", "-2.5", [""]),
                 ("spherical ", spherical(plain), "1.25", "3+4j", FEW_FORMS),
                 ("spherical ", spherical(plain), "2", "-5", ["", "dz"])]
        if name in ("k", "i", "j"):
            cases += [("normalized ", normalized(plain), "2.25", z, FEW_FORMS + ["dnu"])
                      for z in ("1.5", "3+4j")]
        for related, function, nu, z, forms in cases:
            for words in forms:
                value = form(function, scale, words.split(), mp.mpf(nu), mp.mpmathify(z))
                yield (f'name = "{name}", nu = "{nu}", z = "{z}", '
                       f'words = "{(related + words).strip()}", value = {text(value)}')


def airy_calls() -> Iterator[str]:
    def zeta(z: Number) -> Number:
        return 2 * z * mp.sqrt(z) / 3

    functions: dict[str, tuple[Function, Scale]] = {
        "ai": (lambda _, z: mp.airyai(z), lambda z: mp.exp(zeta(z))),
        "bi": (lambda _, z: mp.airybi(z), lambda z: mp.exp(-abs(mp.re(zeta(z))))),
    }
    for name, (function, scale) in functions.items():
        for z in ("1.5", "-3", "-10+0.5j"):
            for words in ("", "scaled", "log", "dz", "scaled log", "scaled dz", "log dz"):
                value = form(function, scale, words.split(), 0, mp.mpmathify(z))
                yield f'name = "{name}", z = "{z}", words = "{words}", value = {text(value)}'


def zeros() -> Iterator[str]:
    """Those of a spherical function's derivative are found from the plain derivative's."""
    def fields(name: str, nu: str, words: str, k: int, value: Number) -> str:
        return f'name = "{name}", nu = {nu}, words = "{words}", k = {k}, value = {text(value)}'

    for k in (1, 300):
        for name, zero in (("j", mp.besseljzero), ("y", mp.besselyzero)):
            function = spherical(FUNCTIONS[name][0])
            level = mp.findroot(lambda x: 2 * function(2, x) - x * function(3, x), zero(2.5, k, 1))
            yield fields(name, "2.25", "", k, zero(2.25, k))
            yield fields(name, "2.25", "dz", k, zero(2.25, k, 1))
            yield fields(name, "2", "spherical", k, zero(2.5, k))
            yield fields(name, "2", "spherical dz", k, level)
        for name, zero in (("ai", mp.airyaizero), ("bi", mp.airybizero)):
            yield fields(name, "nil", "", k, zero(k))
            yield fields(name, "nil", "dz", k, zero(k, 1))


def one_minus_ratio(_: Number, x: Number) -> Number:
    with mp.workdps(400):
        return 1 - mp.besseli(1, x) / mp.besseli(0, x)


def product(nu: Number, x: Number) -> Number:
    return mp.besseli(nu, x) * mp.besselk(nu, x)


def concentration(nu: Number, mean_length: Number) -> Number:
    """In this unit the root lies between 2 nu + 1 and 2 nu + 2."""
    unit = mean_length / (1 - mean_length ** 2)
    return unit * mp.findroot(
        lambda t: mp.besseli(nu + 1, t * unit) / mp.besseli(nu, t * unit) / mean_length - 1,
        (2 * nu + 0.9, 2 * nu + 2.1), solver="anderson")


def riccati(function: Function) -> Function:
    return lambda nu, x: mp.sqrt(mp.pi * x / 2) * function(nu + 0.5, x)


def derivative(function: Function, in_nu: int, in_x: int) -> Function:
    return lambda nu, x: mp.diff(function, (nu, x), (in_nu, in_x))


def recipes() -> Iterator[str]:
    kelvin = [(nu, x) for nu in (0, 2.5, 10) for x in (1e-20, 0.3, 7.7, 123.4, 900)]
    steps = [(nu, x) for nu in (0.25, 2, 10) for x in (1e-10, 0.3, 7.7, 123.4, 500)]
    waves = [(nu, x) for nu in (0, 3, 50) for x in (0.01, 3.141592653589793, 57.7, 1e4)]
    lengths = [(nu, x) for nu in (0, 0.5, 49) for x in (1e-9, 0.3, 0.6, 0.9, 0.999, 0.999999)]
    psi, xi = riccati(mp.besselj), riccati(mp.hankel1)
    cases: dict[str, tuple[Function, list[tuple[float, float]]]] = {
        "ber + i bei": (lambda nu, x: mp.mpc(mp.ber(nu, x), mp.bei(nu, x)), kelvin),
        "ker + i kei": (lambda nu, x: mp.mpc(mp.ker(nu, x), mp.kei(nu, x)), kelvin),
        "ψ": (psi, waves),
        "χ": (riccati(lambda nu, x: -mp.bessely(nu, x)), waves),
        "ξ": (xi, waves),
        "ψ′/ψ": (lambda nu, x: derivative(psi, 0, 1)(nu, x) / psi(nu, x), waves),
        "∂²K/∂x²": (derivative(mp.besselk, 0, 2), steps),
        "∂²K/∂x∂ν": (derivative(mp.besselk, 1, 1), steps),
        "κ": (concentration, lengths),
        "1 − I₁/I₀": (one_minus_ratio, [(0, x) for x in (0, 1e-9, 0.7, 0.8, 30, 1e5, 1e16, 1e300)]),
        "I K": (product, [(nu, x) for nu in (0, 2.5, 1e4) for x in (1e-300, 0.3, 77, 1e300)]
                + [(300.5, 300)]),
    }
    for name, (function, points) in cases.items():
        for nu, x in points:
            value = function(mp.mpf(nu), mp.mpf(x))
            yield f'name = "{name}", nu = {nu}, x = {x}, value = {text(value, 20)}'


def mie() -> Iterator[str]:
    """By Bohren and Huffman's recurrences, with digits and terms to spare."""
    m, x, terms = mp.mpc(1.5, 1), mp.mpf(5000), 5300
    slopes = {4 * terms: 0}
    for n in range(4 * terms, 0, -1):
        slopes[n - 1] = n / (m * x) - 1 / (slopes[n] + n / (m * x))
    before, xi = mp.expj(x), -1j * mp.expj(x)
    extinction = scattering = 0
    for n in range(1, terms):
        before, xi = xi, (2 * n - 1) / x * xi - before
        for factor in (slopes[n] / m + n / x, slopes[n] * m + n / x):
            coefficient = (factor * xi.real - before.real) / (factor * xi - before)
            extinction += 2 * (2 * n + 1) * coefficient.real / x ** 2
            scattering += 2 * (2 * n + 1) * abs(coefficient) ** 2 / x ** 2
    yield f"extinction = {text(extinction, 20)}, scattering = {text(scattering, 20)}"


def fibre_modes() -> Iterator[str]:
    """LP(l,m) is guided once V passes a zero of J_(l-1), and its u lies below the mth of J_l."""
    v = 2 * mp.pi * 8 / mp.mpf("0.85") * mp.sqrt(mp.mpf("1.45") ** 2 - mp.mpf("1.444") ** 2)

    def mismatch(order: int, u: Number) -> Number:
        w = mp.sqrt(v ** 2 - u ** 2)
        return (u * mp.besselj(order - 1, u) * mp.besselk(order, w)
                + w * mp.besselk(order - 1, w) * mp.besselj(order, u))

    for order in range(int(v)):
        for m in range(1, int(v)):
            cutoff = mp.besseljzero(order - 1, m) if order else m - 1 and mp.besseljzero(1, m - 1)
            if cutoff >= v:
                break
            ends = (cutoff, min(mp.besseljzero(order, m), v - 1e-9))
            u = mp.findroot(lambda u: mismatch(order, u), ends, solver="anderson")
            yield f'name = "LP({order},{m})", u = {mp.nstr(u, 17)}'


print("-- Written by make_references.py.\nreturn {")
for section, digits in ((calls, 80), (airy_calls, 80), (zeros, 50), (recipes, 30), (mie, 50),
                        (fibre_modes, 20)):
    mp.mp.dps = digits
    print(f"   {section.__name__} = {{")
    for fields in section():
        print(f"      {{ {fields} }},")
    print("   },")
print("}")
