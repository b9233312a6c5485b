"""Checks the semidefinite bound, which is a sum over disjoint blocks of rows."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .basics import ROUNDING, Array, Json, require
from .problem import Problem
from .reading import amount, numbers
from .space import EARTH_RADIUS_KM

# LAPACK finds the eigenvalues of a matrix that is within so many times n roundings of the given one.
EIGENVALUE_ERROR = 8
LARGEST_BLOCK = 2400


def positions(values: list[Any], limit: int, name: str) -> NDArray[np.int64]:
    require(all(type(value) is int and 0 <= value < limit for value in values), f"{name} must be from 0 to {limit - 1}")
    return np.array(values, dtype=np.int64)


def multipliers(values: list[Any], size: int, name: str) -> Array:
    found = numbers(values, name)
    require(len(found) == size, f"a block needs {size} {name}, and has {len(found)}")
    require((found >= 0).all(), f"one of the {name} is negative")
    return found


def combination(block: Json, roots: Array) -> tuple[Array, float]:
    """The multipliers' matrix B, for which <B, Z> >= 0 in every partition, and a limit on its rounding."""
    n = len(roots)
    half = np.zeros((n, n))
    half[np.tril_indices(n, -1)] = amount(block, "pairUnit") * multipliers(block["pairs"], n * (n - 1) // 2, "pairs")
    mass = 2 * float(np.linalg.norm(half / (half.max() or 1))) * half.max()
    i, j, h = positions(block["triangles"], n, "triangles").reshape(-1, 3).T
    weights = multipliers(block["triangleMultipliers"], len(i), "triangleMultipliers")
    for first, second, sign in ((i, i, 1), (j, h, 1), (i, j, -1), (i, h, -1)):
        terms = weights / roots[first] / roots[second]
        np.add.at(half, (first, second), sign * terms / 2)
        mass += math.fsum(terms)
    # No entry is a sum of more terms than there are triangles at one row.
    most_terms = 4 * np.bincount(np.r_[i, j, h], minlength=1).max()
    return half + half.T, (most_terms + 16) * ROUNDING * mass


def check_block(block: Json, points: Array, weights: Array) -> float:
    """Returns a value such that no c clusters of these rows have an error below value - c x the block's price."""
    n, d = points.shape
    anchor = points[np.argmax(weights)]
    mean = anchor + weights / math.fsum(weights) @ (points - anchor)
    offsets = np.sqrt(weights)[:, None] * (points - mean)
    roots = np.sqrt(weights / math.fsum(weights))
    matrix, error = combination(block, roots)
    scatter, price = math.fsum(np.square(offsets).ravel()), amount(block, "price")
    matrix += offsets @ offsets.T
    # Every partition holds the direction of the roots whole, and c - 1 others, which gain their eigenvalues at most.
    image = matrix @ roots
    along = roots @ image
    size = float(np.abs(matrix).sum(axis=1).max())
    matrix -= np.outer(image, roots) + np.outer(roots, image) - along * np.outer(roots, roots)
    error += (d + 16) * ROUNDING * scatter + (EIGENVALUE_ERROR + 8) * n * ROUNDING * size
    excess = math.fsum(np.maximum(0, np.linalg.eigvalsh(matrix) + error - price))
    return max(0, scatter - along + price - excess - 2 * error - 8 * ROUNDING * (excess + price))


def eigenvalue_allowance(problem: Problem) -> float:
    """About the most that check_block takes off a true bound. It comes from the data alone, so no forgery widens it."""
    offsets = problem.points.at - problem.points.at[np.argmax(problem.weights)]
    offsets -= problem.weights / math.fsum(problem.weights) @ offsets
    scatter, n = math.fsum(problem.weights * np.square(offsets).sum(axis=1)), min(len(offsets), LARGEST_BLOCK)
    return (EIGENVALUE_ERROR + 8) * n * n * ROUNDING * scatter


def check_semidefinite_bound(problem: Problem, certificate: Json, claimed: float) -> float:
    """Checks the multipliers of each block. Returns the bound that they prove."""
    point_of_row = np.where(problem.kept, np.cumsum(problem.kept) - 1, -1)
    blocks = [
        (block, point_of_row[positions(block["rows"], len(problem.kept), "rows")]) for block in certificate["blocks"]
    ]
    used = np.concatenate([rows for _, rows in blocks] or [np.zeros(0, int)])
    require(
        (used >= 0).all() and all(len(rows) for _, rows in blocks), "a block is empty, or holds a row without weight"
    )
    require(len(np.unique(used)) == len(used), "a row is in a block twice, or in two blocks")
    value = math.fsum(check_block(block, problem.points.at[rows], problem.weights[rows]) for block, rows in blocks)
    price = math.fsum(amount(block, "price") for block, _ in blocks) * (1 + 4 * ROUNDING)

    length = amount(certificate, "meanLength")
    require(0 < length <= 1 and (length == 1 or problem.space.geometry != "euclidean"), "meanLength is out of range")
    cost_of_center = problem.facility_cost * length
    if problem.k is not None:
        bound = value - problem.k * price
    elif price <= cost_of_center:
        bound = max(0, value - price) + cost_of_center
    else:
        bound = value * cost_of_center / price
    opening_error = 8 * ROUNDING * problem.facility_cost * (1 + len(problem.fixed))
    bound -= 8 * ROUNDING * value + opening_error + problem.underflow

    # On a sphere, a cluster whose mean has the length m costs 2 / (1 + m) times its error. That lies above its tangent.
    radius = EARTH_RADIUS_KM if problem.space.geometry == "geographic" else 1
    off_sphere = 8 * (problem.points.at.shape[1] + 16) * ROUNDING
    discount = math.fsum(problem.weights) * radius**2 * ((1 - length) ** 2 + off_sphere) if length < 1 else 0
    bound = (bound - discount * (1 + 8 * ROUNDING)) / length - problem.facility_cost * len(problem.fixed)

    # Moving the rows by their blur moves the root of a cost by the blur's weighted root sum of squares at most.
    blur = math.hypot(*np.sqrt(problem.weights) * problem.points.blur)
    root = math.sqrt(max(0, bound)) * (1 - problem.space.stretch - 4 * ROUNDING) - blur
    verified = max(0, root) ** 2
    problem.allowance = eigenvalue_allowance(problem) + 2 * opening_error
    require(problem.rounding_explains(claimed, verified), f"the blocks prove {verified}, not {claimed}")
    return verified
