"""Lemma 2.10 backwards: total degree 3 to a (2,2)-graph of half the size."""

from atsp_viz.errors import InputError
from atsp_viz.graph import Arc, Digraph, Pair
from atsp_viz.graph.builder import distinct_names
from atsp_viz.graph.contracted import ContractedGraph
from atsp_viz.graph.degrees import total_degrees
from atsp_viz.graph.paths import Paths
from atsp_viz.graph.switching import is_out
from atsp_viz.reductions.reduction import Reduction


def to_two_two(graph: Digraph) -> Reduction:
    """Contract each arc that is alone in an interface. Every vertex has one, so each takes part.

    Two vertices always remain. If some vertex is left with no way in or out, the target has no arcs.
    """
    for name, degree in zip(graph.names, total_degrees(graph), strict=True):
        if degree > 3:
            raise InputError(f"The total degree is not at most 3: {degree} arcs meet at {name}.")
    rest, paths = ContractedGraph(graph), Paths.uncontracted(graph)
    paid: list[Pair] = []
    while rest.n > 2 and rest.small:
        if not all(rest.neighbours[interface] for interface in rest.small):
            nothing = Digraph(("no way in", "no way out"), (), graph.decimals, title=graph.title)
            return Reduction(graph, nothing, True, ((),) * graph.n, ((), ()), {}, paid=tuple(paid))
        paid += rest.arcs_of(min(rest.small))
        rest.contract(paid[-1])
        paths = paths.joined(*paid[-1])
    members = tuple(path for vertex, path in enumerate(paths.through) if path[0] == vertex)
    number = {path[0]: at for at, path in enumerate(members)}
    left = [
        arc for interface in sorted(rest.interfaces) if is_out(interface) for arc in rest.arcs_of(interface)
    ]
    image = {(tail, head): (number[paths.host(tail)], number[head]) for tail, head in left}
    arcs = tuple(sorted(Arc(*edge, graph.costs[arc]) for arc, edge in image.items()))
    names = tuple(distinct_names([paths.name(path[0]) for path in members]))
    parts = tuple((number[vertex],) if vertex in number else () for vertex in range(graph.n))
    target = Digraph(names, arcs, graph.decimals, title=graph.title)
    return Reduction(graph, target, True, parts, members, image, paid=tuple(paid))
