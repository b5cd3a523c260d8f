"""What the tests of the three commands share."""
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BIN = (ROOT / os.environ.get("K67_BUILD", "build")).resolve()
ENV = {**os.environ, "PATH": f"{BIN}{os.pathsep}{os.environ['PATH']}", "LC_ALL": "C.UTF-8", "MAKEFLAGS": ""}
OPAMP = ROOT / "programs/opamp.k67"
TOOLS = ["k67asm", "k67sim", "k67card"]
UPDATING = "K67_UPDATE" in os.environ  # rewrite expected output, to be reviewed with git diff
SANITIZED = "ASAN_OPTIONS" in os.environ


class InFolder(unittest.TestCase):
    """Each test works in an empty folder of its own."""

    maxDiff = None

    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(prefix="k67-test-"))
        self.addCleanup(shutil.rmtree, self.folder)

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def names(self):
        return sorted(path.name for path in self.folder.iterdir())

    def run_tool(self, *command, status=0, **options):
        done = subprocess.run([str(word) for word in command], cwd=self.folder, env=ENV, encoding="utf-8",
                              capture_output=True, timeout=120, **{"input": "", **options})
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def output(self, *command, **options):
        return self.run_tool(*command, **options).stdout

    def error(self, *command, status=1, **options):
        return self.run_tool(*command, status=status, **options).stderr

    def play(self, lines, *programs):
        text = self.output("k67sim", *programs, "--json", "--keys", "-", input="\n".join(lines))
        return [json.loads(line) for line in text.splitlines()]

    def replay(self, transcript):
        """Runs each "$ command" of a transcript, and gives the transcript as it really is."""
        real = ""
        for line in transcript.splitlines():
            if line.startswith("$ "):
                done = subprocess.run(["sh", "-c", line[2:]], cwd=self.folder, env=ENV, encoding="utf-8", input="",
                                      stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=120)
                real += f"{line}\n{done.stdout}" + (f"[exit {done.returncode}]\n" if done.returncode else "")
        return real
