"""The graph as a sparse matrix."""

import numpy as np
from scipy.sparse import csr_array

from atsp_viz.graph import Digraph


def adjacency_matrix(graph: Digraph) -> csr_array:
    """An integer 1 in row u and column v for each arc u→v."""
    heads = [arc.head for arc in graph.arcs]
    row_starts = np.cumsum([0, *map(len, graph.successors)])
    return csr_array((np.ones(graph.m, np.int64), heads, row_starts), shape=(graph.n, graph.n))
