"""Checks the dual bound of a siting problem, which is the sum of the bids less what the centres can take of them."""

import itertools
import math
from collections.abc import Iterator

import numpy as np

from .basics import ROUNDING, TOLERANCE, Array, Indices, Json, require
from .dual import read_duals
from .gain_search import GainSearch
from .gains import Gains
from .reading import numbers
from .siting_problem import Sites, SitingProblem
from .space import EARTH_RADIUS_KM

MOST_SEARCHED_COLUMNS = 4
MOST_COLUMN_CHOICES = 500  # that are tried among columns of equal variance
PRICE_PLAY = 4  # times the play of the rows is added to the price: for the service's rounding of them, and for ours


def check_siting_bound(problem: SitingProblem, certificate: Json, claimed: float) -> float:
    """Checks a price and a dual for each row. Returns the bound that they prove."""
    price = float(numbers([certificate["price"]], "price")[0])
    bids = read_duals(problem, certificate)[problem.kept] * np.where(problem.weights > 0, problem.weights, 1)
    if claimed == 0:
        return 0
    gains = Gains(problem, bids)
    fixed = zip(*problem.space.embed(problem.fixed), problem.fixed_capacities)
    terms = [*bids, *(-gains.at(problem.distances(at, blur)[0], most, -math.inf) for at, blur, most in fixed)]
    if problem.free_count == 0:
        return lower_sum(terms)
    if problem.sites:
        return lower_sum(terms + site_terms(gains, problem.sites, price))

    # The tolerance is added to the price that is verified, and the bound pays for it.
    count, cost = problem.free_count, problem.facility_cost
    require(count is not None or price <= cost, "the price is above the facility cost")
    slack = TOLERANCE / 2 * (cost if count is None else claimed / count)
    limit = price + slack + PRICE_PLAY * problem.play(claimed) * (min(1, cost / claimed) if count is None else 1)
    if count is None:
        # Scaling the bids down scales every gain down at least as much.
        bound = lower_sum(terms) * (cost / limit * (1 - 2 * ROUNDING) if limit > cost else 1)
    else:
        bound = lower_sum(terms + [-limit] * count)
    require(problem.rounding_explains(claimed, bound), f"the duals give {bound}, not {claimed}")
    require(no_place_gains_more(gains, limit), "some place gains more than the price")
    return bound


def lower_sum(terms: list[float]) -> float:
    return max(0, math.fsum(terms) * (1 - 2 * ROUNDING))


def site_terms(gains: Gains, sites: Sites, price: float) -> list[float]:
    """What the free centres add to the bound. Under a k every price is valid, as each site pays for passing it."""
    problem, count = gains.problem, gains.problem.free_count
    price = 0 if count is None else price
    terms = [-price] * (count or 0)
    places = problem.space.embed(sites.rows[sites.usable])
    for at, blur, cost, capacity in zip(*places, sites.costs[sites.usable], sites.capacities[sites.usable]):
        gain = gains.at(problem.distances(at, blur)[0], capacity, cost + price)
        if math.fsum([gain, -cost, -price]) > 0:
            terms += [-gain, cost, price]
    return terms


def no_place_gains_more(gains: Gains, limit: float) -> bool:
    problem = gains.problem
    points = problem.points.at
    if problem.space.geometry != "euclidean" and points.shape[1] <= MOST_SEARCHED_COLUMNS:
        radius = EARTH_RADIUS_KM if problem.on_globe else 1
        return GainSearch(gains, np.arange(points.shape[1]), radius).stays_below(limit)
    varying = np.flatnonzero(points.min(axis=0) < points.max(axis=0))
    if len(varying) <= MOST_SEARCHED_COLUMNS:
        return GainSearch(gains, varying if len(varying) else np.arange(1), 0).stays_below(limit)
    # Every client is at least half as far from a place as from the client that is nearest to that place.
    halved = (problem.distances(at, blur)[0] / 2 for at, blur in zip(*problem.points))
    if all(gains.at(distances, problem.capacity, limit) <= limit for distances in halved):
        return True
    # Leaving out columns makes no distance longer.
    choices = itertools.islice(widest_columns(points, problem.weights), MOST_COLUMN_CHOICES)
    return any(GainSearch(gains, columns, 0).stays_below(limit) for columns in choices)


def widest_columns(points: Array, weights: Array) -> Iterator[Indices]:
    """Each way to choose the columns of the largest variance. After standardising, only rounding tells them apart."""
    shares, offsets = weights / math.fsum(weights), points - points[np.argmax(weights)]
    variances = shares @ (offsets - shares @ offsets) ** 2
    last = np.sort(variances)[-MOST_SEARCHED_COLUMNS]
    tied = np.abs(variances - last) <= TOLERANCE * last
    wider = np.flatnonzero(~tied & (variances > last))
    for rest in itertools.combinations(np.flatnonzero(tied), MOST_SEARCHED_COLUMNS - len(wider)):
        yield np.r_[wider, rest]
