"""interface_test.py RELEASED CURRENT CLIENT CC...: compares two folders that hold a squidge.h.

Whatever the released header declares must mean the same under the current one.
"""
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

RELEASED, CURRENT, CLIENT = map(Path, sys.argv[1:4])
COMPILER = sys.argv[4:]
HEADER = re.sub(r"/\*.*?\*/", "", (RELEASED / "squidge.h").read_text(), flags=re.S)
PROTOTYPES = re.findall(r"^(?!typedef)(\w[\w *]*?\b(sq_\w+)\([^;]*\);)", HEADER, flags=re.M)


def fields(body):
    for declaration in body.split(";")[:-1]:
        callback = re.search(r"\(\*(\w+)\)", declaration)
        if callback:
            yield callback[1]
        else:
            yield from re.findall(r"(\w+)(?:\[\d+\])?\s*(?:,|$)", declaration)


def expressions():
    for name, body in re.findall(r"typedef struct (\w+) \{(.*?)\}", HEADER, flags=re.S):
        yield f"sizeof({name})"
        yield f"_Alignof({name})"
        for field in fields(body):
            if field != "reserved":
                member = f"(({name} *)0)->{field}"
                yield f"offsetof({name}, {field})"
                yield f"sizeof({member})"
                yield f"_Generic({member}, float: 1, double: 2, uint32_t: 3, bool: 4, default: 0)"
    for name, body in re.findall(r"typedef enum (\w+) \{(.*?)\}", HEADER, flags=re.S):
        yield f"sizeof({name})"
        yield from re.findall(r"SQ_\w+", body)
    # The simulation version is meant to rise.
    yield from re.findall(r"#define (SQ_(?!SIMULATION_VERSION)\w+) ", HEADER)


def run(folder, source):
    with tempfile.TemporaryDirectory() as scratch:
        program = Path(scratch, "program")
        subprocess.run([*COMPILER, "-I", folder, "-o", program, "-x", "c", "-"], text=True, check=True,
                       input="#include <squidge.h>\n#include <stddef.h>\n#include <stdio.h>\n" + source)
        return subprocess.check_output([program], text=True).splitlines()


class Interface(unittest.TestCase):
    def test_structs_enums_and_macros_are_the_same(self):
        lines = [f'printf("{each} = %.17g\\n", (double)({each}));' for each in expressions()]
        source = "int main(void) {\n" + "\n".join(lines) + "\n}\n"
        released = run(RELEASED, source)
        for expected in ["offsetof(sq_vec2, y) = 4", "SQ_HEUN = 1", "SQ_AUTO = -1"]:
            self.assertIn(expected, released)
        self.assertEqual(released, run(CURRENT, source))

    def test_functions_have_the_same_types(self):
        """The compiler refuses a second declaration that differs from the first."""
        uses = "".join(f"typedef __typeof__({name}) type_of_{name};\n" for _, name in PROTOTYPES)
        declarations = "\n".join(prototype for prototype, _ in PROTOTYPES)
        main = '\nint main(void) { puts("compiled"); }\n'
        self.assertEqual(["compiled"], run(CURRENT, uses + declarations + main))

    def test_the_client_calls_every_function(self):
        declared = set(re.findall(r"\b(sq_\w+)\(", HEADER)) - {"sq_task"}
        self.assertEqual(declared, {name for _, name in PROTOTYPES})
        self.assertEqual(set(), declared - set(re.findall(r"\b(sq_\w+)\(", CLIENT.read_text())))


unittest.main(argv=sys.argv[:1])
