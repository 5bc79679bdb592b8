"""The study of benchmarks/Scripts.cs as a bare loop: loop.py FUNCTION-FILE REPLICATES"""

import runpy
import sys

import numpy as np


def main() -> None:
    hill = runpy.run_path(sys.argv[1])["hill"]
    replicates = int(sys.argv[2])
    grid = np.arange(1, 1001)
    generator = np.random.default_rng(1)
    for _ in range(replicates):
        hill(generator.random(2000) ** -0.5, grid)


main()
