"""Peer for a sparse κ: SciPy's shift-and-invert estimate of λ_min alone. It certifies nothing.

The arguments are the sides of a grid. It prints the seconds that the call took for Poisson's matrix, and the value.
"""
import functools
import sys
import time

from scipy import sparse
from scipy.sparse.linalg import eigsh

lines = [sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(int(side), int(side))) for side in sys.argv[1:]]
matrix = functools.reduce(sparse.kronsum, lines).tocsc()
start = time.perf_counter()
value = eigsh(matrix, 1, sigma=0, return_eigenvectors=False)[0]
print(time.perf_counter() - start, float(value))
