"""Each machine in the gallery does what its hint says, and with some margin."""
import json
import math

from harness import ROOT, Case, main, place, turned

GRAVITIES = (-9.81, -9.6, -10.0)


def distortion(before, after):
    """The most by which a particle's distance from the centre has changed, in metres."""
    middles = place(before), place(after)
    return max(abs(math.dist(old, middles[0]) - math.dist(new, middles[1])) for old, new in zip(before["positions"], after["positions"]))


def indices(frame, kind):
    return [index for index, body in enumerate(frame) if body["kind"] == kind]


class Machines(Case):
    def frames(self, name, seconds, gravity=GRAVITIES[0], script=()):
        """The bodies, ten times a second. None may be lost, and nothing may be refused."""
        scene = json.loads((ROOT / f"assets/scenes/{name}.json").read_text())
        scene = {**scene, "gravity": [0, gravity], "script": [*scene.get("script", ()), *script]}
        done = self.squidge("run", self.write("try.json", scene), "--seconds", seconds, "--trace", "trace.jsonl", "--every", 12)
        frames = [json.loads(line)["bodies"] for line in (self.folder / "trace.jsonl").read_text().splitlines()]
        self.assertEqual(done.errors, "")
        self.assertGreaterEqual(len(frames[-1]), len(scene["bodies"]))
        return frames

    def test_the_catapult_brings_down_the_castle(self):
        for gravity in GRAVITIES:
            frames = self.frames("catapult", 6, gravity)
            king = max(indices(frames[0], "blob"), key=lambda index: place(frames[0][index])[1])
            self.assertGreater(place(frames[28][king])[1], 5.5)
            self.assertLess(place(frames[-1][king])[1], 4.5, gravity)

    def test_the_catapult_winds_back_and_fires_by_the_keys(self):
        frames = self.frames("catapult", 9, script=[{"time": 5, "do": "spawn", "kind": "ball", "at": [-10.4, 1.9]},
                                                    {"time": 6.5, "do": "steer", "roll": 1}, {"time": 8, "do": "steer", "roll": -1}])
        self.assertLess(place(frames[64][-1])[0], -9)
        self.assertGreater(place(frames[-1][-1])[0], 0)
        self.assertAlmostEqual(turned(frames, 1), 0, delta=0.1)

    def test_the_gears_mangle_every_jelly_and_only_clay_stays_so(self):
        frames = self.frames("gears", 19)
        for big, small in ((0, 1), (2, 3)):
            self.assertAlmostEqual(turned(frames, small) / turned(frames, big), -12 / 8, delta=0.05)
        for order, jelly in enumerate(indices(frames[0], "jelly")):
            self.assertGreater(max(distortion(frames[0][jelly], frame[jelly]) for frame in frames), 0.25)
            self.assertLess(place(frames[-1][jelly])[1], 3.5)
            self.assertEqual(distortion(frames[0][jelly], frames[-1][jelly]) > 0.12, order % 2 == 1, order)

    def test_the_cradle_passes_the_blow_to_the_far_ball_and_back(self):
        frames = self.frames("cradle", 5)
        swings = [[place(frame[2 + 2 * ball])[0] - 1.05 * (ball - 2) for frame in frames] for ball in range(5)]
        self.assertGreater(max(swings[4]), -0.9 * swings[0][0])
        self.assertLess(min(swings[0][30:]), 0.8 * swings[0][0])
        self.assertLess(max(abs(swing) for ball in swings[1:4] for swing in ball), 0.25)

    def test_the_factory_takes_everything_round_and_round(self):
        frames = self.frames("factory", 50)
        self.assertLess(turned(frames, 0), -100)
        for index in range(4, len(frames[0])):
            angles = [math.atan2(y - 2.5, x) for x, y in (place(frame[index]) for frame in frames)]
            laps = -sum(math.remainder(after - before, math.tau) for before, after in zip(angles, angles[1:])) / math.tau
            self.assertGreater(laps, 2, index)

    def test_the_drum_lifts_everything_and_keeps_it(self):
        frames = self.frames("drum", 14)
        self.assertLess(max(math.dist(point, (0, 5.3)) for frame in frames for body in frame for point in body["positions"]), 4.6)
        for index in range(len(frames[0])):
            heights = [place(frame[index])[1] for frame in frames[20:]]
            self.assertGreater(max(heights) - min(heights), 1.5, index)

    def test_every_domino_falls_and_the_biggest_falls_last(self):
        for gravity in GRAVITIES:
            frames = self.frames("dominoes", 15, gravity)
            dominoes = [index for index, body in enumerate(frames[0]) if len(body["positions"]) == 4]
            self.assertAlmostEqual(turned(frames[:70], dominoes[-1]), 0, delta=0.01)
            for index in dominoes:
                self.assertGreater(abs(turned(frames, index)), 0.7, (gravity, index))

    def test_the_chain_reaction_frees_the_balloons_only_at_its_end(self):
        for gravity in GRAVITIES:
            frames = self.frames("chain-reaction", 20, gravity)
            jelly, = indices(frames[0], "jelly")
            fed = next(tick for tick, frame in enumerate(frames) if math.dist(place(frame[jelly]), (8.2, 4.8)) < 0.6)
            heights = [[place(frames[tick][index])[1] for index in indices(frames[0], "ball")] for tick in (fed, -1)]
            self.assertLess(max(heights[0]), 2.5, gravity)
            self.assertGreater(min(heights[1]), 6, gravity)


main()
