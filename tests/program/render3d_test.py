"""`squidge render` of 3D scenes, with no display, and all of the program with no OpenGL."""
import subprocess

from harness import NO_OPENGL, SQUIDGE, Case, centre, main
from window import ROOM, WindowCase

DROP = {"version": 2, "dimensions": 3, "camera": {"at": [0, 2, 7], "look": [0, 1.5, 0]},
        "walls": [{"plane": {"point": [0, 0, 0], "normal": [0, 1, 0]}}],
        "bodies": [{"kind": "ball", "at": [1, 3, 0], "color": "#ff2020"}]}
WIDTH, HEIGHT = 160, 90


def is_red(red, green, blue):
    return red > 130 and red > green + 60 and red > blue + 60


class Render(Case):
    def red_centres(self, name):
        """Of each frame, as shares of the picture."""
        pixels = subprocess.check_output(["convert", name, "-coalesce", "-depth", "8", "rgb:-"], cwd=self.folder)
        for start in range(0, len(pixels), 3 * WIDTH * HEIGHT):
            red = [(i % WIDTH / WIDTH, i // WIDTH / HEIGHT) for i in range(WIDTH * HEIGHT)
                   if is_red(*pixels[start + 3 * i:start + 3 * i + 3])]
            self.assertGreater(len(red), 100)
            yield centre(red)

    def test_a_picture_and_a_movie_show_the_ball_fall(self):
        size = ["--size", f"{WIDTH}x{HEIGHT}"]
        self.assertEqual(self.squidge("render", self.write("drop.json", DROP), "-o", "a.png", *size).errors, "")
        [(x, y)] = self.red_centres("a.png")
        self.assertAlmostEqual(x, 0.61, delta=0.02)
        self.assertAlmostEqual(y, 0.2, delta=0.03)
        self.squidge("render", "drop.json", "-o", "a.gif", "--seconds", 0.5, *size)
        heights = [y for _, y in self.red_centres("a.gif")]
        self.assertAlmostEqual(heights[0], y, delta=0.01)
        self.assertGreater(heights[-1], y + 0.15)

    def test_with_no_opengl_only_3d_pictures_are_refused(self):
        self.environment.update(NO_OPENGL)
        for name in ("a.png", "a.gif"):
            errors = self.squidge("render", self.write("drop.json", DROP), "-o", name, status=1).errors
            self.assertIn("drop.json: a 3D scene needs OpenGL ES 3", errors)
            self.assertFalse((self.folder / name).exists())
        self.assertEqual(self.summary("run", "drop.json", "--seconds", 0.1)["bodies"], 1)
        self.squidge("render", "playground", "-o", "flat.png", "--size", "64x36")

    def test_the_program_is_linked_to_no_opengl(self):
        self.assertNotRegex(subprocess.check_output(["readelf", "-d", SQUIDGE], text=True), "libE?GL")


class Window(WindowCase):
    def test_the_2d_game_runs_with_no_opengl(self):
        self.environment.update(NO_OPENGL)
        self.open(self.write("room.json", {**ROOM, "bodies": [{"kind": "jelly", "at": [0, 1], "color": "#ff2020"}]}))
        self.assertGreater(self.count_pixels(is_red), 100)
        self.close()
        self.assertIn("needs OpenGL ES 3", self.squidge(self.write("drop.json", DROP), status=1).errors)


if __name__ == "__main__":
    main("convert", "readelf", "Xvfb", "xdotool")
