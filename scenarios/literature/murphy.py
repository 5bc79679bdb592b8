"""The threshold of least expected quantile discrepancy (EQD), of Murphy, Tawn and Varty (2024), and the quantile fitted over it."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def fit_gp(excesses: Array) -> tuple[Array, Array]:
    """The ML scale and shape of each row, as columns. Where the likelihood rises all the way to a shape of −1, that is the fit.

    Given t = shape/scale, the best shape is the mean of log(1 + ty), so Newton's method runs over s = log(1 + t) alone.
    """
    largest = excesses.max(axis=1)
    y = excesses / largest[:, None]
    mean = y.mean(axis=1)
    by_moments = (1 - mean**2 / y.var(axis=1)) / 2
    s = np.log1p(np.maximum(by_moments / (mean * (1 - by_moments)), -0.9))
    shape = np.empty(len(y))
    rows = np.arange(len(y))
    while len(rows) > 0:
        t = np.expm1(s[rows])
        z = 1 + t[:, None] * y
        current = np.log(z).mean(axis=1)
        ratio = y / z
        first = ratio.mean(axis=1)
        second = np.einsum("ij,ij->i", ratio, ratio) / y.shape[1]
        slope = 1 / t - first / current - first
        curvature = second / current + (first / current) ** 2 + second - 1 / t**2
        step = np.clip(slope / np.abs(curvature * (1 + t) + slope), -0.5, 0.5)
        s[rows] += step
        shape[rows] = current + first * (np.expm1(s[rows]) - t)
        moving = (np.abs(step) > 1e-3) & (current > -1) & (s[rows] > -25)
        rows, y = rows[moving], y[moving]
    bounded = (shape <= -1) | (s <= -25)
    scale = largest * np.where(bounded, 1, shape / np.expm1(s))
    return scale[:, None], np.where(bounded, -1, shape)[:, None]


def gp_quantile(exceeded: Array | float, scale: Array, shape: Array) -> Array:
    result: Array = scale / shape * (np.exp(-shape * np.log(exceeded)) - 1)
    return result


def discrepancy(excesses: Array, random: np.random.Generator) -> float:
    """The mean gap between fitted and observed quantiles, over 100 resamples of the ascending excesses and 500 probabilities."""
    count = len(excesses)
    draws = random.integers(count, size=(100, count), dtype=np.min_scalar_type(count))
    resamples = excesses[np.sort(draws, kind="stable")]
    levels = np.arange(1, 501) / 501
    share, whole = np.modf((count - 1) * levels)
    below = whole.astype(np.int64)
    observed = resamples[:, below] * (1 - share) + resamples[:, below + 1] * share
    return float(np.abs(gp_quantile(1 - levels, *fit_gp(resamples)) - observed).mean())


# Calls that differ only in p get the same random numbers, so remembering the fit changes no result.
@lru_cache(maxsize=1024)
def fit_tail(sample: bytes, lowest: int, refits: int) -> tuple[float, int, Array, Array]:
    """The threshold, the number of excesses, and scales and shapes: first the sample's, then those of the parametric bootstrap."""
    x = np.sort(np.frombuffer(sample))
    random = np.random.default_rng()  # tailsim seeds it
    candidates = np.percentile(x, np.arange(lowest, 100, 5))
    threshold = candidates[np.argmin([discrepancy(x[x > u] - u, random) for u in candidates])]
    excesses = x[x > threshold] - threshold
    scale, shape = fit_gp(excesses[None, :])
    scales, shapes = fit_gp(gp_quantile(1 - random.random((refits, len(excesses))), scale, shape))
    return threshold, len(excesses), np.append(scale, scales), np.append(shape, shapes)


def eqd(x: Array, p: float, level: float, lowest: int, refits: int = 0) -> dict[str, float]:
    """The candidates are every fifth percentile from the lowest. With refits, the interval is that of the paper's Algorithm 1."""
    threshold, count, scales, shapes = fit_tail(x.tobytes(), lowest, refits)
    quantiles = threshold + gp_quantile(len(x) * p / count, scales, shapes)
    result = {"estimate": quantiles[0], "threshold": threshold, "k": count}
    if refits > 0:
        result["lower"], result["upper"] = np.quantile(quantiles[1:], [(1 - level) / 2, (1 + level) / 2])
    return result
