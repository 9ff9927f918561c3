"""The scenes and the challenges that ship."""
import json

from harness import ROOT, Case, centre, main, records

try:
    import jsonschema
except ImportError:
    jsonschema = None

SCENES = sorted((ROOT / "assets/scenes").glob("*.json"))
LEVELS = sorted((ROOT / "assets/challenges").glob("*.json"))


class Gallery(Case):
    def test_list_names_every_file(self):
        listed = [line.split()[:2] for line in self.squidge("list").stdout.decode().splitlines()]
        expected = [[path.stem, "sandbox"] for path in SCENES] + [[path.stem, "challenge"] for path in LEVELS]
        self.assertCountEqual(listed, expected)

    def test_each_scene_runs_with_no_warning_and_loses_nothing(self):
        for path in SCENES + LEVELS:
            scene = json.loads(path.read_text())
            done = self.squidge("run", path.stem, "--seconds", 4)
            self.assertTrue(scene["title"] and scene["hint"])
            self.assertEqual((done.errors, json.loads(done.stdout)["bodies"]), ("", len(scene["bodies"])), path.stem)

    def test_each_level_is_won_by_its_replay_and_not_by_waiting(self):
        for path in LEVELS:
            self.assertTrue(self.summary("verify", path.with_suffix(".sqr"))["won"], path.stem)
            self.assertFalse(self.summary("run", path, "--seconds", 60)["won"], path.stem)
            self.squidge("run", path, "--seconds", 0, "--save", "start.json")
            self.assertEqual(records(path.with_suffix(".sqr"))[0]["scene"], self.read("start.json"))

    def test_each_solution_wins_with_some_margin(self):
        for path in LEVELS:
            script = json.loads((path.parent / "solutions" / path.name).read_text())["script"]
            for gravity, pace in ((-9.5, 1.03), (-10.1, 0.97)):
                scene = {**json.loads(path.read_text()), "gravity": [0, gravity],
                         "script": [{**cue, "time": cue["time"] * pace} for cue in script]}
                won = self.summary("run", self.write("try.json", scene), "--seconds", 18)["won"]
                self.assertTrue(won, (path.stem, gravity))

    def test_the_first_releases_wins_are_approximate_and_still_won(self):
        for name in ("span", "trim"):
            for verb, status in (("run", 0), ("verify", 3)):
                done = self.squidge(verb, ROOT / f"tests/fixtures/0.1.0/{name}.sqr", status=status)
                self.assertIn("approximate", done.errors)
                self.assertTrue(json.loads(done.stdout)["won"], name)

    def test_a_best_time_of_the_first_release_is_won_in_that_time(self):
        bests = self.folder / "squidge/best"
        bests.mkdir(parents=True)
        (bests / "right-rope.sqr").write_bytes((ROOT / "tests/fixtures/0.1.0/best-time.sqr").read_bytes())
        self.squidge("run", "squidge/best/right-rope.sqr", "--save", "end.json")
        state = self.read("end.json")["challenge"]["state"]
        self.assertEqual((state["won"], state["ticks"]), (True, 360))

    def test_the_demo_verifies(self):
        self.assertGreater(self.summary("verify", ROOT / "assets/demo.sqr")["ticks"], 600)

    def test_the_walker_walks_and_the_bare_square_folds(self):
        self.squidge("run", "walker", "--seconds", 6, "--save", "walker.json")
        self.assertGreater(centre(self.read("walker.json")["bodies"][0]["particles"])[0], 0)
        self.squidge("run", "bracing", "--seconds", 6, "--save", "bracing.json")
        bare, braced = (centre(body["particles"])[1] for body in self.read("bracing.json")["bodies"])
        self.assertLess(bare, 0.2)
        self.assertGreater(braced, 0.9)

    def test_the_schema_takes_every_scene_and_save_and_no_misspelling(self):
        if not jsonschema:
            self.skipTest("the jsonschema module is missing")
        schema = jsonschema.Draft7Validator(json.loads((ROOT / "assets/scene.schema.json").read_text()))
        for path in SCENES + LEVELS + sorted((ROOT / "tests/golden").glob("*.json")):
            if path.stem != "thousand":
                self.squidge("run", path, "--seconds", 1.3, "--save", "saved.json")
                schema.validate(json.loads(path.read_text()))
                schema.validate(self.read("saved.json"))
        self.assertFalse(schema.is_valid({"bodies": [{"kind": "ball", "at": [0, 0], "raduis": 1}]}))
        self.assertFalse(schema.is_valid({"bodies": [{"kind": "ball", "at": [0, 0, 0]}]}))
        self.assertFalse(schema.is_valid({"dimensions": 3, "bodies": [{"kind": "ball", "at": [0, 0]}]}))


main("gzip")
