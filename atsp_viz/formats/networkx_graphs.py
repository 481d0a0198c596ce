"""To and from networkx graphs in memory."""

from typing import Any

from atsp_viz.formats.attributed import Edge, Node, assemble
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs, check_vertices
from atsp_viz.formats.node_link import position_in
from atsp_viz.formats.options import ReadOptions
from atsp_viz.graph import Digraph


def from_networkx(source: Any, options: ReadOptions | None = None) -> Digraph:
    """Any networkx graph as a Digraph whose vertex i is `list(source)[i]`.

    >>> import networkx
    >>> from_networkx(networkx.DiGraph([(1, "1"), ("1", 1)])).names
    ('1', '1 (2)')
    """
    check_vertices(len(source))
    check_arcs(source.number_of_edges())
    nodes = [Node(node, position=position_in(data)) for node, data in source.nodes(data=True)]
    edges = [
        Edge(tail, head, {str(name): value for name, value in data.items()})
        for tail, head, data in source.edges(data=True)
    ]
    draft = Draft(options)
    draft.title = str(source.name or "")
    assemble(draft, nodes, edges, source.is_directed())
    return draft.finish()


def to_networkx(graph: Digraph) -> Any:
    """A networkx DiGraph on the vertex names, with exact `weight`s and any positions as `x` and `y`."""
    import networkx

    result = networkx.DiGraph(name=graph.title)
    result.add_nodes_from(graph.names)
    for name, (x, y) in zip(graph.names, graph.positions or (), strict=False):
        result.nodes[name].update(x=x, y=y)
    result.add_weighted_edges_from(
        (graph.names[tail], graph.names[head], graph.weight(cost)) for tail, head, cost in graph.arcs
    )
    return result
