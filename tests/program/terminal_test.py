"""`squidge tty`, in tmux."""
import json
import os
import re
import signal
import subprocess
from pathlib import Path

from harness import SQUIDGE, Case, centre, main, records

ROOM = {"view": [[-5, -0.5], [5, 5.5]], "walls": [{"points": [[-5, 9], [-5, 0], [5, 0], [5, 9]]}],
        "bodies": [{"kind": "ball", "at": [0, 1], "radius": 0.9}]}
SPACE = {"version": 2, "dimensions": 3, "camera": {"at": [0, 2, 6], "look": [0, 0.8, 0]},
         "walls": [{"plane": {"point": [0, 0, 0], "normal": [0, 1, 0]}}],
         "bodies": [{"kind": "ball", "at": [0, 0.9, 0], "radius": 0.8}]}


class Terminal(Case):
    def tmux(self, *arguments):
        return subprocess.check_output(["tmux", "-u", "-S", "socket", *map(str, arguments)], cwd=self.folder,
                                       env={**self.environment, "SHELL": "/bin/sh"}, text=True)

    def start(self, setting="COLORTERM=truecolor", scene=ROOM):
        self.write("room.json", scene)
        for old in ("after", "status"):
            (self.folder / old).unlink(missing_ok=True)
        self.tmux("new-session", "-d", "-x", 100, "-y", 31, "sh", "-c",
                  f'stty -g >before; {setting} "$0" tty room.json --record run.sqr; echo $? >status; stty -g >after; exec cat', SQUIDGE)
        self.addCleanup(subprocess.run, ["tmux", "-S", self.folder / "socket", "kill-server"], capture_output=True)
        self.wait_for(lambda: "1 body " in self.screen(), "the first frame")

    def screen(self, *options):
        return self.tmux("capture-pane", "-p", *options)

    def assert_restored(self, status):
        after = self.folder / "after"
        self.wait_for(lambda: after.exists() and after.read_text(), "the end")
        self.assertEqual(after.read_text(), (self.folder / "before").read_text())
        self.assertEqual(int((self.folder / "status").read_text()), status)
        flags = "#{alternate_on}#{mouse_any_flag}#{cursor_flag}#{wrap_flag}"
        self.wait_for(lambda: self.tmux("display", "-p", flags).strip() == "0011", "the usual modes")

    def test_it_draws_spawns_drags_and_follows_a_resize(self):
        self.start()
        colours = [tuple(map(int, found)) for found in re.findall(r"[34]8;2;(\d+);(\d+);(\d+)", self.screen("-e"))]
        self.assertIn("▀", self.screen())
        self.assertTrue(any(red > 200 and blue < 120 for red, _, blue in colours), "the ball is orange")
        self.assertTrue(any(blue > red + 30 > green + 45 and blue > 120 for red, green, blue in colours), "pressure is purple")

        self.tmux("send-keys", "-l", "\x1b[<0;50;24M\x1b[<32;80;8M")
        self.wait_for(lambda: any("keyframe" in line and centre(line["keyframe"]["bodies"][0]["particles"])[1] > 3
                                  for line in records(self.folder / "run.sqr")), "the ball to be lifted")
        self.tmux("send-keys", "-l", "\x1b[<0;80;8m\x1b[<35;20;8M23")
        self.wait_for(lambda: "3 bodies" in self.screen(), "two more bodies")
        self.tmux("resize-window", "-x", 70, "-y", 45)
        self.wait_for(lambda: "3 bodies" in self.screen().splitlines()[-1], "the last line to move")
        self.tmux("send-keys", "q")
        self.assert_restored(0)
        self.assertEqual(self.summary("verify", "run.sqr")["bodies"], 3)

    def test_a_key_starts_and_stops_pouring(self):
        def blue_cells():
            colours = [tuple(map(int, found)) for found in re.findall(r"[34]8;2;(\d+);(\d+);(\d+)", self.screen("-e"))]
            return sum(blue > 140 and blue > red + 70 and green > red + 30 for red, green, blue in colours)

        self.start()
        dry = blue_cells()
        self.tmux("send-keys", "-l", "\x1b[<35;20;15Ma")
        self.wait_for(lambda: re.search(r"\d{3} drops.*a stops", self.screen()), "a stream")
        self.wait_for(lambda: blue_cells() > dry + 10, "the liquid to show")
        self.tmux("send-keys", "a")
        self.wait_for(lambda: "a pours" in self.screen(), "the stream to end")
        self.tmux("send-keys", "q")
        self.assert_restored(0)
        self.assertEqual(self.summary("verify", "run.sqr")["bodies"], 1)

    def test_no_color_means_none(self):
        self.start("NO_COLOR=1")
        self.assertIn("█", self.screen())
        self.assertNotRegex(self.screen("-e"), r"\[[34]8;")
        self.tmux("send-keys", "C-c")
        self.assert_restored(0)

    def processes(self):
        found = [int(self.tmux("display", "-p", "#{pane_pid}"))]
        for _ in range(2):
            found += [int(stat.parent.name) for stat in Path("/proc").glob("[0-9]*/stat") if parent_of(stat) == found[-1]]
        return found[1:]

    def test_a_signal_restores_the_terminal(self):
        self.start()
        os.kill(self.processes()[0], signal.SIGTERM)
        self.assert_restored(0)

    def test_even_a_crash_restores_the_terminal(self):
        self.start()
        os.kill(self.processes()[1], signal.SIGKILL)
        self.assert_restored(1)

    def test_a_stop_gives_the_terminal_back_until_fg(self):
        def modes():
            flags = self.tmux("display", "-p", "#{alternate_on}#{mouse_any_flag}#{cursor_flag}").strip()
            return flags, subprocess.check_output(["stty", "-g", "-F", self.tmux("display", "-p", "#{pane_tty}").strip()])

        self.write("room.json", ROOM)
        self.tmux("new-session", "-d", "-x", 100, "-y", 31, "sh", "-i")
        self.addCleanup(subprocess.run, ["tmux", "-S", self.folder / "socket", "kill-server"], capture_output=True)
        self.wait_for(lambda: self.screen().strip(), "a prompt")
        usual = modes()
        self.tmux("send-keys", f"'{SQUIDGE}' tty room.json", "Enter")
        self.wait_for(lambda: "1 body " in self.screen(), "the first frame")
        playing = modes()
        guard, game = self.processes()
        stops = [lambda: os.kill(guard, signal.SIGTSTP), lambda: os.kill(game, signal.SIGTSTP),
                 lambda: os.killpg(guard, signal.SIGTSTP), lambda: os.kill(game, signal.SIGSTOP),
                 lambda: self.tmux("send-keys", "C-z")]
        for count, stop in enumerate(stops, 1):
            stop()
            self.wait_for(lambda: self.screen().count("Stopped") == count, f"stop {count}")
            self.assertEqual(modes(), usual)
            self.tmux("send-keys", "fg", "Enter")
            self.wait_for(lambda: "1 body " in self.screen() and modes() == playing, f"the game after stop {count}")
        self.tmux("send-keys", "q")
        self.wait_for(lambda: modes() == usual, "the end")

    def test_it_plays_a_3d_scene(self):
        self.start(scene=SPACE)
        colours = [tuple(map(int, found)) for found in re.findall(r"[34]8;2;(\d+);(\d+);(\d+)", self.screen("-e"))]
        self.assertTrue(any(red > 200 and blue < 120 for red, _, blue in colours), "the ball is orange")
        self.assertRegex(self.screen(), r"\d Pa, [\d.]+ m³")
        self.tmux("send-keys", "-l", "\x1b[<0;50;15M\x1b[<32;50;1M")
        self.wait_for(lambda: '"grab"' in json.dumps(records(self.folder / "run.sqr")), "the ball to be held")
        self.tmux("send-keys", "-l", "\x1b[<0;50;1m\x1b[D\x1b[<35;20;20M2")
        self.wait_for(lambda: "2 bodies" in self.screen(), "another body")
        self.tmux("send-keys", "q")
        self.assert_restored(0)
        self.squidge("verify", "run.sqr")

    def test_it_needs_a_terminal(self):
        self.assertIn("needs a terminal", self.squidge("tty", status=1).errors)


def parent_of(stat):
    try:
        return int(stat.read_text().rsplit(")", 1)[1].split()[1])
    except OSError:
        return None


main("tmux", "gzip")
