"""The command line."""
import csv
import gzip
import json
import resource
import signal
import subprocess

from harness import ROOT, SQUIDGE, Case, main, records

DROP = {"walls": [{"points": [[-9, 0], [9, 0]]}], "bodies": [{"kind": "ball", "at": [0, 3]}]}


class Commands(Case):
    def test_wrong_usage_is_status_2_and_a_bad_file_1(self):
        for wrong in (["run"], ["run", "pool"], ["run", "pool", "--seconds", "x"], ["--nonsense"], ["list", "x"],
                      ["render", "pool", "-o", "x.bmp"], ["render", "pool", "-o", "x.png", "--overlay", "x"]):
            self.assertIn("--help", self.squidge(*wrong, status=2).errors)
        self.assertIn("lost.json", self.squidge("run", "lost.json", "--seconds", 1, status=1).errors)
        self.assertIn("squidge list", self.squidge("run", "lost", "--seconds", 1, status=1).errors)

    def test_the_limit_of_liquid_is_told_once(self):
        full = {"version": 2, "gravity": [0, 0], "liquids": [{"box": [[0, 0], [25, 25]]}],
                "taps": [{"at": [-3, 20], "velocity": [0, -9]}]}
        done = self.squidge("run", self.write("full.json", full), "--seconds", 0.04)
        self.assertEqual(json.loads(done.stdout)["liquid"], 250000)
        self.assertRegex(done.errors, r"\A[^\n]*full of liquid[^\n]*\n\Z")

    def test_a_name_cannot_steer_the_terminal(self):
        errors = self.squidge("verify", "%s%n\x1b[2J.sqr", status=1).errors
        self.assertIn("%s%n?[2J.sqr", errors)

    def test_version_names_the_vectors(self):
        self.assertRegex(self.squidge("--version").stdout.decode(), r"^squidge \d.*(AVX2|SSE2|NEON|portable)")

    def test_with_no_display_it_points_to_run_and_render(self):
        self.assertRegex(self.squidge(status=1).errors, "no display.*run.*render")

    def test_a_replay_traces_to_csv(self):
        self.squidge("run", self.write("drop.json", DROP), "--seconds", 0.5, "--record", "drop.sqr")
        self.squidge("run", "drop.sqr", "--trace", "drop.CSV", "--every", 30)
        rows = list(csv.DictReader((self.folder / "drop.CSV").read_text().splitlines()))
        self.assertEqual([float(row["time_s"]) for row in rows], [0, 0.25, 0.5])
        self.assertAlmostEqual(float(rows[2]["y_m"]), 3 - 9.81 / 8, delta=0.01)
        self.assertAlmostEqual(float(rows[2]["pressure_N_per_m"]) * float(rows[2]["area_m2"]), 70, delta=0.01)
        self.assertAlmostEqual(float(rows[2]["kinetic_J"]) + float(rows[2]["gravity_J"]), 3 * 9.81, delta=0.1)

    def test_other_physics_is_status_3_and_a_divergence_1(self):
        scene = {**DROP, "script": [{"time": 1, "do": "gravity", "to": [1, -3]}]}
        expected = self.summary("run", self.write("drop.json", scene), "--seconds", 4, "--record", "drop.sqr")
        lines = [line for line in records(self.folder / "drop.sqr") if "do" not in line]
        for version, status, words in ((lines[0]["simulation"], 1, "at tick 121"), (0, 3, "approximate")):
            lines[0]["simulation"] = version
            (self.folder / "odd.sqr").write_bytes(gzip.compress("".join(json.dumps(x) + "\n" for x in lines).encode()))
            done = self.squidge("verify", "odd.sqr", status=status)
            self.assertIn(words, done.errors)
        self.assertEqual(json.loads(done.stdout)["hash"], expected["hash"])

    def test_a_recording_survives_any_signal(self):
        for number, status in ((signal.SIGINT, 0), (signal.SIGTERM, 0), (signal.SIGKILL, -9)):
            replay = self.folder / f"{number}.sqr"
            process = subprocess.Popen([SQUIDGE, "run", "thousand", "--seconds", "9999", "--record", replay],
                                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            self.wait_for(lambda: any(line.get("tick") for line in records(replay)), "a second of play")
            process.send_signal(number)
            self.assertEqual(process.wait(), status)
            done = self.squidge("verify", replay)
            self.assertGreaterEqual(json.loads(done.stdout)["ticks"], 120)
            self.assertEqual("cut short" in done.errors, status != 0)

    def test_a_full_disk_keeps_the_start_of_a_replay_and_the_old_scene(self):
        def small_disk():
            resource.setrlimit(resource.RLIMIT_FSIZE, (14000, 14000))

        self.assertIn("stops early", self.squidge("run", "playground", "--seconds", 30, "--record", "full.sqr",
                                                  status=1, preexec_fn=small_disk).errors)
        self.assertGreater(self.summary("verify", "full.sqr")["ticks"], 0)
        self.squidge("run", "playground", "--seconds", 0, "--save", self.write("old.json", DROP), status=1, preexec_fn=small_disk)
        self.assertEqual(self.read("old.json"), DROP)

    def test_a_gif_shows_what_a_png_of_that_moment_does(self):
        size = ["--size", "320x180", "--overlay", "pressure"]
        self.squidge("render", "playground", "-o", "run.gif", "--at", 0.5, "--seconds", 1, *size)
        self.squidge("render", "playground", "-o", "end.png", "--at", 0.5 + 29 / 30, *size)
        frames, still = (subprocess.check_output(["convert", name, "-coalesce", "-depth", "8", "rgb:-"], cwd=self.folder)
                         for name in ("run.gif", "end.png"))
        self.assertEqual(len(frames), 30 * len(still))
        self.assertLess(sum(abs(a - b) for a, b in zip(frames[-len(still):], still)) / len(still), 1)

    def test_convert_cuts_a_picture_out_or_keeps_it_whole(self):
        (self.folder / "dots.svg").write_text(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 5'><rect width='9' height='5' fill='teal'/>"
            "<circle cx='2' cy='2' r='1'/><circle cx='7' cy='2' r='1'/></svg>")
        for flags, bodies in (([], 1), (["--cut-out"], 2), (["--whole"], 1)):
            self.squidge("convert", "dots.svg", "-o", "dots.json", *flags)
            self.assertEqual(len(json.loads((self.folder / "dots.json").read_text())["bodies"]), bodies)
        self.squidge("convert", "dots.svg", "-o", "dots.json", "--cut-out", "--whole", status=2)

    def test_convert_keeps_a_mesh_solid_only_if_asked(self):
        (self.folder / "wedge.obj").write_text("v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n")
        for flags, dimensions, bodies in (([], 2, 1), (["--3d"], 3, 1), (["--3d", "--balloon"], 3, 1), (["--3d", "--walls"], 3, 0)):
            self.squidge("convert", "wedge.obj", "-o", "wedge.json", *flags)
            self.assertEqual(self.read("wedge.json").get("dimensions", 2), dimensions)
            self.assertEqual(self.summary("run", "wedge.json", "--seconds", 0.1)["bodies"], bodies)
        for flags in (["--balloon"], ["--3d", "--balloon", "--walls"], ["--3d", "--whole"]):
            self.squidge("convert", "wedge.obj", "-o", "wedge.json", *flags, status=2)

    def test_y4m_streams_to_standard_output(self):
        stream = self.squidge("render", "pool", "-o", "-", "--seconds", 0.2, "--size", "64x36").stdout
        header, rest = stream.split(b"\n", 1)
        self.assertRegex(header, b"^YUV4MPEG2 W64 H36 F30:1 ")
        self.assertEqual(len(rest), 6 * (len("FRAME\n") + 3 * 64 * 36))

    def test_files_of_every_release_open_whole(self):
        fixtures = ROOT / "tests/fixtures"
        for release in {fixtures / "0.1.0"} | {path.parent for path in fixtures.glob("*/expected.json")}:
            known = json.loads((release / "expected.json").read_text())
            opened = self.squidge("run", release / "scene.json", "--seconds", 0, "--save", "again.json")
            self.assertEqual(opened.errors, "")
            old, new = json.loads((release / "scene.json").read_text()), self.read("again.json")
            self.assert_keeps(old, new)
            played = self.summary("run", release / "replay.sqr")
            self.assertEqual({key: played[key] for key in known}, known)

    def assert_keeps(self, old, new):
        if isinstance(old, dict):
            for key in old.keys() - {"version"}:
                self.assert_keeps(old[key], new[key])
        elif isinstance(old, list):
            self.assertEqual(len(old), len(new))
            for pair in zip(old, new):
                self.assert_keeps(*pair)
        else:
            self.assertEqual(old, new)


main("gzip", "convert")
