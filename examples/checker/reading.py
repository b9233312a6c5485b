"""Reads JSON and plain CSV, and refuses what is not the kind of value that it should be."""

import csv
import json
import math
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from .basics import Array, Json, require

YES = ("true", "yes", "y", "open", "x", "1")
NO = ("false", "no", "n", "closed", "0", "")


def read_json(path: Path) -> Json:
    def without_repeats(fields: list[tuple[str, Any]]) -> Json:
        require(len(dict(fields)) == len(fields), f"{path} gives a field twice")
        return dict(fields)

    return json.loads(path.read_bytes(), object_pairs_hook=without_repeats)


def numbers(values: list[Any], name: str) -> Array:
    finite = all(type(value) in (int, float) and abs(value) <= sys.float_info.max for value in values)
    require(finite, f"{name} must hold finite numbers")
    return np.array(values, dtype=float)


def amount(source: Json, name: str) -> float:
    value = source[name]
    require(type(value) in (int, float) and 0 <= value <= sys.float_info.max, f"{name} must be finite and not negative")
    return float(value)


def count(source: Json, name: str) -> int:
    require(type(source[name]) is int and 0 < source[name] < 2**31, f"{name} must be a positive whole number")
    return source[name]


def read_centers(rows: list[Any], columns: int, name: str) -> Array:
    require(all(len(row) == columns for row in rows), f"each of the {name} must have {columns} values")
    return numbers([value for row in rows for value in row], name).reshape(-1, columns)


def read_cell(line: list[str], position: int) -> float:
    try:
        return float(line[position])
    except (ValueError, IndexError):
        return math.nan


def read_flag(line: list[str], position: int) -> float:
    word = line[position].strip().lower() if position < len(line) else ""
    require(word in YES + NO, f"{word!r} is neither true nor false")
    return float(word in YES)


def read_columns(path: Path, names: list[str], read: Callable[[list[str], int], float] = read_cell) -> Array:
    """The named columns of a plain CSV, with NaN for what is no number. Without a header they are column1, ..."""
    with path.open(newline="", encoding="utf-8-sig") as file:
        lines = [line for line in csv.reader(file) if line]
    require(len(lines) > 0, f"{path} is empty")
    header = [name.strip() for name in lines[0]]
    if {name.lower() for name in names} <= {name.lower() for name in header}:
        del lines[0]
    else:
        header = [f"column{position + 1}" for position in range(len(header))]
    lowered = [name.lower() for name in header]
    require(
        all(name.lower() in lowered for name in names),
        f"{path} must be a comma-separated file with the columns {json.dumps(names)}",
    )
    positions = [header.index(name) if name in header else lowered.index(name.lower()) for name in names]
    return np.array([[read(line, position) for position in positions] for line in lines]).reshape(-1, len(names))
