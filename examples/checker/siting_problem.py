"""A siting problem: what distance costs, where centres may stand, and the limits that they must keep."""

import math

import numpy as np

from .basics import BLUR_MARGIN, ROUNDING, TOLERANCE, UNDERFLOW, Array, Json, require
from .problem import Given, Problem
from .reading import amount, count, read_columns, read_flag
from .space import EARTH_RADIUS_KM, Places

# The share by which a solution may pass a limit. The bound covers all solutions that pass them by no more.
LIMIT_SLACK = 1e-10
DIAMETER_KM = 2 * EARTH_RADIUS_KM
ANTIPODE_KM = math.pi * EARTH_RADIUS_KM


def optional(request: Json, name: str, default: float) -> float:
    return default if request.get(name) is None else amount(request, name)


def is_siting(job: Json, given: Given) -> bool:
    request = job["request"]
    return (
        request["algorithm"] in ("kmedian", "facility-location")
        or given.candidates is not None
        or job["result"].get("sites") is not None
        or any(request.get(name) for name in ("centersOnRows", "candidatesDatasetId", "minLoad"))
        or any(request.get(name) is not None for name in ("capacity", "maxDistance"))
    )


def arc(chords: Array) -> Array:
    return DIAMETER_KM * np.arcsin(np.minimum(1, chords / DIAMETER_KM))


class Sites:
    """The lines of the file that lists the places for centres. Those in `usable` can take a free centre."""

    def __init__(self, rows: Array, cost: float, capacity: float) -> None:
        self.rows = rows
        self.costs, self.capacities = np.full(len(rows), cost), np.full(len(rows), capacity)
        self.usable = np.isfinite(rows).all(axis=1)
        self.open = np.zeros(len(rows), dtype=bool)


class SitingProblem(Problem):
    """The rows that bear on the solution are its clients. Candidates that are open count as fixed centres."""

    def __init__(self, job: Json, given: Given) -> None:
        super().__init__(job, given)
        request = job["request"]
        self.squared = self.algorithm in ("kmeans", "sos-fl")
        self.on_globe = self.space.geometry == "geographic"
        self.on_rows = request.get("centersOnRows") or False
        require(type(self.on_rows) is bool, "centersOnRows must be true or false")
        self.capacity, self.min_load = optional(request, "capacity", math.inf), optional(request, "minLoad", 0)
        self.max_distance = optional(request, "maxDistance", math.inf)
        self.has_candidates = given.candidates is not None
        require(self.has_candidates or not request.get("candidatesDatasetId"), "give the job's --candidates")
        self.sites = self.read_sites(given)

        self.fixed_sites, self.fixed_capacities = [-1] * len(self.fixed), np.full(len(self.fixed), self.capacity)
        self.limits_loads = self.capacity < math.inf or self.min_load > 0
        if self.sites:
            self.fixed = np.r_[self.fixed, self.sites.rows[self.sites.open]]
            self.fixed_sites += np.flatnonzero(self.sites.open).tolist()
            self.fixed_capacities = np.r_[self.fixed_capacities, self.sites.capacities[self.sites.open]]
            self.limits_loads |= bool(np.isfinite(self.sites.capacities).any())
        require(self.k is None or len(self.fixed) <= self.k, "there are more fixed centres than k")
        self.find_clients()
        self.center_count = len(job["result"]["centers"])

    def read_goal(self, job: Json) -> None:
        request = job["request"]
        self.algorithm, self.facility_cost, self.k, self.max_centers = request["algorithm"], 0.0, None, math.inf
        if self.algorithm in ("kmeans", "kmedian"):
            self.k = self.max_centers = count(request, "k")
        else:
            require(self.algorithm in ("sos-fl", "facility-location"), f"{self.algorithm!r} is no algorithm for siting")
            self.facility_cost = optional(request, "facilityCost", math.nan)

    def read_sites(self, given: Given) -> Sites | None:
        unpriced = "facilityCost is missing, and not every candidate has a cost"
        if given.candidates is None:
            require(not math.isnan(self.facility_cost), unpriced)
            rows = np.where(self.complete[:, None], self.file_rows, math.nan)
            return Sites(rows, self.facility_cost, self.capacity) if self.on_rows else None
        sites = Sites(read_columns(given.candidates, self.columns), self.facility_cost, self.capacity)
        for column, values in ((given.cost_column, sites.costs), (given.capacity_column, sites.capacities)):
            if column:
                own = read_columns(given.candidates, [column])[:, 0]
                stated = sites.usable & np.isfinite(own)
                require((own[stated] >= 0).all(), f"a candidate's {column} is negative")
                values[stated] = own[stated]
        if given.open_column:
            sites.open = sites.usable & (read_columns(given.candidates, [given.open_column], read_flag)[:, 0] > 0)
            sites.usable &= ~sites.open
        require(not np.isnan(sites.costs[sites.usable]).any(), unpriced)
        if self.on_rows:
            places = set(map(tuple, self.file_rows[self.complete]))
            sites.usable &= np.array([tuple(row) in places for row in sites.rows], dtype=bool)
        return sites

    def find_clients(self) -> None:
        require((self.file_loads[self.complete] >= 0).all(), "a load is negative")
        loads = np.where(self.complete & self.limits_loads, self.file_loads, 0)
        all_count = self.max_distance < math.inf or (self.on_rows and not self.has_candidates)
        self.kept = self.complete & (self.kept | (loads > 0) | all_count)
        self.rows, self.weights, self.loads = self.file_rows[self.kept], self.file_weights[self.kept], loads[self.kept]
        at, blur = self.space.embed(self.rows)
        # A distance is the root of a sum of squares, which may underflow.
        self.points = Places(at, blur + math.sqrt(at.shape[1] * UNDERFLOW))
        self.distance_error = self.space.stretch + (at.shape[1] + 8) * ROUNDING
        self.reach = self.max_distance * (1 + LIMIT_SLACK)
        if self.on_globe:
            self.reach = DIAMETER_KM * math.sin(self.reach / DIAMETER_KM) if self.reach < ANTIPODE_KM else math.inf

    @property
    def free_count(self) -> int | None:
        """None where any number may open. Without candidates, there is no use for more centres than clients."""
        if self.k is None:
            return None
        return min(self.k - len(self.fixed), self.k if self.has_candidates else len(self.rows))

    def unit_costs(self, distances: Array) -> Array:
        """What a weight of 1 pays for straight distances."""
        return distances**2 if self.squared else arc(distances) if self.on_globe else distances

    def distances(self, at: Array, blur: Array | float) -> tuple[Array, Array]:
        """The least and the most that each client's straight distance can be, to one place or to a place for each."""
        offsets = self.points.at - at
        distances = np.sqrt(np.einsum("ij,ij->i", offsets, offsets))
        doubt = self.distance_error * distances + self.points.blur + blur
        return np.maximum(0, distances - doubt), distances + doubt

    def play(self, cost: float) -> float:
        """About the most by which rounding the rows moves a cost of this size."""
        if not self.squared:
            return float(self.weights @ self.points.blur) + self.space.stretch * cost
        shift = math.hypot(*np.sqrt(self.weights) * self.points.blur) + self.space.stretch * math.sqrt(cost)
        return shift * (2 * math.sqrt(cost) + shift)

    def rounding_explains(self, claimed: float, verified: float) -> bool:
        margin = BLUR_MARGIN * self.center_count * self.play(claimed) + 2 * self.underflow
        return claimed * (1 - TOLERANCE) <= verified + margin

    def __str__(self) -> str:
        terms = ["on rows"] if self.on_rows else []
        if self.sites and self.has_candidates:
            terms.append(f"on {self.sites.usable.sum()} candidates")
        limits = {"capacity": self.capacity, "minLoad": self.min_load or math.inf, "maxDistance": self.max_distance}
        stated = [f"{name} {value}" for name, value in limits.items() if value < math.inf]
        text = super().__str__().replace("facilityCost nan", "the candidates' costs")
        text += f". Free centres stand {' and '.join(terms) or 'anywhere'}"
        return text + (f", with {' and '.join(stated)}" if stated else "")
