"""Checks what a job says of its bound, and hands the certificate to the check for its method."""

import json
import math
from collections.abc import Callable
from typing import Any

from .basics import TOLERANCE, Json, require
from .dual import check_dual_bound
from .problem import Problem
from .reading import amount
from .semidefinite import check_semidefinite_bound
from .siting_dual import check_siting_bound
from .siting_problem import SitingProblem

# By the kind of problem and the job's bound.method. Each takes the problem, the certificate and the claimed bound, and
# returns the bound that it has proven.
BOUND_CHECKS: dict[tuple[type[Problem], str], Callable[[Any, Json, float], float]] = {
    (Problem, "dual"): check_dual_bound,
    (Problem, "semidefinite"): check_semidefinite_bound,
    (SitingProblem, "dual"): check_siting_bound,
}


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


def check_bound(problem: Problem, job: Json, certificate: Json) -> float:
    """Returns a number that no solution costs less than. It is the job's lowerBound, but for rounding."""
    claimed, method = check_claims(job, certificate), job["result"]["bound"]["method"]
    require((type(problem), method) in BOUND_CHECKS, f"a bound of the method {method!r} has no certificate")
    verified = BOUND_CHECKS[type(problem), method](problem, certificate, claimed)
    require(problem.rounding_explains(claimed, verified), f"after rounding the duals prove {verified}, not {claimed}")
    may_cost_less = problem.k is not None and len(job["result"]["centers"]) > problem.k
    require(may_cost_less or claimed <= job["result"]["cost"], "lowerBound is above the cost of the job's own centres")
    return min(claimed, verified)
