"""Rational approximations to the seeds of the middle region, in w and alpha^2 at once.

With a = 1/4 - alpha^2, both -2 excess/a and 2 t/a behave as 1/w for large w, and have their
singularities on the negative real axis. Each is fitted by P/Q, where P and Q are monic in w, of
degrees n - 1 and n, and every other coefficient is a polynomial in alpha^2. The error is analytic
in w, so it is enough to fit it on the edge of the region. The fit is linear least squares in
P - F Q, weighted by the previous Q (Sanathanan and Koerner).
"""

import decimal
import functools
import operator
from decimal import Decimal
from typing import Callable

import mpmath as mp

decimal.getcontext().prec = 150
Rows = list[list[mp.mpf]]
Sampler = Callable[[float, int, int], list[tuple[mp.mpc, mp.mpf]]]

# Each function is within a tenth of 1/(w + c) throughout the region, for this c.
SHIFTS = {"EXCESS": 0.4375, "T": 0.8125}


@functools.cache
def targets(w: mp.mpc, alpha2: mp.mpf) -> dict[str, tuple[mp.mpc, mp.mpf]]:
    """Each function, and the most by which its error is multiplied in K."""
    with mp.workdps(40):
        alpha, a = mp.sqrt(alpha2), 0.25 - alpha2
        k = mp.besselk(alpha, w)
        excess = k * mp.exp(w) * mp.sqrt(2 * w / mp.pi) - 1
        t = w + alpha + 0.5 - w * mp.besselk(alpha + 1, w) / k
        return {"EXCESS": (-2 * excess / a, mp.mpf(1) / 8), "T": (2 * t / a, 1 / (8 * abs(w)))}


def chebyshev_nodes(count: int) -> list[mp.mpf]:
    return [mp.sin(mp.pi * (j + 0.5) / (2 * count)) ** 2 for j in range(count)]


def samples(u: float, count: int, orders: int) -> list[tuple[mp.mpc, mp.mpf]]:
    """Along the parabola |w| + Re w = u, and on up the imaginary axis."""
    parabola = [u / 2 * mp.mpc(1, mp.sin(mp.pi / 2 * s / count)) ** 2 for s in range(count + 1)]
    axis = [mp.mpc(0, u / s) for s in chebyshev_nodes(2 * count)]
    return [(w, s / 4) for w in parabola + axis for s in chebyshev_nodes(orders)]


def real_samples(u: float, count: int, orders: int) -> list[tuple[mp.mpc, mp.mpf]]:
    """The real axis of that region, for a fit that serves nothing else."""
    return [(u / 2 / x, s / 4) for x in chebyshev_nodes(3 * count) for s in chebyshev_nodes(orders)]


def monic(rows: Rows, w: mp.mpc, alpha2: mp.mpf) -> mp.mpc:
    return mp.polyval([1] + [mp.polyval(row[::-1], alpha2) for row in reversed(rows)], w)


def least_squares(equations: Rows) -> list[mp.mpf]:
    """The last column is the right-hand side. The digits to spare allow normal equations."""
    columns = [[Decimal(mp.nstr(x, 70)) for x in column] for column in zip(*equations)]
    size = len(columns) - 1
    upper = [[sum(map(operator.mul, columns[i], columns[j])) if j >= i else Decimal(0)
              for j in range(size + 1)] for i in range(size)]
    for i, pivot in enumerate(upper):
        for j in range(i + 1, size):
            factor = pivot[j] / pivot[i]
            upper[j][j:] = [a - factor * b for a, b in zip(upper[j][j:], pivot[j:])]
    solution = [Decimal(0)] * size
    for i in reversed(range(size)):
        solution[i] = (upper[i][size] - sum(map(operator.mul, upper[i], solution))) / upper[i][i]
    return [mp.mpf(str(x)) for x in solution]


def fit(name: str, u: float, n: int, alpha2_degree: int,
        sampler: Sampler = samples) -> tuple[Rows, Rows]:
    """The rows of P and of Q, from the constant term up."""
    width = alpha2_degree + 1
    p: Rows = []
    q: Rows = []
    for _ in range(4):
        equations = []
        for w, alpha2 in sampler(u, 14, 9):
            f, importance = targets(w, alpha2)[name]
            weight = importance / (monic(q, w, alpha2) if q else (w + 1) ** n)
            powers = [weight * w**k * alpha2**j for k in range(n) for j in range(width)]
            row = powers[:-width] + [-f * x for x in powers] + [weight * (f * w**n - w ** (n - 1))]
            equations += [[x.real for x in row], [x.imag for x in row]]
        solution = least_squares(equations)
        rows = [solution[k:k + width] for k in range(0, len(solution), width)]
        p, q = rows[:n - 1], rows[n - 1:]
    return p, q


def with_remainder(name: str, p: Rows, q: Rows) -> tuple[Rows, Rows]:
    """All the rows of P, and those of S = Q - (w + c) P, which is of the same degree."""
    zero = [mp.mpf(0)] * len(p[0])
    whole = p + [[mp.mpf(1)] + zero[1:]]
    return whole, [[of_q - below - SHIFTS[name] * of_p for of_q, below, of_p in zip(*rows)]
                   for rows in zip(q, [zero] + p, whole)]


def worst_error(name: str, u: float, p: Rows, q: Rows, sampler: Sampler = samples) -> mp.mpf:
    """In K, at points other than those of the fit."""
    def error(w: mp.mpc, alpha2: mp.mpf) -> mp.mpf:
        f, importance = targets(w, alpha2)[name]
        return abs(monic(p, w, alpha2) / monic(q, w, alpha2) - f) * importance

    return max(error(w, alpha2) for w, alpha2 in sampler(u, 19, 14))
