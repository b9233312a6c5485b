"""The problem that a job was asked to solve."""

import json
import math
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import numpy as np

from .basics import BLUR_MARGIN, ROUNDING, TOLERANCE, UNDERFLOW, Array, Json, require
from .reading import amount, count, read_centers, read_columns
from .space import Space


class Given(NamedTuple):
    """What the user gave to the job, and the job does not echo."""

    data: Path
    weight_column: str | None
    load_column: str | None
    fixed_centers: str
    candidates: Path | None
    cost_column: str | None
    capacity_column: str | None
    open_column: str | None


class Problem:
    """What the job was asked: the user's rows, weights and fixed centres, and the request that the job echoes."""

    def __init__(self, job: Json, given: Given) -> None:
        request, self.columns = job["request"], job["result"]["columns"]
        d = len(self.columns)
        require(0 < d == len(set(self.columns)), "the job must name each of its columns once")
        table = read_columns(given.data, self.columns + [*filter(None, (given.weight_column, given.load_column))])
        weights = table[:, d] if given.weight_column else np.ones(len(table))
        self.file_rows, self.file_weights = table[:, :d], weights
        self.file_loads = table[:, -1] if given.load_column else weights
        self.complete = np.isfinite(table).all(axis=1)
        require((weights[self.complete] >= 0).all(), "a weight is negative")
        self.kept = self.complete & (weights > 0)
        require(self.kept.any(), f"{given.data} has no row of numbers with a positive weight")
        self.rows, self.weights = table[self.kept, :d], weights[self.kept]
        fixed = [[float(value) for value in row.split(",")] for row in given.fixed_centers.split(";") if row]
        self.fixed = read_centers(fixed, d, "fixed centres")
        self.space = Space(request["scaling"], request["geometry"], self.rows, self.weights)
        self.points = self.space.embed(self.rows)
        self.underflow = UNDERFLOW * d * (len(self.rows) + math.fsum(self.weights))
        self.allowance = 0.0  # what a check had to take off for its own rounding, beyond the blur
        self.read_goal(job)
        require(self.k is None or len(self.fixed) <= self.k, "there are more fixed centres than k")

    def read_goal(self, job: Json) -> None:
        """The bound is about k centres, and the job may return max_centers. Facility location has no k."""
        request = job["request"]
        self.algorithm, self.facility_cost = request["algorithm"], 0.0
        self.k: int | None = None
        self.max_centers = math.inf
        if self.algorithm == "kmeans":
            self.k = self.max_centers = count(request, "k")
        elif self.algorithm == "bicriteria-kmeans":
            self.k = count(request, "k")
            self.max_centers = math.floor(self.k * (1 + Fraction(repr(amount(request, "epsilon")))))
        elif self.algorithm == "choose-k":
            self.k = max(count(request, "kMin"), len(job["result"]["centers"]))
            self.max_centers = count(request, "kMax")
        else:
            require(self.algorithm == "sos-fl", f"the algorithm {self.algorithm!r} is unknown")
            self.facility_cost = amount(request, "facilityCost")

    def nearest(self, centers: Array) -> tuple[Array, Array]:
        """The least and the most that each row's squared distance to its nearest centre can be."""
        least = most = np.full(len(self.rows), np.inf)
        error = self.space.stretch + (self.rows.shape[1] + 8) * ROUNDING
        for center, blur in zip(*self.space.embed(centers)):
            distances = np.sqrt(((self.points.at - center) ** 2).sum(axis=1))
            doubt = error * distances + self.points.blur + blur
            least, most = np.minimum(least, distances - doubt), np.minimum(most, distances + doubt)
        return np.square(np.maximum(0, least)), np.square(most)

    def rounding_explains(self, claimed: float, verified: float) -> bool:
        """Whether a true claim can be this far above the bound proven here. No certificate widens this margin."""
        # Blur moves the root of a cost by its weighted root sum of squares at most.
        blur = math.hypot(*np.sqrt(self.weights) * self.points.blur)
        root = math.sqrt(verified + self.allowance + 2 * self.underflow)
        return math.sqrt(claimed * (1 - TOLERANCE)) <= root + BLUR_MARGIN * (blur + self.space.stretch * root)

    def __str__(self) -> str:
        goal = f"facilityCost {self.facility_cost}" if self.k is None else f"k = {self.k}"
        return (
            f"{self.algorithm} with {goal} and {len(self.fixed)} fixed centres, on {len(self.rows)} rows of"
            f" {json.dumps(self.columns)}, with the scaling {self.space.scaling} and the geometry {self.space.geometry}"
        )
