"""The gain of a place: the most profit that a centre there can take from its clients, within its limits."""

import math

import numpy as np

from .basics import ROUNDING, Array, Indices
from .siting_problem import LIMIT_SLACK, SitingProblem

TERM_ERROR = 32 * ROUNDING  # more than the relative error of a cost, a slope or a product, given the distance
MOST_WHOLE_CLIENTS = 36  # the service's 32, and a few whose profit is 0 but for rounding


class Gains:
    """Everything is rounded to the side that raises a gain. Minus infinity is the profit of a client out of reach."""

    def __init__(self, problem: SitingProblem, bids: Array) -> None:
        self.problem = problem
        self.raised_bids = bids + TERM_ERROR * np.abs(bids)
        self.lowered_weights = problem.weights * (1 - TERM_ERROR)
        self.load_slack = LIMIT_SLACK + (len(bids) + 4) * ROUNDING
        self.min_load = problem.min_load * (1 - self.load_slack)
        self.total_load = math.fsum(problem.loads)

    def room(self, capacity: float) -> float:
        return min(capacity, self.total_load) * (1 + self.load_slack)

    def profits(self, distances: Array, clients: Indices | slice) -> Array:
        """For distances that are no longer than the true ones."""
        return self.raised_bids[clients] - self.lowered_weights[clients] * self.problem.unit_costs(distances)

    def reached_profits(self, distances: Array, clients: Indices | slice) -> Array:
        return np.where(distances <= self.problem.reach, self.profits(distances, clients), -np.inf)

    def at(self, distances: Array, capacity: float, harmless: float) -> float:
        """The gain of a listed place. Clients are taken whole only if it is above `harmless` otherwise."""
        profits = self.reached_profits(distances, slice(None))
        loads, room = self.problem.loads, self.room(capacity)
        wanted = profits > 0
        if loads[wanted].sum() < self.problem.min_load:
            wanted = profits > -np.inf
        profits, loads = profits[wanted], loads[wanted]
        gain = self.fractional(profits, loads, room)
        if gain > harmless and self.min_load == 0 and loads.sum() > room:
            gain = min(gain, whole_gain(profits, loads, room))
        return gain

    def fractional(self, profits: Array, loads: Array, room: float) -> float:
        surcharge = self.surcharges(profits[None], loads, room)
        if room < self.min_load or surcharge[0] == -np.inf:
            return -math.inf
        return float(self.total(np.maximum(0, net(profits[None], loads, surcharge)), surcharge, room)[0])

    def surcharges(self, profits: Array, loads: Array, room: float) -> Array:
        """For each line of profits, the profit per load at which its knapsack stops, or 0 if no limit binds.

        Any surcharge gives a valid bound. It is minus infinity if the clients in reach cannot make up minLoad.
        """
        wanted = (profits > 0) @ loads
        surcharges = np.zeros(len(profits))
        binds = (wanted > room) | (wanted < self.min_load)
        if binds.any():
            loaded = loads > 0
            # A last client of endless load, out of reach, stops the knapsacks that nothing else fills.
            rates = np.c_[profits[binds][:, loaded] / loads[loaded], np.full(binds.sum(), -np.inf)]
            order = np.argsort(-rates, axis=1)
            filled = np.cumsum(np.r_[loads[loaded], np.inf][order], axis=1)
            stop = np.argmax(filled >= np.where(wanted[binds] > room, room, self.min_load)[:, None], axis=1)
            lines = np.arange(len(rates))
            surcharges[binds] = rates[lines, order[lines, stop]]
        return np.where(wanted > room, np.maximum(0, surcharges), surcharges)

    def total(self, terms: Array, surcharges: Array, room: float) -> Array:
        """The sum of each line of terms, none of them negative, and what the surcharge took from a full centre."""
        refunds = surcharges * np.where(surcharges > 0, room, self.min_load)
        error = (np.count_nonzero(terms, axis=1) + 4) * ROUNDING
        return terms.sum(axis=1) * (1 + error) + refunds + TERM_ERROR * np.abs(refunds) + self.problem.underflow


def net(profits: Array, loads: Array, surcharges: Array) -> Array:
    charges = surcharges[:, None] * loads
    return profits - (charges - TERM_ERROR * np.abs(charges))


def whole_gain(profits: Array, loads: Array, room: float) -> float:
    """The 0-1 knapsack of positive profits, by the subsets of two halves. Infinite where there are too many."""
    items = np.c_[loads, profits][(loads > 0) & (loads <= room)]
    if len(items) > MOST_WHOLE_CLIENTS:
        return math.inf
    first, second = best_subsets(items[::2], room), best_subsets(items[1::2], room)
    partners = np.searchsorted(second[:, 0], room - first[:, 0], side="right") - 1
    best = (first[:, 1] + second[partners, 1]).max() + profits[loads == 0].sum()
    return float(best) * (1 + (len(profits) + 4) * ROUNDING)


def best_subsets(items: Array, room: float) -> Array:
    """The load of each subset that fits, in rising order, and the most profit of any subset that is no heavier."""
    subsets = np.zeros((1, 2))
    for item in items:
        subsets = np.concatenate([subsets, subsets[subsets[:, 0] + item[0] <= room] + item])
    subsets = subsets[np.argsort(subsets[:, 0])]
    return np.c_[subsets[:, 0], np.maximum.accumulate(subsets[:, 1])]
