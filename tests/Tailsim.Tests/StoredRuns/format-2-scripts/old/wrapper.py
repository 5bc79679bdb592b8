import helper


def estimate() -> int:
    return helper.multiplier
