"""Runs the built program as a user would."""
import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

SQUIDGE = str(Path(os.environ["SQUIDGE"]).resolve())
ROOT = Path(__file__).resolve().parents[2]
PATIENCE = float(os.environ.get("PATIENCE", 60))  # seconds; only a failure ever waits this long
SKIPPED = 77
NO_OPENGL = dict.fromkeys(["SDL_OPENGL_LIBRARY", "SDL_VIDEO_GL_DRIVER", "SDL_VIDEO_EGL_DRIVER"], "no-such-library")


def main(*tools):
    missing = [tool for tool in tools if not shutil.which(tool)]
    if missing:
        print("skipped, for want of", *missing)
        sys.exit(SKIPPED)
    unittest.main(verbosity=2)


class Case(unittest.TestCase):
    """Each test gets an empty folder, which is also its home."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        kept = {name: value for name, value in os.environ.items() if name in ("PATH", "LSAN_OPTIONS", "UBSAN_OPTIONS", "MALLOC_PERTURB_")}
        self.environment = {**kept, "HOME": str(self.folder), "LANG": "C.UTF-8"}

    def squidge(self, *arguments, status=0, **options):
        done = subprocess.run([SQUIDGE, *map(str, arguments)], cwd=self.folder, env=self.environment,
                              capture_output=True, timeout=10 * PATIENCE, **options)
        done.errors = done.stderr.decode()
        self.assertEqual(done.returncode, status, done.errors)
        return done

    def summary(self, *arguments):
        return json.loads(self.squidge(*arguments).stdout)

    def write(self, name, scene):
        (self.folder / name).write_text(json.dumps(scene))
        return name

    def read(self, name):
        return json.loads((self.folder / name).read_text())

    def wait_for(self, condition, what):
        deadline = time.monotonic() + PATIENCE
        while not (result := condition()):
            self.assertLess(time.monotonic(), deadline, f"waited in vain for {what}")
            time.sleep(0.03)
        return result


def records(path):
    """The whole lines of a replay, even of one that is being written."""
    text = subprocess.run(["gzip", "-dc"], input=path.read_bytes() if path.exists() else b"", capture_output=True).stdout
    return [json.loads(line) for line in text.split(b"\n")[:-1]]


def centre(points):
    return [sum(axis) / len(points) for axis in zip(*points)]


def place(body):
    return centre(body["positions"])


def heading(body):
    (x0, y0), (x1, y1) = body["positions"][:2]
    return math.atan2(y1 - y0, x1 - x0)


def turned(frames, index):
    """In radians, whole turns included."""
    angles = [heading(frame[index]) for frame in frames]
    return sum(math.remainder(after - before, math.tau) for before, after in zip(angles, angles[1:]))
