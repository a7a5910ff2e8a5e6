"""Writes the coefficients of Maclaurin's series for Airy's functions, for each word."""

from typing import Callable

import mpmath as mp

import generate

CONDITIONS = [("#if BK_TRIPLE", generate.TRIPLE), ("#elif BK_SOFT_BITS == 256", generate.SOFT256),
              ("#elif BK_SOFT_BITS", generate.SOFT), ("#else", generate.HARDWARE)]
LARGEST_CUBE = 8


def coefficient(k: int, shift: int) -> mp.mpf:
    """Of z^(3k + shift) in Ai's two series, without its sign (DLMF 9.4.1)."""
    first = abs(mp.airyai(0, derivative=shift))
    return first / mp.fprod((3 * j + shift) * (3 * j + shift - 1) for j in range(1, k + 1))


def print_series(word: generate.Word) -> None:
    terms = next(k - 1 for k in range(1, 99)
                 if 3 * k * coefficient(k, 0) * LARGEST_CUBE**k < 2 ** -(word.goal.bits + 4))
    print(f"enum {{ MACLAURIN_TERMS = {terms} }};")
    print(f"static const coefficient ROOT_THREE = {word.show(mp.sqrt(3))};")
    series: dict[str, tuple[str, Callable[[int], mp.mpf]]] = {
        "F": ("f", lambda k: coefficient(k, 0)),
        "G": ("g/z", lambda k: coefficient(k, 1)),
        "F_DZ": ("f'/z^2", lambda k: 3 * (k + 1) * coefficient(k + 1, 0)),
        "G_DZ": ("g'", lambda k: (3 * k + 1) * coefficient(k, 1)),
    }
    for name, (function, of_power) in series.items():
        generate.table(f"{function} in powers of z^3", f"coefficient MACLAURIN_{name}",
                       (word.show(of_power(k)) for k in range(terms + 1)), word.per_line)


if __name__ == "__main__":
    print("/* Written by airy_series.py; `make tables` writes it again. */")
    print("/* clang-format off */")
    for condition, each_word in CONDITIONS:
        print(condition)
        print_series(each_word)
    print("#endif")
