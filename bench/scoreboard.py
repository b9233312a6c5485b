"""Scores a running Locus against best known costs, and against peers timed in the same run.

    scoreboard.py {fast,balanced,thorough,large,certify} --data FOLDER [--url URL] [--only NAME...] [--csv FILE]

Needs Debian's python3-sklearn, python3-faiss, python3-pil, libopenblas0-openmp and
dataset-fashion-mnist. Locus is timed over HTTP, from submitting a job on an uploaded dataset to
holding its result, after a warm-up; the peers are timed in-process. Exits 1 where a target is missed.
"""

import argparse
import csv
import gzip
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean, mean, median
from typing import TypeVar

import numpy as np
from sklearn.cluster import KMeans
from sklearn.datasets import load_sample_image

from client import Locus, highest_gain, nearest_squared, verified_cost

T = TypeVar("T")
HERE = Path(__file__).parent
UNNOTICED_SECONDS = 0.01  # added to both sides of a time ratio, so that tiny cases do not time HTTP
# effort: mean excess %, worst excess %, scikit-learn's n_init, geometric mean of the time ratios
TARGETS = {"fast": (0.5, 1.5, 1, 0.6), "balanced": (0.05, 0.5, 10, 0.4), "thorough": (0.01, 0.1, 10, 6.0)}
LARGE = (("fashion", 100), ("fashion", 1000), ("china", 256), ("uniform", 1000))


@dataclass(frozen=True)
class Case:
    dataset: str
    k: int  # for sos-fl, the centres of the best known solution
    facility_cost: float
    best_known: float
    best_peer: float

    def request(self) -> dict:
        if self.facility_cost:
            return {"algorithm": "sos-fl", "facilityCost": self.facility_cost}
        return {"algorithm": "kmeans", "k": self.k}

    def __str__(self) -> str:
        return f"{self.dataset} " + (f"f={self.facility_cost:g}" if self.facility_cost else f"k={self.k}")


def read_cases(path: Path) -> list[Case]:
    peers = ("sklearn_10", "faiss", "breathing", "hg_means", "dp_means")
    with path.open() as table:
        return [
            Case(
                row["dataset"],
                int(row["k"]),
                float(row["f"] or 0),
                float(row["best_known"]),
                min(float(row[peer]) for peer in peers if row[peer]),
            )
            for row in csv.DictReader(table, delimiter="\t")
        ]


def load(name: str, folder: Path) -> np.ndarray:
    if name == "china":
        return load_sample_image("china.jpg").reshape(-1, 3).astype(float)
    if name == "fashion":
        files = subprocess.check_output(["dpkg", "-L", "dataset-fashion-mnist"], text=True).split()
        images = gzip.open(next(file for file in files if "train-images" in file)).read()
        return np.frombuffer(images, np.uint8, offset=16).reshape(-1, 784).astype(np.float32)
    if name == "uniform":
        return np.random.default_rng(0).random((1_000_000, 2))
    return np.loadtxt(folder / f"{name}.csv.gz", delimiter=",")


def timed(work: Callable[[], T]) -> tuple[T, float]:
    time.sleep(0.1)  # lets the other side's threads stop spinning
    start = time.perf_counter()
    return work(), time.perf_counter() - start


def run(locus: Locus, points: np.ndarray, request: dict, seeds: Iterable[int]) -> tuple[float, float]:
    """The median verified cost and the median seconds over the seeds."""
    dataset = locus.upload(points)
    costs, seconds = [], []
    for seed in seeds:
        job, took = timed(lambda: locus.solve(datasetId=dataset, seed=seed, **request))
        assert len(job["result"]["centers"]) <= request.get("k", len(points)), "too many centres"
        costs.append(verified_cost(locus, job, points, request.get("facilityCost", 0)))
        seconds.append(took)
        locus.expect(204, "DELETE", f"/jobs/{job['id']}")
    locus.expect(204, "DELETE", f"/datasets/{dataset}")
    return median(costs), median(seconds)


def warm_up(locus: Locus) -> None:
    for dimensions in (2, 3, 16, 200):
        points = np.random.default_rng(dimensions).random((3000, dimensions))
        run(locus, points, {"algorithm": "kmeans", "k": 40}, range(2))
        KMeans(5, n_init=1).fit(points)


def score_effort(locus: Locus, cases: list[Case], effort: str, folder: Path, log: Path) -> tuple[bool, str]:
    mean_target, worst_target, restarts, time_target = TARGETS[effort]
    excesses, ratios, losses = [], [], 0
    for case in cases:
        points = load(case.dataset, folder)
        cost, seconds = run(locus, points, case.request() | {"effort": effort}, range(1 if effort == "thorough" else 3))
        peer, peer_seconds = timed(lambda: KMeans(case.k, n_init=restarts, random_state=0).fit(points))
        peer_cost = peer.inertia_ + case.facility_cost * case.k
        excesses.append(100 * (cost / case.best_known - 1))
        ratios.append((seconds + UNNOTICED_SECONDS) / (peer_seconds + UNNOTICED_SECONDS))
        losses += effort == "thorough" and cost > case.best_peer * (1 + 1e-4)
        peer_excess = 100 * (peer_cost / case.best_known - 1)
        with log.open("a") as out:
            csv.writer(out).writerow([effort, case, excesses[-1], seconds, restarts, peer_excess, peer_seconds])
        print(
            f"{case!s:20} locus {excesses[-1]:+7.3f}% {seconds:7.3f}s   sklearn x{restarts} "
            f"{peer_excess:+7.3f}% {peer_seconds:7.3f}s   cost {cost:.10g}",
            flush=True,
        )
    ratio = geometric_mean(ratios)
    held = mean(excesses) <= mean_target and max(excesses) <= worst_target and ratio <= time_target and not losses
    return held, (
        f"{effort}: excess mean {mean(excesses):.3f}% (<= {mean_target}), worst {max(excesses):.3f}% "
        f"(<= {worst_target}), time {ratio:.2f}x sklearn x{restarts} (<= {time_target})"
        + (f", {losses} lost to a peer (0)" if effort == "thorough" else "")
    )


def score_large(locus: Locus, folder: Path) -> tuple[bool, str]:
    """At `fast`, Locus must match faiss's cost in no more than its time, labels included."""
    import faiss

    def fit_faiss(points: np.ndarray, k: int) -> np.ndarray:
        model = faiss.Kmeans(points.shape[1], k, seed=1)
        model.train(points)
        model.index.search(points, 1)
        return model.centroids.astype(float)

    wins = 0
    for name, k in LARGE:
        points = load(name, folder)
        cost, seconds = run(locus, points, {"algorithm": "kmeans", "k": k, "effort": "fast"}, range(2))
        singles = points.astype(np.float32)
        centers, peer_seconds = timed(lambda: fit_faiss(singles, k))
        cost_ratio = cost / nearest_squared(points, centers).sum()
        wins += cost_ratio <= 1 and seconds <= peer_seconds
        print(f"{name} k={k}: cost {cost_ratio:.4f}x faiss, {seconds:.2f}s against {peer_seconds:.2f}s", flush=True)
    return wins == len(LARGE), f"large: ahead of faiss in both cost and time on {wins} of {len(LARGE)}"


def check_certificate(locus: Locus, job: dict, points: np.ndarray, case: Case) -> None:
    bound = job["result"]["bound"]["lowerBound"]
    assert bound <= case.best_known * (1 + 1e-8), f"{case}: the bound is above a known solution"
    proof = locus.expect(200, "GET", f"/jobs/{job['id']}/certificate")
    duals, price = np.array(proof["duals"]), proof["price"]
    implied = duals.sum() - (0 if case.facility_cost else case.k * price)
    assert bound <= implied * (1 + 1e-9), f"{case}: the duals do not give the bound"
    assert not case.facility_cost or price <= case.facility_cost * (1 + 1e-12), f"{case}: price above f"
    sample = points[np.random.default_rng(0).integers(len(points), size=min(1000, 10_000_000 // len(points)))]
    starts = np.vstack([job["result"]["centers"], sample])
    assert highest_gain(points, duals, starts) <= price * (1 + 1e-9), f"{case}: the duals are infeasible"


def score_certify(locus: Locus, cases: list[Case], folder: Path) -> tuple[bool, str]:
    """Up to 4 dimensions: prove 2 % (5 % above 50,000 rows), and the bicriteria promise at 5 %."""
    proven, ratios = [], []
    for case in cases:
        points = load(case.dataset, folder)
        if points.shape[1] > 4:
            continue
        dataset = locus.upload(points)
        requests = [case.request() | {"epsilon": 0.02 if len(points) <= 50_000 else 0.05}]
        if not case.facility_cost and case.k >= 20:
            requests.append({"algorithm": "bicriteria-kmeans", "k": case.k, "epsilon": 0.05})
        _, peer_seconds = timed(lambda: KMeans(case.k, n_init=10, random_state=0).fit(points))
        for request in requests:
            job, seconds = timed(lambda: locus.solve(datasetId=dataset, certify=True, **request))
            cost = verified_cost(locus, job, points, case.facility_cost)
            check_certificate(locus, job, points, case)
            bound = job["result"]["bound"]
            proven.append(cost <= (1 + request["epsilon"]) * bound["lowerBound"])
            assert proven[-1] == bound["proven"], f"{case}: `proven` is wrong"
            ratios.append((seconds + UNNOTICED_SECONDS) / (peer_seconds + UNNOTICED_SECONDS))
            print(f"{case!s:20} {request['algorithm']:18} ratio {bound.get('ratio')} in {seconds:.2f}s", flush=True)
        locus.expect(204, "DELETE", f"/datasets/{dataset}")
    ratio = geometric_mean(ratios)
    return (
        all(proven) and ratio <= 2,
        f"certify: {sum(proven)} of {len(proven)} proven, time {ratio:.2f}x sklearn x10 (<= 2)",
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("suite", choices=[*TARGETS, "large", "certify"])
    parser.add_argument("--url", default="http://127.0.0.1:8080")
    parser.add_argument("--only", nargs="+", metavar="NAME", help="datasets of cases.tsv to keep")
    parser.add_argument("--data", type=Path, required=True, metavar="FOLDER", help="holds NAME.csv.gz for each dataset")
    parser.add_argument("--csv", type=Path, default=os.devnull, metavar="FILE", help="gets a row a case, for plot.py")
    options = parser.parse_args()
    if "OPENBLAS_CORETYPE" in os.environ:
        parser.error("unset OPENBLAS_CORETYPE, which keeps the peers from their fastest kernels")
    cases = [case for case in read_cases(HERE / "cases.tsv") if not options.only or case.dataset in options.only]
    locus = Locus(options.url)
    warm_up(locus)
    if options.suite == "large":
        held, summary = score_large(locus, options.data)
    elif options.suite == "certify":
        held, summary = score_certify(locus, cases, options.data)
    else:
        held, summary = score_effort(locus, cases, options.suite, options.data, options.csv)
    print(("met    " if held else "MISSED ") + summary)
    return 0 if held else 1


if __name__ == "__main__":
    sys.exit(main())
