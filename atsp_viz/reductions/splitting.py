"""The reductions that split each vertex. Copies are numbered as interfaces are, and middles come after."""

from dataclasses import replace
from itertools import pairwise

from atsp_viz.errors import InputError
from atsp_viz.graph import Arc, Digraph
from atsp_viz.graph.switching import in_interface, out_interface
from atsp_viz.reductions.reduction import Reduction


def to_bfm_tsp(graph: Digraph) -> Reduction:
    """Lemma 2.1: undirected and bipartite on 2n vertices, with a perfect matching forced."""
    split = _split(graph, directed=False)
    return replace(split, forced=tuple((entering, leaving) for entering, leaving in split.parts))


def to_tsp(graph: Digraph) -> Reduction:
    """Lemma 2.2: a vertex of degree 2 on each matching edge forces it, so plain TSP will do."""
    return _split(graph, directed=False, middles=True)


def to_degree_three(graph: Digraph) -> Reduction:
    """Lemma 2.10: a (2,2)-graph as a digraph of total degree 3 on 2n vertices."""
    for vertex, name in enumerate(graph.names):
        for side, degree in (("out", len(graph.successors[vertex])), ("in", len(graph.predecessors[vertex]))):
            if degree > 2:
                raise InputError(
                    f"This is not a (2,2)-graph: {name} has {side}degree {degree}, and 2 is the most."
                )
    return _split(graph, directed=True)


def _split(graph: Digraph, *, directed: bool, middles: bool = False) -> Reduction:
    vertices = range(graph.n)
    parts = tuple((in_interface(v), *[2 * graph.n + v] * middles, out_interface(v)) for v in vertices)
    image = {(tail, head): (out_interface(tail), in_interface(head)) for tail, head, _ in graph.arcs}
    arcs = [Arc(*edge, graph.costs[arc]) for arc, edge in image.items()]
    arcs += [Arc(one, other, 0) for path in parts for one, other in pairwise(path)]
    names = [f"{name}-{side}" for name in graph.names for side in ("out", "in")]
    names += [f"{name}-mid" for name in graph.names if middles]
    entered = {in_interface(vertex): (vertex,) for vertex in vertices}
    members = tuple(entered.get(copy, ()) for copy in range(len(names)))
    target = Digraph(tuple(names), tuple(sorted(arcs)), graph.decimals, title=graph.title)
    return Reduction(graph, target, directed, parts, members, image)
