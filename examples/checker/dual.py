"""Checks the dual bound for squared distances without constraints."""

import math
import sys

import numpy as np

from .basics import ROUNDING, TOLERANCE, UNDERFLOW, Array, Json, require
from .problem import Problem
from .reading import amount, numbers


def read_duals(problem: Problem, certificate: Json) -> Array:
    duals = numbers(certificate["duals"], "duals")
    require(len(duals) == len(problem.kept), f"{len(problem.kept)} rows, but {len(duals)} duals")
    require(not duals[~problem.complete].any(), "a row with a missing value has a dual")
    return duals


def check_dual_bound(problem: Problem, certificate: Json, claimed: float) -> float:
    """Checks a price and a dual for each row. Returns the bound that they prove."""
    price, duals = amount(certificate, "price"), read_duals(problem, certificate)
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
