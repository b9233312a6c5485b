"""Checks that a siting solution keeps every constraint, and costs what the job says."""

import math
from collections import Counter

import numpy as np

from .basics import ROUNDING, Array, Indices, Json, require
from .reading import read_centers
from .siting_problem import LIMIT_SLACK, SitingProblem
from .solution import check_figures, is_on_sphere
from .space import Places


def check_siting_solution(problem: SitingProblem, result: Json, labels: Json | None) -> float:
    """Returns the most that the job's own assignment can cost."""
    centers = read_centers(result["centers"], len(problem.columns), "centres")
    check_count(problem, len(centers))
    require(np.array_equal(centers[: len(problem.fixed)], problem.fixed), "a fixed centre is missing or has moved")
    opening, capacities = check_places(problem, centers[len(problem.fixed) :], result)

    places = problem.space.embed(centers)
    require(labels is not None or not problem.limits_loads, "the job limits loads, so give its --labels")
    assigned = nearest_centers(problem, places) if labels is None else read_labels(problem, labels, len(centers))
    check_loads(problem, assigned, np.r_[problem.fixed_capacities, capacities])
    nearest, farthest = problem.distances(places.at[assigned], places.blur[assigned])
    beyond = np.flatnonzero(problem.kept)[nearest > problem.reach] + 1
    require(len(beyond) == 0, f"row {min(beyond, default=0)} is farther from its centre than maxDistance")

    low, high = problem.unit_costs(nearest), problem.unit_costs(farthest)
    least, most = math.fsum(problem.weights * low), math.fsum(problem.weights * high)
    parts = {"cost": (least + opening, most + opening), "sse": (least, most), "openingCost": (opening, opening)}
    if not problem.squared:
        parts["distanceCost"] = least, most
        parts["sse"] = math.fsum(problem.weights * low**2), math.fsum(problem.weights * high**2)
    check_figures(problem, result, parts)
    return (most + opening) * (1 + 8 * ROUNDING) + problem.underflow


def check_count(problem: SitingProblem, centers: int) -> None:
    require(centers > 0, "there are no centres")
    require(centers <= problem.max_centers, f"{centers} centres, but the request allows {problem.max_centers}")
    # Elsewhere a centre that serves nobody costs nothing and breaks no limit, so it may be left out.
    if problem.free_count is not None and (problem.has_candidates or problem.min_load > 0):
        require(centers == problem.k, f"{centers} centres, but the request asks for {problem.k}")


def check_places(problem: SitingProblem, free: Array, result: Json) -> tuple[float, Array]:
    """Checks that the free centres stand where they may. Returns the cost of opening them, and their capacities."""
    sites = problem.sites
    if sites is None:
        require(result.get("sites") is None, "the job chose among sites, so give its --candidates")
        require(all(is_on_sphere(problem, center) for center in free), "a centre is off the sphere")
        return problem.facility_cost * len(free), np.full(len(free), problem.capacity)
    fixed, chosen = result["sites"][: len(problem.fixed)], result["sites"][len(problem.fixed) :]
    require(fixed == problem.fixed_sites and len(chosen) == len(free), "sites must name the site of each centre")
    listed = all(type(site) is int and 0 <= site < len(sites.rows) and sites.usable[site] for site in chosen)
    require(listed, "a centre is on a site that cannot take one")
    require(len(set(chosen)) == len(chosen), "a site is used twice")
    require(np.array_equal(sites.rows[chosen], free), "a centre is not on its site")
    if problem.on_rows:
        rows = Counter(map(tuple, problem.file_rows[problem.complete]))
        require(not Counter(map(tuple, free)) - rows, "a centre has no row of its own")
    return math.fsum(sites.costs[chosen]), sites.capacities[chosen]


def nearest_centers(problem: SitingProblem, centers: Places) -> Indices:
    labels, best = np.zeros(len(problem.rows), dtype=np.intp), np.full(len(problem.rows), np.inf)
    for label, (at, blur) in enumerate(zip(*centers)):
        distances = problem.distances(at, blur)[0]
        labels[distances < best] = label
        best = np.minimum(best, distances)
    return labels


def read_labels(problem: SitingProblem, answer: Json, centers: int) -> Indices:
    """The centre of each client."""
    labels = answer["labels"]
    require(len(labels) == len(problem.kept), f"{len(problem.kept)} rows, but {len(labels)} labels")
    for row, (label, complete) in enumerate(zip(labels, problem.complete), start=1):
        fits = type(label) is int and (0 <= label < centers if complete else label == -1)
        require(fits, f"row {row} cannot have the label {label}")
    return np.array(labels, dtype=np.intp)[problem.kept]


def check_loads(problem: SitingProblem, labels: Indices, capacities: Array) -> None:
    order = np.argsort(labels)
    members = np.split(problem.loads[order], np.searchsorted(labels[order], np.arange(1, len(capacities))))
    for center, (loads, capacity) in enumerate(zip(members, capacities)):
        load = math.fsum(loads)
        require(load <= capacity * (1 + LIMIT_SLACK), f"centre {center} has the load {load}, above its capacity")
        require(load >= problem.min_load * (1 - LIMIT_SLACK), f"centre {center} has the load {load}, below minLoad")
