"""Disables each safeguard of the tables in a copy of the tree, and checks that its test fails."""

import argparse
import configparser
import os
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# Each table, and the folder that its files are in.
TABLES = {"mutants.ini": Path("src/engine"), "mutants3d.ini": Path("src/engine3d")}
COPY = ROOT / "build" / "safeguards"
BUILD = COPY / "build"
# Results are the same at any width and optimisation, and these compile soonest.
OPTIONS = ["-Dgame=enabled", "-Davx2=false", "-Doptimization=1", "-Ddebug=false"]
# A test must fail by the harm that it shows, and an assertion would get in first.
OPTIONS += ["-Dassertions=false"]
LONGEST_TEST_SECONDS = 300


class Fault(Exception):
    """The table or the tree is wrong, so nothing can be said of a mutant."""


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
        test: ("library/" if source.parent.name == "library" else "")
        + source.name.removesuffix("_test.c")
        + "-test"
        for source in sorted(ROOT.glob("tests/*/*_test.c"))
        for test in re.findall(r"cmocka_unit_test\(\s*(\w+)\)", source.read_text())
    }


def read_mutant(row: configparser.SectionProxy, folder: Path, suites: dict[str, str]) -> Mutant:
    if sorted(row) != ["file", "find", "put", "test"]:
        raise Fault("it needs the keys file, find, put and test, and no others")
    file = folder / row["file"]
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


def run(*command: str | Path) -> None:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise Fault(f"{done.stdout}{done.stderr}{command[0]} failed")


def copy_tree() -> None:
    """Writes only what differs, so that little is rebuilt. That undoes a mutant left behind."""
    for entry in ROOT.iterdir():
        if entry.name.startswith((".", "build")):
            continue
        for source in filter(Path.is_file, [entry, *entry.rglob("*")]):
            copy = COPY / source.relative_to(ROOT)
            if not copy.is_file() or copy.read_bytes() != source.read_bytes():
                copy.parent.mkdir(parents=True, exist_ok=True)
                copy.write_bytes(source.read_bytes())
                copy.chmod(source.stat().st_mode)
        for copy in filter(Path.is_file, (COPY / entry.name).rglob("*")):
            if not (ROOT / copy.relative_to(COPY)).exists():
                copy.unlink()


def build(*suites: str) -> None:
    run("ninja", "-C", BUILD, *(f"tests/{suite}" for suite in suites))


def passes(suite: str, test: str) -> bool:
    try:
        done = subprocess.run(
            BUILD / "tests" / suite,
            cwd=BUILD,
            env=os.environ | {"CMOCKA_TEST_FILTER": test},
            capture_output=True,
            timeout=LONGEST_TEST_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired as expiry:
        raise Fault(f"{test} did not end") from expiry
    return done.returncode == 0


def survives(mutant: Mutant) -> bool:
    copy = COPY / mutant.file
    original = copy.read_bytes()
    try:
        copy.write_text(mutant.text)
        build(mutant.suite)
        return passes(mutant.suite, mutant.test)
    except Fault as fault:
        raise Fault(f"{fault} without {mutant.name}") from fault
    finally:
        copy.write_bytes(original)


def check(mutants: list[Mutant]) -> None:
    copy_tree()
    if not (BUILD / "build.ninja").exists():
        run("meson", "setup", BUILD, COPY, *OPTIONS)
    build(*{mutant.suite for mutant in mutants})
    for suite, test in sorted({(mutant.suite, mutant.test) for mutant in mutants}):
        if not passes(suite, test):
            raise Fault(f"{test} fails even with every safeguard in place")

    survivors = []
    # In the order of the files, so that most are not compiled again only to restore them.
    for mutant in sorted(mutants, key=lambda mutant: mutant.file):
        survived = survives(mutant)
        print(f"{'SURVIVED' if survived else 'caught':8} {mutant.name}: {mutant.test}", flush=True)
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
