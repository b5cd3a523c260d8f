"""The timer that the benchmarks share."""
import statistics
import subprocess
import time
from collections.abc import Callable


def median_milliseconds(work: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


def command_milliseconds(command: list, runs: int) -> float:
    """The median time from its start to its exit."""
    return median_milliseconds(
        lambda: subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True), runs)
