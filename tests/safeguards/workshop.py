"""Builds a test program with one file replaced, by the commands of a build that stays as it is."""

import json
import shlex
import subprocess
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Fault(Exception):
    """The table or the tree is wrong, so nothing can be said of a mutant."""


def with_option(command: list[str], option: str, value: Path) -> list[str]:
    at = command.index(option) + 1
    return [*command[:at], str(value), *command[at + 1 :]]


class Workshop:
    """Each program is made in a folder of the caller's, so several can be made at once."""

    def __init__(self, build: Path, programs: set[str]) -> None:
        self.build = build
        self.run("ninja", "src/libengine.a", *programs)
        self.links = {program: self.link_command(program) for program in programs}
        self.compiles = {
            entry["output"]: shlex.split(entry["command"])
            for entry in json.loads((build / "compile_commands.json").read_text())
        }
        self.objects_of = self.read_dependencies()

    def run(self, *command: str) -> str:
        done = subprocess.run(command, cwd=self.build, capture_output=True, text=True, check=False)
        if done.returncode != 0:
            raise Fault(f"{done.stdout}{done.stderr}{command[0]} failed")
        return done.stdout

    def link_command(self, program: str) -> list[str]:
        """Always with the static engine, as nothing can take the place of a shared one's parts."""
        command = shlex.split(self.run("ninja", "-t", "commands", "-s", program))
        return ["src/libengine.a" if "/libsquidge.so" in word else word for word in command]

    def read_dependencies(self) -> dict[Path, list[str]]:
        """The objects that each source or header goes into."""
        objects_of = defaultdict(list)
        for record in self.run("ninja", "-t", "deps").strip().split("\n\n"):
            heading, *files = map(str.strip, record.splitlines())
            for file in files:
                objects_of[file].append(heading.partition(":")[0])
        return {(self.build / file).resolve(): objects for file, objects in objects_of.items()}

    def compile(self, original: str, sources: Path, output: Path) -> None:
        """What is in `sources` hides what is in src/."""
        command = with_option(self.compiles[original], "-o", output)
        command = with_option(command, "-MF", output.with_suffix(".d"))
        source = (self.build / command[-1]).resolve()
        if source.is_relative_to(ROOT / "src"):
            if (changed := sources / source.relative_to(ROOT / "src")).exists():
                command[-1] = str(changed)
        if command[0] == "ccache":
            del command[0]  # it would never see this folder again
        first_include = next(i for i, word in enumerate(command) if word.startswith("-I"))
        command.insert(first_include, f"-I{sources}")
        # Results are the same at any optimisation, and a mutant may leave variables unused.
        self.run(*command, "-O1", "-w")

    def replace(self, command: list[str], file: Path, text: str, folder: Path) -> list[str]:
        """The link command, with new objects for those that the file goes into."""
        changed = folder / file
        changed.parent.mkdir(parents=True)
        changed.write_text(text)
        replaced = list(command)
        for number, original in enumerate(self.objects_of.get(ROOT / file, [])):
            archive = str(Path(original).parent).removesuffix(".p")
            output = folder / f"{number}.o"
            if original in command:
                replaced[replaced.index(original)] = str(output)
            elif archive in command:
                # The linker takes nothing from an archive that it already has.
                replaced.insert(replaced.index("-o"), str(output))
            else:
                continue
            self.compile(original, folder / "src", output)
        if replaced == command:
            raise Fault(f"{file} is no part of the test's program")
        return replaced

    def make(self, program: str, folder: Path, change: tuple[Path, str] | None = None) -> Path:
        """`change` is a file under src/, from the root, and the text to take for it."""
        output = folder / "program"
        command = with_option(self.links[program], "-o", output)
        self.run(*(self.replace(command, *change, folder) if change else command))
        return output
