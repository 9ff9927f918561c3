"""Real keyboard layouts under Xvfb, and changing the keys."""
import ctypes
import os
import subprocess

from harness import main
from window import HEIGHT, ROOM, WIDTH, WindowCase

LAYOUTS = ["us", "fr", "ch", "de", "es", "it", "se", "cz", "tr", "ru", "gr"]
X11_NAMES = {"Enter": "Return", "Esc": "Escape", "Bksp": "BackSpace", "Del": "Delete", "PgUp": "Prior", "PgDn": "Next",
             "Space": "space"}


def keystroke(name):
    """For xdotool, which finds the key and the modifiers that type a symbol."""
    ctrl, key = ("ctrl+", name[len("Ctrl+"):]) if name.startswith("Ctrl") else ("", name)
    if len(key) > 1:
        return ctrl + X11_NAMES.get(key, key)
    return ctrl + hex(ctypes.CDLL("libxkbcommon.so.0").xkb_utf32_to_keysym(ord(key.lower())))


class Keyboard(WindowCase):
    def use_layout(self, *arguments):
        self.keys("Shift_L")  # the server switches to xdotool's keyboard, and its layout, at its first key
        subprocess.run(["setxkbmap", *arguments], env=self.environment, check=True)

    def start_echo(self):
        with self.log.open("w") as log:
            echo = subprocess.Popen([os.environ["KEY_ECHO"]], env=self.environment, stdout=log)
        self.addCleanup(echo.wait)
        self.addCleanup(echo.kill)
        self.wait_for(self.shown_keys, "the list of keys")
        self.xdo("search", "--sync", "--onlyvisible", "--name", "^Squidge$", "windowfocus", "--sync")
        return echo

    def echoed(self):
        return self.log.read_text(errors="replace").split("\n")[:-1]

    def shown_keys(self):
        words = ([""] + [line for line in self.echoed() if "\t" in line])[-1].split("\t")
        return {action: name for action, name in zip(words[1::2], words[2::2]) if name}

    def actions_of(self, *strokes):
        def heard():
            return [line for line in self.echoed() if "\t" not in line]

        before = len(heard())
        self.keys(*strokes, "Escape")
        self.wait_for(lambda: "menu" in heard()[before:], "the last key")
        return heard()[before:-1]

    def test_each_action_is_reached_by_typing_the_name_that_is_shown(self):
        for layout in LAYOUTS:
            with self.subTest(layout):
                self.use_layout(layout)
                echo = self.start_echo()
                shown = self.shown_keys()
                del shown["menu"]
                self.assertGreater(len(shown), 60)
                self.assertEqual(self.actions_of(*map(keystroke, shown.values())), list(shown))
                if layout not in ("ru", "gr"):
                    self.assertEqual([shown[action] for action in ("ball", "pump", "vent", "slower", "faster", "step", "undo")],
                                     ["1", "+", "-", "[", "]", ".", "Ctrl+Z"])
                echo.kill()
                echo.wait()

    def test_the_names_follow_a_change_of_layout(self):
        self.use_layout("us")
        self.start_echo()
        self.assertEqual(self.shown_keys()["knife"], "K")
        self.use_layout("ru")
        self.wait_for(lambda: self.keys("Shift_L") or self.shown_keys()["knife"] == "Л", "the Russian name")
        self.assertEqual(self.actions_of("Cyrillic_el"), ["knife"])

    def test_in_the_game_a_shifted_symbol_is_not_its_digit(self):
        self.use_layout("ch")
        self.open(self.write("room.json", ROOM))
        self.keys("space")
        self.point(0, 4)
        self.keys("1", "5")
        gas = self.state()["bodies"][0]["gas"]
        self.keys("ctrl+z", "plus", "bracketleft")
        bodies = self.state()["bodies"]
        self.assertEqual(len(bodies), 1)
        self.assertGreater(bodies[0]["gas"], gas)

    def page_edges(self):
        """The first and the last row with the page's colour, which the middle of its margin has."""
        self.settle()
        picture = self.picture()
        margin = [picture[at:at + 3] for at in range(3 * 138, len(picture), 3 * WIDTH)]
        rows = [row for row in range(HEIGHT) if margin[row] == margin[HEIGHT // 2]]
        return rows[0], rows[-1]

    def chosen_keys(self):
        self.settle()
        return self.read(".config/squidge/settings.json").get("keys")

    def test_a_changed_key_swaps_is_kept_and_is_reset(self):
        self.use_layout("fr")
        self.open(self.write("room.json", ROOM))
        self.keys("F1")
        top, bottom = self.page_edges()
        ball_row, reset_button = (200, top + 70), (1080, bottom - 27)
        self.click(*ball_row)
        self.keys("Escape")
        self.click(*ball_row)
        self.keys("Shift_L", "k")
        self.assertEqual(self.chosen_keys(), {"ball": "K", "knife": "1"})
        self.click(*ball_row)
        self.keys("ugrave")
        self.assertEqual(self.chosen_keys(), {"ball": "Ù", "knife": "1"})
        self.close()

        self.open("room.json")
        self.point(0, 4)
        self.keys("1", "k", "ugrave")
        self.assertEqual([body["kind"] for body in self.state()["bodies"]], ["ball"])
        self.keys("F1")
        self.click(*reset_button)
        self.assertIsNone(self.chosen_keys())
        self.keys("Escape")
        self.point(3, 4)
        self.keys("ugrave", "1")
        self.assertEqual(len(self.state()["bodies"]), 2)

    def test_changed_keys_leave_typing_and_the_menu_alone(self):
        (self.folder / ".config/squidge").mkdir(parents=True)
        self.write(".config/squidge/settings.json", {"keys": {"quit": "V", "take_over": "F", "left": "O"}})
        self.open()
        self.keys("Escape", "Left", "Return")
        self.assertIn("tool", self.press_until_said("1", "does not allow"))
        self.assertEqual(self.save(), "save1.json")


main("Xvfb", "xdotool", "import", "setxkbmap")
