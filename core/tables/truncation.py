"""How many terms each method needs, from the size of the first one left out, and how many bits
each term needs, from its own size."""

import cmath
import functools
import itertools
import math
from dataclasses import dataclass
from fractions import Fraction
from operator import mul

import mpmath as mp


@dataclass
class Goal:
    """A precision's error, and the borders of its tiers."""

    bits: int
    borders: dict[str, float]
    series: list[float]
    large_z: list[float]
    debye: list[float]
    middle: list[tuple[float, int]]


BORDERS = {
    "LARGE_Z_RADIUS": "Hankel's series serves beyond this modulus",
    "LARGE_Z_PER_SQUARED_ORDER": "and beyond this multiple of nu^2",
    "DEBYE_LEAST_ORDER_FOR_K": "Below this order, recurrence reaches K sooner than Debye's series",
    "TURNING_RADIUS": "From this modulus on, a recurrence may start from Debye's values",
    "AIRY_SCALES_TO_VANISH": "I/K is negligible this many times |z|^(1/3) orders beyond |z|",
    "EXTRA_ORDERS": "and this many more, which matter for small z",
    "STIRLING_BORDER": "Stirling's series serves from this argument on",
}


def miller_tiers(borders: list[float], bits: int) -> list[tuple[float, int]]:
    """A fit to the least starting index, over all alpha and all angles. The index and the border
    scale alike with the bits, of which the first five are free."""
    s = (bits - 5) / 112
    return [(u, math.ceil(s * (1500 * s / u + 54 * math.sqrt(s / u) + 13))) for u in borders]


def borders(*values: float) -> dict[str, float]:
    return dict(zip(BORDERS, values, strict=True))


# A batch sorts its points by tier, so doubles have few.
DOUBLE = Goal(55, borders(20, 1, 12, 256, 7.5, 2, 16),
              series=[0, 2**-5, 2**-1, 1.5], large_z=[1, 1.5, 3, 12],
              debye=[32, 42, 64, 128, 400, 2500], middle=[(1.5, 17), (4, 12), (10, 9)])
# Quad has guard bits to spend on cancellation, so its series reach further.
QUAD = Goal(117, borders(44, 0.25, 60, 600, 12.5, 5, 40),
            series=[0, 2**-130, 2**-20, 2**-9, 2**-6, 2**-4, 2**-2, 0.5, 1, 2, 3, 4.5, 7],
            large_z=[1, 1.2, 1.5, 2, 3, 5, 8, 14, 30, 100, 1000, 1e5],
            debye=[100, 120, 150, 200, 300, 500, 1000, 3000, 1e4, 1e6],
            middle=miller_tiers([7, 8, 9.5, 11, 13, 16, 20, 25, 32, 42, 56, 80, 130, 250], 117))
# Next to a zero, as many bits of a quad may cancel as it has.
TWICE_QUAD = Goal(235, borders(88, 0.25, 120, 1800, 20, 8, 80),
                  series=[0, 2**-250, 2**-40, 2**-9, 2**-4, 0.5, 2, 5, 10],
                  large_z=[1, 1.2, 1.5, 2, 3, 5, 14, 100, 1e5],
                  debye=[300, 400, 600, 1000, 2000, 5000, 2e4, 1e5, 1e6, 1e9],
                  middle=miller_tiers([10, 13, 18, 25, 40, 64, 100, 200, 500], 235))

MEASURES = {
    "SERIES": "By |z|; the last holds as far as the series' own border",
    "LARGE_Z": "By |z| / max(LARGE_Z_RADIUS, LARGE_Z_PER_SQUARED_ORDER nu^2); odd counts",
    "DEBYE": "By g = |s|^3 / (nu^2 + |z|^2); odd counts",
    "MIDDLE": "By |z| + Re z: the degree of a rational form, or the steps of Miller's algorithm",
}


def series_terms(radius: float, bits: int) -> int:
    """Temme's series for K_(alpha+1) at alpha = -1/2 is the slowest."""
    term = max(1, 2 / radius)
    for k in range(1, 99):
        term *= radius**2 / 4 / (k * (k - 0.5))
        if k * term < 2**-bits:
            return max(k - 1, 1)
    raise ValueError(radius)


LARGE_Z_ORDERS = [j / 8 for j in range(400)] + [100, 1e4]


def large_z_border(nu: float, goal: Goal) -> float:
    return max(goal.borders["LARGE_Z_RADIUS"], goal.borders["LARGE_Z_PER_SQUARED_ORDER"] * nu**2)


def large_z_factor(nu: float, k: int, r: float) -> float:
    """Term k over the one before; at half-integers only the derivative in the order goes on."""
    return max(abs(nu**2 - (k - 0.5) ** 2), k / 4) / (2 * k * r)


def large_z_terms(reach: float, goal: Goal) -> int:
    """The worst order, and the next one with it."""
    most = 0
    for nu in LARGE_Z_ORDERS:
        r = reach * large_z_border(nu, goal)
        for order in (nu, nu + 1):
            term, k = 1.0, 0
            while term > 2**-goal.bits:
                k += 1
                term *= large_z_factor(order, k, r)
                if k > 200:
                    raise ValueError((reach, nu))
            most = max(most, k - 1)
    return most | 1


@functools.cache
def debye_polynomials(last: int) -> list[list[Fraction]]:
    """DLMF 10.41.9, as rows u[k][j], the coefficient of p^(k + 2j) in U_k."""
    if last == 0:
        return [[Fraction(1)]]
    rows = debye_polynomials(last - 1)
    row = [Fraction(0)] * (last + 1)
    for j, u in enumerate(rows[-1]):
        m = last - 1 + 2 * j
        row[j] += u * (Fraction(m, 2) + Fraction(1, 8 * (m + 1)))
        row[j + 1] -= u * (Fraction(m, 2) + Fraction(5, 8 * (m + 3)))
    return rows + [row]


@functools.cache
def largest_debye_term(k: int) -> float:
    """The largest |U_k(p)| (g/nu)^k: with q = p^2, g = |s| / (|q| + |1 - q|)."""
    row = debye_polynomials(k)[k]
    samples = [0j] + [cmath.rect(2 ** (size / 2), math.pi * turn / 8)
                      for size in range(-20, 25) for turn in range(9)]
    with mp.workprec(53 + 3 * k):  # the terms cancel near q = 1
        highest_first = [mp.mpf(u.numerator) / u.denominator for u in reversed(row)]
        return float(max(abs(mp.polyval(highest_first, q)) / mp.mpf(abs(q) + abs(1 - q)) ** k
                         for q in samples))


def debye_terms(g: float, bits: int) -> int:
    return next(k - 1 for k in range(1, 99) if largest_debye_term(k) / g**k < 2**-bits) | 1


def tiers(goal: Goal) -> dict[str, list[tuple[float, int]]]:
    """For each method, rows of the least measure and the terms that serve from there on."""
    return {
        "SERIES": [(low, series_terms(high, goal.bits))
                   for low, high in zip(goal.series, goal.series[1:])],
        "LARGE_Z": [(reach, large_z_terms(reach, goal)) for reach in goal.large_z],
        "DEBYE": [(g, debye_terms(g, goal.bits)) for g in goal.debye],
        "MIDDLE": goal.middle,
    }


# A term's rounding is kept this many bits below the goal. A double gives it this many good bits,
# which allows for the roundings of a few operations.
TAPER_MARGIN = 4
BITS_OF_A_DOUBLE = 51
Taper = tuple[int, int, int]


def taper(sizes: list[float], bits: int) -> Taper:
    """Of terms 1, 2, ... with these sizes beside their sum: the last that needs more than two
    doubles, the last that needs more than one, and the last of all."""
    def last_beyond(doubles: int) -> int:
        least = 2.0 ** (doubles * BITS_OF_A_DOUBLE - bits)
        return max(k for k, size in enumerate(sizes, 1) if k == 1 or size > least)

    return last_beyond(2), last_beyond(1), len(sizes)


def beside_first(terms: list[float]) -> list[float]:
    """A derivative, or an imaginary part beside the axis, has k times each term, and no constant
    term."""
    return [k * term / min(terms[0], 1) for k, term in enumerate(terms, 1)]


def series_sizes(radius: float, terms: int, border: float) -> list[float]:
    """K is smaller than the first term by e^-x, and x is at most half the border."""
    factors = (radius**2 / 4 / (k * (k - 0.5)) for k in range(1, terms + 1))
    growth = math.exp(min(radius, border / 2))
    return [growth * size for size in beside_first(list(itertools.accumulate(factors, mul)))]


def large_z_sizes(reach: float, terms: int, goal: Goal) -> list[float]:
    def sizes(nu: float) -> list[float]:
        r = reach * large_z_border(nu, goal)
        factors = (large_z_factor(nu, k, r) for k in range(1, terms + 1))
        return beside_first(list(itertools.accumulate(factors, mul)))

    return [max(column) for column in zip(*map(sizes, LARGE_Z_ORDERS))]


def debye_sizes(g: float, terms: int) -> list[float]:
    """Of the powers of p. Those of U_k end at 3k, and cancel most at p = 1, where g is nu."""
    rows = debye_polynomials(terms)[1:]
    sizes = (float(sum(abs(u) for u in row) / Fraction(g) ** k) for k, row in enumerate(rows, 1))
    return [size for size in sizes for _ in range(3)]


def miller_sizes(border: float, steps: int) -> list[float]:
    """An error in one step spoils all the terms from there on, and those of the neighbouring steps
    add up at random. Order 0 is the worst."""
    def sizes(w: complex) -> list[float]:
        ratios = [0j]
        for k in range(steps, 0, -1):
            ratios.append(1 / (2 * (k + w) - (k + 0.5) ** 2 * ratios[-1]))
        factors = (abs(ratios[-k]) * (k - 0.5) ** 2 / k for k in range(1, steps + 1))
        terms = list(itertools.accumulate(factors, mul))
        return [math.sqrt(k) * sum(terms[k - 1:]) for k in range(1, steps + 1)]

    return [max(pair) for pair in zip(sizes(border / 2), sizes(border * 1j))]


def tapers(goal: Goal) -> dict[str, list[Taper]]:
    """For each method, the taper of each tier."""
    rows = tiers(goal)
    sizes = {
        "SERIES": [series_sizes(high, n, goal.series[-1])
                   for high, (_, n) in zip(goal.series[1:], rows["SERIES"])],
        "LARGE_Z": [large_z_sizes(reach, n, goal) for reach, n in rows["LARGE_Z"]],
        "DEBYE": [debye_sizes(g, n) for g, n in rows["DEBYE"]],
        "MIDDLE": [miller_sizes(u, n) for u, n in rows["MIDDLE"]],
    }
    return {name: [taper(tier, goal.bits + TAPER_MARGIN) for tier in of_method]
            for name, of_method in sizes.items()}
