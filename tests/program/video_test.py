"""The manual's command for a video, run as it is written."""
import json
import os
import re
import subprocess

from harness import ROOT, SQUIDGE, Case, main

COMMAND = re.search(r"```sh\n(squidge render run.sqr -o - .*?)```", (ROOT / "docs/playing.md").read_text(), re.S)[1]
COLOURS = ["#ff2020", "#20e020", "#3050ff"]
SCENE = {"view": [[-3, -1], [3, 1]], "gravity": [0, 0],
         "bodies": [{"kind": "jelly", "at": [2 * i - 2, 0], "size": [1.8, 1.8], "color": colour} for i, colour in enumerate(COLOURS)]}


class Video(Case):
    def output_of(self, command):
        path = os.pathsep.join([os.path.dirname(SQUIDGE), self.environment["PATH"]])
        done = subprocess.run(["bash", "-o", "pipefail", "-c", command], cwd=self.folder, env={**self.environment, "PATH": path},
                              stdin=subprocess.DEVNULL, capture_output=True)
        self.assertEqual(done.returncode, 0, done.stderr.decode())
        return done.stdout

    def test_an_odd_size_is_encoded_with_true_and_tagged_colours(self):
        self.squidge("run", self.write("three.json", SCENE), "--seconds", 0.2, "--record", "run.sqr")
        self.output_of(COMMAND.replace("-o -", "--size 321x181 -o -"))
        stream = json.loads(self.output_of("ffprobe -show_streams -of json run.mp4"))["streams"][0]
        wanted = {"width": 320, "height": 180, "pix_fmt": "yuv420p", "color_range": "tv", "color_space": "bt709",
                  "color_primaries": "bt709", "color_transfer": "iec61966-2-1"}
        self.assertEqual({key: stream.get(key) for key in wanted}, wanted)

        self.squidge("render", "run.sqr", "--size", "321x181", "-o", "still.png")
        still = self.output_of("ffmpeg -i still.png -vf crop=320:180:0:0 -f rawvideo -pix_fmt rgb24 -")
        shown = self.output_of("ffmpeg -i run.mp4 -frames 1 -sws_flags accurate_rnd+full_chroma_int -f rawvideo -pix_fmt rgb24 -")
        for body, middle in enumerate((55, 160, 265)):
            patch = [3 * (320 * row + column) for row in range(105, 125) for column in range(middle - 10, middle + 10)]
            true, seen = ([sum(picture[at + channel] for at in patch) / len(patch) for channel in range(3)] for picture in (still, shown))
            self.assertEqual(true.index(max(true)), body)
            self.assertLess(max(abs(a - b) for a, b in zip(true, seen)), 3, (true, seen))


main("ffmpeg", "ffprobe")
