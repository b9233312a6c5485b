"""Times uploading clean CSV files to a running Locus against reading them with pandas.read_csv.

Usage: python3 bench/csv_speed.py [http://localhost:8080]
"""

import argparse
import http.client
import json
import statistics
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import urlsplit

import numpy as np
import pandas as pd


def tables() -> Iterator[tuple[str, pd.DataFrame]]:
    """Seeded tables of the usual kinds, made one at a time."""
    random = np.random.default_rng(0)

    def frame(values: np.ndarray) -> pd.DataFrame:
        return pd.DataFrame(values).add_prefix("x")

    yield "2,000,000 x 2, five decimals", frame(random.uniform(-90, 90, (2_000_000, 2)).round(5))
    yield "200,000 x 10, full precision", frame(random.normal(size=(200_000, 10)))
    yield "10,000 x 784, whole numbers", frame(random.integers(0, 256, (10_000, 784)))
    mixed = frame(random.uniform(0, 1000, (500_000, 3)).round(2))
    mixed.insert(0, "name", [f"Customer {row}" for row in range(len(mixed))])
    mixed.insert(1, "country", random.choice(["DE", "FR", "US"], len(mixed)))
    mixed.insert(2, "since", np.datetime64("2020-01-01") + random.integers(0, 2000, len(mixed)))
    yield "500,000 x 3, and 3 columns of text", mixed


def upload_seconds(url: str, path: Path, rows: int) -> float:
    """From opening the file to having the answer. The dataset is deleted afterwards."""
    connection = http.client.HTTPConnection(urlsplit(url).netloc)
    start = time.perf_counter()
    with path.open("rb") as file:
        connection.putrequest("POST", "/api/v1/datasets")
        connection.putheader("Content-Length", str(path.stat().st_size))
        connection.endheaders()
        connection.sock.sendfile(file)
    answer = json.load(connection.getresponse())
    seconds = time.perf_counter() - start
    if answer.get("rows") != rows:
        raise SystemExit(f"Expected {rows} rows, and got {answer}")
    connection.request("DELETE", f"/api/v1/datasets/{answer['id']}")
    connection.getresponse().read()
    connection.close()
    return seconds


def pandas_seconds(path: Path) -> float:
    start = time.perf_counter()
    pd.read_csv(path)
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("url", nargs="?", default="http://localhost:8080")
    parser.add_argument("--repeats", type=int, default=5)
    arguments = parser.parse_args()

    print(f"pandas {pd.__version__}; seconds: the first run, then the median of {arguments.repeats} more\n")
    print("| File | MB | Locus, first | Locus | pandas | Locus / pandas |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "table.csv")
        for name, table in tables():
            table.to_csv(path, index=False)
            runs = [
                (upload_seconds(arguments.url, path, len(table)), pandas_seconds(path))
                for _ in range(1 + arguments.repeats)
            ]
            locus, pandas = (statistics.median(times) for times in zip(*runs[1:]))
            size = path.stat().st_size / 1e6
            print(f"| {name} | {size:.0f} | {runs[0][0]:.2f} | {locus:.2f} | {pandas:.2f} | {locus / pandas:.2f} |")


if __name__ == "__main__":
    main()
