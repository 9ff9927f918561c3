"""Playing in a real window."""
import json
import signal
import subprocess

from harness import centre, main, records
from window import ROOM, WindowCase, pixel


def is_bright(*colour):
    return max(colour) > 170


def is_purple(red, green, blue):
    return abs(red - 0xb6) + abs(green - 0x8a) + abs(blue - 0xff) < 60


def is_watery(red, green, blue):
    return blue > 140 and blue > red + 70 and green > red + 30


class Window(WindowCase):
    def test_spawning_dragging_and_overlays(self):
        self.open(self.write("room.json", ROOM), "--record", "run.sqr")
        self.keys("g", "F2", "F3")
        bright = self.count_pixels(is_bright)
        for key, place in zip("12345", [(-4, 6), (-1.5, 6), (1, 3), (-3, 2), (3.5, 6)]):
            self.point(*place)
            self.keys(key)
            self.settle()
            bright = self.wait_for(lambda: (now := self.count_pixels(is_bright)) > bright + 50 and now, f"shape {key} to show")

        self.point(1, 3)
        self.xdo("mousedown", 1)
        self.point(4, 2.5)
        self.play_for("run.sqr", 1)
        self.xdo("mouseup", 1)
        self.keys("space")
        bodies = self.state()["bodies"]
        self.assertEqual([body["kind"] for body in bodies], ["ball", "jelly", "blob", "rope", "cloth"])
        self.assertAlmostEqual(centre(bodies[2]["particles"])[0], 4, delta=0.2)

        purple = self.count_pixels(is_purple)
        self.keys("F3")
        self.wait_for(lambda: self.count_pixels(is_purple) > purple + 30, "the pressure arrows")
        final = self.save()
        self.close(signal.SIGINT)
        self.assertEqual(self.summary("verify", "run.sqr")["hash"], self.hash_of(final))
        self.assertEqual(self.read(".config/squidge/settings.json")["overlays"], "pressure")

    def test_pouring_a_tap_mopping_undo_and_rewind(self):
        def drops():
            return self.summary("run", self.save(), "--seconds", 0).get("liquid", 0)

        cup = {"points": [[-0.4, 8], [-0.4, 4], [0.4, 4], [0.4, 8]]}
        self.open(self.write("cup.json", {**ROOM, "walls": [cup]}), "--record", "run.sqr")
        dry = self.count_pixels(is_watery)
        self.keys("semicolon")
        self.point(0, 6)
        self.xdo("mousedown", 1)
        self.wait_for(lambda: self.count_pixels(is_watery) > dry + 300, "the cup to fill")
        self.xdo("mouseup", 1)
        self.play_for("run.sqr", 0)  # a second, for it all to land
        self.keys("space")
        poured = drops()
        self.assertGreater(poured, 30)

        self.keys("semicolon")
        self.drag((2, 7), (3, 7))
        tap, = self.state()["taps"]
        self.assertTrue(tap["velocity"][0] > 0 and tap["velocity"][1] == 0)
        self.click(*pixel(2, 7))
        self.assertFalse(self.state()["taps"][0]["open"])

        self.keys("e")
        self.drag((0, 4.2), (0, 4.6), (0, 5))
        self.assertLess(drops(), poured - 30)
        self.assertEqual(len(self.state()["walls"][0]["points"]), 4)
        self.keys("ctrl+z")
        self.assertEqual(drops(), poured)
        final = self.save()
        self.press_until_said("F10", "Saved the replay as")
        self.assertEqual(self.summary("verify", "run.sqr")["hash"], self.hash_of(final))

        self.xdo("keydown", "BackSpace")
        self.wait_for(lambda: self.count_pixels(is_watery) < dry + 50, "the cup to empty again")
        self.xdo("keyup", "BackSpace")
        self.assertLess(drops(), poured / 2)
        self.assertNotIn("taps", self.state())
        self.close()

    def test_an_attractor_lifts_a_jelly_onto_a_sticky_ceiling(self):
        self.open(self.write("room.json", ROOM), "--record", "run.sqr")
        self.keys("space", "w")
        self.drag((-5, 6), (-2, 6), (1, 6))
        self.keys("s")
        self.click(*pixel(0, 6))
        self.click(1160, 101)  # the slider of its stickiness
        self.keys("p")
        self.xdo("keydown", "shift")
        self.click(*pixel(-2, 7))
        self.settle()
        self.xdo("keyup", "shift")
        self.point(-2, 5)
        self.keys("2", "space")
        self.play_for("run.sqr", 1)
        self.keys("e")
        self.click(*pixel(-2, 7))
        self.play_for("run.sqr", 1)
        self.keys("space")
        state = self.state()
        self.assertNotIn("attractors", state)
        self.assertGreater(centre(state["bodies"][0]["particles"])[1], 5.2)
        self.keys("ctrl+z")
        final = self.save()
        self.assertEqual(len(self.read(final)["attractors"]), 1)
        self.close(signal.SIGINT)
        self.assertEqual(self.summary("verify", "run.sqr")["hash"], self.hash_of(final))

    def test_a_balloon_on_a_string_saves_and_reopens(self):
        self.open(self.write("room.json", ROOM), "--record", "run.sqr")
        self.keys("space")
        self.point(1.5, 2)
        self.keys("1", "s")
        self.click(*pixel(1.5, 2))
        self.click(1055, 356)  # the inspector's Balloon
        self.keys("t")
        self.drag((0, 0.05), (1, 1), (1.5, 2))
        self.keys("space")
        self.play_for("run.sqr", 3)
        self.keys("space")
        built = self.save()
        scene = self.read(built)
        self.assertEqual(([body["kind"] for body in scene["bodies"]], len(scene["links"])), (["ball", "rope"], 1))
        self.assertTrue(1.7 < centre(scene["bodies"][0]["particles"])[1] < 3)

        self.keys("ctrl+n")
        self.type_name("ctrl+o", built)
        self.keys("Return", "space")
        self.close()
        states = [line["replace"] for line in records(self.folder / "run.sqr") if "replace" in line]
        self.assertEqual(states[0]["bodies"], [])
        self.assertEqual(self.hash_of(self.write("reopened.json", states[1])), self.hash_of(built))

    def test_a_seesaw_built_with_the_mouse_launches_a_ball(self):
        self.open(self.write("room.json", ROOM), "--record", "run.sqr")
        self.click(490, 635)  # Build, which chooses the plank
        self.drag((-3, 0.6), (0, 0.6), (3, 0.6))
        self.click(670, 635)  # Hinge
        self.click(*pixel(0.05, 0.6))
        self.settle()
        built = self.state()
        self.assertEqual([(joint["kind"], joint["bodies"]) for joint in built["joints"]], [("hinge", [0])])

        self.keys("space", "space")  # from waiting to a true pause, which the ball does not end
        self.click(190, 635)  # Ball
        self.click(*pixel(-2.2, 1.3))
        self.click(550, 635)  # Wheel
        self.drag((2.2, 7), (2.9, 7))
        self.click(130, 635)  # Select
        self.click(*pixel(2.2, 7))
        self.click(1136, 262)  # the inspector's Steel
        self.settle()
        self.keys("space")
        self.play_for("run.sqr", 2)
        self.keys("space")
        final = self.save()
        self.close(signal.SIGINT)
        self.assertEqual(self.summary("verify", "run.sqr")["hash"], self.hash_of(final))

        self.squidge("run", "run.sqr", "--seconds", 3600, "--trace", "trace.jsonl")
        ticks = [json.loads(line)["bodies"] for line in (self.folder / "trace.jsonl").read_text().splitlines()]
        self.assertGreater(max(centre(bodies[1]["positions"])[1] for bodies in ticks if len(bodies) == 3), 4)

    def test_a_typed_value_undoes_and_a_failed_save_says_why(self):
        self.open(self.write("room.json", {**ROOM, "gravity": [0, 0], "bodies": [{"kind": "jelly", "at": [0, 4]}]}))
        self.keys("space", "s")
        before = self.hash_of(self.save())
        self.click(*pixel(0, 4))
        self.click(1230, 60)  # its mass
        self.settle()
        self.xdo("type", "2,5")
        self.keys("Return")
        self.assertAlmostEqual(self.state()["bodies"][0]["mass"], 2.5, places=5)
        self.keys("ctrl+z")
        self.assertEqual(self.hash_of(self.save()), before)
        self.type_name("ctrl+s", "nowhere/scene")
        self.assertIn("No such file", self.press_until_said("Return", "nowhere/scene.json"))

    def test_rewinding_taking_over_and_saving_after_the_fact(self):
        self.open("playground", "--record", "run.sqr")
        self.play_for("run.sqr", 1)
        self.point(0, 7)
        self.keys("3", "space")
        self.settle()
        self.xdo("keydown", "BackSpace")
        self.settle()
        self.settle()
        self.xdo("keyup", "BackSpace")
        self.click(300, 705)  # near the start of the timeline
        self.keys("Return")
        self.point(0, 7)
        self.keys("2", "period", "period", "period", "comma", "period")
        final = self.save()
        self.assertEqual([body["kind"] for body in self.read(final)["bodies"][11:]], ["jelly"])
        clip = self.press_until_said("c", "Saved the replay as")
        gif = self.press_until_said("x", "Saved the GIF as")
        self.close()
        for replay in (clip, "run.sqr"):
            self.assertEqual(self.summary("verify", replay)["hash"], self.hash_of(final))
        self.assertGreater(len(subprocess.check_output(["identify", gif]).splitlines()), 3)

        stored = (self.folder / "run.sqr").read_bytes()
        self.open("run.sqr")
        self.assertIn("take over", self.press_until_said("1", "This is a replay"))
        self.click(250, 705)
        self.keys("Return")
        self.point(0, 7)
        self.keys("4")
        self.assertEqual(self.state()["bodies"][-1]["kind"], "rope")
        self.close()
        self.assertEqual((self.folder / "run.sqr").read_bytes(), stored)

    def test_unsaved_work_is_offered_back_after_a_crash(self):
        self.open(self.write("room.json", ROOM))
        self.point(0, 5)
        self.keys("3")
        self.wait_for(lambda: list(self.folder.glob(".local/share/squidge/unsaved/*.json")), "an autosave")
        self.close(signal.SIGKILL)
        self.open()
        self.click(730, 582)  # Restore
        self.assertEqual([body["kind"] for body in self.state()["bodies"]], ["blob"])

    def test_a_challenge_from_the_menu_keeps_its_best_time_and_replay(self):
        self.open()
        self.keys("Escape", "Left", "Return")  # back from the first scene to the last level
        self.assertIn("tool", self.press_until_said("1", "does not allow"))
        self.open_level_and_win()
        best = self.read(".config/squidge/settings.json")["best"]
        self.assertEqual([entry["level"] for entry in best], ["own-Roll"])
        self.assertEqual(self.summary("verify", ".local/share/squidge/best/own-Roll.sqr")["won"], True)

    def open_level_and_win(self):
        level = {**ROOM, "title": "Roll", "bodies": [{"kind": "blob", "at": [0, 0.8]}], "player": {"bodies": [0]},
                 "challenge": {"bodies": [0], "goal": [[3, 0], [9, 9]]}}
        self.type_name("ctrl+o", self.write("level.json", level))
        self.keys("Return")
        self.settle()
        self.xdo("keydown", "Right")
        self.wait_for((self.folder / ".local/share/squidge/best/own-Roll.sqr").exists, "a win")
        self.xdo("keyup", "Right")


main("Xvfb", "xdotool", "import", "gzip")
