"""Each NAME.out under cases/ is a transcript of commands run on the input file beside it."""
import shutil

from support import ROOT, UPDATING, InFolder

HELPERS = {"script": ["count.k67"]}


class Cases(InFolder):
    def check(self, expected):
        inputs = [path for path in expected.parent.glob(expected.stem + ".*") if path != expected]
        for path in inputs + [expected.parent / name for name in HELPERS.get(expected.parent.name, [])]:
            shutil.copy(path, self.folder)
        transcript = expected.read_text(encoding="utf-8")
        real = self.replay(transcript)
        self.assertTrue(real)
        if UPDATING:
            expected.write_text(real, encoding="utf-8")
        else:
            self.assertEqual(real, transcript)


for case in sorted((ROOT / "tests/cases").glob("*/*.out")):
    setattr(Cases, f"test_{case.parent.name}_{case.stem}".replace("-", "_"), lambda self, case=case: self.check(case))
