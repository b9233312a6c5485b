#!/usr/bin/env python3
"""Measures the heap that jobs on float32 rows take, on servers that it starts on loopback.

bound     A job runs in a heap of 1.4 x its float32 size and 64 bytes a row, beside 64 MiB for the server itself. The
          peak is the most that was left after any of the full collections that are forced while the job runs.
defaults  With default settings, 400,000 x 768 runs in 3 GB and 1,000,000 x 768 in 6 GB: uploaded, clustered in three
          spaces, predicted, deleted, and sent again as a job.
groups    sos-fl puts 100,000 x 384 into 30,000 groups in 3 GB, and the result can be fetched.

It needs NumPy, the JDK's jcmd, 3 GB in the temporary folder and about 8 GB of memory.
"""

import argparse
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

import numpy as np

from client import Locus
from jar import JAR, JarProcess

MIB = 1 << 20
SERVER_MIB = 64
SPACES: dict[str, dict[str, str]] = {
    "plain": {},
    "cosine": {"geometry": "cosine"},
    "standardize": {"scaling": "standardize"},
}
BOUND_SHAPES = [(400_000, 768), (1_000_000, 128)]
DEFAULT_HEAPS = {(400_000, 768): 3072, (1_000_000, 768): 6144}
GROUPED_SHAPE, GROUPS, GROUPED_HEAP = (100_000, 384), 30_000, 3072
BLOCK_ROWS = 10_000


class Server(Locus):
    """It ends at its first OutOfMemoryError, so that none goes unnoticed."""

    def __init__(self, process: JarProcess, gc_log: Path) -> None:
        super().__init__(process.url)
        self.pid, self.gc_log = process.process.pid, gc_log

    def send(self, status: int, path: str, file: Path) -> Any:
        with file.open("rb") as body:
            return self.expect(status, "POST", path, body, {"Content-Length": str(file.stat().st_size)})

    def live_mib(self) -> int:
        subprocess.run(["jcmd", str(self.pid), "GC.run"], check=True, capture_output=True)
        return int(re.findall(r"Pause Full.*->(\d+)M", self.gc_log.read_text())[-1])

    def peak_mib(self, job: dict) -> int:
        peak = self.live_mib()
        while self.expect(200, "GET", f"/jobs/{job['id']}")["state"] in ("PENDING", "RUNNING"):
            peak = max(peak, self.live_mib())
            time.sleep(1)
        return peak

    def succeeded(self, job: dict) -> dict:
        job = self.wait(job)
        assert job["state"] == "SUCCEEDED", f"job {job['state']}: {job.get('error')}"
        return job

    def delete(self, kind: str, identifier: str) -> None:
        self.expect(204, "DELETE", f"/{kind}/{identifier}")


class Bench:
    def __init__(self, arguments: argparse.Namespace, folder: Path) -> None:
        self.arguments, self.folder = arguments, folder
        self.search = {"effort": arguments.effort, "timeLimitSeconds": arguments.time_limit}
        self.kmeans = {"algorithm": "kmeans", "k": arguments.k} | self.search

    @contextmanager
    def serve(self, heap_mib: int, settings: Sequence[str] = ()) -> Iterator[Server]:
        gc_log = self.folder / "gc.log"
        flags = [f"-Xmx{heap_mib}m", "-XX:+UseG1GC", "-XX:+ExitOnOutOfMemoryError", f"-Xlog:gc:file={gc_log}"]
        process = JarProcess(self.arguments.jar, flags, [*settings, *self.arguments.setting], self.arguments.log)
        try:
            process.await_ready()
            yield Server(process, gc_log)
        finally:
            process.kill()

    def write(self, shape: tuple[int, int], groups: int, spread: float) -> Path:
        """Row i lies near the place i modulo the groups."""
        random, file = np.random.default_rng(0), self.folder / "rows.npy"
        places = random.standard_normal((groups, shape[1]), dtype=np.float32)
        rows = np.lib.format.open_memmap(file, "w+", np.float32, shape)
        for start in range(0, shape[0], BLOCK_ROWS):
            near = places[np.arange(start, min(shape[0], start + BLOCK_ROWS)) % groups]
            rows[start : start + BLOCK_ROWS] = near + spread * random.standard_normal(near.shape, dtype=np.float32)
        rows.flush()
        return file

    def bound(self, shape: tuple[int, int]) -> str:
        file, size = self.write(shape, 2000, 1), 4 * shape[0] * shape[1] / MIB
        allowed = 1.4 * size + 64 * shape[0] / MIB
        heap = int(allowed) + SERVER_MIB
        peaks = {}
        with self.serve(heap, [f"--locus.limits.memory={heap}MB"]) as locus:
            idle = locus.live_mib()
            dataset = locus.send(201, "/datasets", file)["id"]
            for name, space in SPACES.items():
                job = locus.expect(202, "POST", "/jobs", self.kmeans | space | {"datasetId": dataset})
                peaks[name] = locus.peak_mib(job) - idle
                locus.delete("jobs", locus.succeeded(job)["id"])
        shown = ", ".join(f"{name} {peak} MiB ({peak / size:.2f} x)" for name, peak in peaks.items())
        report = f"{size:.0f} MiB of floats ran in -Xmx{heap}m; of {allowed:.0f} MiB allowed, the peaks are {shown}"
        assert max(peaks.values()) <= allowed, report
        return report

    def defaults(self, shape: tuple[int, int]) -> str:
        file = self.write(shape, 2000, 1)
        with self.serve(DEFAULT_HEAPS[shape]) as locus:
            dataset = locus.send(201, "/datasets", file)["id"]
            # It outlives the rows, and a collector that does not move large arrays must find room around it.
            locus.upload(np.ones((2000, 1000), dtype=np.float32))
            for space in SPACES.values():
                job = locus.succeeded(locus.expect(202, "POST", "/jobs", self.kmeans | space | {"datasetId": dataset}))
                predicted = locus.expect(200, "POST", f"/jobs/{job['id']}/predict", {"datasetId": dataset})
                assert np.array_equal(predicted["labels"], locus.labels(job)), "predict disagrees with the job"
                locus.delete("jobs", job["id"])
            locus.delete("datasets", dataset)
            job = locus.succeeded(locus.send(202, "/jobs/from-file?" + urlencode(self.kmeans), file))
            assert sum(job["result"]["sizes"]) == shape[0], "rows were lost"
        return f"every step ran in -Xmx{DEFAULT_HEAPS[shape]}m"

    def groups(self, shape: tuple[int, int]) -> str:
        file = self.write(shape, GROUPS, 0.05)
        # Far above the error within a group, and far below what joining two would add.
        request = {"algorithm": "sos-fl", "facilityCost": shape[1] / 10} | self.search
        with self.serve(GROUPED_HEAP) as locus:
            idle = locus.live_mib()
            job = locus.send(202, "/jobs/from-file?" + urlencode(request), file)
            peak = locus.peak_mib(job) - idle
            count = len(locus.succeeded(job)["result"]["centers"])
            lines = locus.expect(200, "GET", f"/jobs/{job['id']}/centers.csv").count(b"\n")
            labels = locus.labels(job)
        whole = np.mean(labels == labels[np.arange(shape[0]) % GROUPS])
        report = f"{count} centres, {whole:.2%} of rows with the first of their group, peak {peak} MiB"
        assert count == GROUPS and whole == 1 and lines == count + 1, report
        return report


def main() -> int:
    shapes = {"bound": BOUND_SHAPES, "defaults": list(DEFAULT_HEAPS), "groups": [GROUPED_SHAPE]}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", default=list(shapes), help="some of " + ", ".join(shapes))
    parser.add_argument("--k", type=int, default=1000)
    parser.add_argument("--effort", default="fast")
    parser.add_argument("--time-limit", type=float, default=3600, help="of each job, in seconds")
    parser.add_argument("--rows", type=int, help="only the cases with so many rows")
    parser.add_argument("--jar", type=Path, default=JAR)
    parser.add_argument("--log", type=Path, help="a file for the servers' output")
    parser.add_argument("--setting", action="append", default=[], help="as in --setting=--locus.solver.threads=8")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(shapes):
        parser.error(f"unknown parts: {', '.join(sorted(unknown))}")

    cases = [(part, shape) for part in arguments.parts for shape in shapes[part] if arguments.rows in (None, shape[0])]
    missed = 0
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(arguments, Path(folder))
        for part, shape in cases:
            try:
                outcome = "met: " + getattr(bench, part)(shape)
            except (AssertionError, OSError, subprocess.CalledProcessError) as fault:
                outcome, missed = f"MISSED: {fault}", missed + 1
            print(f"{part} {shape[0]:,} x {shape[1]} {outcome}", flush=True)
    print(f"memory: {len(cases) - missed} of {len(cases)} met")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
