"""Measures how the packaged jar scales, on servers that it starts on loopback and on seeded uniform data.

Usage: python3 bench/scaling.py [CHECK...]
"""

import argparse
import time
from statistics import median
from typing import Any

import numpy as np

from client import Locus, serve

MEGABYTE = 1 << 20

# What the service itself keeps on the heap, with room for its collector.
IDLE_HEAP = 64 * MEGABYTE


def uniform(rows: int, dimensions: int) -> np.ndarray:
    return np.random.default_rng(0).random((rows, dimensions))


def kmeans(dataset: str, k: int, effort: str = "fast") -> dict[str, Any]:
    return {"datasetId": dataset, "algorithm": "kmeans", "k": k, "effort": effort}


def timed(locus: Locus, request: dict[str, Any], repeats: int = 3) -> tuple[float, dict]:
    """The median seconds, and the result."""
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        job = locus.solve(**request)
        seconds.append(time.perf_counter() - start)
        locus.expect(204, "DELETE", f"/jobs/{job['id']}")
    return median(seconds), job["result"]


def threads() -> None:
    with serve("-Dlocus.solver.threads=1") as one, serve("-Dlocus.solver.threads=2") as two:
        for rows, dimensions, k, effort in ((1_000_000, 2, 1000, "balanced"), (50_000, 256, 200, "fast")):
            requests = [(locus, kmeans(locus.upload(uniform(rows, dimensions)), k, effort)) for locus in (one, two)]
            # In turns, so that a change in the machine's speed falls on both.
            pairs = [[timed(locus, request, 1) for locus, request in requests] for _ in range(4)][1:]
            alone, shared = (median(pair[side][0] for pair in pairs) for side in (0, 1))
            same = all(first[1]["centers"] == second[1]["centers"] for first, second in pairs)
            print(
                f"{rows:,} x {dimensions}, k = {k}, {effort}: {alone:.2f} s on one thread, {shared:.2f} s on two,"
                f" {alone / shared:.2f} x; same bits: {same}"
            )


def size() -> None:
    with serve("-Xmx2g") as locus:
        datasets = {rows: locus.upload(uniform(rows, 2)) for rows in (100_000, 1_000_000, 10_000_000)}
        million = datasets[1_000_000]
        timed(locus, kmeans(million, 1000), 1)
        for rows, dataset in datasets.items():
            print(f"{rows:,} x 2, k = 1,000, in a 2 GB heap: {timed(locus, kmeans(dataset, 1000))[0]:.2f} s")
        for k in (100, 10_000, 100_000):
            print(f"1,000,000 x 2, k = {k:,}: {timed(locus, kmeans(million, k))[0]:.2f} s")
        seconds, result = timed(locus, {"datasetId": million, "algorithm": "sos-fl", "facilityCost": 6e-5}, 1)
        print(f"1,000,000 x 2, sos-fl, balanced: {len(result['centers']):,} facilities in {seconds:.2f} s")


def heap() -> None:
    """Runs each job in a heap of 2.5 times its points and 64 bytes a row, all of which the server may hand out."""
    for rows, dimensions, k in ((4_000_000, 2, 1000), (1_000_000, 16, 100), (60_000, 784, 100)):
        limit = (IDLE_HEAP + rows * (20 * dimensions + 64)) // MEGABYTE
        with serve(f"-Xmx{limit}m", f"-Dlocus.limits.memory={limit - 8}MB") as locus:
            dataset = locus.upload(uniform(rows, dimensions))
            for scaling in ("none", "standardize"):
                seconds, _ = timed(locus, kmeans(dataset, k) | {"scaling": scaling}, 1)
                print(f"{rows:,} x {dimensions}, k = {k}, scaling {scaling}: done in {limit} MB and {seconds:.2f} s")


def latency() -> None:
    with serve() as locus:
        for rows, dimensions in ((20_000, 2), (5000, 16)):
            request = kmeans(locus.upload(uniform(rows, dimensions)), 50, "balanced")
            first = timed(locus, request, 1)[0]
            print(f"{rows:,} x {dimensions}: first job {first:.2f} s, later ones {timed(locus, request, 7)[0]:.2f} s")

        small = kmeans(locus.upload(uniform(1000, 2)), 10)
        alone = timed(locus, small, 9)[0]
        million = locus.upload(uniform(1_000_000, 2))
        long_job = locus.expect(202, "POST", "/jobs", kmeans(million, 1000, "thorough"))
        time.sleep(2)
        print(f"A small job: {1000 * alone:.0f} ms alone, {1000 * timed(locus, small, 9)[0]:.0f} ms behind a long one")
        locus.expect(204, "DELETE", f"/jobs/{long_job['id']}")

        wide = locus.upload(uniform(60_000, 784))
        for name, dataset, k in (("1,000,000 x 2", million, 1000), ("60,000 x 784", wide, 100)):
            overruns = [
                timed(locus, kmeans(dataset, k, "thorough") | {"timeLimitSeconds": limit}, 1)[0] - limit
                for limit in (0.01, 0.1, 0.3, 0.6, 1, 2)
            ]
            print(f"{name}, k = {k}: the answer comes at most {max(overruns):.2f} s after the time limit")


def curve() -> None:
    with serve() as locus:
        dataset = locus.upload(uniform(20_000, 4))
        seconds, result = timed(locus, {"datasetId": dataset, "algorithm": "choose-k"})
        separate = [timed(locus, kmeans(dataset, point["k"], "balanced"), 1) for point in result["curve"]]
        excess = max(point["sse"] / alone["sse"] - 1 for point, (_, alone) in zip(result["curve"], separate))
        print(
            f"20,000 x 4, k from 2 to 20: choose-k {seconds:.2f} s, separate jobs {sum(t for t, _ in separate):.2f} s;"
            f" its costs are at most {100 * excess:.2f} % higher"
        )


def main() -> None:
    checks = {check.__name__: check for check in (threads, size, heap, latency, curve)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checks", nargs="*", metavar="CHECK", help=f"of {', '.join(checks)}; all by default")
    for name in parser.parse_args().checks or checks:
        checks[name]()


if __name__ == "__main__":
    main()
