from __future__ import annotations

import random

import helper


def draw(n: int) -> list[float]:
    return [random.random() ** -0.5 for _ in range(n)]


def helped(x: list[float], k: int, power: int) -> float:
    return float(helper.multiplier * x[k] ** power + random.random())


def either(k: int | None = None, m: int | None = None) -> int:
    return 1 if m is None else 2
