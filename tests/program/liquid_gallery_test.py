"""Each scene of liquid in the gallery does what its hint says, and its replays are small."""
import json
import math

from harness import ROOT, Case, centre, main, place, turned

MOST_PARTICLES = 5200


def drops(frame, left=-math.inf, right=math.inf):
    return [(x, y) for x, y in frame["liquid"]["positions"] if left < x < right]


def level(frame, left, right):
    """Below the few drops that may be in the air."""
    return sorted(y for _, y in drops(frame, left, right))[-8]


def height(frame, index):
    return place(frame["bodies"][index])[1]


class Liquid(Case):
    def frames(self, name, seconds, every=120, **changes):
        scene = {**json.loads((ROOT / f"assets/scenes/{name}.json").read_text()), **changes}
        done = self.squidge("run", self.write("try.json", scene), "--seconds", seconds, "--trace", "trace.jsonl", "--every", every)
        frames = [json.loads(line) for line in (self.folder / "trace.jsonl").read_text().splitlines()]
        self.assertEqual(done.errors, "")
        self.assertEqual(json.loads(done.stdout)["liquid"], len(drops(frames[-1])))
        self.assertLess(max(len(drops(frame)) for frame in frames), MOST_PARTICLES)
        return frames

    def test_the_dam_holds_until_its_gate_lifts_and_then_the_house_falls(self):
        frames = self.frames("dam-break", 4)
        roof = 5
        self.assertEqual(drops(frames[1], left=-3.2), [])
        self.assertGreater(height(frames[1], roof), 3)
        self.assertGreater(place(frames[-1]["bodies"][roof])[0], 3)
        self.assertGreater(centre(drops(frames[-1]))[0], 0)
        self.assertEqual(len(drops(frames[-1])), len(drops(frames[0])))

    def test_the_wheel_turns_and_the_drain_keeps_up_with_the_tap(self):
        frames = self.frames("water-wheel", 10, every=60)
        self.assertLess(turned([frame["bodies"] for frame in frames], 0), -math.tau)
        self.assertLess(level(frames[-1], 5.4, 6.5), 2)

    def test_the_balloons_burst_on_both_sides(self):
        frames = self.frames("water-balloons", 4, every=60)
        for left, right in ((-9, -3), (3, 9)):
            self.assertGreater(max(len(drops(frame, left, right)) for frame in frames), 100)
        self.assertFalse([body for body in frames[-1]["bodies"] if body["kind"] == "ball" and place(body)[1] < 3])

    def test_the_levels_meet(self):
        frames = self.frames("joined-vessels", 12, every=60)
        vessels = ((-6.6, -3.9), (-2.9, -2.2), (-1.6, 0.5), (1.2, 3.1), (3.6, 6.9))
        levels = [sum(level(frame, *vessel) for frame in frames[-8:]) / 8 for vessel in vessels]
        self.assertGreater(min(levels), 2)
        self.assertLess(max(levels) - min(levels), 0.3)

    def test_the_steel_boat_floats_until_it_is_swamped_and_the_cup_pours(self):
        carrying = [{"time": 0.5 + step / 20, "do": "move", "at": [-6.8 + step / 20, 4.9 + min(step, 20) / 10]} for step in range(41)]
        tipping = [{"time": 4, "do": "release"}, {"time": 4, "do": "grab", "at": [-4.8, 4.9], "reach": 0.8}, {"time": 4.5, "do": "move", "at": [-4.6, 5.6]}]
        frames = self.frames("boats", 10, script=[{"time": 0.5, "do": "grab", "at": [-6.8, 4.9]}, *carrying, *tipping])
        full, carried, left = (sum(y > foot for _, y in drops(frames[second], right=0)) for second, foot in ((0, 2.9), (4, 3.5), (10, 3.5)))
        self.assertGreater(min(height(frames[4], 2), height(frames[10], 2)), 4)
        self.assertGreater(carried, 0.9 * full)
        self.assertLess(left, 0.2 * full)
        self.assertGreater(max(y for _, y in frames[3]["bodies"][1]["positions"]), level(frames[3], 5.8, 6.8))
        self.assertLess(max(y for _, y in frames[-1]["bodies"][1]["positions"]), 2)
        self.assertGreater(height(frames[-1], 0), 1.7)

    def test_in_the_pool_only_the_heavy_jelly_sinks(self):
        last = self.frames("pool", 4, every=480)[-1]
        self.assertEqual([index for index in range(5) if height(last, index) < 2], [3])

    def test_a_second_of_replay_with_5000_particles_is_within_its_share_of_10_mb_a_minute(self):
        scene = {"walls": [{"points": [[0, 9], [0, 0], [9, 0], [9, 9]]}], "liquids": [{"box": [[0, 0], [2.5, 5]]}]}
        self.assertEqual(self.summary("run", self.write("dam.json", scene), "--seconds", 4, "--record", "dam.sqr")["liquid"], 5000)
        self.assertLess((self.folder / "dam.sqr").stat().st_size, 10e6 * 4 / 60)


main()
