"""Count the tours in time 2ⁿ and polynomial space, as Kohn, Gottlieb and Kohn, Karp, and Bax did.

A tour is a closed walk of n arcs from vertex 0 that avoids no vertex. Walks that avoid a given set are
easy to count, and an alternating sum over all sets leaves those that avoid nothing.
"""

from math import gcd, log2, prod

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from atsp_viz.algorithms import limits
from atsp_viz.algorithms.adjacency import adjacency_matrix
from atsp_viz.algorithms.run import Run
from atsp_viz.bounds.formulas import bregman_log2
from atsp_viz.graph import Digraph

_BATCH_BITS = 10
_BATCH_PRODUCTS = 2**24  # at most, in one step of one batch
_LARGEST_MODULUS = 2**50  # so that the residues of 2,000 vertices, or of a batch, add up within int64
_PRODUCTS_PER_SECOND = 2e9


def subsets_log2(graph: Digraph) -> float:
    return float(max(graph.n - 1, 0))


def risk(graph: Digraph) -> limits.Risk | None:
    products = graph.n * (graph.n + graph.m) + 1
    return limits.time_risk(subsets_log2(graph), "subsets", _PRODUCTS_PER_SECOND / products)


def solve(graph: Digraph, run: Run) -> None:
    """`tours` enters the statistics only at the end, because a part of the sum means nothing."""
    run.stats["subsets"] = 0
    tours = _count_tours(graph, run) if graph.arcs else 0
    run.stats["tours"] = tours
    run.tour_exists = tours > 0


def _count_tours(graph: Digraph, run: Run) -> int:
    n = graph.n
    adjacency = adjacency_matrix(graph)
    # Tours are cycle covers, so their number is fixed by its residues modulo more than Bregman's bound.
    residues = dict.fromkeys(_coprime_moduli(bregman_log2(graph) + 1), 0)
    low = min(n - 1, _BATCH_BITS, int(log2(_BATCH_PRODUCTS / graph.m)))
    allowed = np.ones((n, 2**low), np.int64)  # by vertex and subset; a batch varies the vertices 1…low
    allowed[1 : low + 1] = np.arange(2**low) >> np.arange(low)[:, None] & 1
    for high in range(2 ** (n - 1 - low)):
        for vertex in range(low + 1, n):
            allowed[vertex] = high >> (vertex - low - 1) & 1
        signs = 1 - 2 * ((n - allowed.sum(axis=0)) % 2)
        for modulus in residues:
            residues[modulus] += int(signs @ _closed_walks(adjacency, allowed, modulus, run))
        run.stats["subsets"] = (high + 1) * 2**low
    return _chinese_remainder(residues)


def _closed_walks(
    adjacency: csr_array, allowed: NDArray[np.int64], modulus: int, run: Run
) -> NDArray[np.int64]:
    """For each subset, the walks of n arcs from vertex 0 to itself within it."""
    widest = int(np.diff(adjacency.indptr).max())
    walks = np.zeros_like(allowed)  # from each vertex to vertex 0
    walks[0] = largest = 1
    for _ in range(len(allowed)):
        run.tick()
        if largest * widest >= 2**63:  # division is slow, so it waits until a sum might overflow
            walks %= modulus
            largest = modulus
        walks = adjacency @ walks
        walks *= allowed
        largest *= widest
    return np.asarray(walks[0] % modulus)


def _coprime_moduli(product_log2: float) -> list[int]:
    moduli: list[int] = []
    candidate, product = _LARGEST_MODULUS, 1
    while log2(product) < product_log2:
        if gcd(candidate, product) == 1:
            moduli.append(candidate)
            product *= candidate
        candidate -= 1
    return moduli


def _chinese_remainder(residues: dict[int, int]) -> int:
    """The least number ≥ 0 with the given residue for each modulus.

    >>> _chinese_remainder({5: 2, 7: -4})
    17
    """
    product = prod(residues)
    parts = (residue * (rest := product // m) * pow(rest, -1, m) for m, residue in residues.items())
    return sum(parts) % product
