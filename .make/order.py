"""Usage: order.py FILE... Checks that includes point one way, and that no files include each other in a ring."""
import graphlib
import re
import sys
from pathlib import Path

# A folder may include only those before it. A folder that is not listed counts as its parent.
ORDER = """asm/base asm/isa asm/card asm/code asm/stack asm/formula asm/flow asm/source asm/listing asm/shrink asm
    sim/number sim/machine sim/session sim/script sim/ui sim/editor sim/editor/server sim
    cardgen/document cardgen/article cardgen/draw cardgen/calculator cardgen/writers cardgen/print cardgen/workbench cardgen
    tests""".split()


def rank(path: Path) -> int:
    return next(ORDER.index(str(folder)) for folder in path.parents if str(folder) in ORDER)


def included_by(path: Path) -> list[Path]:
    names = re.findall(r'^#include "(.+)"', path.read_text(encoding="utf-8"), re.M)
    return [Path(name) for name in names if Path(name).exists()]


def find_ring(includes: dict[Path, list[Path]]) -> list[str]:
    """A .c file and its header are one module. A header with no .c holds no calls, and is left out."""
    modules: dict[Path, set[Path]] = {}
    for path, headers in includes.items():
        own = path.with_suffix("")
        used = {header.with_suffix("") for header in headers if header.with_suffix(".c") in includes}
        modules.setdefault(own, set()).update(used - {own})
    try:
        graphlib.TopologicalSorter(modules).prepare()
    except graphlib.CycleError as ring:
        return ["these include each other in a ring: " + ", ".join(map(str, ring.args[1]))]
    return []


def main(paths: list[Path]) -> int:
    includes = {path: included_by(path) for path in paths}
    faults = [f"{path}: includes {header}, from a later folder"
              for path, headers in includes.items() for header in headers if rank(header) > rank(path)]
    faults += find_ring(includes)
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


sys.exit(main([Path(name) for name in sys.argv[1:]]))
