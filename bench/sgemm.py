"""OpenBLAS's single-precision matrix product on one thread, on the shapes of the wide kernel's benchmark.

Usage: OMP_NUM_THREADS=1 python3 bench/sgemm.py
"""

import time
from statistics import median

import numpy as np

ROWS = 4096
SHAPES = ((784, 1000), (784, 100), (128, 1000))


def main() -> None:
    random = np.random.default_rng(0)
    for dimensions, centers in SHAPES:
        left = random.random((ROWS, dimensions), np.float32)
        right = random.random((centers, dimensions), np.float32)
        out = np.empty((ROWS, centers), np.float32)
        seconds: list[float] = []
        while sum(seconds) < 3:
            start = time.perf_counter()
            np.matmul(left, right.T, out=out)
            seconds.append(time.perf_counter() - start)
        rate = 2 * ROWS * dimensions * centers / median(seconds) / 1e9
        print(f"{dimensions}x{centers}: {1000 * median(seconds):.2f} ms, {rate:.0f} GFLOP/s")


if __name__ == "__main__":
    main()
