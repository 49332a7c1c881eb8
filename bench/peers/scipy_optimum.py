"""The plain cell MILP: a binary for each strategy, and a cell counts if one that covers it is picked."""
import json
import sys
import time

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_matrix, hstack, identity


def incidence(lists, width):
    starts = np.cumsum([0] + [len(each) for each in lists])
    return csr_matrix((np.ones(starts[-1]), np.concatenate(lists), starts), shape=(len(lists), width))


def main():
    task = json.load(sys.stdin)
    strategies, weights = task["strategies"], np.array(task["weights"])
    cells = len(weights)
    start = time.perf_counter()
    covering = hstack([incidence(task["cells"], strategies), -identity(cells)])
    # The solver's absolute gap is 1e-6, so the weights are brought to a size where that is negligible.
    scale = 1000 / weights.sum()
    result = milp(
        np.concatenate([np.zeros(strategies), -scale * weights]),
        constraints=[
            LinearConstraint(covering, lb=0),
            LinearConstraint(incidence(task["agents"], strategies + cells), lb=1, ub=1),
        ],
        integrality=np.concatenate([np.ones(strategies), np.zeros(cells)]),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 1e-9},
    )
    if not result.success:
        sys.exit(result.message)
    json.dump({"milliseconds": 1000 * (time.perf_counter() - start), "value": -result.fun / scale}, sys.stdout)


main()
