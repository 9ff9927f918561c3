"""3D scenes on the command line."""
import csv
import gzip
import json

from harness import ROOT, Case, centre, main, records

EVERYTHING = ROOT / "tests/golden/everything3d.json"
FALLING = {"version": 2, "dimensions": 3, "bodies": [
    {"kind": "ball", "at": [1, 0, 3], "detail": 0, "velocity": [0, 0, 2]},
    {"kind": "cloth", "at": [9, 0, 0], "grid": [2, 2]},
    {"kind": "rope", "from": [-9, 0, 0], "to": [-8, 0, 0]}]}


class Space(Case):
    def test_threads_saves_and_replays_all_give_one_hash(self):
        whole = self.summary("run", EVERYTHING, "--seconds", 1.5, "--threads", 2, "--record", "run.sqr")["hash"]
        self.assertEqual(self.summary("verify", "run.sqr", "--threads", 1)["hash"], whole)
        self.assertEqual(records(self.folder / "run.sqr")[0]["version"], 2)
        self.squidge("run", EVERYTHING, "--seconds", 1, "--save", "half.json")
        self.assertEqual(self.summary("run", "half.json", "--seconds", 0.5)["hash"], whole)

    def test_a_trace_has_faces_volume_and_pressure_where_they_exist(self):
        self.squidge("run", self.write("fall.json", FALLING), "--seconds", 1, "--every", 120, "--trace", "trace.jsonl")
        ball, cloth, rope = json.loads((self.folder / "trace.jsonl").read_text().splitlines()[-1])["bodies"]
        self.assertEqual(set(rope), {"kind", "id", "positions", "velocities"})
        self.assertEqual(set(cloth) - set(rope), {"faces"})
        self.assertEqual(set(ball) - set(cloth), {"volume", "pressure"})
        for found, expected in zip(centre(ball["positions"]), (1, -4.905, 5)):
            self.assertAlmostEqual(found, expected, delta=0.05)

    def test_a_csv_trace_has_a_row_for_each_body(self):
        self.squidge("run", self.write("fall.json", FALLING), "--seconds", 1, "--every", 120, "--trace", "trace.csv")
        ball, cloth, _ = list(csv.DictReader((self.folder / "trace.csv").read_text().splitlines()))[-3:]
        for column, expected in {"x_m": 1, "z_m": 5, "vy_m_per_s": -9.81, "vz_m_per_s": 2}.items():
            self.assertAlmostEqual(float(ball[column]), expected, delta=0.01)
        self.assertGreater(float(ball["volume_m3"]) * float(ball["pressure_Pa"]), 0)
        self.assertEqual((cloth["kind"], cloth["volume_m3"], cloth["pressure_Pa"]), ("cloth", "", ""))

    def test_no_sleep_is_kept_in_the_save(self):
        self.squidge("run", self.write("fall.json", FALLING), "--seconds", 0, "--no-sleep", "--save", "awake.json")
        self.assertFalse(self.read("awake.json")["sleep"])

    def test_a_replay_from_other_physics_is_approximate_and_says_so_once(self):
        self.squidge("run", self.write("fall.json", FALLING), "--seconds", 2, "--record", "run.sqr")
        lines = records(self.folder / "run.sqr")
        lines[0]["simulation"] = 1
        for line in lines:
            line.get("scene", line.get("keyframe", {}))["state"] = "AAAA"
        (self.folder / "old.sqr").write_bytes(gzip.compress("".join(json.dumps(line) + "\n" for line in lines).encode()))
        done = self.squidge("verify", "old.sqr", status=3)
        self.assertEqual(["approximate" in line for line in done.errors.splitlines()], [True])

    def test_mixed_dimensions_are_refused_and_nothing_is_written(self):
        done = self.squidge("run", self.write("mixed.json", {**FALLING, "gravity": [0, -1]}), "--seconds", 1, "--save", "out.json", status=1)
        self.assertIn("mixed.json: gravity: must be [x, y, z]", done.errors)
        self.assertFalse((self.folder / "out.json").exists())


main("gzip")
