"""Times `draft` and `fast` on wide float32 rows, beside a peer and beside `sos-fl`.

    embeddings.py FILE.npy:K... [--peer PROGRAM] [--price] [--url URL]

Every figure is the median of three seeds, and the contestants take turns, so that a change in the machine's speed
meets them all. PROGRAM is called with a file of raw float32 rows, the number of columns, K, `default` or `all` (the
rows to train on) and a seed. It prints the cost of all rows, and the seconds for training and labelling them.
With --price, `sos-fl` gets a price that opens about K centres, and `kmeans` then gets just as many.
"""

import argparse
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np

from client import Locus, verified_cost
from scoreboard import timed, warm_up

SEEDS = range(3)
PRICE_STEP = 1.5  # the price is the slope of the cost between K and so many times K


def solve(locus: Locus, dataset: str, points: np.ndarray, **request: Any) -> tuple[float, float, int]:
    """The verified cost, the seconds and the number of centres."""
    job, seconds = timed(lambda: locus.solve(datasetId=dataset, **request))
    cost = verified_cost(locus, job, points, request.get("facilityCost", 0))
    locus.expect(204, "DELETE", f"/jobs/{job['id']}")
    return cost, seconds, len(job["result"]["centers"])


def compare(locus: Locus, dataset: str, points: np.ndarray, k: int, peer: str | None) -> None:
    runs: dict[str, list[Sequence[float]]] = defaultdict(list)
    with tempfile.NamedTemporaryFile() as raw:
        points.tofile(raw.name)
        for seed in SEEDS:
            for effort, rows in (("draft", "default"), ("fast", "all")):
                runs[effort].append(solve(locus, dataset, points, algorithm="kmeans", k=k, effort=effort, seed=seed))
                if peer:
                    answer = subprocess.check_output([peer, raw.name, str(points.shape[1]), str(k), rows, str(seed)])
                    runs[f"peer on {rows}"].append([float(figure) for figure in answer.split()])
    for name, results in runs.items():
        print(f"  {name:16} cost {median(run[0] for run in results):.7g}  {median(run[1] for run in results):6.2f} s")


def compare_price(locus: Locus, dataset: str, points: np.ndarray, k: int) -> None:
    fewer, more = round(k / PRICE_STEP**0.5), round(k * PRICE_STEP**0.5)
    costs = [solve(locus, dataset, points, algorithm="kmeans", k=count, effort="fast")[0] for count in (fewer, more)]
    price = (costs[0] - costs[1]) / (more - fewer)
    for effort in ("draft", "fast", "balanced"):
        ratios = []
        for seed in SEEDS:
            common = {"effort": effort, "seed": seed}
            cost, seconds, count = solve(locus, dataset, points, algorithm="sos-fl", facilityCost=price, **common)
            sse, capped_seconds, _ = solve(locus, dataset, points, algorithm="kmeans", k=count, **common)
            ratios.append((cost / (sse + price * count), seconds / capped_seconds))
        cost_ratio, time_ratio = (median(column) for column in zip(*ratios))
        print(f"  sos-fl, {effort:9} about {count} centres: cost {cost_ratio:.4f}x, time {time_ratio:.2f}x kmeans")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", nargs="+", metavar="FILE.npy:K")
    parser.add_argument("--peer", metavar="PROGRAM")
    parser.add_argument("--price", action="store_true")
    parser.add_argument("--url", default="http://127.0.0.1:8080")
    options = parser.parse_args()
    locus = Locus(options.url)
    warm_up(locus)
    for case in options.cases:
        file, k = case.rsplit(":", 1)
        points = np.load(file).astype(np.float32, copy=False)
        print(f"{Path(file).stem}, {points.shape[0]} x {points.shape[1]}, k = {k}", flush=True)
        dataset = locus.upload(points)
        if options.price:
            compare_price(locus, dataset, points, int(k))
        else:
            compare(locus, dataset, points, int(k), options.peer)
        locus.expect(204, "DELETE", f"/datasets/{dataset}")


if __name__ == "__main__":
    main()
