#!/usr/bin/env python3
"""Checks a Locus job's solution and lower bound against the data, trusting nothing that the server computed.

Needs NumPy. docs/certificates.md has the proof. Exits with 0 if the job's claims hold, and with 1 if they do not.
The bound that it prints is the one that it has proven itself, with all rounding taken off.
"""

import argparse
import csv
import json
import math
import sys
from collections import Counter
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Json = dict[str, Any]

EARTH_RADIUS_KM = 6371.0088
TOLERANCE = 1e-9  # the share by which a number of the job may differ from the one computed here
ROUNDING = 2.0**-52  # twice the relative error of one operation
UNDERFLOW = 2.0**-1068  # more than the operations on one value lose below the smallest normal double
BLUR_MARGIN = 256  # how many times the rows' blur a true claim may pass the bound proven here


class NotValid(Exception):
    pass


def require(condition: bool | np.bool_, complaint: str) -> None:
    if not condition:
        raise NotValid(complaint)


# Reading


def read_json(path: Path) -> Json:
    def without_repeats(fields: list[tuple[str, Any]]) -> Json:
        require(len(dict(fields)) == len(fields), f"{path} gives a field twice")
        return dict(fields)

    return json.loads(path.read_bytes(), object_pairs_hook=without_repeats)


def numbers(values: list[Any], name: str) -> Array:
    finite = all(type(value) in (int, float) and abs(value) <= sys.float_info.max for value in values)
    require(finite, f"{name} must hold finite numbers")
    return np.array(values, dtype=float)


def amount(source: Json, name: str) -> float:
    value = source[name]
    require(type(value) in (int, float) and 0 <= value <= sys.float_info.max, f"{name} must be finite and not negative")
    return float(value)


def count(source: Json, name: str) -> int:
    require(type(source[name]) is int and 0 < source[name] < 2**31, f"{name} must be a positive whole number")
    return source[name]


def read_centers(rows: list[Any], columns: int, name: str) -> Array:
    require(all(len(row) == columns for row in rows), f"each of the {name} must have {columns} values")
    return numbers([value for row in rows for value in row], name).reshape(-1, columns)


def read_cell(line: list[str], position: int) -> float:
    try:
        return float(line[position])
    except (ValueError, IndexError):
        return math.nan


def read_columns(path: Path, names: list[str]) -> Array:
    """The named columns of a plain CSV, with NaN for what is no number. Without a header they are column1, ..."""
    with path.open(newline="", encoding="utf-8-sig") as file:
        lines = [line for line in csv.reader(file) if line]
    require(len(lines) > 0, f"{path} is empty")
    header = [name.strip() for name in lines[0]]
    if {name.lower() for name in names} <= {name.lower() for name in header}:
        del lines[0]
    else:
        header = [f"column{position + 1}" for position in range(len(header))]
    lowered = [name.lower() for name in header]
    require(
        all(name.lower() in lowered for name in names),
        f"{path} must be a comma-separated file with the columns {json.dumps(names)}",
    )
    positions = [header.index(name) if name in header else lowered.index(name.lower()) for name in names]
    return np.array([[read_cell(line, position) for position in positions] for line in lines]).reshape(-1, len(names))


# The problem


class Places(NamedTuple):
    """Rows in the space in which the job measured distances. Rounding may have put each off by its blur."""

    at: Array
    blur: Array


def lengths(vectors: Array) -> Array:
    """Without squares, which could overflow or underflow."""
    return np.hypot.reduce(np.abs(vectors), axis=1)


class Space:
    """The job's scaling and geometry. Beside the blur, rounding may stretch every distance by the share `stretch`."""

    def __init__(self, scaling: str, geometry: str, rows: Array, weights: Array) -> None:
        require(scaling in ("none", "standardize"), f"the scaling {scaling!r} is unknown")
        require(geometry in ("euclidean", "cosine", "geographic"), f"the geometry {geometry!r} is unknown")
        n, d = rows.shape
        require(geometry != "geographic" or (d, scaling) == (2, "none"), "geographic takes two unscaled columns")
        self.scaling, self.geometry = scaling, geometry
        self.mean, self.deviation, self.mean_blur, self.stretch = np.zeros(d), np.ones(d), 0.0, 0.0
        if scaling == "standardize":
            self.stretch = (n + 16) * ROUNDING
            # Measured from a row, so that a large offset costs no digits.
            shares, anchor = weights / math.fsum(weights), rows[np.argmax(weights)]
            shift, doubt = shares @ (rows - anchor), self.stretch * (shares @ np.abs(rows - anchor))
            self.mean = anchor + shift
            deviation = lengths((rows - self.mean).T * np.sqrt(shares))
            self.deviation = np.where(deviation > 0, deviation, 1)
            self.mean_blur = math.hypot(*((anchor + (shift + doubt)) - (anchor + (shift - doubt))) / self.deviation)

    def scale(self, rows: Array) -> Array:
        return (rows - self.mean) / self.deviation

    def embed(self, rows: Array) -> Places:
        if self.geometry == "geographic":
            require((np.abs(rows) <= (90, 360)).all(), "a latitude or a longitude is off the globe")
            north, east = np.radians(rows).T
            at = np.c_[np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]
            return Places(EARTH_RADIUS_KM * at, np.full(len(rows), 16 * ROUNDING * EARTH_RADIUS_KM))
        at = self.scale(rows)
        if self.geometry == "euclidean":
            return Places(at, np.zeros(len(rows)) if self.scaling == "none" else 4 * ROUNDING * lengths(at))
        largest = np.abs(at).max(axis=1)
        require((largest + self.mean_blur > 0).all(), "a row or a centre is all zeros, and has no direction")
        at = at / np.where(largest > 0, largest, 1)[:, None]
        turn = 2 * (self.stretch + self.mean_blur / np.maximum(largest, self.mean_blur))
        return Places(at / np.maximum(1, lengths(at))[:, None], turn + (rows.shape[1] + 8) * ROUNDING)


class Problem:
    """What the job was asked: the user's rows, weights and fixed centres, and the request that the job echoes."""

    def __init__(self, job: Json, data: Path, weight_column: str | None, fixed_centers: str) -> None:
        request, self.columns = job["request"], job["result"]["columns"]
        d = len(self.columns)
        require(0 < d == len(set(self.columns)), "the job must name each of its columns once")
        table = read_columns(data, self.columns + ([weight_column] if weight_column else []))
        weights = table[:, d] if weight_column else np.ones(len(table))
        self.complete = np.isfinite(table).all(axis=1)
        require((weights[self.complete] >= 0).all(), "a weight is negative")
        self.kept = self.complete & (weights > 0)
        require(self.kept.any(), f"{data} has no row of numbers with a positive weight")
        self.rows, self.weights = table[self.kept, :d], weights[self.kept]
        given = [[float(value) for value in row.split(",")] for row in fixed_centers.split(";") if row]
        self.fixed = read_centers(given, d, "fixed centres")
        self.space = Space(request["scaling"], request["geometry"], self.rows, self.weights)
        self.points = self.space.embed(self.rows)
        self.underflow = UNDERFLOW * d * (len(self.rows) + math.fsum(self.weights))

        # The bound is about solutions with k centres, and the job may return max_centers. Facility location has no k.
        self.algorithm, self.facility_cost = request["algorithm"], 0.0
        self.k: int | None = None
        self.max_centers = math.inf
        if self.algorithm == "kmeans":
            self.k = self.max_centers = count(request, "k")
        elif self.algorithm == "bicriteria-kmeans":
            self.k = count(request, "k")
            self.max_centers = math.floor(self.k * (1 + Fraction(repr(amount(request, "epsilon")))))
        elif self.algorithm == "choose-k":
            self.k, self.max_centers = max(count(request, "kMin"), len(job["result"]["centers"])), count(
                request, "kMax"
            )
        else:
            require(self.algorithm == "sos-fl", f"the algorithm {self.algorithm!r} is unknown")
            self.facility_cost = amount(request, "facilityCost")
        require(self.k is None or len(self.fixed) <= self.k, "there are more fixed centres than k")

    def nearest(self, centers: Array) -> tuple[Array, Array]:
        """The least and the most that each row's squared distance to its nearest centre can be."""
        least = most = np.full(len(self.rows), np.inf)
        error = self.space.stretch + (self.rows.shape[1] + 8) * ROUNDING
        for center, blur in zip(*self.space.embed(centers)):
            distances = np.sqrt(((self.points.at - center) ** 2).sum(axis=1))
            doubt = error * distances + self.points.blur + blur
            least, most = np.minimum(least, distances - doubt), np.minimum(most, distances + doubt)
        return np.square(np.maximum(0, least)), np.square(most)

    def __str__(self) -> str:
        goal = f"facilityCost {self.facility_cost}" if self.k is None else f"k = {self.k}"
        return (
            f"{self.algorithm} with {goal} and {len(self.fixed)} fixed centres, on {len(self.rows)} rows of"
            f" {json.dumps(self.columns)}, with the scaling {self.space.scaling} and the geometry {self.space.geometry}"
        )


# Checking the solution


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
    error = TOLERANCE + len(problem.rows) * ROUNDING
    parts = {"cost": (least + opening, most + opening), "sse": (least, most), "openingCost": (opening, opening)}
    for name, (low, high) in parts.items():
        if name in result:
            agrees = (
                low * (1 - error) - problem.underflow <= amount(result, name) <= high * (1 + error) + problem.underflow
            )
            require(agrees, f"the centres' {name} is {high:.12g}, not {result[name]}; are all options given?")
    return (most + opening) * (1 + 4 * ROUNDING) + problem.underflow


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
    return bool(inside or (problem.rows == center).all(axis=1).any())


# Checking the bound


def check_claims(job: Json, certificate: Json) -> float:
    """Checks that the job's figures about its bound agree with each other. Returns the bound that it claims."""
    bound, cost = job["result"]["bound"], amount(job["result"], "cost")
    claimed = amount(bound, "lowerBound")
    if "lowerBound" in certificate:
        require(amount(certificate, "lowerBound") == claimed, "the job and the certificate differ in lowerBound")
    if bound.get("ratio") is not None:
        agrees = claimed > 0 and math.isclose(amount(bound, "ratio"), cost / claimed, rel_tol=TOLERANCE)
        require(agrees, "ratio is not cost over lowerBound")
    if "proven" in bound:
        proven = cost <= (1 + amount(job["request"], "epsilon")) * claimed
        require(bound["proven"] is proven, f"proven must be {json.dumps(proven)} for this cost, lowerBound and epsilon")
    return claimed


def check_dual_bound(problem: Problem, certificate: Json, claimed: float) -> float:
    """Checks a price and a dual for each row. Returns the bound that they prove."""
    price, duals = amount(certificate, "price"), numbers(certificate["duals"], "duals")
    require(len(duals) == len(problem.kept), f"{len(problem.kept)} rows, but {len(duals)} duals")
    require(not duals[~problem.complete].any(), "a row with a missing value has a dual")
    duals, weights = duals[problem.kept], problem.weights
    least_caps, most_caps = problem.nearest(problem.fixed)
    require((duals <= most_caps * (1 + TOLERANCE)).all(), "a dual is above the squared distance to a fixed centre")
    require(problem.k is not None or price <= problem.facility_cost, "the price is above the facility cost")
    charge = 0 if problem.k is None else price * (problem.k - len(problem.fixed))
    given = math.fsum(weights * duals) - charge
    require(claimed * (1 - TOLERANCE) <= max(0, given), f"the duals give {given}, not {claimed}")

    # The tolerance comes off the duals before they are priced, so the price is verified as it stands and the bound pays
    # for the tolerance. The first shrinking allows for the server's rounding of the rows, and the second for ours.
    duals = np.maximum(0, duals)
    slack = TOLERANCE / 2 * (claimed / math.fsum(weights * duals) if claimed > 0 else 1)
    duals = shrink(duals * (1 - slack), problem)
    require(gain_stays_below(price, problem.points.at, weights, duals), "some place gains more than the price")
    total = math.fsum(weights * np.minimum(shrink(duals, problem), least_caps))
    return max(0, total * (1 - 4 * ROUNDING) - charge * (1 + 4 * ROUNDING) - problem.underflow)


def shrink(duals: Array, problem: Problem) -> Array:
    """Duals that gain no more than these did, even if every row moves by its blur and space by its stretch."""
    blur = problem.points.blur
    radii = np.sqrt(duals) * (1 - problem.space.stretch - 4 * ROUNDING) - blur
    return np.square(np.maximum(0, radii)) if blur.any() else duals


def gain_stays_below(price: float, points: Array, weights: Array, duals: Array) -> bool:
    """Whether sum(weight * max(0, dual - |point - y|^2)) <= price for every y, by branch and bound over boxes."""
    low, high = points.min(axis=0), points.max(axis=0)
    # Doubles within a factor of two subtract exactly, and near 0 boxes can be cut finer.
    points = points - np.where(high - low <= np.minimum(np.abs(low), np.abs(high)) / 2, low, 0)
    points = points[:, high > low] if (high > low).any() else points[:, :1]
    d = points.shape[1]
    # Duals are rounded up, so that no row that reaches a box is dropped from it.
    duals = np.where(duals > 0, duals * (1 + (d + 4) * ROUNDING) + d * UNDERFLOW, 0)
    boxes = [(points.min(axis=0), points.max(axis=0), points, weights, duals)]
    while boxes:
        low, high, near, weight, dual = boxes.pop()
        most = dual - ((near - near.clip(low, high)) ** 2).sum(axis=1)
        reaches = most > 0
        near, weight, dual, most = near[reaches], weight[reaches], dual[reaches], most[reaches]
        if len(near) == 0:
            continue
        # In the box, max(0, surplus) lies below its chord, and below any flatter line through the chord's upper end.
        least = np.minimum(0, dual - (np.maximum(near - low, high - near) ** 2).sum(axis=1))
        slope = most / (most - least)
        slope[np.minimum(slope, weight * slope) < sys.float_info.min] = 0
        # The chords add up to a paraboloid, which is highest at its vertex.
        pull = weight * slope
        vertex = np.clip(pull / (pull.sum() or 1) @ (near - low), 0, high - low)
        surplus = dual - ((near - low - vertex) ** 2).sum(axis=1)
        # Whatever is added up for a row is at most twice its weight times its dual, which limits the rounding.
        limit = price - (len(near) + 4 * d + 32) * ROUNDING * (weight @ dual) - len(near) * UNDERFLOW
        if weight @ (most - slope * (most - surplus)) <= limit:
            continue
        middle = low + (high - low) / 2
        widths = np.where((low < middle) & (middle < high), high - low, 0)
        if not (weight @ np.maximum(0, surplus) <= limit and widths.any()):
            return False
        cut = np.arange(d) == np.argmax(widths)
        boxes.append((low, np.where(cut, middle, high), near, weight, dual))
        boxes.append((np.where(cut, middle, low), high, near, weight, dual))
    return True


BOUND_CHECKS = {"dual": check_dual_bound}


def check_bound(problem: Problem, job: Json, certificate: Json) -> float:
    """Returns a number that no solution costs less than. It is the job's lowerBound, but for rounding."""
    claimed, method = check_claims(job, certificate), job["result"]["bound"]["method"]
    require(method in BOUND_CHECKS, f"a bound of the method {method!r} has no certificate")
    verified = BOUND_CHECKS[method](problem, certificate, claimed)
    # Blur moves the root of a cost by its weighted root sum of squares at most. No certificate widens this margin.
    blur = math.hypot(*np.sqrt(problem.weights) * problem.points.blur)
    root = math.sqrt(verified + 2 * problem.underflow)
    reach = root + BLUR_MARGIN * (blur + problem.space.stretch * root)
    require(math.sqrt(claimed * (1 - TOLERANCE)) <= reach, f"after rounding the duals prove {verified}, not {claimed}")
    may_cost_less = problem.k is not None and len(job["result"]["centers"]) > problem.k
    require(may_cost_less or claimed <= job["result"]["cost"], "lowerBound is above the cost of the job's own centres")
    return min(claimed, verified)


# The verdict


def verdict(problem: Problem, result: Json, cost: float, bound: float) -> str:
    """The bound is rounded down and the ratio up, so that the printed figures are true as well."""
    floor = Context(prec=8, rounding=ROUND_FLOOR).create_decimal(bound)
    rivals = f" with {problem.k} centres" if problem.algorithm == "bicriteria-kmeans" else ""
    text = f"Valid: no solution{rivals} costs less than {float(floor):.8g}. This one costs {cost:.8g}"
    if bound > 0:
        ratio = Context(prec=6, rounding=ROUND_CEILING).create_decimal(cost / bound * (1 + ROUNDING))
        text += f", at most {ratio} times the optimum"
    text += f".\nThe problem checked is {problem}."
    if bound < result["bound"]["lowerBound"] * (1 - 10 * TOLERANCE):
        text += "\nThe job's own lowerBound is higher, by what rounding the rows can explain. Rely on the bound above."
    return text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the rows that were clustered, as a plain CSV")
    parser.add_argument("job", type=Path, help="the answer of GET /jobs/{id}")
    parser.add_argument("certificate", type=Path, help="the answer of GET /jobs/{id}/certificate")
    parser.add_argument("--weight-column", metavar="NAME", help="as given to the job")
    parser.add_argument("--fixed-centers", metavar="A,B;C,D", default="", help="as given to the job")
    options = parser.parse_args()
    np.seterr(all="raise", under="ignore")
    try:
        job, certificate = read_json(options.job), read_json(options.certificate)
        if "result" not in job or "duals" not in certificate:
            sys.exit("Give a finished job and its certificate. Only a bound of the method 'dual' has one.")
        problem = Problem(job, options.data, options.weight_column, options.fixed_centers)
        cost = check_solution(problem, job["result"])
        bound = check_bound(problem, job, certificate)
        print(verdict(problem, job["result"], cost, bound))
    except NotValid as complaint:
        sys.exit(f"NOT VALID: {complaint}")
    except KeyError as field:
        sys.exit(f"NOT VALID: the field {field} is missing")
    except ArithmeticError as error:
        sys.exit(f"NOT VALID: the numbers are too large to compute with ({error})")
    except (OSError, ValueError, TypeError, AttributeError, csv.Error) as error:
        sys.exit(f"NOT VALID: the input cannot be read ({error})")


if __name__ == "__main__":
    main()
