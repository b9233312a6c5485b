#!/usr/bin/env python3
"""Writes customers.csv and new-customers.csv beside this script. They are synthetic, and describe no real person."""

import csv
import random
from dataclasses import dataclass
from pathlib import Path

SEED = 1
HEADER = ["customer_id", "age", "income", "orders_per_year", "average_order", "plan", "region"]
PLANS = ["free", "monthly", "annual"]
REGIONS = ["north", "east", "south", "west"]

# Real files have gaps, and the guide shows what becomes of such rows.
MISSING_INCOME = 0.005


@dataclass(frozen=True)
class Segment:
    """The medians of a kind of customer, and the odds of each of PLANS. The region is unrelated to it."""

    share: float
    age: float
    income: float
    orders: float
    order_value: float
    plan_odds: tuple[float, float, float]


SEGMENTS = [
    Segment(share=0.34, age=27, income=34_000, orders=5, order_value=32, plan_odds=(80, 17, 3)),
    Segment(share=0.20, age=33, income=92_000, orders=13, order_value=70, plan_odds=(4, 14, 82)),
    Segment(share=0.26, age=43, income=55_000, orders=28, order_value=44, plan_odds=(8, 72, 20)),
    Segment(share=0.20, age=62, income=58_000, orders=4, order_value=125, plan_odds=(42, 30, 28)),
]


def customer(number: int, chance: random.Random) -> list[object]:
    (segment,) = chance.choices(SEGMENTS, [segment.share for segment in SEGMENTS])

    def around(median: float, spread: float) -> float:
        return median * chance.lognormvariate(0, spread)

    return [
        f"C{number:05}",
        max(18, round(around(segment.age, 0.13))),
        "" if chance.random() < MISSING_INCOME else int(round(around(segment.income, 0.2), -2)),
        max(1, round(around(segment.orders, 0.28))),
        f"{around(segment.order_value, 0.22):.2f}",
        chance.choices(PLANS, segment.plan_odds)[0],
        chance.choice(REGIONS),
    ]


def main() -> None:
    chance = random.Random(SEED)
    for name, numbers in [("customers.csv", range(1, 2001)), ("new-customers.csv", range(2001, 2021))]:
        with Path(__file__).with_name(name).open("w", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows([HEADER, *(customer(it, chance) for it in numbers)])


if __name__ == "__main__":
    main()
