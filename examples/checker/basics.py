"""The types, the allowances for rounding and the refusal that all checks share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Json = dict[str, Any]

TOLERANCE = 1e-9  # the share by which a number of the job may differ from the one computed here
ROUNDING = 2.0**-52  # twice the relative error of one operation
UNDERFLOW = 2.0**-1068  # more than the operations on one value lose below the smallest normal double
BLUR_MARGIN = 256  # how many times the rows' blur a true claim may pass the bound proven here


class NotValid(Exception):
    pass


def require(condition: bool | np.bool_, complaint: str) -> None:
    if not condition:
        raise NotValid(complaint)
