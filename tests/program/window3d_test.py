"""Playing in 3D in a real window."""
import math
import subprocess

from harness import centre, main
from window import BARS, HEIGHT, ROOM, WIDTH, WindowCase

MIDDLE = WIDTH // 2, (HEIGHT - BARS) // 2  # where the camera's target is seen
QUARTER_TURN = 323  # px of a drag
SPACE = {"version": 2, "dimensions": 3, "gravity": [0, 0, 0], "drag": 4, "camera": {"at": [0, 2, 8], "look": [0, 2, 0]},
         "walls": [{"plane": {"point": [0, 0, 0], "normal": [0, 1, 0]}}],
         "bodies": [{"kind": "ball", "at": [0, 2, 0], "detail": 1, "color": "#ff2020"}]}


def is_red(red, green, blue):
    return red > 100 and red > 2 * max(green, blue)


class Window3d(WindowCase):
    def orbit(self, pixels):
        self.xdo("mousemove", 400, 480, "mousedown", 1, "mousemove", 400 + pixels, 480, "mouseup", 1)

    def ball(self):
        return centre(self.state()["bodies"][0]["particles"])

    def red_column(self):
        """The middle of the ball on the screen, if it is in view."""
        picture = self.picture()
        columns = [column for row in range(150, 450, 4) for column in range(240, 1100, 4)
                   if is_red(*picture[3 * (row * WIDTH + column):3 * (row * WIDTH + column + 1)])]
        return sum(columns) / len(columns) if columns else 0

    def test_orbiting_dragging_rewinding_and_watching_the_replay(self):
        self.open(self.write("space.json", SPACE), "--record", "run.sqr", "--overlay", "none")
        self.orbit(QUARTER_TURN)  # so that z runs across the screen
        self.xdo("mousemove", *MIDDLE, "mousedown", 1, "mousemove", MIDDLE[0] + 330, MIDDLE[1])
        self.play_for("run.sqr", 1)
        self.keys("space")
        self.xdo("mouseup", 1)
        self.assertLess(math.dist(self.ball(), (-0.5, 2, 2.9)), 0.8)  # it hangs from the cursor by its skin
        dragged = self.save()
        clip = self.press_until_said("c", "Saved the replay as")
        self.assertEqual(self.summary("verify", clip)["hash"], self.hash_of(dragged))

        self.xdo("keydown", "BackSpace")
        self.wait_for(lambda: abs(self.red_column() - MIDDLE[0]) < 10, "the ball to go back")
        self.xdo("keyup", "BackSpace")
        self.keys("Return", "2", "period", "period")
        final = self.save()
        self.assertEqual([body["kind"] for body in self.read(final)["bodies"]], ["ball", "jelly"])
        self.assertLess(abs(self.ball()[2]), 0.3)
        gif = self.press_until_said("x", "Saved the GIF as")
        self.close()
        self.assertEqual(self.summary("verify", "run.sqr")["hash"], self.hash_of(final))
        self.assertIn(b"GIF", subprocess.check_output(["identify", gif]))

        self.open(clip, "--overlay", "none")
        self.orbit(-QUARTER_TURN)  # from the other side
        self.wait_for(lambda: 0 < self.red_column() < MIDDLE[0] - 150, "the replay to drag the ball left")
        self.orbit(2 * QUARTER_TURN)
        self.wait_for(lambda: self.red_column() > MIDDLE[0] + 150, "the ball to be on the right")

    def test_saving_in_3d_keeps_the_unsaved_work_of_the_flat_scene(self):
        self.open(self.write("room.json", ROOM))
        self.point(0, 5)
        self.keys("3", "v", "ctrl+n")
        self.assertEqual(self.state()["dimensions"], 3)
        self.close()
        unsaved, = self.folder.glob(".local/share/squidge/unsaved/*.json")
        self.assertEqual([body["kind"] for body in self.read(unsaved)["bodies"]], ["blob"])


main("Xvfb", "xdotool", "import", "gzip")
