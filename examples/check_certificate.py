#!/usr/bin/env python3
"""Checks a Locus job's lower bound against the data, trusting nothing that the server computed.

Needs NumPy. docs/certificates.md has the proof. Exits with 0 if the bound holds, and with 1 if it does not.
"""

import argparse
import csv
import json
import sys
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

EARTH_RADIUS_KM = 6371.0088
TOLERANCE = 1e-9  # this script rounds differently from the server


def number(cell: str) -> float:
    try:
        return float(cell)
    except ValueError:
        return float("nan")


def read_columns(path: Path, names: list[str]) -> Array:
    """The named columns of a plain CSV, with NaN for what is no number. Without a header they are column1, ..."""
    with path.open(newline="", encoding="utf-8-sig") as file:
        lines = [line for line in csv.reader(file) if line]
    header = [name.strip().lower() for name in lines[0]]
    if all(name.lower() in header for name in names):
        del lines[0]
    else:
        header = [f"column{position + 1}" for position in range(len(header))]
    if not all(name.lower() in header for name in names):
        sys.exit(f"{path} must be a comma-separated file with the columns {', '.join(names)}")
    positions = [header.index(name.lower()) for name in names]
    return np.array([[number(line[position]) for position in positions] for line in lines])


def embed(rows: Array, data: Array, weights: Array, scaling: str, geometry: str) -> Array:
    """The rows in the space in which the job measured distances."""
    if scaling == "standardize":
        mean = np.average(data, axis=0, weights=weights)
        deviation = np.sqrt(np.average((data - mean) ** 2, axis=0, weights=weights))
        rows = (rows - mean) / np.where(np.ptp(data, axis=0) > 0, deviation, 1)
    if geometry == "cosine":
        rows = rows / np.linalg.norm(rows, axis=1, keepdims=True)
    if geometry == "geographic":
        north, east = np.radians(rows).T
        rows = EARTH_RADIUS_KM * np.c_[np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]
    return rows


def nearest(points: Array, centers: Array) -> Array:
    """Each point's squared distance to its nearest centre."""
    distances = np.full(len(points), np.inf)
    for center in centers:
        distances = np.minimum(distances, ((points - center) ** 2).sum(axis=1))
    return distances


def gain_stays_below(limit: float, points: Array, weights: Array, duals: Array) -> bool:
    """Whether sum(weight * max(0, dual - |point - y|^2)) <= limit for every y, by branch and bound over boxes."""
    boxes = [(points.min(axis=0), points.max(axis=0), points, weights, duals)]
    while boxes:
        low, high, near, weight, dual = boxes.pop()
        most = dual - ((near - near.clip(low, high)) ** 2).sum(axis=1)
        near, weight, dual, most = (values[most > 0] for values in (near, weight, dual, most))
        if len(near) == 0:
            continue
        # In the box, max(0, surplus) lies below its chord. The chords add up to a paraboloid, highest at its vertex.
        least = np.minimum(0, dual - (np.maximum(near - low, high - near) ** 2).sum(axis=1))
        pull = weight * (most / (most - least))
        vertex = np.clip(pull @ (near - low) / pull.sum(), 0, high - low)
        surplus = dual - ((near - low - vertex) ** 2).sum(axis=1)
        if pull @ (surplus - least) <= limit:
            continue
        axis = np.argmax(high - low)
        middle = (low[axis] + high[axis]) / 2
        if weight @ np.maximum(0, surplus) > limit or not low[axis] < middle < high[axis]:
            return False
        cut = np.arange(len(low)) == axis
        boxes.append((low, np.where(cut, middle, high), near, weight, dual))
        boxes.append((np.where(cut, middle, low), high, near, weight, dual))
    return True


def require(condition: bool, complaint: str) -> None:
    if not condition:
        sys.exit(f"NOT VALID: {complaint}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the rows that were clustered, as a plain CSV")
    parser.add_argument("job", type=Path, help="the answer of GET /jobs/{id}")
    parser.add_argument("certificate", type=Path, help="the answer of GET /jobs/{id}/certificate")
    parser.add_argument("--weight-column", metavar="NAME", help="as given to the job")
    parser.add_argument("--fixed-centers", metavar="A,B;C,D", default="", help="as given to the job")
    options = parser.parse_args()
    job, certificate = json.loads(options.job.read_bytes()), json.loads(options.certificate.read_bytes())
    if "result" not in job or "duals" not in certificate:
        sys.exit("Give a finished job and its certificate. Only a bound of the method 'dual' has one.")
    request, result = job["request"], job["result"]

    d = len(result["columns"])
    table = read_columns(options.data, result["columns"] + ([options.weight_column] if options.weight_column else []))
    require(len(table) == len(certificate["duals"]), f"{len(table)} rows, but {len(certificate['duals'])} duals")
    weights = table[:, d] if options.weight_column else np.ones(len(table))
    kept = np.isfinite(table).all(axis=1) & (weights > 0)
    data, weights, duals = table[kept, :d], weights[kept], np.array(certificate["duals"], dtype=float)[kept]
    given = np.array([row.split(",") for row in options.fixed_centers.split(";") if row], dtype=float).reshape(-1, d)
    points, centers, fixed = (
        embed(rows, data, weights, request["scaling"], request["geometry"])
        for rows in (data, np.array(result["centers"], dtype=float), given)
    )

    price, claimed = certificate["price"], result["bound"]["lowerBound"]
    facility_cost = request.get("facilityCost", 0)
    cost = weights @ nearest(points, centers) + facility_cost * (len(centers) - len(fixed))
    require(abs(cost - result["cost"]) <= TOLERANCE * cost, f"the centres cost {cost}; are all options given?")
    require(price >= 0 and bool(np.isfinite(duals).all()), "the price is negative, or a dual is no number")
    bound = weights @ np.minimum(duals, nearest(points, fixed))
    if facility_cost:
        require(price <= facility_cost, "the price is above the facility cost")
    else:
        bound -= price * (request.get("k", len(centers)) - len(fixed))
    require(claimed <= bound * (1 + TOLERANCE), f"the duals give {bound}, not {claimed}")
    require(gain_stays_below(price * (1 + TOLERANCE), points, weights, duals), "some place gains more than the price")
    ratio = f", at most {cost / claimed:.5f} times the optimum" if claimed > 0 else ""
    print(f"Valid: no solution costs less than {claimed:.8g}. This one costs {cost:.8g}{ratio}.")


if __name__ == "__main__":
    main()
