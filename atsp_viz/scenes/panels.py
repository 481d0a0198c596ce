"""The specifications of the player's panels, and the ids of what is in them."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from pyvis.network import Network

from atsp_viz.graph import Digraph, Pair, Point
from atsp_viz.graph.switching import in_interface, is_out, out_interface, vertex_of
from atsp_viz.scenes.layout import interface_columns, vertex_positions
from atsp_viz.scenes.storyboard import Json

MAX_DRAWN_VERTICES = 300
MAX_DRAWN_ARCS = 1_500


def is_drawable(graph: Digraph) -> bool:
    return graph.n <= MAX_DRAWN_VERTICES and graph.m <= MAX_DRAWN_ARCS


def vertex_id(vertex: int, prefix: str = "v") -> str:
    return f"{prefix}{vertex}"


def vertex_ids(vertices: Iterable[int], prefix: str = "v") -> list[str]:
    return [vertex_id(vertex, prefix) for vertex in vertices]


def interface_id(interface: int) -> str:
    return f"i{interface}"


def arc_id(arc: Pair, prefix: str = "") -> str:
    return f"{prefix}{arc[0]}>{arc[1]}"


def arc_ids(arcs: Iterable[Pair], prefix: str = "") -> list[str]:
    return [arc_id(arc, prefix) for arc in arcs]


def arc_of(item: str) -> Pair:
    """The inverse of `arc_id`."""
    tail, head = item.split(">")
    return int(tail), int(head)


class Node(NamedTuple):
    id: str
    label: str
    at: Point
    tag: str = ""  # small raised text after the label


class Edge(NamedTuple):
    id: str
    source: str
    target: str
    weight: str
    name: str  # for tooltips and screen readers
    directed: bool = True


def graph_panel(
    panel_id: str,
    title: str,
    nodes: Iterable[Node],
    edges: Iterable[Edge],
    *,
    restyle: Mapping[str, str] | None = None,
    columns: bool = False,
    weights: bool = True,
) -> Json:
    """State: `mark` and `label` of anything; `at`, `into` and `tag` of a node; `arrow` of an edge.

    `restyle` turns one mark into another in this panel alone. `columns` lets the layout stretch to fill the
    panel and keeps edges straight. Without `weights`, only emphasised edges show theirs.
    """
    network = Network(directed=True)
    for node in nodes:
        x, y = (round(value, 2) for value in node.at)
        # Naming a group stops pyvis from adding its own colour.
        network.add_node(node.id, node.label, shape="custom", group=None, x=x, y=y, tag=node.tag)
    for edge in edges:
        arrows = "to" if edge.directed else ""
        network.add_edge(
            edge.source, edge.target, id=edge.id, arrows=arrows, weight=edge.weight, name=edge.name
        )
    options = {"restyle": dict(restyle or {}), "columns": columns, "weights": weights}
    return {
        "kind": "graph",
        "id": panel_id,
        "title": title,
        "nodes": network.nodes,
        "edges": network.edges,
    } | options


def digraph_panel(
    graph: Digraph,
    title: str,
    *,
    panel_id: str = "graph",
    prefix: str = "v",
    arc_prefix: str = "",
    restyle: Mapping[str, str] | None = None,
) -> Json:
    """The digraph in its one layout."""
    places = vertex_positions(graph)
    nodes = [Node(vertex_id(v, prefix), name, places[v]) for v, name in enumerate(graph.names)]
    edges = [
        Edge(
            arc_id((u, v), arc_prefix),
            nodes[u].id,
            nodes[v].id,
            graph.weight_text(cost),
            graph.arc_name(u, v),
        )
        for u, v, cost in graph.arcs
    ]
    return graph_panel(panel_id, title, nodes, edges, restyle=restyle)


def interface_nodes(graph: Digraph, places: Sequence[Point]) -> list[Node]:
    return [
        Node(interface_id(i), graph.names[vertex_of(i)], place, "out" if is_out(i) else "in")
        for i, place in enumerate(places)
    ]


def interface_edges(graph: Digraph) -> list[Edge]:
    """One for each arc, under the arc's own id."""
    return [
        Edge(
            arc_id((u, v)),
            interface_id(out_interface(u)),
            interface_id(in_interface(v)),
            graph.weight_text(cost),
            f"{graph.names[u]}-out – {graph.names[v]}-in",
            directed=False,
        )
        for u, v, cost in graph.arcs
    ]


def interface_panel(
    graph: Digraph, title: str = "Interface graph", *, restyle: Mapping[str, str] | None = None
) -> Json:
    """The interface graph in two columns."""
    nodes = interface_nodes(graph, interface_columns(graph))
    return graph_panel(
        "interfaces", title, nodes, interface_edges(graph), restyle=restyle, columns=True, weights=False
    )


class Line(NamedTuple):
    id: str
    indent: int  # 0 is a heading
    text: str
    tag: str = ""


def code_panel(title: str, lines: Iterable[Line]) -> Json:
    """State: `lit` of a line."""
    return {"kind": "code", "id": "code", "title": title, "lines": [line._asdict() for line in lines]}


class Gauge(NamedTuple):
    id: str
    label: str  # ^{…} is raised here, and in the value of a formula
    kind: Literal["tile", "bar", "formula", "text"] = "tile"
    hint: str = ""


def meter_panel(title: str, gauges: Iterable[Gauge], *, panel_id: str = "meter") -> Json:
    """State: `label` (the value, as text) and `shares` (the parts of its bar, each 0 to 1) of a gauge."""
    return {"kind": "meter", "id": panel_id, "title": title, "gauges": [gauge._asdict() for gauge in gauges]}


class Row(NamedTuple):
    id: str
    cells: Sequence[str]
    since: int | None = None  # the first step that shows it
    until: int | None = None  # the first step that no longer does


def table_panel(
    panel_id: str,
    title: str,
    headers: Sequence[str],
    rows: Iterable[Row],
    *,
    swatches: bool = False,
    compact: bool = False,
    empty: str = "",
) -> Json:
    """State: `mark` of a row; `mark` and `label` of cell "row.column"; `current` (a row's id) of the panel.

    With `swatches`, a row's mark is a sample of line in front of it. `empty` stands in for no rows.
    """
    listed = [{key: value for key, value in line._asdict().items() if value is not None} for line in rows]
    options = {"swatches": swatches, "compact": compact, "empty": empty}
    return {
        "kind": "table",
        "id": panel_id,
        "title": title,
        "headers": list(headers),
        "rows": listed,
    } | options
