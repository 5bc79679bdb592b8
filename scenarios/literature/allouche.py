"""The estimators of two papers by Allouche, El Methni and Girard (2023), and their forest rule for k.

They extrapolate from the k-th largest value by d = k/(np). tailsim's own quantile-weissman starts from the (k + 1)-th.
"""

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]
Indices = NDArray[np.int64]


def hill(logs: Vector, k: Indices) -> Vector:
    """From the logarithms of the sample, largest first."""
    path: Vector = np.cumsum(logs)[k - 1] / k - logs[k]
    return path


def second_order(logs: Vector) -> tuple[float, float]:
    """ρ̂ and β̂, as second-order-rho and second-order-beta have them."""
    n = len(logs)
    last = int(n**0.999)
    stretch = np.arange(int(n**0.995), last + 1)
    excesses = np.maximum(logs - logs[stretch, None], 0)
    squares = excesses**2
    a = excesses.sum(axis=1) / stretch
    b = np.sqrt(squares.sum(axis=1) / stretch / 2)
    c = np.cbrt((squares * excesses).sum(axis=1) / stretch / 6)
    paths = [-np.abs(3 * (t - 1) / (t - 3)) for t in (np.log(a / b) / np.log(b / c), (a - b) / (b - c))]
    rho = min(paths, key=lambda path: float(np.sum((path - np.median(path)) ** 2)))[-1]

    i = np.arange(1, last + 1)
    spacings = i * (logs[i - 1] - logs[i])
    w = (i / last) ** -rho
    d0, d1, d2 = (np.mean(w**power * spacings) for power in range(3))
    return rho, (last / n) ** rho * (w.mean() * d0 - d1) / (w.mean() * d1 - d2)


def forest(path: Vector, trees: int = 10_000) -> int:
    """A position on the path. Each tree halves a random window towards its steadier half; the median of their ends wins."""
    centred = path - path[0]
    sums = np.append(0, np.cumsum(centred))
    squares = np.append(0, np.cumsum(centred**2))

    def variance(first: Indices, last: Indices) -> Vector:
        end = last + 1
        count = end - first
        result: Vector = (squares[end] - squares[first]) / count - ((sums[end] - sums[first]) / count) ** 2
        return result

    random = np.random.default_rng()  # tailsim seeds it
    a = random.integers(0, len(path) - 1, trees)
    c = random.integers(a + 1, len(path))
    ends = []
    while len(a) > 0:
        b = (a + c) // 2
        wide = b - a >= 2
        ends.append(b[~wide])
        a, b, c = a[wide], b[wide], c[wide]
        left = variance(a, b) < variance(b, c)
        a, c = np.where(left, a, b), np.where(left, b, c)
    return int(np.median(np.concatenate(ends)))


def weissman(x: Vector, grid: Indices, p: float) -> Vector:
    top = np.sort(x)[::-1]
    path: Vector = top[grid - 1] * (grid / (len(x) * p)) ** hill(np.log(top), grid)
    return path


def quantile(x: Vector, p: float, refined: bool, least: int, most: int) -> dict[str, float]:
    """Weissman's estimator with Hill's at a smaller k (RW), or else with the corrected Hill estimator (CH)."""
    top = np.sort(x)[::-1]
    logs = np.log(top)
    rho, beta = second_order(logs)
    k = np.arange(least, most + 1)
    d = k / (len(x) * p)
    if refined:
        smaller = k * (-rho * np.log(d) / ((1 - rho) * (1 - d**rho))) ** (1 / rho)
        gamma = hill(logs, np.ceil(smaller).astype(np.int64))
    else:
        gamma = hill(logs, k) * (1 - beta * (len(x) / k) ** rho / (1 - rho))
    path = top[k - 1] * d**gamma
    chosen = forest(path)
    return {"estimate": path[chosen], "k": k[chosen]}


def shortfall(x: Vector, p: float, direct: bool, reduced_bias: bool, least: int, most: int) -> dict[str, float]:
    """The expected shortfall less 1, from the mean of the top k (direct) or from a quantile. Reduced bias comes with a 95% interval."""
    top = np.sort(x)[::-1]
    logs = np.log(top)
    k = np.arange(least, most + 1)
    d = k / (len(x) * p)
    gamma = hill(logs, k)
    start = np.cumsum(top)[k - 1] / k if direct else top[k - 1]
    if reduced_bias:
        rho, beta = second_order(logs)
        bias = beta * (len(x) / k) ** rho
        gamma = gamma * (1 - bias / (1 - rho))
        if direct:
            start = start * (1 - bias * gamma * (1 - gamma) / (rho * (1 - gamma - rho)))
    path = start * d**gamma / (1 if direct else 1 - gamma) - 1
    chosen = forest(path)
    estimate = path[chosen]
    if not reduced_bias:
        return {"estimate": estimate, "k": k[chosen]}
    margin = 1.96 * gamma[chosen] * np.log(d[chosen]) / np.sqrt(k[chosen])
    return {"estimate": estimate, "k": k[chosen], "lower": (estimate - margin) / (1 + margin), "upper": (estimate + margin) / (1 - margin)}
