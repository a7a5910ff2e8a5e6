"""Prints tests/octave/quad_references.txt, with mpmath (Debian: python3-mpmath).

A line holds an Octave expression in x and y, the two as quads, and the expression's value. Each
number is a list of elements, parted by commas, with digits enough to identify the nearest quad.
"""
import functools
import itertools
import operator
import random

import mpmath as mp

mp.mp.dps = 100
random.seed(1)
COUNT = 8


def nearest_quad(z):
    with mp.workprec(113):
        return +z


def spelled(z):
    z = nearest_quad(z)
    text = mp.nstr(mp.re(z), 36)
    if mp.im(z):
        text += ("+" if mp.im(z) > 0 else "") + mp.nstr(mp.im(z), 36) + "i"
    return text


def real(decades):
    digits = mp.mpf(random.getrandbits(113)) / 2**112 - 1
    return nearest_quad(digits * mp.mpf(10) ** random.randint(*decades))


def reals(decades):
    return [real(decades) for _ in range(COUNT)]


def positives(decades):
    return [abs(x) for x in reals(decades)]


def complexes(decades):
    return [mp.mpc(x, y) for x, y in zip(reals(decades), reals(decades))]


def each(function):
    return lambda xs, ys: [function(x) for x in xs]


def pairwise(function):
    return lambda xs, ys: [function(x, y) for x, y in zip(xs, ys)]


def show(expression, function, xs, ys=(0,)):
    print(expression, *(",".join(map(spelled, v)) for v in (xs, ys, function(xs, ys))))


def main():
    wide, moderate = (-2000, 2000), (-2, 1)
    for draw in (reals, complexes):
        for sign, function in (("+", operator.add), ("-", operator.sub), (".*", operator.mul),
                               ("./", operator.truediv)):
            for decades in (wide, moderate):
                show(f"x{sign}y", pairwise(function), draw(decades), draw(decades))
        for name, function in (("abs", abs), ("angle", mp.arg), ("real", mp.re), ("imag", mp.im),
                               ("conj", mp.conj), ("-", operator.neg), ("sqrt", mp.sqrt),
                               ("log", mp.log)):
            show(f"{name}(x)", each(function), draw(wide))
        for name in ("sqrt", "log", "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh"):
            show(f"{name}(x)", each(getattr(mp, name)), draw(moderate))
        show("x.^y", pairwise(mp.power), draw((0, 0)), draw((-1, 0)))
        show("x.^y", pairwise(mp.power), draw(moderate), range(-3, COUNT - 3))
        show("prod(x)", lambda xs, ys: [functools.reduce(operator.mul, xs)], draw(moderate))
        show("cumprod(x)", lambda xs, ys: itertools.accumulate(xs, operator.mul), draw(moderate))
        for name, function in (("k", mp.besselk), ("i", mp.besseli), ("j", mp.besselj),
                               ("y", mp.bessely), ("h", mp.hankel1)):
            show(f"bessel{name}_mex(x,y)", pairwise(function), reals((0, 0)), draw((0, 0)))
    for name in ("sin", "cos", "tan"):
        show(f"{name}(x)", each(getattr(mp, name)), reals((0, 60)))
    show("exp(x)", each(mp.exp), reals((3, 4)))
    show("x.^y", pairwise(mp.power), positives((-20, 20)), reals((1, 2)))

    # Terms in one quadrant do not cancel.
    for xs in (positives(moderate), list(map(mp.mpc, positives(moderate), positives(moderate)))):
        show("sum(x)", lambda xs, ys: [sum(xs)], xs)
        show("cumsum(x)", lambda xs, ys: itertools.accumulate(xs), xs)
        show("x*y.'", lambda xs, ys: [mp.fdot(xs, ys)], xs, positives(moderate))


main()
