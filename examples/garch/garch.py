"""A population and an estimator for tailsim: see docs/scripts.md."""

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]


def draw(n: int, a: float, b: float, burn_in: int = 500) -> Vector:
    """The absolute values of n returns whose variance is 1 + a·(last return)² + b·(last variance)."""
    shocks = np.random.default_rng().standard_normal(burn_in + n)  # tailsim seeds it
    variances = []
    variance = 1.0
    for factor in (a * shocks**2 + b).tolist():
        variances.append(variance)
        variance = 1 + factor * variance
    returns: Vector = np.abs(shocks * np.sqrt(variances))
    return returns[burn_in:]


def hill_with_clusters(x: Vector, k: int, block: int) -> dict[str, float]:
    """Hill's estimate, with a standard error from sums over blocks in time, which are nearly independent."""
    threshold = np.partition(x, -k - 1)[-k - 1]
    log_excesses = np.log(np.maximum(x / threshold, 1))
    estimate = log_excesses.sum() / k
    residuals = log_excesses - estimate * (x > threshold)
    block_sums = np.add.reduceat(residuals, np.arange(0, len(x), block))
    return {"estimate": estimate, "se": np.sqrt((block_sums**2).sum()) / k}
