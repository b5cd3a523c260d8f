"""The same samples, coloured by Vim, by Neovim and by the packed extension's TextMate grammars."""
import json
import re
import zipfile

from support import BIN, ROOT, InFolder

# Under each line stands what each of its characters should be: Step, Flow, Label, Number, Directive,
# Text, Comment, Prose, Operator, fUnction, or a dot for plain.
SOURCE = r"""
;; Prose; with SIN
PP PPPPPP PPPP PPP
.TITLE One\; two ; SIN
DDDDDD TTTTT TTT C CCC
.register sin2 = 3 ; π
DDDDDDDDD .... . N C C
.const k = -2.5e3
DDDDDD . . .NNNNN
LBL A  STO + 3 ST×0 f P<>S x↔y CL  REG;done
FFF F  SSS S S SSSS S SSSS SSS SS  SSSCCCCC
LBL add  GOTO stop  gsb fa  RCL s  STO + add  RCL SIGMA+ RCL (i)
FFF LLL  FFFF LLLL  FFF FF  SSS .  SSS S ...  SSS SSSSSS SSS SSS
x#y? x<>y x<>y? x=0 F? add F2? DSZ count ISZ (i) DSZ GTO 1 RTN R/S
FFFF SSSS FFFFF FFF FF ... FFF FFF ..... FFF FFF FFF FFF F FFF FFF
-1.5e-3 - 1/x 10^x 10 EEX . sinh asin2 Σ+ .code 1F .allow unreachable
NNNNNNN S SSS SSSS NN NNN N .... ..... SS SSSSS SS DDDDDD ...........
  r2 += sqrt(sin2 × 2.5) − ln ; why
  .. OO UUUU..... O NNN. O .. C CCC
= √x²
O O.O
.example A title ; note
DDDDDDDD T TTTTT C CCCC
  5 f a x#y? GSB add ~> 1.00 => 2.00 ; shown
  N S S FFFF FFF LLL OO TTTT OO TTTT C CCCCC
  .card "a;b.c67" # remark
  DDDDD TTTTTTTTT C CCCCCC
.end ; over
DDDD C CCCC
.plot Gain
DDDDD TTTT
  .curve 2 B R/S
  DDDDDD N S FFF
.end
DDDD
.card SIN
..... SSS
"""
SCRIPT = """
# A remark
C C CCCCCC
.load a.k67 ; SIN
DDDDD TTTTT C CCC
.5 ENTER SST x<=>y dozen A=>1.00 # why
NN SSSSS SSS SSSSS ..... SOOTTTT C CCC
"""


class Samples:
    def colours(self, name, lines):
        found = self.kinds_in(self.write(name, "\n".join(lines) + "\n"))
        return ["".join(" " if c == " " else kind for c, kind in zip(line, kinds)) for line, kinds in zip(lines, found)]

    def check(self, name, sample):
        lines = sample.strip("\n").split("\n")
        self.assertEqual(list(zip(lines[::2], self.colours(name, lines[::2]))), list(zip(lines[::2], lines[1::2])))

    def test_source(self):
        self.check("a.k67", SOURCE)

    def test_script(self):
        self.check("a.keys", SCRIPT)

    def test_every_step_in_the_table_is_coloured(self):
        table = (ROOT / "asm/isa/steps.def").read_text(encoding="utf-8")
        rows = [re.findall(r'"(.*?)"', row) for row in re.findall(r"^STEP\(.*", table, re.M)]
        names = [name for row in rows for name in (*row[:2], *row[-1].split("|")) if name]
        self.assertGreater(len(names), 600)
        coloured = zip(names, self.colours("a.k67", names), strict=True)
        self.assertEqual([(name, kinds) for name, kinds in coloured if not re.fullmatch("[S ]+|[F ]+|N+", kinds)], [])


class Vim(Samples, InFolder):
    COMMAND = ["vim", "-es", "-N", "-i", "NONE", "--cmd", "set encoding=utf-8"]
    KINDS = {"Keyword": "S", "Special": "F", "Number": "N", "PreProc": "D", "String": "T", "Comment": "C",
             "SpecialComment": "P", "Operator": "O", "k67Label": "L", "k67Function": "U"}

    def kinds_in(self, path):
        self.write("vimrc", f"set runtimepath^={BIN}/plugins/vim\nsyntax on\nfiletype plugin on\n")
        self.write("groups.vim", """
            let lines = []
            for row in range(1, line('$'))
              let columns = map(range(strchars(getline(row))), {_, n -> byteidxcomp(getline(g:row), n) + 1})
              call add(lines, map(columns, {_, column -> synIDattr(synID(g:row, column, 1), 'name')}))
            endfor
            call writefile([json_encode([lines, execute('highlight')])], 'groups.json')
            quit""")
        self.run_tool(*self.COMMAND, "-V1", "-u", "vimrc", "-S", "groups.vim", path)
        lines, highlights = json.loads((self.folder / "groups.json").read_text())
        links = dict(re.findall(r"(k67\w+) +xxx links to (\w+)", highlights))

        def kind(group):
            return self.KINDS.get(group) or (kind(links[group]) if group in links else ".")

        return [[kind(group) for group in line] for line in lines]


class Neovim(Vim):
    COMMAND = ["nvim", "-es", "-i", "NONE"]


class TextMate(Samples, InFolder):
    KINDS = {"support.function.step": "S", "keyword.control": "F", "entity.name.function": "L", "constant.numeric": "N",
             "storage.type": "D", "string": "T", "comment.line.documentation": "P", "comment": "C",
             "keyword.operator": "O", "support.function": "U", "": "."}

    def kinds_in(self, path):
        with zipfile.ZipFile(BIN / "k67.vsix") as packed:
            packed.extractall(self.folder)
        lines = json.loads(self.output("node", ROOT / "tests/editors/scopes.mjs", BIN / "plugins/vscode", "extension", path))
        return [[next(kind for start, kind in self.KINDS.items() if scope.startswith(start)) for scope in line] for line in lines]
