"""Checks a solution in which every row goes to its nearest centre."""

import math
from collections import Counter

import numpy as np

from .basics import ROUNDING, TOLERANCE, Array, Json, require
from .problem import Problem
from .reading import amount, read_centers


def check_solution(problem: Problem, result: Json) -> float:
    """Checks that the centres are allowed and cost what the job says. Returns the most that they can cost."""
    centers = read_centers(result["centers"], len(problem.columns), "centres")
    require(len(centers) > 0, "there are no centres")
    allowed = problem.max_centers
    require(max(len(centers), problem.k or 0) <= allowed, f"{len(centers)} centres, but the request allows {allowed}")
    returned, fixed = Counter(map(tuple, centers)), Counter(map(tuple, problem.fixed))
    require(not fixed - returned, "a fixed centre is missing or has moved")
    for center in returned - fixed:
        require(is_on_sphere(problem, np.array(center)), "a centre is off the sphere")

    least, most = (math.fsum(problem.weights * distances) for distances in problem.nearest(centers))
    opening = problem.facility_cost * (len(centers) - len(problem.fixed))
    parts = {"cost": (least + opening, most + opening), "sse": (least, most), "openingCost": (opening, opening)}
    check_figures(problem, result, parts)
    return (most + opening) * (1 + 4 * ROUNDING) + problem.underflow


def check_figures(problem: Problem, result: Json, parts: dict[str, tuple[float, float]]) -> None:
    """Checks that each named figure of the result lies between the least and the most that it can be."""
    error = TOLERANCE + len(problem.rows) * ROUNDING
    for name, (low, high) in parts.items():
        if name in result:
            agrees = (
                low * (1 - error) - problem.underflow <= amount(result, name) <= high * (1 + error) + problem.underflow
            )
            require(agrees, f"the centres' {name} is {high:.12g}, not {result[name]}; are all options given?")


def is_on_sphere(problem: Problem, center: Array) -> bool:
    """True where there is no sphere. A centre that stands on a row may be written as that row is."""
    space = problem.space
    if space.geometry == "geographic":
        inside = abs(center[0]) <= 90 and abs(center[1]) <= 180
    elif space.geometry == "cosine":
        written = math.hypot(*np.spacing(center) / space.deviation)
        inside = abs(math.hypot(*space.scale(center)) - 1) <= TOLERANCE + written + space.stretch + space.mean_blur
    else:
        inside = True
    return bool(inside or (problem.file_rows[problem.complete] == center).all(axis=1).any())
