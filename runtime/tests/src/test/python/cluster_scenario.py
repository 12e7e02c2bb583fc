"""A study of 200 points on three workers, while one is killed, another joins, and the driver is killed and restarted.

Every node is a process of this script, on loopback. It takes about a minute, so .ci/run calls it after 'mvn verify'.
"""
import csv
import math
import os
import re
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

KUTTA = Path(__file__).resolve().parents[5] / "kutta"
POINTS = 200
PATIENCE = 400  # seconds; it only keeps a broken run from hanging

# Each point has a wing of its own, so none shares work with another. The airfoil is a file, which must travel.
CASE = f"""
geometry:
  wing:
    type: wing
    airfoil: shapes/section.dat
    sections: [{{leadingEdge: [0, 0, 0], chord: 1}}, {{leadingEdge: [0.5, 4, 0], chord: 0.6}}]
flow: {{mach: 0.3, alpha: 3}}
method: panel.higher-order
options: {{resolution: coarse}}
sweep: {{geometry.wing.sections.1.twist: {{from: -5, to: 3, count: {POINTS}}}}}
"""


class ClusterScenario(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        (self.folder / "tmp").mkdir()
        (self.folder / "shapes").mkdir()
        (self.folder / "case.yaml").write_text(CASE)
        self.finish("section", "geometry", "naca2412", "--out", "shapes/section.dat")
        self.finish("certify", "certificates")

    def start(self, name, *words):
        """Starts a command with a run store of its own, and its output in NAME.out and NAME.err."""
        environment = dict(
            os.environ,
            KUTTA_CACHE=str(self.folder / f"{name}.store"),
            KUTTA_CERTIFICATES=str(self.folder / "certificates"),
            KUTTA_OPTS=f"-Xmx1g -Djava.io.tmpdir={self.folder / 'tmp'}")
        with open(self.folder / f"{name}.out", "w") as out, open(self.folder / f"{name}.err", "w") as err:
            process = subprocess.Popen(
                [KUTTA, *words], cwd=self.folder, env=environment, stdin=subprocess.DEVNULL, stdout=out, stderr=err)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def finish(self, name, *words):
        self.assertEqual(0, self.start(name, *words).wait(PATIENCE), self.text(f"{name}.err"))

    def text(self, name):
        return (self.folder / name).read_text()

    def stored(self, name):
        return sum(not entry.suffix for entry in (self.folder / f"{name}.store").glob("runs/*/*"))

    def until(self, condition, name, process):
        limit = time.monotonic() + PATIENCE
        while not condition():
            self.assertIsNone(process.poll(), f"{name} has ended early: " + self.text(f"{name}.err"))
            self.assertLess(time.monotonic(), limit, self.text(f"{name}.err"))
            time.sleep(0.05)

    def worker(self, name, *joined):
        return self.start(name, "worker", "--port", "0", "--threads", "1", *(f"--cluster={one}" for one in joined))

    def address(self, name, process):
        self.until(lambda: self.text(f"{name}.out").endswith("\n"), name, process)
        return self.text(f"{name}.out").strip()

    def table(self, name):
        with open(self.folder / name / "results.csv", newline="") as file:
            return list(csv.reader(file))

    def test_the_table_is_that_of_a_local_run(self):
        first = self.worker("first")
        lost = self.address("first", first)
        others = {name: self.worker(name, lost) for name in ("second", "third")}
        second, _ = (self.address(name, process) for name, process in others.items())

        # The worker that is killed is the only one whose address the driver was given.
        driver = self.start("driver", "run", "case.yaml", "--out", "spread", "--cluster", lost)
        self.until(lambda: all(self.stored(name) >= 2 for name in ("first", *others)), "driver", driver)
        first.kill()
        late = self.worker("late", second)
        joined = self.address("late", late)
        self.until(lambda: self.stored("late") >= 3, "driver", driver)
        driver.kill()
        driver.wait()
        self.assertIn(f"The worker {lost} has left.", self.text("driver.err"))
        self.assertIn(f"The worker {joined} takes part", self.text("driver.err"))
        kept = self.stored("driver")
        self.assertTrue(0 < kept < POINTS, kept)

        self.finish("driver", "run", "case.yaml", "--out", "spread", "--cluster", second)
        self.assertEqual(kept, int(re.search(r"Reused (\d+) solves", self.text("driver.err"))[1]))
        shares = {name: self.stored(name) for name in ("first", *others, "late")}
        self.assertLess(sum(shares.values()), POINTS + 10, "only the jobs under way at a kill may be solved twice")

        self.finish("local", "run", "case.yaml", "--out", "local", "--no-cache")
        local, spread = self.table("local"), self.table("spread")
        self.assertEqual((POINTS + 1, POINTS + 1), (len(local), len(spread)))
        self.assertEqual(sorted(os.listdir(self.folder / "local")), sorted(os.listdir(self.folder / "spread")))
        # Vector code changes in its last bits as Java compiles it, so two local runs differ by rounding too.
        largest = 0.0
        for expected, found in zip(local, spread):
            self.assertEqual(len(expected), len(found))
            for one, other in zip(expected, found):
                if one != other:
                    self.assertTrue(math.isclose(float(one), float(other), rel_tol=1e-9, abs_tol=1e-9), (one, other))
                    largest = max(largest, abs(float(one) - float(other)))
        print(f"Points by worker: {shares}. Kept at the driver's kill: {kept}. Largest difference: {largest:.1g}.")


if __name__ == "__main__":
    unittest.main()
