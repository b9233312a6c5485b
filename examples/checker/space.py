"""The space in which a job measured its distances."""

import math
from typing import NamedTuple

import numpy as np

from .basics import ROUNDING, Array, require

EARTH_RADIUS_KM = 6371.0088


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
