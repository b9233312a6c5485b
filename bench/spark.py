"""Times Locus on Spark beside MLlib's KMeans, both with their defaults, on this machine's cores.

    spark.py contest DATA:K...   cost and time against MLlib in one JVM, and cost against the service's `fast`
    spark.py cold DATA:K...      the same, but every fit is the first of its JVM
    spark.py scaling DATA:K...   Locus alone, on all rows and on a tenth of them
    spark.py loss DATA:K...      two executor processes with small heaps, of which one is killed

DATA is FILE.npy, the pixels of an image file, or a number of rows to generate. Both read the same Parquet, which is
kept in --work. Build first: ./mvnw package -DskipTests && ./mvnw -f spark verify -DskipTests
"""

import argparse
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import NamedTuple

import numpy as np

from client import serve

SPARK = Path(__file__).resolve().parent.parent / "spark"
CLOUDS, COLUMNS, CHUNK_ROWS = 300, 8, 1_000_000
WARM_UP_ROWS = 100_000
SERVICE_ROWS = 20_000_000  # the service's limit
EXECUTOR_MB = 512


class Run(NamedTuple):
    seconds: float
    cost: float
    events: float  # passes, iterations or lost executors


@dataclass
class Rows:
    name: str
    values: np.ndarray
    work: Path

    def head(self, count: int) -> "Rows":
        return self if count >= len(self.values) else Rows(f"{self.name}-{count}", self.values[:count], self.work)

    def parquet(self) -> Path:
        folder = self.work / f"{self.name}.parquet"
        if not (folder / "_SUCCESS").exists():
            with tempfile.NamedTemporaryFile(dir=self.work) as raw:
                self.values.astype("<f4", copy=False).tofile(raw.name)
                submit("ToParquet", [raw.name, str(self.values.shape[1]), str(folder)], "--driver-memory=4g")
        return folder


def clouds(count: int) -> Iterator[np.ndarray]:
    """Overlapping Gaussian clouds of unequal sizes and widths, in random order."""
    random = np.random.default_rng(1)
    means, widths = random.normal(0, 4, (CLOUDS, COLUMNS)), random.uniform(0.5, 2, (CLOUDS, 1))
    shares = random.dirichlet(np.ones(CLOUDS))
    for start in range(0, count, CHUNK_ROWS):
        cloud = random.choice(CLOUDS, min(CHUNK_ROWS, count - start), p=shares)
        yield (means[cloud] + widths[cloud] * random.normal(size=(len(cloud), COLUMNS))).astype(np.float32)


def load(data: str, work: Path) -> Rows:
    if data.isdigit():
        return Rows(f"clouds-{data}", np.concatenate(list(clouds(int(data)))), work)
    if data.endswith(".npy"):
        return Rows(Path(data).stem, np.load(data, mmap_mode="r"), work)
    from PIL import Image

    return Rows(Path(data).stem, np.asarray(Image.open(data).convert("RGB")).reshape(-1, 3), work)


def submit(program: str, arguments: list[str], *options: str) -> list[Run]:
    command = [str(SPARK / "submit"), "--conf=spark.ui.enabled=false", "--conf=spark.driver.host=127.0.0.1", *options]
    command += [f"--driver-class-path={SPARK}/target/test-classes:{SPARK}/target/locus-spark.jar"]
    command += [f"--class=dev.locus.spark.bench.{program}", f"{SPARK}/target/locus-spark.jar", *arguments]
    return [Run(*map(float, line.split())) for line in subprocess.check_output(command, text=True).splitlines()]


def middle(runs: list[Run]) -> Run:
    return Run(*(float(median(figures)) for figures in zip(*runs)))


def service_cost(rows: Rows, k: int, seeds: range) -> float:
    with serve("-Xmx12g") as locus:
        dataset = locus.upload(np.asarray(rows.values, np.float32))
        jobs = [locus.solve(datasetId=dataset, algorithm="kmeans", k=k, effort="fast", seed=seed) for seed in seeds]
        return float(median(job["result"]["cost"] for job in jobs))


def contest(rows: Rows, k: int, seeds: range, memory: str, cold: bool) -> None:
    turns = [f"{who}:{rows.parquet()}:{k}:{seed}" for seed in seeds for who in ("locus", "mllib")]
    if cold:
        runs = [submit("Contest", [turn], memory)[0] for turn in turns]
    else:
        few = rows.head(min(WARM_UP_ROWS, 20 * WARM_UP_ROWS // rows.values.shape[1])).parquet()
        warm_up = [f"{who}:{few}:{min(k, 50)}:{seed}" for seed in range(3) for who in ("locus", "mllib")]
        runs = submit("Contest", warm_up + turns, memory)[len(warm_up) :]
    locus, mllib = middle(runs[0::2]), middle(runs[1::2])
    print(f"  MLlib {mllib.seconds:7.2f} s  cost {mllib.cost:.7g}  {mllib.events:.0f} iterations")
    print(f"  Locus {locus.seconds:7.2f} s  cost {locus.cost:.7g}  {locus.events:.0f} passes")
    print(f"  against MLlib: time {locus.seconds / mllib.seconds:.3f}x, cost {locus.cost / mllib.cost:.4f}x")
    if not cold and len(rows.values) <= SERVICE_ROWS:
        print(f"  against the service's fast: cost {100 * (locus.cost / service_cost(rows, k, seeds) - 1):+.3f} %")


def scaling(rows: Rows, k: int, seeds: range, memory: str) -> None:
    tenth = rows.head(len(rows.values) // 10)
    turns = [f"locus:{part.parquet()}:{k}:{seed}" for seed in seeds for part in (tenth, rows)]
    runs = submit("Contest", [turns[0], *turns], memory)[1:]
    few, many = middle(runs[0::2]), middle(runs[1::2])
    print(f"  {many.seconds:.2f} s and {many.events:.0f} passes; a tenth: {few.seconds:.2f} s and {few.events:.0f}")
    print(f"  ten times the rows take {many.seconds / few.seconds:.2f}x the time")


def loss(rows: Rows, k: int) -> None:
    cluster = [f"--master=local-cluster[2,1,{EXECUTOR_MB}]", f"--conf=spark.executor.memory={EXECUTOR_MB}m"]
    calm, killed = submit("ExecutorLoss", [str(rows.parquet()), str(k), "0"], *cluster)
    print(f"  {4 * rows.values.size >> 20} MB of floats, on two executors with {EXECUTOR_MB} MB of heap each")
    for run in (calm, killed):
        print(f"  {run.events:.0f} lost: {run.seconds:.1f} s, cost {run.cost!r}")
    assert killed.events == calm.events + 1 and killed.cost == calm.cost


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("suite", choices=["contest", "cold", "scaling", "loss"])
    parser.add_argument("cases", nargs="+", metavar="DATA:K")
    parser.add_argument("--seeds", type=int, default=3, help="a figure is the median of so many")
    parser.add_argument("--memory", default="16g", help="the heap of Spark in local mode")
    parser.add_argument("--work", type=Path, default=SPARK / "target" / "bench")
    options = parser.parse_args()
    options.work.mkdir(parents=True, exist_ok=True)
    seeds, memory = range(options.seeds), f"--driver-memory={options.memory}"
    for case in options.cases:
        data, k = case.rsplit(":", 1)
        rows = load(data, options.work)
        print(f"{rows.name}, {rows.values.shape[0]:,} x {rows.values.shape[1]}, k = {k}", flush=True)
        if options.suite == "scaling":
            scaling(rows, int(k), seeds, memory)
        elif options.suite == "loss":
            loss(rows, int(k))
        else:
            contest(rows, int(k), seeds, memory, cold=options.suite == "cold")


if __name__ == "__main__":
    main()
