import numpy as np
from numpy.typing import NDArray


def hill(x: NDArray[np.float64], grid: NDArray[np.int64]) -> NDArray[np.float64]:
    logs = np.log(np.sort(x)[::-1])
    path: NDArray[np.float64] = np.cumsum(logs)[grid - 1] / grid - logs[grid]
    return path
