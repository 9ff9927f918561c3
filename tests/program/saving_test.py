"""What a save keeps of the file that was there, and what it writes through to."""
import gzip
import json
import os
import resource
import shutil
import stat
import subprocess
import unittest

from harness import SQUIDGE, Case, main

NOBODY = 65534
needs_root = unittest.skipUnless(os.geteuid() == 0, "only root can play another user")


class Saving(Case):
    def save(self, name, **options):
        return self.squidge("run", "pool", "--seconds", 0, "--save", name, **options)

    def old_file(self, name, mode=0o644):
        path = self.folder / name
        path.write_text("old" * 100000)
        path.chmod(mode)
        return path

    def assert_saved(self, path):
        self.assertTrue(json.loads(path.read_text())["bodies"])
        self.assertEqual(list(self.folder.rglob(".squidge-*")), [])

    def test_the_mode_is_kept_whatever_the_umask(self):
        for mode, umask in [(0o664, 0o077), (0o600, 0), (0o2775, 0o022)]:
            path = self.old_file("scene.json", mode)
            with path.open() as reader:
                self.save(path, umask=umask)
                self.assertEqual(reader.read(3), "old", "it was not replaced at a stroke")
            self.assert_saved(path)
            self.assertEqual(stat.S_IMODE(path.stat().st_mode), mode)
        self.save("new.json", umask=0o027)
        self.assertEqual(stat.S_IMODE((self.folder / "new.json").stat().st_mode), 0o640)

    def test_extended_attributes_are_kept(self):
        path = self.old_file("scene.json")
        try:
            os.setxattr(path, "user.rating", b"5")
        except OSError:
            self.skipTest("this file system has none")
        self.save(path)
        self.assertEqual(os.getxattr(path, "user.rating"), b"5")

    def test_symbolic_links_stay_even_if_their_file_is_yet_to_be_made(self):
        (self.folder / "deep").mkdir()
        (self.folder / "first").symlink_to("deep/second")
        (self.folder / "deep/second").symlink_to("scene.json")
        for _ in range(2):
            self.save("first")
            self.assert_saved(self.folder / "deep/scene.json")
            self.assertTrue((self.folder / "first").is_symlink() and (self.folder / "deep/second").is_symlink())
        (self.folder / "loop").symlink_to("loop")
        self.assertIn("loop: cannot write it: Too many levels", self.save("loop", status=1).errors)

    def test_hard_links_all_get_the_new_scene_or_keep_the_old(self):
        path, other = self.old_file("scene.json"), self.folder / "other.json"
        os.link(path, other)
        self.save(path, status=1, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)))
        self.assertEqual(other.read_text(), "old" * 100000)
        self.save(path)
        self.assertTrue(path.samefile(other))
        self.assert_saved(other)

    @needs_root
    def test_the_owner_is_kept(self):
        path = self.old_file("scene.json")
        os.chown(path, NOBODY, NOBODY)
        self.save(path)
        self.assertEqual((path.stat().st_uid, path.stat().st_gid), (NOBODY, NOBODY))

    @needs_root
    def test_a_file_that_is_only_ours_to_write_is_written(self):
        program = shutil.copy(SQUIDGE, self.folder)
        for folder_mode, file_mode, status in [(0o755, 0o666, 0), (0o777, 0o666, 0), (0o777, 0o644, 1)]:
            self.folder.chmod(folder_mode)
            path = self.old_file("scene.json", file_mode)
            done = subprocess.run([program, "run", "pool", "--seconds", "0", "--save", path], env=self.environment,
                                  user=NOBODY, group=NOBODY, extra_groups=[], capture_output=True)
            self.assertEqual((done.returncode, path.stat().st_uid), (status, 0), done.stderr)
            self.assertEqual(path.read_text().startswith("old"), status != 0)

    def run_into(self, log, *arguments, **options):
        subprocess.run([SQUIDGE, "run", "pool", "--seconds", "0", *arguments], cwd=self.folder, env=self.environment,
                       stdout=log, check=True, **options)

    def test_standard_output_is_written_where_it_stands(self):
        (self.folder / "alias").symlink_to("/dev/stdout")
        path = self.folder / "log"
        for name in ("/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "alias", "-"):
            for mode in "aw":
                path.unlink(missing_ok=True)
                with path.open(mode) as log:
                    print('"before"', file=log, flush=True)
                    self.run_into(log, "--trace", name)
                    print('"after"', file=log)
                before, trace, summary, after = map(json.loads, path.read_text().splitlines())
                self.assertEqual((before, after), ("before", "after"))
                self.assertEqual(len(trace["bodies"]), summary["bodies"])

    def test_a_replay_is_added_to_a_descriptor_of_ours_or_of_another_process(self):
        for folder in ("/dev/fd", f"/proc/{os.getpid()}/fd"):
            path = self.folder / "log"
            path.write_bytes(b"before")
            with path.open("a") as log:
                self.run_into(subprocess.DEVNULL, "--record", f"{folder}/{log.fileno()}", pass_fds=[log.fileno()])
            self.assertEqual(path.read_bytes()[:6], b"before")
            self.assertIn(b"squidge-replay", gzip.decompress(path.read_bytes()[6:]))

    def test_a_named_pipe_stays_one(self):
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        with subprocess.Popen(["cat", pipe], stdout=subprocess.PIPE) as reader:
            self.addCleanup(reader.kill)
            self.save(pipe)
            self.assertTrue(pipe.is_fifo() and json.load(reader.stdout)["bodies"])


main()
