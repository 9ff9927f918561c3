"""Disables each safeguard of the tables in a copy of its file, and checks that its test fails."""

import argparse
import configparser
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from workshop import ROOT, Fault, Workshop

# Each table, and the folder that its files are in.
TABLES = {"mutants.ini": Path("src/engine"), "mutants3d.ini": Path("src/engine3d")}
BUILD = ROOT / "build" / "mutants"  # scripts/check-safeguards sets it up
LONGEST_TEST_SECONDS = 300


@dataclass(frozen=True)
class Mutant:
    name: str
    file: Path  # from the root
    text: str  # all of that file, without the safeguard
    test: str
    suite: str  # the program that has the test


def find_suites() -> dict[str, str]:
    """The program of each cmocka test, by the test's name."""
    return {
        test: ("tests/library/" if source.parent.name == "library" else "tests/")
        + source.name.removesuffix("_test.c")
        + "-test"
        for source in sorted(ROOT.glob("tests/*/*_test.c"))
        for test in re.findall(r"cmocka_unit_test\(\s*(\w+)\)", source.read_text())
    }


def read_mutant(row: configparser.SectionProxy, folder: Path, suites: dict[str, str]) -> Mutant:
    if sorted(row) != ["file", "find", "put", "test"]:
        raise Fault("it needs the keys file, find, put and test, and no others")
    file = Path(os.path.normpath(folder / row["file"]))
    if not (ROOT / file).is_file():
        raise Fault(f"there is no {file}")
    pattern = r"\s*".join(map(re.escape, "".join(row["find"].split())))
    text, count = re.subn(pattern, lambda _: row["put"], (ROOT / file).read_text())
    if count != 1:
        raise Fault(f"{file} has `{row['find']}` {count} times, not once")
    if row["test"] not in suites:
        raise Fault(f"no suite runs a test called {row['test']}")
    return Mutant(row.name, file, text, row["test"], suites[row["test"]])


def read_mutants(names: list[str]) -> list[Mutant]:
    rows = {}
    for file in TABLES:
        table = configparser.ConfigParser(interpolation=None)
        table.read_string(Path(__file__).with_name(file).read_text(), file)
        rows |= {name: (table[name], file) for name in table.sections()}
    suites = find_suites()
    mutants, faults = [], []
    for name in names or rows:
        if name not in rows:
            raise Fault(f"there is no safeguard called {name}")
        row, file = rows[name]
        try:
            mutants.append(read_mutant(row, TABLES[file], suites))
        except Fault as fault:
            faults.append(f"tests/safeguards/{file}: {name}: {fault}")
    if faults:
        raise Fault("\n".join(faults))
    return mutants


def passes(workshop: Workshop, mutant: Mutant, *, mutated: bool) -> bool:
    with tempfile.TemporaryDirectory(dir=BUILD) as folder:
        change = (mutant.file, mutant.text) if mutated else None
        try:
            done = subprocess.run(
                workshop.make(mutant.suite, Path(folder), change),
                cwd=folder,
                env=os.environ | {"CMOCKA_TEST_FILTER": mutant.test},
                capture_output=True,
                timeout=LONGEST_TEST_SECONDS,
                check=False,
            )
        except subprocess.TimeoutExpired as expiry:
            raise Fault(f"{mutant.name}: {mutant.test} did not end") from expiry
        except Fault as fault:
            raise Fault(f"{mutant.name}: {fault}") from fault
    return done.returncode == 0


def check(mutants: list[Mutant]) -> None:
    workshop = Workshop(BUILD, {mutant.suite for mutant in mutants})
    one_for_each_test = list({mutant.test: mutant for mutant in mutants}.values())
    survivors = []
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        intact = pool.map(partial(passes, workshop, mutated=False), one_for_each_test)
        for mutant, passed in zip(one_for_each_test, list(intact)):
            if not passed:
                raise Fault(f"{mutant.test} fails even with every safeguard in place")

        verdicts = pool.map(partial(passes, workshop, mutated=True), mutants)
        for mutant, survived in zip(mutants, verdicts):
            verdict = "SURVIVED" if survived else "caught"
            print(f"{verdict:8} {mutant.name}: {mutant.test}", flush=True)
            if survived:
                survivors.append(mutant.name)
    if survivors:
        raise Fault(f"These safeguards' tests pass without them: {' '.join(survivors)}")


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/check-safeguards", description=__doc__)
    parser.add_argument("--patterns", action="store_true", help="only check that the table applies")
    parser.add_argument("names", nargs="*", metavar="NAME", help="a safeguard; all by default")
    arguments = parser.parse_args()
    try:
        mutants = read_mutants(arguments.names)
        if not arguments.patterns:
            check(mutants)
    except (Fault, configparser.Error) as fault:
        sys.exit(str(fault))
    print(f"{'Patterns that apply' if arguments.patterns else 'Mutants caught'}: {len(mutants)}")


if __name__ == "__main__":
    main()
