#!/usr/bin/env python3
"""Checks a Locus job's solution and lower bound against the data, trusting nothing that the server computed.

Needs NumPy, and the folder checker beside it. docs/certificates.md has the proof. Exits with 0 if the job's claims
hold, and with 1 if they do not. The bound that it prints is the one that it has proven, with all rounding taken off.
"""

import argparse
import csv
import sys
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from pathlib import Path

import numpy as np

from checker.basics import ROUNDING, TOLERANCE, Json, NotValid
from checker.bound import check_bound
from checker.problem import Given, Problem
from checker.reading import read_json
from checker.siting_problem import SitingProblem, is_siting
from checker.siting_solution import check_siting_solution
from checker.solution import check_solution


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
        text += "\nThe job's own lowerBound is higher, by what rounding can explain. Rely on the bound above."
    return text


def read_command_line() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the rows that were clustered, as a plain CSV")
    parser.add_argument("job", type=Path, help="the answer of GET /jobs/{id}")
    parser.add_argument("certificate", type=Path, help="the answer of GET /jobs/{id}/certificate")
    parser.add_argument("--weight-column", metavar="NAME", help="as given to the job")
    parser.add_argument("--fixed-centers", metavar="A,B;C,D", default="", help="as given to the job")
    siting = parser.add_argument_group("siting")
    siting.add_argument("--labels", type=Path, metavar="FILE", help="the answer of GET /jobs/{id}/labels")
    siting.add_argument("--load-column", metavar="NAME", help="as given to the job")
    siting.add_argument("--candidates", type=Path, metavar="FILE", help="a plain CSV with the job's columns")
    for column in ("cost", "capacity", "open"):
        siting.add_argument(f"--{column}-column", metavar="NAME", help="in the file of candidates")
    return parser.parse_args()


def check(options: argparse.Namespace) -> str:
    job, certificate = read_json(options.job), read_json(options.certificate)
    # Where there is no certificate, the service answers with an error, which has a status.
    if "result" not in job or "status" in certificate:
        sys.exit(f"Give a finished job and its certificate. {certificate.get('detail', '')}".strip())
    given = Given(*(getattr(options, name) for name in Given._fields))
    problem: Problem
    if is_siting(job, given):
        problem = SitingProblem(job, given)
        cost = check_siting_solution(problem, job["result"], read_json(options.labels) if options.labels else None)
    else:
        problem = Problem(job, given)
        cost = check_solution(problem, job["result"])
    return verdict(problem, job["result"], cost, check_bound(problem, job, certificate))


def main() -> None:
    options = read_command_line()
    np.seterr(all="raise", under="ignore")
    try:
        print(check(options))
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
