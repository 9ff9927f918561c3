"""platformer_test.py PLATFORMER FOLDER SQUIDGE: plays the example game by scripts."""
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PLATFORMER, FOLDER, SQUIDGE = (Path(each).resolve() for each in sys.argv[1:])
LEVEL = FOLDER / "level.json"
WIN = (FOLDER / "win.txt").read_text()


def play(script, level=LEVEL):
    return subprocess.run([PLATFORMER, level, "/dev/stdin"], input=script, text=True, check=False,
                          capture_output=True, env={**os.environ, "SDL_VIDEODRIVER": "dummy"})


def places(result):
    """The x, the y and the gems to go after each line of the script."""
    lines = [line.replace(",", "").split() for line in result.stdout.splitlines()[:-1]]
    return [(float(words[1]), float(words[2]), int(words[4])) for words in lines]


class Platformer(unittest.TestCase):
    def assert_ends(self, result, status, verdict):
        self.assertEqual((status, [verdict]), (result.returncode, result.stdout.splitlines()[-1:]),
                         result.stdout + result.stderr)

    def test_the_script_wins(self):
        self.assert_ends(play(WIN), 0, "won")

    def test_it_is_not_won_with_no_input(self):
        self.assert_ends(play("for 20\n"), 1, "not won")

    def test_the_chasm_needs_the_tongue_and_a_fall_keeps_the_gems(self):
        result = play(WIN[:WIN.index("right tongue")] + "right jump for 1\nfor 3\n")
        before, _, after = places(result)[-3:]
        self.assertLess(after[0], before[0])
        self.assertGreater(after[1], 0)
        self.assertEqual(before[2], after[2])

    def test_the_ferry_carries_it_with_no_input(self):
        result = play(WIN[:WIN.index("\n", WIN.index("it carries"))])
        aboard, across = places(result)[-2:]
        self.assertGreater(across[0], aboard[0] + 6)
        self.assertEqual((aboard[2], across[2]), (1, 0))

    def test_it_is_not_won_if_the_ferry_stands_still(self):
        level = json.loads(LEVEL.read_text())
        for wall in level["walls"]:
            wall.pop("motion", None)
        with tempfile.TemporaryDirectory() as scratch:
            still = Path(scratch, "still.json")
            still.write_text(json.dumps(level))
            self.assert_ends(play(WIN, still), 1, "not won")

    def test_it_jumps_only_from_the_ground(self):
        once = places(play("for 1\njump for 0.3\nfor 0.05\nfor 0.3\n"))
        twice = places(play("for 1\njump for 0.3\nfor 0.05\njump for 0.3\n"))
        self.assertGreater(once[1][1], once[0][1] + 1)
        self.assertEqual(once, twice)

    def test_it_can_be_restarted_and_won_again(self):
        self.assert_ends(play(WIN + "restart for 0.1\n"), 1, "not won")
        self.assert_ends(play(WIN + "restart for 0.001\n" + WIN), 0, "won")

    def test_the_level_survives_a_save_by_squidge(self):
        with tempfile.TemporaryDirectory() as scratch:
            saved = Path(scratch, "saved.json")
            subprocess.run([SQUIDGE, "run", LEVEL, "--seconds", "0", "--save", saved], check=True)
            self.assert_ends(play(WIN, saved), 0, "won")

    def test_bad_input_is_named(self):
        self.assertIn("/dev/stdin:2: ", play("for 1\nsideways\n").stderr)
        self.assertIn("missing.json", play(WIN, "missing.json").stderr)


unittest.main(argv=sys.argv[:1])
