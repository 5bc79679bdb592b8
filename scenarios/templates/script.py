"""
tailsim calls the function for each sample and each k, with the arguments that it declares, by name:
  x      the whole sample, in the order in which it was drawn
  k      how many of the largest values to use; declare grid in its place to get every k in one call, which is faster
  trim   a key under 'with' in the scenario
It could also declare status, weight, n, level, and p or over. Python's and NumPy's generators are seeded before each call.
Return a number, or a dict with estimate and any of se, lower, upper, k and threshold. None is an undefined estimate.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray


def estimate(x: NDArray[np.float64], k: int, trim: int = 0) -> dict[str, float] | None:
    """Hill's estimator without the trim largest values (Bhattacharya, Kallitsis and Stoev 2019). Replace it with yours."""
    top = np.sort(x)[::-1][:k + 1]
    if k <= trim or top[k] <= 0:
        return None
    spacings = np.arange(1, k + 1) * -np.diff(np.log(top))
    gamma = spacings[trim:].mean()
    return {"estimate": gamma, "se": gamma / np.sqrt(k - trim)}
