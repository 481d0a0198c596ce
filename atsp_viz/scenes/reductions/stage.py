"""The two panels of a reduction. An arc's image has the arc's id with a "t" in front."""

from collections.abc import Iterable

from atsp_viz.graph import Digraph, Pair
from atsp_viz.graph.switching import is_out, vertex_of
from atsp_viz.reductions import Reduction
from atsp_viz.scenes.panels import (
    Edge,
    Node,
    arc_id,
    arc_ids,
    digraph_panel,
    graph_panel,
    vertex_id,
    vertex_ids,
)
from atsp_viz.scenes.split_layout import split_places
from atsp_viz.scenes.storyboard import Json, Storyboard, cell, row

COPY = "t"
TITLES = {
    "bfm-tsp": "Ĝ: undirected, with the matching M forced",
    "tsp": "Undirected TSP on 3n vertices",
    "degree-3": "A digraph of total degree 3",
    "two-two": "A (2,2)-graph, by contraction",
}


def image_ids(arcs: Iterable[Pair]) -> list[str]:
    return arc_ids(arcs, COPY)


def link_id(vertex: int, half: str = "") -> str:
    """The edge between the two copies of a vertex, or its half "in" or "out" beside the middle."""
    return f"m{vertex}{half}"


def link_ids(vertices: Iterable[int], *, halves: bool = False) -> list[str]:
    return [link_id(vertex, half) for vertex in vertices for half in (("in", "out") if halves else ("",))]


def beside(graph: Digraph, right: Json, *more: Json) -> list[Json]:
    shares = (29, 46) if more else (38, 62)
    left = cell(digraph_panel(graph, "The digraph G"), share=shares[0])
    return [row(left, cell(right, share=shares[1]), *(cell(panel, share=25) for panel in more))]


def split_nodes(reduction: Reduction) -> list[Node]:
    graph = reduction.source
    _, places = split_places(graph, middles=reduction.target.n > 2 * graph.n)
    return [
        Node(vertex_id(copy, COPY), graph.names[vertex_of(copy)], place, "out" if is_out(copy) else "in")
        if copy < 2 * graph.n
        else Node(vertex_id(copy, COPY), graph.names[copy - 2 * graph.n], place, "mid")
        for copy, place in enumerate(places)
    ]


def split_panel(reduction: Reduction, title: str) -> Json:
    """With middles, both the whole links and their halves are in it, and a scene hides one kind."""
    graph, names, directed = reduction.source, reduction.target.names, reduction.directed

    def edge(item: str, one: int, other: int, weight: str) -> Edge:
        name = f"{names[one]} {'→' if directed else '–'} {names[other]}"
        return Edge(item, vertex_id(one, COPY), vertex_id(other, COPY), weight, name, directed)

    edges = [
        edge(image_ids([arc])[0], *ends, graph.weight_text(graph.costs[arc]))
        for arc, ends in reduction.image.items()
    ]
    for vertex, (entering, *middle, leaving) in enumerate(reduction.parts):
        edges.append(edge(link_id(vertex), entering, leaving, ""))
        for between in middle:
            edges += (
                edge(link_id(vertex, "in"), entering, between, ""),
                edge(link_id(vertex, "out"), between, leaving, ""),
            )
    return graph_panel("target", title, split_nodes(reduction), edges)


def copy_panel(graph: Digraph, title: str) -> Json:
    """G once more, to be contracted."""
    return digraph_panel(graph, title, panel_id="target", prefix=COPY, arc_prefix=COPY)


def link_counterparts(board: Storyboard, reduction: Reduction, *, split: bool, silent: bool = False) -> None:
    """Pointing at anything lights what it corresponds to on the other side."""
    graph, target = reduction.source, reduction.target

    def link(one: list[str], other: list[str], say: str) -> None:
        for item in one + other:
            board.probe(item, "" if silent else say, one + other)

    for arc, (one, other) in reduction.image.items():
        became = (
            target.arc_name(one, other)
            if reduction.directed
            else f"{target.names[one]} – {target.names[other]}"
        )
        weight = graph.weight_text(graph.costs[arc])
        link(
            [arc_id(arc)],
            image_ids([arc]),
            f"The arc {graph.arc_name(*arc)} becomes {became}, with the same weight, {weight}.",
        )
    if split:
        for vertex, copies in enumerate(reduction.parts):
            say = (
                f"The vertex {graph.names[vertex]} becomes the path "
                f"{' – '.join(target.names[c] for c in copies)}, of weight 0."
            )
            link(
                [vertex_id(vertex)],
                [*vertex_ids(copies, COPY), link_id(vertex), *link_ids([vertex], halves=True)],
                say,
            )
