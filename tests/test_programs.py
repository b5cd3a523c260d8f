"""The programs that we ship, against their own examples and against the formulas in floating point."""
import itertools
import math
import random

from support import OPAMP, ROOT, InFolder

PROGRAMS = ROOT / "programs"
E24 = [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91, 100]
E96 = [round(100 * 10 ** (n / 96)) for n in range(97)]


def stage_output(case, vin, vref, r1, r2, rf, rg):
    """By the circuit: the two inputs are at one voltage, and no current flows into them."""
    parallel = r1 * r2 / (r1 + r2)
    plus = {1: (vin / r1 + vref / r2) * parallel, 2: vin, 3: vref / r2 * parallel, 4: 0}[case]
    sources = {1: [(0, rg)], 2: [(vref / r1 * parallel, rg + parallel)], 3: [(vin, rg)], 4: [(vin, rg), (vref, r2)]}
    return plus + rf * sum((plus - volts) / ohms for volts, ohms in sources[case])


class Programs(InFolder):
    def results(self, program, lines):
        return [float(state["x"]) for state in self.play(lines, PROGRAMS / program)]

    def test_each_assembles_cleanly_and_passes_its_examples(self):
        programs = list(PROGRAMS.glob("*.k67"))
        self.assertEqual(len(programs), 4)
        for program in programs:
            self.assertEqual(self.error("k67asm", "-Werror", program, status=0), "")
            self.assertIn(" 0 failed", self.output("k67sim", program, "--test"))
        self.assertIn("4.22", self.output("k67sim", "--keys", PROGRAMS / "stage.keys"))

    def test_the_op_amp_card_fits_and_its_examples_run_every_step(self):
        ran, _, steps, *_ = self.output("k67sim", OPAMP, "--coverage").splitlines()[-1].split()
        self.assertEqual(ran, steps)
        self.assertLessEqual(int(steps), 200)

    def test_each_circuit_gives_the_outputs_asked_for_and_its_worst_case(self):
        for case, (vol, voh) in enumerate([(2, 4.5), (0.25, 4), (3, 1), (-1.5, -4)], 1):
            got = self.results("opamp.k67", [f"5 f a 0.2 ENTER 0.9 f b {vol} ENTER {voh} f c B", "4700 ENTER 1e5 C", "R/S",
                                             f".card \"{PROGRAMS}/opamp-tolerance.k67\"", "2 A", "R/S", "R/S", "R/S"])
            parts = (4700, got[1], 1e5, got[2])
            self.assertEqual(got[0], case)
            for vin, vout, limits in (0.2, vol, got[4:6]), (0.9, voh, got[6:8]):
                self.assertAlmostEqual(stage_output(case, vin, 5, *parts), vout, places=6)
                corners = [stage_output(case, vin, 5, *(part * k for part, k in zip(parts, ks)))
                           for ks in itertools.product((0.98, 1.02), repeat=4)]
                self.assertAlmostEqual(limits[0], min(corners), places=6)
                self.assertAlmostEqual(limits[1], max(corners), places=6)

    def test_standard_values_are_the_nearest_by_ratio(self):
        rng = random.Random(1)
        for key, series in ("A", E24), ("B", E96):
            values = series + [float(f"{10 ** rng.uniform(-2, 9):.6g}") for _ in range(300)]
            for ohms, got in zip(values, self.results("resistor-values.k67", [f"{v:.6e} {key}" for v in values])):
                parts = [part / series[0] * 10 ** math.floor(math.log10(ohms)) for part in series]
                self.assertAlmostEqual(got / min(parts, key=lambda part: abs(math.log(part / ohms))), 1, places=12)

    def test_the_best_fit_has_level_ripples_and_reports_them(self):
        for gain, steps in (2, 7), (10, 15), (30, 31), (100, 63):
            worst, *gains = self.results("loggain.k67", [f"{gain} ENTER {steps} f a"] + [f"{x} B" for x in range(steps + 1)])
            errors = [math.log(y / gain ** (x / steps)) for x, y in enumerate(gains)]
            self.assertAlmostEqual(100 * math.expm1(max(errors)), worst, delta=0.01)
            self.assertAlmostEqual(max(errors[:-1]) / errors[-1], 1, delta=0.05)

    def test_input_that_makes_no_sense_shows_error(self):
        design = "5 STO 9 1 STO 1 STO 2 STO 3 STO 4 "
        cases = {"loggain.k67": ["1 ENTER 15 A", ".5 ENTER 15 f a", "10 ENTER 0 A", "10 ENTER 15 A 0 C",
                                 "10 ENTER 15 A -1 D", "10 ENTER 15 A 0 E", "10 ENTER 15 A 30 B"],
                 "resistor-values.k67": ["0 A", "-5 B"],
                 "opamp-tolerance.k67": ["5 A", design + "100 A"] + [f"{design}0 STO {n} 5 A" for n in range(1, 5)]}
        for program, lines in cases.items():
            for line in lines:
                self.assertEqual(self.play([line], PROGRAMS / program)[0]["display"].strip(), "Error", line)
