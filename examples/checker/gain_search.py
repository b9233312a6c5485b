"""Proves that no place in space gains more than a limit under a siting problem's terms, by branch and bound."""

from typing import NamedTuple

import numpy as np

from .basics import ROUNDING, Array, Indices
from .gains import TERM_ERROR, Gains, net
from .siting_problem import DIAMETER_KM

BATCH_SIZE = 2**14  # boxes times clients that are bounded together: enough to hide Python's overhead
NEARLY_OPPOSITE = 0.99  # beyond this share of the diameter, the slope of a great circle is too steep to compute


class Boxes(NamedTuple):
    """Neighbouring boxes. In them, other clients than these have no profit at any surcharge from the least upwards."""

    low: Array
    high: Array
    clients: Indices
    least_surcharge: float


class GainSearch:
    """Only the given columns count. With a positive radius, only the places on that sphere around the origin do."""

    def __init__(self, gains: Gains, columns: Indices, radius: float) -> None:
        self.gains, self.problem, self.radius = gains, gains.problem, radius
        self.room = gains.room(self.problem.capacity)
        self.points = self.problem.points.at[:, columns]
        if radius > 0:
            self.high = np.full(len(columns), radius)
            self.low = -self.high
        else:
            low, high = self.points.min(axis=0), self.points.max(axis=0)
            # Doubles within a factor of two subtract exactly, and near 0 boxes can be cut finer.
            shift = np.where(high - low <= np.minimum(np.abs(low), np.abs(high)) / 2, low, 0)
            # A place outside the clients' box is farther from each of them than the nearest place inside.
            self.points, self.low, self.high = self.points - shift, low - shift, high - shift

    def stays_below(self, limit: float) -> bool:
        everyone = np.arange(len(self.points))
        pending = [Boxes(self.low[None], self.high[None], everyone, -np.inf if self.gains.min_load > 0 else 0)]
        while pending:
            boxes = pending.pop()
            if len(boxes.low) > 1 and len(boxes.low) * (len(boxes.clients) + 1) > BATCH_SIZE:
                for half in (slice(len(boxes.low) // 2), slice(len(boxes.low) // 2, None)):
                    pending.append(boxes._replace(low=boxes.low[half], high=boxes.high[half]))
                continue
            boxes = self.above(limit, boxes)
            if len(boxes.low) == 0:
                continue
            low, high = boxes.low, boxes.high
            middle = low + (high - low) / 2
            widths = np.where((low < middle) & (middle < high), high - low, 0)
            if not widths.any(axis=1).all() or self.gain_near(middle[len(middle) // 2], boxes.clients) > limit:
                return False
            cut = np.arange(low.shape[1]) == np.argmax(widths, axis=1)[:, None]
            lows = np.stack([low, np.where(cut, middle, low)], axis=1).reshape(-1, low.shape[1])
            highs = np.stack([np.where(cut, middle, high), high], axis=1).reshape(-1, low.shape[1])
            pending.append(boxes._replace(low=lows, high=highs))
        return True

    def above(self, limit: float, boxes: Boxes) -> Boxes:
        """Those of the boxes in which some place may gain more than the limit."""
        low, high, clients, least = boxes
        centers = low + (high - low) / 2
        halves = np.maximum(centers - low, high - centers) * (1 + 4 * ROUNDING)
        if self.radius > 0:
            nearest, farthest = (squares(np.maximum(0, np.abs(centers) + sign * halves).T) for sign in (-1, 1))
            meets = (nearest <= self.radius**2 * (1 + TERM_ERROR)) & (farthest >= self.radius**2 * (1 - TERM_ERROR))
            low, high, centers, halves = low[meets], high[meets], centers[meets], halves[meets]
        # By axis, box and client.
        offsets = self.points[clients].T[:, None, :] - centers.T[:, :, None]
        spans, margins = np.abs(offsets), halves.T[:, :, None]
        closest = self.lowered(np.sqrt(squares(np.maximum(0, spans - margins))), clients)
        best = self.gains.reached_profits(closest, clients)
        stays = self.bounds(boxes, centers, halves, offsets, best) > limit
        loads = self.problem.loads[clients]
        if stays.any() and self.gains.min_load > 0:
            # No place in a box wants a lower surcharge than the clients' worst profits there do.
            worst = self.gains.reached_profits(np.sqrt(squares((spans + margins)[:, stays])), clients)
            least = max(least, min(0, self.gains.surcharges(worst, loads, self.room).min()))
        matters = best[stays] > -np.inf if least == -np.inf else net(best[stays], loads, np.array([least])) > 0
        return Boxes(low[stays], high[stays], clients[matters.any(axis=0)], least)

    def bounds(self, boxes: Boxes, centers: Array, halves: Array, offsets: Array, best: Array) -> Array:
        """At least the gain in each box, where `best` is each client's highest profit in it."""
        clients, loads = boxes.clients, self.problem.loads[boxes.clients]
        # Every cost is convex in the place, so a profit lies below its tangent plane at the box's centre.
        central = np.sqrt(squares(offsets))
        distances = self.lowered(central, clients)
        slopes = self.slopes(distances) * self.gains.lowered_weights[clients] * (1 - self.problem.distance_error)
        sloped = (slopes > 0) & (best > -np.inf)
        steepness = np.where(sloped, slopes, 0) / np.where(sloped, central, 1)
        rises = steepness * np.einsum("abc,ba->bc", np.abs(offsets), halves)
        heights = np.where(sloped, self.gains.profits(distances, clients), best) + 2 * TERM_ERROR * rises

        surcharges = np.maximum(boxes.least_surcharge, self.gains.surcharges(heights, loads, self.room))
        possible = surcharges > -np.inf
        surcharges[~possible] = 0
        # In the box, max(0, plane) lies below its chord, and the chords add up to one plane.
        nets = np.maximum(net(heights, loads, surcharges), -rises)
        shares = np.where(nets >= rises, 1, (np.minimum(nets, rises) + rises) / np.where(rises > 0, 2 * rises, 1))
        gradients = np.einsum("bc,abc->ba", shares * steepness, offsets)
        rounding = (len(clients) * ROUNDING + 4 * TERM_ERROR) * np.where(shares > 0, rises, 0).sum(axis=1)
        level = self.gains.total(shares * np.maximum(nets, rises), surcharges, self.room)
        return np.where(possible, level + self.rise(gradients, centers, halves) + rounding, -np.inf)

    def rise(self, gradients: Array, centers: Array, halves: Array) -> Array:
        """The most that each plane rises from the centre of its box."""
        to_corner = (np.abs(gradients) * halves).sum(axis=1)
        if self.radius == 0:
            return to_corner
        # A step z from the centre c ends on the sphere only if 2 c.z = r^2 - |c|^2 - |z|^2.
        lengths = squares(centers.T)
        outward = (gradients * centers).sum(axis=1) / np.where(lengths > 0, lengths, 1)
        along = (np.abs(gradients - outward[:, None] * centers) * halves).sum(axis=1)
        lift = self.radius**2 - lengths - np.where(outward > 0, 0, squares(halves.T))
        return np.minimum(to_corner, along + outward * lift / 2 + TERM_ERROR * np.abs(outward) * self.radius**2)

    def slopes(self, distances: Array) -> Array:
        """The derivative of the unit cost. It is 0 where the client is to be counted at its best instead."""
        if self.problem.squared:
            return 2 * distances
        if not self.problem.on_globe:
            return np.sign(distances)
        sines = np.minimum(distances / DIAMETER_KM, NEARLY_OPPOSITE)
        return np.where(sines < NEARLY_OPPOSITE, np.sign(sines) / np.sqrt(1 - sines**2), 0)

    def lowered(self, distances: Array, clients: Indices) -> Array:
        shrinkage = 1 - self.problem.distance_error - 8 * ROUNDING
        return np.maximum(0, distances * shrinkage - self.problem.points.blur[clients] * (1 + 4 * ROUNDING))

    def gain_near(self, place: Array, clients: Indices) -> float:
        """What these clients alone give at the place, or at the nearest one on the sphere."""
        if self.radius > 0:
            place = place * (self.radius / np.linalg.norm(place)) if place.any() else np.r_[self.radius, place[1:]]
        distances = self.lowered(np.sqrt(squares((self.points[clients] - place).T)), clients)
        return self.gains.fractional(
            self.gains.reached_profits(distances, clients), self.problem.loads[clients], self.room
        )


def squares(vectors: Array) -> Array:
    """Summed over the first axis."""
    return np.einsum("a...,a...->...", vectors, vectors)
