"""A kill at each step of writing, and a disk that fills at each stage, for the results, the run store and the journal;
and both while a shape is saved or the server stores what it is sent.

It needs Linux, strace, and the right to mount a small tmpfs in a mount namespace of its own. .ci/run calls it as
'unshare --mount python3 storage_scenario.py'.
"""
import json
import os
import shutil
import signal
import subprocess
import tempfile
import unittest
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

KUTTA = Path(__file__).resolve().parents[5] / "kutta"
PATIENCE = 300  # seconds; it only keeps a broken run from hanging
BLOCK = 4096
CASE = """
geometry:
  wing: {type: wing, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0, 3, 0], chord: 1}]}
method: panel.lattice
options: {resolution: coarse}
sweep: {flow.alpha: [1, 2]}
"""


class StorageScenario(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()
        self.disk = self.folder / "disk"
        self.disk.mkdir()
        self.out = self.disk / "out"
        (self.folder / "case.yaml").write_text(CASE)

    def kutta(self, mach, *before):
        """Runs the case. Its Mach number tells one run's results from another's."""
        return subprocess.run(
            [*before, KUTTA, "run", "case.yaml", f"--set=flow.mach={mach}", "--threads=1",
             "--out", self.out, "--journal", self.disk / "journal"],
            cwd=self.folder, env=dict(os.environ, KUTTA_CACHE=str(self.disk / "store")),
            capture_output=True, text=True, timeout=PATIENCE)

    def results(self):
        """Returns the files that do not depend on the time of the run."""
        return {file.name: file.read_bytes() for file in self.out.iterdir() if file.suffix in (".yaml", ".csv")}

    def assert_recovers(self, names):
        """A later run succeeds, takes no result for the user's own file, and leaves nothing of the one that failed."""
        again = self.kutta(0.5)
        self.assertEqual(0, again.returncode, again.stderr)
        self.assertEqual(names, sorted(os.listdir(self.out)), again.stderr)
        self.assertEqual("converged", json.loads((self.out / "result.json").read_text())["status"])
        self.assertIn(b"0.5", self.results()["resolved-case.yaml"])

    def test_a_kill_at_each_step(self):
        self.assertEqual(0, self.kutta(0.1).returncode)
        names, earlier = sorted(os.listdir(self.out)), self.results()
        shutil.copytree(self.disk, self.folder / "earlier")
        # strace kills at a thread's nth call. One thread renames each point's two entries, and another the results.
        steps = [("rename", 1, "store/runs"), ("rename", 2, "journal/runs"), ("write", 1, "out/.kutta-files"),
                 ("unlink", 1, "out/results.csv"), ("rename", 6, "out/"), ("rename", len(names) - 1, "out/result.json"),
                 ("write", 2, "out/.kutta-files"), ("truncate", 1, "out/.kutta-files")]
        trace = self.folder / "trace"
        for call, count, place in steps:
            with self.subTest(call=call, count=count, place=place):
                shutil.rmtree(self.disk)
                shutil.copytree(self.folder / "earlier", self.disk)
                only = [] if call == "rename" else ["-P", self.disk / place]
                killed = self.kutta(0.5, "strace", "-f", "-y", "-o", trace, *only, "-e", f"trace=/{call}",
                                    "-e", f"inject=/{call}:signal=KILL:when={count}")
                self.assertEqual(-signal.SIGKILL, killed.returncode, killed.stderr)
                self.assertIn(place, [line for line in trace.read_text().splitlines() if str(self.disk) in line][-1])
                if (self.out / "result.json").exists():  # it vouches that the rest is whole, and of one run
                    now = self.results()
                    self.assertEqual(earlier.keys(), now.keys())
                    self.assertEqual(1, len({now[name] == earlier[name] for name in now}))
                self.assert_recovers(names)

    def killed_at_rename(self, count):
        return ["strace", "-f", "-o", self.folder / "trace", "-e", "trace=/rename",
                "-e", f"inject=/rename:signal=KILL:when={count}"]

    def test_a_kill_while_a_shape_is_saved(self):
        shape = self.disk / "wing.stl"
        shape.write_text("earlier")
        save = [KUTTA, "geometry", self.folder / "case.yaml", "--out", shape]
        killed = subprocess.run([*self.killed_at_rename(1), *save], capture_output=True, timeout=PATIENCE)
        self.assertEqual((-signal.SIGKILL, "earlier"), (killed.returncode, shape.read_text()))
        subprocess.run(save, check=True, capture_output=True, timeout=PATIENCE)
        self.assertTrue(shape.read_bytes().startswith(b"Kutta surface"))

    def serve(self, *before):
        """Starts a server on a free loopback port, and returns it with a function that asks it something."""
        server = subprocess.Popen(
            [*before, KUTTA, "serve", "--port=0", "--no-cache", "--workspace", self.disk],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True, start_new_session=True)
        self.addCleanup(server.communicate)
        self.addCleanup(lambda: server.poll() is None and os.killpg(server.pid, signal.SIGKILL))
        address = urlsplit(server.stdout.readline().strip())

        def ask(verb, path, body=None):
            with closing(HTTPConnection(address.netloc, timeout=PATIENCE)) as connection:
                connection.request(verb, "/api/" + path, body, {"Authorization": "Bearer " + address.query[6:]})
                return connection.getresponse().read().decode()
        return server, ask

    def test_a_kill_while_the_server_takes_a_file_or_a_run(self):
        (self.disk / "notes.txt").write_text("earlier")
        for count, verb, path in [(1, "PUT", "files/notes.txt"), (1, "POST", "runs"), (2, "POST", "runs")]:
            server, ask = self.serve(*self.killed_at_rename(count))
            self.assertRaises(ConnectionError, ask, verb, path, CASE)
            self.assertEqual(-signal.SIGKILL, server.wait(PATIENCE))
        _, ask = self.serve()
        self.assertEqual(("earlier", []), (ask("GET", "files/notes.txt"), json.loads(ask("GET", "runs"))))
        run = json.loads(ask("POST", "runs", CASE))["id"]
        self.assertEqual("converged", json.loads(ask("GET", f"runs/{run}?wait=60"))["status"])

    def mount(self):
        subprocess.run(["mount", "-t", "tmpfs", "-o", "size=8m", "tmpfs", self.disk], check=True)
        self.addCleanup(subprocess.run, ["umount", self.disk], check=True)

    def test_a_full_disk_under_a_shape_and_the_server(self):
        self.mount()
        shape = self.disk / "wing.stl"
        shape.write_text("earlier")
        _, ask = self.serve()
        (self.disk / "ballast").write_bytes(bytes(shutil.disk_usage(self.disk).free))
        saved = subprocess.run([KUTTA, "geometry", self.folder / "case.yaml", "--out", shape],
                               capture_output=True, text=True, timeout=PATIENCE)
        self.assertEqual(1, saved.returncode, saved.stderr)
        for answer in (saved.stderr, ask("PUT", "files/wing.stl", CASE), ask("POST", "runs", CASE)):
            self.assertIn("No space left on device", answer)
        self.assertEqual(("earlier", []), (shape.read_text(), json.loads(ask("GET", "runs"))))
        self.assertEqual([], list(self.disk.rglob("*.partial")))

    def test_a_disk_that_fills_at_each_stage(self):
        self.mount()
        self.assertEqual(0, self.kutta(0.1).returncode)
        names, earlier = sorted(os.listdir(self.out)), self.results()
        needed = shutil.disk_usage(self.disk).used
        for room in (0, 2 * BLOCK, needed // 8, needed // 2):
            with self.subTest(room=room):
                (self.disk / "ballast").write_bytes(bytes(shutil.disk_usage(self.disk).free - room))
                full = self.kutta(0.5)
                (self.disk / "ballast").unlink()
                self.assertEqual(1, full.returncode, full.stderr)
                self.assertIn("CL", full.stdout)
                self.assertIn("No space left on device. Make room", full.stderr)
                self.assertNotIn("report this", full.stderr)
                if room == 0:
                    self.assertIn("kept in the run store", full.stderr)
                    self.assertIn("kept in the journal", full.stderr)
                self.assertEqual((names, earlier), (sorted(os.listdir(self.out)), self.results()))
                self.assertEqual([], list(self.disk.rglob("*.partial")))

        # What fills the disk may be what a killed run has left.
        abandoned = self.out / ".kutta-partial-0"
        abandoned.mkdir()
        (abandoned / ".claim").touch()
        (abandoned / "surface.vtk").write_bytes(bytes(shutil.disk_usage(self.disk).free))
        self.assert_recovers(names)


if __name__ == "__main__":
    unittest.main()
