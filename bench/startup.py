"""Measures the time from starting a jar to readiness, and what the first jobs after it take.

Usage: python3 bench/startup.py [--rounds N] [--jobs NAME...] [--flag=JVM_FLAG]... JAR [OTHER_JAR]

Two jars take turns, so that a change in the machine's speed falls on both. The figures are medians over the rounds,
and a ratio is the first jar's figure over the other's. Each job runs once, in the order given, before any is repeated.
"""

import argparse
import os
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from client import Locus
from jar import JarProcess
from scaling import kmeans, timed, uniform

REPEATS = 5


@dataclass(frozen=True)
class Job:
    rows: int
    dimensions: int
    k: int
    effort: str
    certify: bool = False
    dtype: str = "float64"

    def upload(self, locus: Locus) -> dict[str, object]:
        """Returns the request that runs this job."""
        dataset = locus.upload(uniform(self.rows, self.dimensions).astype(self.dtype))
        return kmeans(dataset, self.k, self.effort) | {"seed": 1, "certify": self.certify}


JOBS = {
    "small": Job(1000, 2, 10, "balanced"),
    "plane": Job(20_000, 2, 50, "balanced"),
    "medium": Job(5000, 16, 50, "balanced"),
    "certify": Job(3000, 2, 20, "balanced", certify=True),
    "wide": Job(20_000, 384, 100, "fast", dtype="float32"),
}


def processor_seconds(pid: int) -> float:
    """What all threads of the process have used, or NaN outside Linux."""
    stat = Path(f"/proc/{pid}/stat")
    if not stat.exists():
        return float("nan")
    user, system = stat.read_text().rpartition(")")[2].split()[11:13]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


def measure(jar: Path, flags: Sequence[str], jobs: Sequence[str]) -> dict[str, float]:
    """The seconds of one start and of its jobs, by the name of the figure."""
    start = time.perf_counter()
    server = JarProcess(jar, flags)
    try:
        server.await_ready(pause=0.05)
        seconds = {"until ready": time.perf_counter() - start}
        seconds["until ready, CPU"] = processor_seconds(server.process.pid)
        locus = Locus(server.url)
        requests = {}
        for name in jobs:
            requests[name] = JOBS[name].upload(locus)
            before = processor_seconds(server.process.pid)
            seconds[f"{name}, first"] = timed(locus, requests[name], 1)[0]
            seconds[f"{name}, first, CPU"] = processor_seconds(server.process.pid) - before
        for name, request in requests.items():
            seconds[f"{name}, later"] = timed(locus, request, REPEATS)[0]
        return seconds
    finally:
        server.kill()


def report(jars: Sequence[Path], rounds: Sequence[Sequence[dict[str, float]]]) -> None:
    print(f"{'seconds (least to most)':24}" + " against ".join(map(str, jars)))
    for figure in rounds[0][0]:
        samples = [[seconds[figure] for seconds in of_jar] for of_jar in zip(*rounds)]
        cells = [f"{median(values):.3f} ({min(values):.3f} to {max(values):.3f})" for values in samples]
        ratios = [f"{median(samples[0]) / median(other):.2f} x" for other in samples[1:] if median(other)]
        print(f"{figure:24}" + "".join(f"{cell:28}" for cell in cells) + "".join(ratios))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("jar", type=Path)
    parser.add_argument("other", type=Path, nargs="?", help="a jar to compare it with")
    parser.add_argument("--rounds", type=int, default=3, help="starts of each jar")
    parser.add_argument("--jobs", nargs="+", choices=JOBS, default=list(JOBS))
    parser.add_argument("--flag", action="append", default=[], help="for the JVM of the first jar")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    sides = [(options.jar, options.flag)] + ([(options.other, [])] if options.other else [])
    rounds = [[measure(jar, flags, options.jobs) for jar, flags in sides] for _ in range(options.rounds)]
    report([jar for jar, _ in sides], rounds)


if __name__ == "__main__":
    main()
