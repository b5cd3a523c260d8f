"""k67lsp from a real client: Neovim, set up word for word as the manual says."""
import json
import re

from support import BIN, ROOT, InFolder

SOURCE = """.register total = 2 ; The root 😀
LBL A π × π ÷ SQRTT STO total RTN
.example
9 A RCL total => 9.99
.end"""


class Neovim(InFolder):
    def test_diagnostics_hover_definition_rename_and_completion(self):
        manual = (ROOT / "docs/editors.md").read_text(encoding="utf-8")
        self.write("init.lua", re.search(r"```lua init.lua\n(.*?)```", manual, re.S)[1])
        self.write("a é.k67", SOURCE + "\n")
        homes = [f"XDG_{kind}_HOME={self.folder}" for kind in ("CONFIG", "DATA", "CACHE", "STATE")]
        self.run_tool("env", *homes, "timeout", "40", "nvim", "--headless", "-n", "--cmd", f"set runtimepath^={BIN}/plugins/vim",
                      "-u", "init.lua", "-S", ROOT / "tests/editors/neovim.lua", "a é.k67")
        seen = json.loads((self.folder / "seen.json").read_text(encoding="utf-8"))
        self.assertEqual([marked for marked, _ in seen["misspelt"] + seen["failed"] + seen["mended"]], ["SQRTT", "9.99"])
        self.assertIn("the display shows '3.00'", seen["failed"][0][1])
        self.assertRegex(seen["hover"], r"total: register R2\s+The root 😀")
        self.assertEqual(seen["definition"], "total")
        self.assertEqual(seen["renamed"], SOURCE.replace("SQRTT", "SQRT").replace("9.99", "3.00").replace("total", "amount"))
        self.assertEqual(seen["completed"], "RCL amount")
