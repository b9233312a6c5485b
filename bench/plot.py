"""Draws cost against time from the rows that scoreboard.py --csv has written.

Usage: python3 bench/plot.py ROWS.csv PICTURE.png
"""

import csv
import sys
from collections import defaultdict
from statistics import geometric_mean, mean

from matplotlib.figure import Figure

COLOURS = {
    "scikit-learn, 1 run": "#e8a33d",
    "scikit-learn, 10 runs": "#c2500f",
    "Locus, fast": "#5aa9e6",
    "Locus, balanced": "#1f6fd0",
    "Locus, thorough": "#15306e",
}


def read(path: str) -> dict[str, dict[str, tuple[float, float]]]:
    """Seconds and excess, by method and case."""
    runs: dict[str, dict[str, tuple[float, float]]] = defaultdict(dict)
    with open(path, newline="") as rows:
        for effort, case, excess, seconds, restarts, peer_excess, peer_seconds in csv.reader(rows):
            runs[f"Locus, {effort}"][case] = float(seconds), float(excess)
            peer = "scikit-learn, " + ("1 run" if restarts == "1" else f"{restarts} runs")
            runs[peer][case] = float(peer_seconds), float(peer_excess)
    return runs


def main(rows: str, picture: str) -> None:
    figure = Figure(figsize=(8, 4.8), layout="constrained")
    axes = figure.subplots()
    runs = read(rows)
    for method in (method for method in COLOURS if method in runs):
        seconds, excesses = zip(*runs[method].values())
        axes.scatter(seconds, excesses, s=14, color=COLOURS[method], alpha=0.45, linewidths=0)
        axes.scatter(
            geometric_mean(seconds), mean(excesses), s=150, color=COLOURS[method], edgecolors="white", label=method
        )
    axes.set_xscale("log")
    axes.set_yscale("symlog", linthresh=0.05, linscale=0.5)
    axes.set_yticks([0, 0.1, 1, 10], ["0", "0.1", "1", "10"])
    axes.set_xlabel("Seconds")
    axes.set_ylabel("Cost above the best known, %")
    axes.set_title("A small dot is one case, a large one the mean of all", fontsize=10)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(alpha=0.2)
    axes.legend(loc="lower left", ncols=3, frameon=False, markerscale=0.7, fontsize=9)
    figure.savefig(picture, dpi=110)


if __name__ == "__main__":
    main(*sys.argv[1:])
