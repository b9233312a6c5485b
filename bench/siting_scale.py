"""Measures what constraints cost in time and memory, on servers that it starts on loopback and on seeded data.

Usage: python3 bench/siting_scale.py [--effort EFFORT] [CHECK...]
"""

import argparse
import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from client import serve
from scaling import MEGABYTE, timed

Request = dict[str, Any]

# Heaps are tried in steps of this factor, from the smallest in which the service starts.
HEAP_STEP = 1.25
SMALLEST_HEAP = 64


def towns(rows: int, dimensions: int) -> np.ndarray:
    """Sixty clouds of unequal sizes and widths, so that the nearest centres' loads are far from even."""
    random = np.random.default_rng(0)
    middles = random.random((60, dimensions))
    cloud = (60 * random.random(rows) ** 2).astype(int)
    widths = 0.01 + 0.001 * cloud if dimensions == 2 else np.full(rows, 0.3)
    return middles[cloud] + widths[:, None] * random.standard_normal((rows, dimensions))


def depots(rows: int) -> Request:
    return {"algorithm": "kmedian", "k": 1000, "capacity": math.ceil(1.1 * rows / 1000)}


def equal(rows: int) -> Request:
    return {"algorithm": "kmeans", "k": 100, "capacity": rows // 100, "minLoad": rows // 100}


def cases(effort: str) -> Iterator[tuple[np.ndarray, Request, Request]]:
    """The rows, a constrained job, and plain k-means with as many centres."""
    for points, request in ((towns(1_000_000, 2), depots(1_000_000)), (towns(25_000, 50), equal(25_000))):
        yield points, request | {"effort": effort}, {"algorithm": "kmeans", "k": request["k"], "effort": effort}


def times(effort: str) -> None:
    with serve("-Xmx2g") as locus:
        for points, constrained, plain in cases(effort):
            tenth = len(points) // 10
            smaller = constrained | (depots if points.shape[1] == 2 else equal)(tenth)
            few, many = {"datasetId": locus.upload(points[:tenth])}, {"datasetId": locus.upload(points)}
            timed(locus, smaller | few | {"effort": "fast"}, 1)
            small, large, free = (timed(locus, job, 1)[0] for job in (smaller | few, constrained | many, plain | many))
            print(
                f"{len(points):,} x {points.shape[1]}, {constrained}: {large:.1f} s, {large / free:.1f} x the"
                f" {free:.1f} s of k-means, and {large / small:.1f} x the {small:.1f} s of a tenth of the rows",
                flush=True,
            )


def runs_in(heap: int, points: np.ndarray, request: Request) -> bool:
    """Whether the job is admitted and ends, when the server may hand out nearly all of a heap of so many MB."""
    flags = (f"-Xmx{heap}m", "-XX:+ExitOnOutOfMemoryError", f"-Dlocus.limits.memory={heap - 8}MB")
    try:
        with serve(*flags) as locus:
            timed(locus, request | {"datasetId": locus.upload(points)}, 1)
        return True
    except (AssertionError, OSError):
        return False


def memory(effort: str) -> None:
    for points, constrained, plain in cases(effort):
        heap = SMALLEST_HEAP + 2 * points.nbytes // MEGABYTE
        found = []
        for request in (plain, constrained):
            while not runs_in(heap, points, request):
                heap = math.ceil(HEAP_STEP * heap)
            found.append(heap)
        print(f"{len(points):,} x {points.shape[1]}: k-means runs in {found[0]} MB, constrained in {found[1]} MB")


def main() -> None:
    checks = {check.__name__: check for check in (times, memory)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checks", nargs="*", metavar="CHECK", help=f"of {', '.join(checks)}; all by default")
    parser.add_argument("--effort", default="balanced")
    options = parser.parse_args()
    for name in options.checks or checks:
        checks[name](options.effort)


if __name__ == "__main__":
    main()
