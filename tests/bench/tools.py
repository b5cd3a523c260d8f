"""Usage: tools.py BUILD. Prints how long the assembler and the language server take."""
import sys
import time
from pathlib import Path

from timing import command_milliseconds, median_milliseconds

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))
from lsp_client import Client  # noqa: E402

OPAMP = HERE.parent.parent / "programs/opamp.k67"
EDITS = 10_000


def time_assembler(build: Path, what: str, option: str, program: Path, runs: int) -> None:
    taken = command_milliseconds([build / "k67asm", option, program], runs)
    print(f"{what}, start to exit: {taken:.1f} ms")


def resident_kilobytes(client: Client) -> int:
    status = Path(f"/proc/{client.process.pid}/status").read_text()
    return int(status.partition("VmRSS:")[2].split()[0])


def time_server(build: Path) -> None:
    client, text = Client(build / "k67lsp"), OPAMP.read_text(encoding="utf-8")
    client.ask("initialize")
    client.open(OPAMP.as_uri(), text)
    early = resident_kilobytes(client)
    taken = median_milliseconds(lambda: client.change(OPAMP.as_uri(), f"{text}; {time.time()}\n"), EDITS)
    print(f"An edit of opamp.k67, until its diagnostics come: {taken:.1f} ms")
    print(f"The server's memory before and after {EDITS:,} edits: {early:,} kB and {resident_kilobytes(client):,} kB")
    client.ask("shutdown")
    client.finish()


def main(build: Path) -> None:
    time_assembler(build, "Assembling opamp.k67", "--hex", OPAMP, runs=101)
    time_assembler(build, "Assembling a card made wholly of formulas", "--hex", HERE / "formulas.k67", runs=11)
    time_assembler(build, "Shrinking a program of 260 steps", "--shrink", HERE / "long.k67", runs=3)
    time_server(build)


main(Path(sys.argv[1]))
