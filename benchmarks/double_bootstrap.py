"""The double bootstrap of Gomes and Oliveira (2001) in vectorised NumPy, on one core.

usage: double_bootstrap.py REPLICATES   (the study of workloads/double-bootstrap.yaml; prints Hill's bias and RMSE)
       double_bootstrap.py check FOLDER (compares with the rows of FOLDER/rules.csv, on their portable draws)

Resamples are drawn, sorted and summed in batches that stay in the cache. It sorts ranks, not values, and takes each logarithm once.
"""
import csv
import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ranks = NDArray[np.int32]
Draw = Callable[[int, tuple[int, int]], Ranks]

RESAMPLES = 250
BATCH = 10


def rho_paths(logs: Floats, ks: NDArray[np.int64]) -> tuple[Floats, Floats]:
    """The estimates of rho at these k, for tau = 0 and for tau = 1."""
    u = logs[ks]
    s1, s2, s3 = (np.cumsum(power)[ks - 1] / ks for power in (logs, logs * logs, logs * logs * logs))
    a = s1 - u
    b = np.sqrt((s2 - 2 * u * s1 + u**2) / 2)
    c = np.cbrt((s3 - 3 * u * s2 + 3 * u**2 * s1 - u**3) / 6)
    t0 = np.log(a / b) / np.log(b / c)
    t1 = (a - b) / (b - c)
    return -np.abs(3 * (t0 - 1) / (t0 - 3)), -np.abs(3 * (t1 - 1) / (t1 - 3))


def estimate_rho(logs: Floats, power: float) -> float:
    n = len(logs)
    last = int(n**0.999)
    stretch = np.arange(min(int(n**0.995), last - 1), last + 1)
    paths = rho_paths(logs, np.append(stretch, int(n**power)))
    spreads = [np.sum((path[:-1] - np.median(path[:-1])) ** 2) for path in paths]
    return float(paths[int(np.argmin(spreads))][-1])


def squared_errors(logs: Floats, ranks: Ranks) -> Floats:
    """For k = 2, 3, ..., the sum of (H at k // 2 - H at k)^2 over the rows of ranks."""
    y = logs.take(np.sort(ranks, axis=1))
    size = y.shape[1]
    hill = np.cumsum(y[:, :-1], axis=1)
    hill *= 1 / np.arange(1, size)
    hill -= y[:, 1:]
    totals = np.empty(size - 2)
    for parity in (0, 1):
        at_k = hill[:, 1 + parity::2]
        difference = hill[:, :at_k.shape[1]] - at_k
        totals[parity::2] = np.einsum("ij,ij->j", difference, difference)
    return totals


def choose(logs: Floats, draw: Draw, power: float = 0.999) -> int:
    """The rule's k, from the logarithms of the positive values, largest first."""
    n = len(logs)
    n1 = int(n**0.955)
    n2 = n1 * n1 // n + 1
    large = np.zeros(n1 - 2)
    small = np.zeros(n2 - 2)
    for _ in range(RESAMPLES // BATCH):
        ranks = draw(n, (BATCH, n1))
        large += squared_errors(logs, ranks)
        small += squared_errors(logs, ranks[:, :n2])
    k1 = int(np.argmin(large)) + 2
    k2 = int(np.argmin(small)) + 2
    rho = estimate_rho(logs, power)
    return min(int((1 - 2**rho) ** (2 / (1 - 2 * rho)) * k1**2 / k2) + 1, n - 1)


def portable(seed: int) -> Draw:
    state = seed

    def draw(n: int, shape: tuple[int, int]) -> Ranks:
        nonlocal state
        ranks = []
        for _ in range(shape[0] * shape[1]):
            state = 48271 * state % (2**31 - 1)
            ranks.append(state % n)
        return np.array(ranks, dtype=np.int32).reshape(shape)

    return draw


def read(path: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(path.read_text().splitlines()))


def check(folder: Path) -> None:
    rows = [row for row in read(folder / "rules.csv") if row["rule"] == "double-bootstrap"]
    for row in rows:
        keys = dict(pair.split("=") for pair in row["keys"].split(";"))
        values = np.array([float(line["value"]) for line in read(folder / f"{row['file']}.csv")])
        k = choose(np.log(np.sort(values[values > 0])[::-1]), portable(int(keys["seed"])), float(keys.get("power", 0.999)))
        if k != int(row["k"]):
            sys.exit(f"{row}: got k = {k}")
    print(f"All {len(rows)} rows match.")


def study(replicates: int, n: int = 1000) -> None:
    rng = np.random.default_rng(1)
    errors = np.empty(replicates)
    for replicate in range(replicates):
        # Burr, with gamma = 1/2 and rho = -1.
        logs = 0.5 * np.log(1 / np.sort(rng.random(n)) - 1)
        k = choose(logs, lambda count, shape: rng.integers(count, size=shape, dtype=np.int32))
        errors[replicate] = logs[:k].mean() - logs[k] - 0.5
    print(errors.mean(), np.sqrt(np.mean(errors**2)))


if __name__ == "__main__":
    if sys.argv[1] == "check":
        check(Path(sys.argv[2]))
    else:
        study(int(sys.argv[1]))
