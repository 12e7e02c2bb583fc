"""The limits of docs/limits.md, reached with a small heap. A run gives its answer, or says that memory is short."""
import gzip
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

KUTTA = Path(__file__).resolve().parents[5] / "kutta"
PATIENCE = 300  # seconds; it only keeps a broken run from hanging
FORMULA = "method: formula\noptions: {outputs: {y: 2*x}}\n"
WING = "geometry: {w: {type: wing, airfoil: %s, sections: [{leadingEdge: [0, 0, 0], chord: 1}, " \
       "{leadingEdge: [0, 3, 0], chord: 1}]}}\nmethod: panel.lattice\nflow: {alpha: 2}\n"


class MemoryScenario(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def kutta(self, *arguments):
        return subprocess.run(
            [KUTTA, *arguments], cwd=self.folder, capture_output=True, text=True, timeout=PATIENCE,
            env=dict(os.environ, KUTTA_OPTS="-Xmx128m", KUTTA_CACHE=str(self.folder / "store")))

    def answers(self, case):
        """Runs a case, and returns the values of its points."""
        (self.folder / "case.yaml").write_text(case)
        run = self.kutta("run", "case.yaml", "--out", "out", "--no-cache")
        self.assertEqual(0, run.returncode, run.stderr[-2000:])
        self.assertLessEqual({"report.html", "results.csv"}, set(os.listdir(self.folder / "out")))
        return [point["values"] for point in json.loads((self.folder / "out/result.json").read_text())["points"]]

    def assert_asks_for_memory(self, *arguments):
        run = self.kutta(*arguments)
        self.assertIn(run.returncode, (1, 2), run.stderr[-2000:])
        self.assertIn("KUTTA_OPTS", run.stderr)
        self.assertNotIn("\tat ", run.stderr)

    def test_the_most_points(self):
        values = self.answers(FORMULA + "parameters: {x: 0}\nsweep: {parameters.x: {from: 1, to: 100000, step: 1}}")
        self.assertEqual([2 * x for x in range(1, 100_001)], [point["y"] for point in values])

    def test_the_most_points_with_more_values_than_fit(self):
        (self.folder / "case.yaml").write_text(json.dumps({
            "method": "formula", "parameters": {"x": 0}, "options": {"outputs": dict.fromkeys("abcdefgh", "x")},
            "sweep": {"parameters.x": {"from": 1, "to": 100_000, "step": 1}}}))
        self.assert_asks_for_memory("run", "case.yaml", "--no-cache")

    def test_the_most_steps(self):
        steps = "".join(f"  s{n}: {{method: formula, options: {{outputs: {{y: s{n - 1}.y + 1}}}}}}\n"
                        for n in range(2, 201))
        self.assertEqual(200, self.answers("steps:\n  s1: {method: formula, options: {outputs: {y: 1}}}\n"
                                           + steps)[0]["s200.y"])

    def test_the_longest_expression_and_chain(self):
        chain = "".join(f"  p{n}: =p{n - 1} + 1\n" for n in range(2, 100))
        case = FORMULA + "parameters:\n  p1: =" + "1+" * 49_999 + "1\n" + chain + "  x: =p99\n"
        self.assertEqual(2 * 50_098, self.answers(case)[0]["y"])

    def test_the_most_variables(self):
        names = [f"x{n}" for n in range(1000)]
        (self.folder / "case.yaml").write_text(json.dumps({
            "parameters": dict.fromkeys(names, 1), "method": "formula",
            "options": {"outputs": {"y": "+".join(name + "^2" for name in names)}},
            "optimize": {"method": "optimizer.conmin", "minimize": "y",
                         "variables": ["parameters." + name for name in names]}}))
        run = self.kutta("run", "case.yaml", "--json", "--no-cache")
        self.assertEqual(0, run.returncode, run.stderr[-2000:])
        self.assertLess(json.loads(run.stdout)["optimum"]["values"]["y"], 1e-3)

    def test_the_longest_airfoil(self):
        stations = [(n / 9998) ** 2 for n in range(9999)]
        upper = [(x, 0.15 * x ** 0.5 * (1 - x)) for x in stations]
        loop = upper[::-1] + [(x, -z) for x, z in upper[1:]]
        (self.folder / "long.dat").write_text("Long\n" + "".join(f"{x:.12f} {z:.12f}\n" for x, z in loop))
        self.assertAlmostEqual(self.answers(WING % "naca0012")[0]["CL"], self.answers(WING % "long.dat")[0]["CL"], 4)

    def test_the_largest_case(self):
        (self.folder / "case.yaml").write_text(FORMULA + "parameters: {x: [" + "1.23456," * 999_000 + "1]}")
        self.assert_asks_for_memory("run", "case.yaml")

    def test_the_largest_file(self):
        with open(self.folder / "large.stl", "wb") as file:
            file.truncate(512 << 20)
        with gzip.open(self.folder / "packed.stl.gz", "wb", compresslevel=1) as file:
            file.writelines([bytes(1 << 20)] * 512)
        for name in ("large.stl", "packed.stl.gz"):
            (self.folder / "case.yaml").write_text(f"geometry: {{m: {{type: mesh, file: {name}}}}}")
            self.assert_asks_for_memory("run", "case.yaml")
        self.assert_asks_for_memory("geometry", "packed.stl.gz")

    def test_the_largest_deck(self):
        stations = "".join(f"{n}. 1. {n}.3 1. {n}.6 1.\n" for n in range(666))
        angles = "".join(" ".join(f"{(6 * n + k) / 6:.3f}" for k in range(6)) + "\n" for n in range(166))
        (self.folder / "deck.inp").write_text(f"$circular\n1.\n1.\n0.\n1998.\n{stations}996.\n{angles}$end\n")
        self.assert_asks_for_memory("run", "deck.inp")


if __name__ == "__main__":
    unittest.main()
