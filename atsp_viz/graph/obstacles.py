"""Reasons, found in polynomial time, why a digraph has no tour."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, maximum_bipartite_matching

from atsp_viz.graph.digraph import Digraph
from atsp_viz.prose import count, listing


@dataclass(frozen=True)
class Obstacle:
    kind: Literal["too-small", "no-way-in", "no-way-out", "not-strongly-connected", "no-cycle-cover"]
    reason: str
    vertices: tuple[int, ...] = ()  # the ones to point at


def find_obstacle(graph: Digraph) -> Obstacle | None:
    """The plainest reason that no tour exists, or None if only a search can tell."""
    if graph.n < 2:
        has = "no vertices" if graph.n == 0 else "only one vertex"
        return Obstacle("too-small", f"The graph has {has}, and a tour needs at least two.")
    for vertex, name in enumerate(graph.names):
        if not graph.predecessors[vertex]:
            return Obstacle("no-way-in", f"There is no way in to {name}: no arc enters it.", (vertex,))
        if not graph.successors[vertex]:
            return Obstacle("no-way-out", f"There is no way out of {name}: no arc leaves it.", (vertex,))
    tails, heads, _ = zip(*graph.arcs, strict=True)
    adjacency = csr_array((np.ones(graph.m), (tails, heads)), shape=(graph.n, graph.n))
    return _unreachable(graph, adjacency) or _crowded(graph, adjacency)


def _unreachable(graph: Digraph, adjacency: csr_array) -> Obstacle | None:
    for forwards in (True, False):
        reached = breadth_first_order(adjacency if forwards else adjacency.T, 0, return_predecessors=False)
        if len(reached) < graph.n:
            missed = min(set(range(graph.n)) - set(reached.tolist()))
            source, target = (0, missed) if forwards else (missed, 0)
            reason = (
                "The graph is not strongly connected: "
                f"no path leads from {graph.names[source]} to {graph.names[target]}."
            )
            return Obstacle("not-strongly-connected", reason, (source, target))
    return None


def _crowded(graph: Digraph, adjacency: csr_array) -> Obstacle | None:
    """Vertices with fewer successors between them than their own number (Hall's condition)."""
    tail_of = maximum_bipartite_matching(adjacency, perm_type="row").tolist()
    unmatched = set(range(graph.n)) - set(tail_of)
    if not unmatched:
        return None
    crowd, exits = [min(unmatched)], set[int]()
    for tail in crowd:
        fresh = [head for head in graph.successors[tail] if head not in exits]
        exits.update(fresh)
        crowd.extend(tail_of[head] for head in fresh)
    crowd.sort()
    reason = (
        f"There is no cycle cover: {listing(graph.names[v] for v in crowd)} each need a next vertex of their "
        f"own, but their arcs reach only {count(len(exits), 'vertex', 'vertices')} "
        f"({listing(graph.names[v] for v in sorted(exits))})."
    )
    return Obstacle("no-cycle-cover", reason, tuple(crowd))
