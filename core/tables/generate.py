"""Writes the constants, coefficients and term counts of the core: `make tables`.

usage: generate.py hardware|rational|soft|soft256|triple|long
"""

import itertools
import sys
from dataclasses import dataclass
from fractions import Fraction
from typing import Callable, Iterable, Union

import mpmath as mp

import rational_fit
import truncation

mp.mp.prec = 400
Number = Union[int, Fraction, mp.mpf]


def to_mpf(x: Number) -> mp.mpf:
    return mp.mpf(x.numerator) / x.denominator if isinstance(x, Fraction) else mp.mpf(x)


def as_double(x: Number) -> str:
    return float(to_mpf(x)).hex()


def as_limbs(fraction: mp.mpf, limbs: int) -> str:
    digits = f"{int(mp.nint(mp.ldexp(fraction, 64 * limbs))):0{16 * limbs}x}"
    return ", ".join("0x" + digits[i:i + 16] for i in range(0, 16 * limbs, 16))


def as_record(x: Number, limbs: int = 4) -> str:
    if x == 0:
        return "{0, BK_ZERO_EXPONENT, {0}}"
    fraction, exponent = mp.frexp(abs(to_mpf(x)))
    return f"{{{int(x < 0)}, {exponent}, {{{as_limbs(fraction, limbs)}}}}}"


def as_short_record(x: Number) -> str:
    return as_record(x, 2)


def triple_parts(x: Number) -> list[str]:
    rest, parts = to_mpf(x), []
    for _ in range(3):
        parts.append(as_double(rest))
        rest -= float(rest)
    return parts


def as_triple(x: Number) -> str:
    return f"{{{', '.join(triple_parts(x))}}}"


@dataclass
class Word:
    """A kind of word: its good bits, its goal, and how its coefficients are written."""

    name: str
    bits: int
    goal: truncation.Goal
    coefficient: str
    show: Callable[[Number], str]
    per_line: int


HARDWARE = Word("hardware", 53, truncation.DOUBLE, "double", as_double, 4)
SOFT = Word("soft", 128, truncation.QUAD, "bk_record", as_short_record, 2)
SOFT256 = Word("soft256", 256, truncation.TWICE_QUAD, "bk_record", as_record, 1)
TRIPLE = Word("triple", 136, truncation.QUAD, "bk_triple", as_triple, 1)


def head(x: mp.mpf, bits: int) -> mp.mpf:
    """x to a multiple of 2^-bits, so that small multiples and sums of heads are exact."""
    return mp.ldexp(mp.nint(mp.ldexp(x, bits)), -bits)


def table(comment: str, declaration: str, entries: Iterable[str], per_line: int,
          storage: str = "static ") -> None:
    items = list(entries)
    print(f"\n/* {comment} */\n{storage}const {declaration}[] = {{")
    for first in range(0, len(items), per_line):
        print("    " + ", ".join(items[first:first + per_line]) + ",")
    print("};")


# Of the reduced arguments of exp, and of sin and cos.
TAYLOR_REACHES = (mp.ln2 / 2, mp.pi / 4)


def arc_terms(word: Word) -> int:
    return word.goal.bits // 10 + 1


def taylor_terms(reach: mp.mpf, bits: int) -> int:
    """How many terms after the 1 give cosh(reach) to this many bits."""
    return next(n for n in range(1, 99)
                if reach ** (2 * n + 2) / mp.factorial(2 * n + 2) < 2**-bits)


def reciprocal_gamma(bits: int) -> list[mp.mpf]:
    """The Taylor coefficients of 1/Gamma(1 + a) that matter for |a| <= 1/2 (DLMF 5.7.2)."""
    c = [mp.mpf(1), +mp.euler]
    while len(c) % 2 or (abs(c[-1]) + abs(c[-2])) * 2.0 ** (bits - len(c)) > 1:
        k = len(c)
        zeta_sum = sum((-1) ** j * mp.zeta(j + 1) * c[k - 1 - j] for j in range(1, k))
        c.append((mp.euler * c[k - 1] + zeta_sum) / k)
    return c


def stirling(goal: truncation.Goal) -> list[mp.mpf]:
    """The terms of DLMF 5.11.1 that matter from the goal's border on."""
    border = goal.borders["STIRLING_BORDER"]
    terms = (mp.bernoulli(2 * k) / (2 * k * (2 * k - 1)) for k in itertools.count(1))
    kept = itertools.takewhile(
        lambda kc: abs(kc[1]) * 2 ** (goal.bits + 6) > border ** (2 * kc[0] - 1),
        enumerate(terms, 1))
    return [c for _, c in kept]


def long_tables(word: Word) -> dict[str, tuple[str, list[Fraction]]]:
    """By name, the comment and the entries of those that all kernels of a wide word share."""
    tiers = truncation.tiers(word.goal)
    debye = truncation.debye_polynomials(tiers["DEBYE"][0][1])
    tables = {"DEBYE_COEFFICIENTS": (
        "Row k holds the coefficients of p^k, p^(k+2), ..., p^(3k) in U_k(p)",
        [u for row in debye for u in row])}
    if word is not HARDWARE:
        most = max(tiers["MIDDLE"][0][1] + 1, 2 * tiers["LARGE_Z"][0][1])
        tables["INVERSE_INTEGERS"] = "1, 1/2, 1/3, ...", [Fraction(1, k + 1) for k in range(most)]
    return tables


def print_long() -> None:
    print('#include "../arith/record.h"')
    for word in (SOFT256, TRIPLE):
        for name, (comment, values) in long_tables(word).items():
            table(comment, f"{word.coefficient} bk_{word.name}_{name.lower()}",
                  map(word.show, values), word.per_line, storage="")


def print_coefficients(word: Word, taylor_bits: int) -> None:
    def coefficients(comment: str, name: str, values: Iterable[Number]) -> None:
        table(comment, f"coefficient {name}", map(word.show, values), word.per_line)

    exp_terms, sine_terms = (taylor_terms(reach, taylor_bits) for reach in TAYLOR_REACHES)
    print(f"enum {{ EXP_TERMS = {exp_terms}, SINE_TERMS = {sine_terms} }};")
    ln2_head = +mp.ln2 if word is TRIPLE else head(+mp.ln2, 32)
    for name, value in [
        ("PI", mp.pi),
        ("HALF_PI", mp.pi / 2),
        ("TWO_PI", 2 * mp.pi),
        ("EULER", mp.euler),
        ("INVERSE_PI", 1 / mp.pi),
        ("LN2_HEAD", ln2_head),
        ("LN2_TAIL", mp.ln2 - ln2_head),
    ]:
        print(f"static const coefficient {name} = {word.show(value)};")
    inverse_factorials = [1 / mp.factorial(k) for k in range(2 * sine_terms + 2)]
    if word in (SOFT, SOFT256):
        table("1/2!, 1/3!, ... in fixed point", "mantissa FACTORIAL_FRACTIONS",
              (f"{{{{{as_limbs(x, word.bits // 64)}}}}}" for x in inverse_factorials[2:]),
              word.per_line)
    else:
        coefficients("1/k!", "INVERSE_FACTORIALS", inverse_factorials)
    coefficients("1/Gamma(1 + a) in powers of a", "RECIPROCAL_GAMMA",
                 reciprocal_gamma(word.goal.bits + 6))
    coefficients("1/3, 1/5, ...: enough for atanh t, where |t| <= 1/31", "INVERSE_ODDS",
                 (Fraction(1, 2 * k + 3) for k in range(arc_terms(word))))
    coefficients("B_2k / (2k (2k - 1)) for k = 1, 2, ...: log Gamma's series in 1/x, 1/x^3, ...",
                 "STIRLING", stirling(word.goal))
    owner = SOFT256 if word is SOFT else word  # a narrower word reads the leading limbs
    for name, (comment, values) in long_tables(owner).items():
        if word is HARDWARE:
            coefficients(comment, name, values)
        else:
            print(f"\n/* {comment} */\n#define {name} bk_{owner.name}_{name.lower()}")
            print(f"extern const coefficient {name}[{len(values)}] "
                  '__attribute__((visibility("hidden")));')


def print_map(goal: truncation.Goal) -> None:
    tiers = truncation.tiers(goal)
    print(f"\n/* From each border on, this many terms leave an error under 2^-{goal.bits}. */")
    print("typedef struct {\n    double border;\n    int terms;\n} tier;")
    for name, rows in tiers.items():
        table(truncation.MEASURES[name], f"tier {name}_TIERS",
              (f"{{{b}, {n}}}" for b, n in rows), 6)
        print(f"enum {{ MOST_{name}_TERMS = {max(n for _, n in rows)} }};")
    print("#define EACH_DEBYE_TIER(call)", *(f"call({n})" for _, n in tiers["DEBYE"]))
    for name, value in goal.borders.items():
        print(f"\n/* {truncation.BORDERS[name]} */\n#define {name} {value}")


def print_taper(name: str, tapers: Iterable[truncation.Taper]) -> None:
    table("By the number of terms", f"taper {name}_TAPERS",
          (f"[{row[-1]}] = TAPER{row}" for row in tapers), 3)


def print_tapers(word: Word) -> None:
    print(f"\nenum {{ TAPER_BITS = {word.goal.bits + truncation.TAPER_MARGIN}, "
          f"BITS_OF_A_DOUBLE = {truncation.BITS_OF_A_DOUBLE} }};")
    for name, tapers in truncation.tapers(word.goal).items():
        print_taper(name, tapers)
    # Temme's series cancels, and so magnifies the errors of its factors.
    c = reciprocal_gamma(word.goal.bits + 6)
    sizes = [float(abs(c[k]) + abs(c[k + 1])) / 2**k for k in range(0, len(c), 2)]
    print_taper("GAMMA", [truncation.taper(sizes, 128)])


def print_elementary_tapers(word: Word) -> None:
    def factorial_sizes(reach: mp.mpf) -> list[float]:
        return [float(reach ** (2 * k) / mp.factorial(2 * k))
                for k in range(1, taylor_terms(reach, word.bits) + 1)]

    print_taper("FACTORIAL", (truncation.taper(factorial_sizes(reach), word.bits)
                              for reach in TAYLOR_REACHES))
    arc_sizes = [31.0 ** (-2 * k) / (2 * k + 1) for k in range(1, arc_terms(word) + 1)]
    print_taper("ARC", [truncation.taper(arc_sizes, word.bits)])


def print_common(word: Word, taylor_bits: int) -> None:
    print(f"#define WORD_BITS {word.bits}\n#define GOAL_BITS {word.goal.bits}")
    print_coefficients(word, taylor_bits)
    print_map(word.goal)


def print_split(comment: str, name: str, values: list[mp.mpf]) -> None:
    table(comment, f"double {name}_HEADS", (as_double(head(v, 40)) for v in values), 4)
    table("The rest of each", f"double {name}_TAILS",
          (as_double(v - head(v, 40)) for v in values), 4)


def print_hardware() -> None:
    print_common(HARDWARE, 57)
    half_pi = mp.pi / 2
    print(f"\nstatic const double HALF_PI_TAIL = {as_double(half_pi - float(half_pi))};")
    print(f"static const double SHORT_HALF_PI_HEAD = {as_double(head(half_pi, 40))};")
    print(f"static const double SHORT_HALF_PI_TAIL = {as_double(half_pi - head(half_pi, 40))};")
    sixteenths = [mp.mpf(j) / 16 for j in range(16)]
    print_split("log(1 + j/16)/2", "HALF_LOG", [mp.log1p(c) / 2 for c in sixteenths])
    print_split("atan(j/16)", "ATAN", [mp.atan(c) for c in sixteenths])


ALPHA2_DEGREE = 3
RATIONAL_ROW = (truncation.DOUBLE.middle[0][1] + 1) // 2 * 4


def print_rational() -> None:
    print("/* For each power of alpha^2, a row of the coefficients p_0, s_0, p_1, s_1, ... */")
    print(f"enum {{ RATIONAL_ALPHA2_DEGREE = {ALPHA2_DEGREE}, RATIONAL_ROW = {RATIONAL_ROW} }};")
    for name, shift in rational_fit.SHIFTS.items():
        print(f"#define {name}_SHIFT {shift}")
    print("\ntypedef struct {\n    const double *excess, *t;\n} rational_forms;")
    print("\n#define RATIONAL_FORMS bk_rational_forms")
    print('extern const rational_forms RATIONAL_FORMS[] __attribute__((visibility("hidden")));')


def print_rational_forms() -> None:
    print('#include "rational_tables.h"')
    names = []
    for u, n in truncation.DOUBLE.middle:
        for name in ("EXCESS", "T"):
            p, q = rational_fit.fit(name, u, n, ALPHA2_DEGREE)
            bits = -mp.log(rational_fit.worst_error(name, u, p, q), 2)
            assert bits > truncation.DOUBLE.bits + 1, (name, u, bits)
            rows = [row for pair in zip(*rational_fit.with_remainder(name, p, q)) for row in pair]
            rows += [[0] * (ALPHA2_DEGREE + 1)] * (RATIONAL_ROW - len(rows))
            table(f"|w| + Re w >= {u}, to 2^-{int(bits)}", f"double {name}_{n}",
                  (as_double(row[j]) for j in range(ALPHA2_DEGREE + 1) for row in rows), 4)
        names.append(f"[{n}] = {{EXCESS_{n}, T_{n}}}")
    table("By degree", "rational_forms RATIONAL_FORMS", names, 2, storage="")


def print_soft(word: Word) -> None:
    print_common(word, word.bits - 1)
    if word is SOFT:
        print_tapers(word)
    print(f"\nstatic const coefficient HALF_PI_TAIL = {word.show(0)};")
    print(f"static const coefficient TWO_OVER_PI = {word.show(2 / mp.pi)};")
    limbs = (16384 + 512) // 64
    with mp.workprec(64 * limbs + 64):
        digits = f"{int(mp.ldexp(2 / mp.pi, 64 * limbs)):x}"
    table("2/pi, far enough for twice the largest quad", "uint64_t TWO_OVER_PI_BITS",
          ("0x" + digits[i:i + 16] for i in range(0, len(digits), 16)), 4)


def print_triple() -> None:
    print_common(TRIPLE, TRIPLE.bits)
    print_tapers(TRIPLE)
    print_elementary_tapers(TRIPLE)
    print(f"\nstatic const coefficient HALF_PI_TAIL = {as_triple(0)};")
    print(f"static const coefficient TWO_OVER_PI = {as_triple(2 / mp.pi)};")
    for comment, name, function in [("log(1 + j/16)", "LOGS", mp.log1p),
                                    ("atan(j/16)", "ATANS", mp.atan)]:
        rows = [triple_parts(function(mp.mpf(j) / 16)) for j in range(16)]
        table(f"{comment}: the high parts, the middle, the low", f"double {name}",
              (row[part] for part in range(3) for row in rows), 4)


PRINTERS: dict[str, Callable[[], None]] = {
    "hardware": print_hardware,
    "rational": print_rational,
    "soft": lambda: print_soft(SOFT),
    "soft256": lambda: print_soft(SOFT256),
    "triple": print_triple,
    "long": print_long,
    "rational_forms": print_rational_forms,
}

if __name__ == "__main__":
    print("/* Written by generate.py; `make tables` writes it again. */\n/* clang-format off */")
    PRINTERS[sys.argv[1]]()
