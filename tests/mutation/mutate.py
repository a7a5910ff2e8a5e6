"""mutate.py PATTERN [SCRATCH]: checks that the C tests catch each mutation whose name matches.

Without a scratch folder it builds nothing, and checks only that each mutation still applies.
Run it through `make mutants`, from the project's root.
"""

import fnmatch
import functools
import os
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

MUTATIONS = Path(__file__).with_name("mutations.txt")
ENTRY = re.compile(r"(?P<name>.+)\n +(?P<kernels>\S+) (?P<file>\S+)\n"
                   r" +- (?P<text>.+)\n +\+ (?P<replacement>.+)")

# The quickest come first. A test may compare two kernels only if both are rebuilt: else it would
# see only that one was not mutated too.
AGAINST_ARB = ["each_part_by_itself", "small_logarithms", "both_sides_of_each_border",
               "known_hard_cases", "airy_agrees_with_arb", "lesser_parts", "structured_inputs",
               "sequences_agree_with_arb", "sample_of_the_domain", "next_to_zeros"]
DOUBLE_TESTS = [f"{name} in double" for name in AGAINST_ARB] + [
    "normalized_k_is_a_correlation in double", "the_slope_of_i_* in double",
    "arguments_round_a_circle", "tables_have_the_bits_* in double",
    "sequences_agree_with_single_calls in double", "*_with_quad"]
QUAD_TESTS = [f"{name} in quad" for name in AGAINST_ARB] + [
    "tapered_kernels_*", "methods_meet_at_their_borders in quad",
    "turning_points_of_huge_orders in quad"]
EDGE_TESTS = ["limits_*", "structured_inputs *", "known_hard_cases *", "small_logarithms *",
              "every_kind_tends_*"]
SHORT_TESTS = ["*_even_or_odd in double", "short_log*", "short_matern*", "short_*_with_quad",
               "short_zeros*", "short_ranges*"]


class Kernels(NamedTuple):
    """The variants or sources to rebuild, as make's patterns, and the tests to try."""
    patterns: str
    tests: list[str]
    isa: str = "generic"


# Every processor runs the generic kernels, but on x86 only AVX2 has triple-doubles.
KERNELS = {
    "hardware": Kernels("vector-generic-%-plain scalar-generic-%-plain", DOUBLE_TESTS),
    "hardware-dual": Kernels("vector-generic-%-dual scalar-generic-%-dual", DOUBLE_TESTS),
    "soft": Kernels("soft-128-%-plain", QUAD_TESTS),
    "soft-dual": Kernels("soft-128-%-dual", QUAD_TESTS),
    "triple": Kernels("triple-avx2-% triple-generic-%", QUAD_TESTS, "avx2"),
    "short": Kernels("short-scalar-generic", SHORT_TESTS),
    "zeros": Kernels("zeros-%", ["zeros_agree_with_arb *"]),
    "rational-forms": Kernels("core/tables/rational_forms", DOUBLE_TESTS),
    "long-tables": Kernels("core/tables/long_tables", QUAD_TESTS),
    "edges": Kernels("core/edges/%", EDGE_TESTS),
    "difference": Kernels("core/calls/difference", DOUBLE_TESTS, "avx2"),
    "table": Kernels("core/calls/table", ["tables_*"]),
}
MOST_SECONDS = 300


@dataclass
class Mutation:
    name: str
    kernels: str
    file: str
    text: str
    replacement: str


class Failure(Exception):
    """A mutant survived, or could not be tried."""


def read_mutations() -> list[Mutation]:
    listing = re.sub(r"(?m)^#.*\n", "", MUTATIONS.read_text())
    mutations = []
    for paragraph in re.split(r"\n\n+", listing.strip()):
        entry = ENTRY.fullmatch(paragraph)
        if not entry or entry["kernels"] not in KERNELS:
            sys.exit(f"{MUTATIONS}: malformed entry:\n{paragraph}")
        mutations.append(Mutation(**entry.groupdict()))
    return mutations


def mutated_text(mutation: Mutation) -> str:
    file = Path("core", mutation.file)
    source = file.read_text() if file.is_file() else ""
    count = source.count(mutation.text)
    if count != 1:
        raise Failure(f"its text occurs {count} times in {file}")
    return source.replace(mutation.text, mutation.replacement)


def build(scratch: Path, kernels: str, mutation: Mutation | None) -> Path:
    """The test program, with these kernels compiled from a fresh copy of the core."""
    if scratch.exists():
        shutil.rmtree(scratch)
    shutil.copytree("core", scratch / "core")
    if mutation:
        (scratch / "core" / mutation.file).write_text(mutated_text(mutation))
    program = scratch / "run"
    command = [*shlex.split(os.environ["MAKE"]), "-s", str(program), f"MUTANT={scratch}",
               f"MUTATED={KERNELS[kernels].patterns}"]
    # The descriptors of make's job server must stay open.
    if subprocess.run(command, close_fds=False, check=False).returncode != 0:
        raise Failure("it does not compile")
    return program


def passes(program: Path, kernels: str, test: str) -> bool:
    settings = {"BESSELK_ISA": KERNELS[kernels].isa, "BESSELK_TEST_ONLY": test,
                "BESSELK_TEST_THIN": "1"}
    try:
        return subprocess.run([program], env=os.environ | settings, stdout=subprocess.DEVNULL,
                              timeout=MOST_SECONDS, check=False).returncode == 0
    except subprocess.TimeoutExpired as timeout:
        raise Failure(f"{test} does not end") from timeout


@functools.cache
def unmutated(scratch: Path, kernels: str) -> Path:
    return build(scratch / kernels, kernels, None)


@functools.cache
def passes_unmutated(scratch: Path, kernels: str, test: str) -> bool:
    return passes(unmutated(scratch, kernels), kernels, test)


def first_red_test(scratch: Path, mutation: Mutation) -> str:
    kernels = mutation.kernels
    program = build(scratch / "mutated", kernels, mutation)
    test = next((t for t in KERNELS[kernels].tests if not passes(program, kernels, t)), None)
    if test is None:
        raise Failure("it survives")
    if not passes_unmutated(scratch, kernels, test):
        raise Failure(f"{test} fails without it too")
    return test


def main(pattern: str, scratch: str | None = None) -> int:
    passed = failed = 0
    for mutation in read_mutations():
        if not fnmatch.fnmatchcase(mutation.name, pattern):
            continue
        try:
            mutated_text(mutation)
            if scratch:
                test = first_red_test(Path(scratch), mutation)
                print(f"{mutation.name}: caught by {test}", flush=True)
            passed += 1
        except Failure as failure:
            print(f"FAILED: {mutation.name}: {failure}", flush=True)
            failed += 1
    print(f"mutants: {passed} passed, {failed} failed")
    return 0 if passed and not failed else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
