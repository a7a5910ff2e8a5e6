"""The best polynomial or rational approximation on an interval, by Remez's exchange on a grid."""

import itertools
from typing import Callable, NamedTuple

import mpmath as mp

Function = Callable[[mp.mpf], mp.mpf]
GRID_POINTS = 240


class Sample(NamedTuple):
    t: mp.mpf
    value: mp.mpf
    scale: mp.mpf


class Fit(NamedTuple):
    """P/Q, with coefficients from the constant term up, and its worst error over the scale."""
    p: list[mp.mpf]
    q: list[mp.mpf]
    error: float


def sampled(f: Function, scale: Function, low: float, high: float) -> list[Sample]:
    """At Chebyshev's nodes, which leave out both ends, where f may be only a limit."""
    shares = (mp.sin(mp.pi * (j + 0.5) / (2 * GRID_POINTS)) ** 2 for j in range(GRID_POINTS))
    return [Sample(t, f(t), abs(scale(t))) for t in (low + (high - low) * s for s in shares)]


def polynomial(coefficients: list[mp.mpf], t: mp.mpf) -> mp.mpf:
    return mp.polyval(coefficients[::-1], t)


def levelled(reference: list[Sample], p_degree: int, q_degree: int) -> Fit:
    """Errors of one size and alternate signs. Their product with Q is taken from the last Q."""
    q = [mp.mpf(1)]
    for _ in range(3 if q_degree else 1):
        rows = [[s.t**k for k in range(p_degree + 1)]
                + [-s.value * s.t**k for k in range(1, q_degree + 1)]
                + [(-1) ** j * s.scale * polynomial(q, s.t)] for j, s in enumerate(reference)]
        *unknowns, level = mp.lu_solve(rows, [s.value for s in reference])
        p, q = unknowns[:p_degree + 1], [mp.mpf(1)] + unknowns[p_degree + 1:]
    return Fit(p, q, float(abs(level)))


def peaks(errors: list[float], count: int) -> list[int]:
    """Where the error is largest between changes of sign; of too many, the lesser end goes."""
    lobes = itertools.groupby(range(len(errors)), key=lambda j: errors[j] > 0)
    places = [max(lobe, key=lambda j: abs(errors[j])) for _, lobe in lobes]
    while len(places) > count:
        places.pop(0 if abs(errors[places[0]]) < abs(errors[places[-1]]) else -1)
    return places


def minimax(samples: list[Sample], p_degree: int, q_degree: int = 0) -> Fit:
    count = p_degree + q_degree + 2
    places = [j * (len(samples) - 1) // (count - 1) for j in range(count)]
    for _ in range(20):
        p, q, level = levelled([samples[j] for j in places], p_degree, q_degree)
        errors = [float((polynomial(p, s.t) / polynomial(q, s.t) - s.value) / s.scale)
                  for s in samples]
        worst = max(abs(error) for error in errors)
        if worst < 1.1 * level:
            return Fit(p, q, worst)
        places = peaks(errors, count)
    raise ArithmeticError("the exchange does not settle")
