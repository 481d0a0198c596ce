"""Each vertex splits into its two interfaces."""

from atsp_viz.graph import Digraph, Point
from atsp_viz.graph.switching import in_interface, out_interface
from atsp_viz.prose import count
from atsp_viz.scenes import marks
from atsp_viz.scenes.layout import interface_columns, interface_places
from atsp_viz.scenes.morph import MORPH_MS, gather, part
from atsp_viz.scenes.panels import (
    digraph_panel,
    graph_panel,
    interface_edges,
    interface_id,
    interface_nodes,
    vertex_id,
)
from atsp_viz.scenes.split_layout import as_places, boxed, split_places
from atsp_viz.scenes.storyboard import Storyboard, cell, row

_MOST_ONE_BY_ONE = 10
_MOST_IN_LINE = 14


def splitting_scene(graph: Digraph) -> Storyboard:
    centres, places = split_places(graph)
    nodes = interface_nodes(graph, places)
    edges = [edge._replace(id=f"t{edge.id}") for edge in interface_edges(graph)]
    edge_ids = [edge.id for edge in edges]
    morphing = graph_panel("morph", "Becoming the interface graph", nodes, edges)
    rows = [row(cell(digraph_panel(graph, "The digraph G"), share=38), cell(morphing, share=62))]
    legend = [(marks.CANDIDATE, "arc, or edge"), (marks.FOUND, "being split")]
    board = Storyboard("Splitting the vertices", rows, legend, tween=MORPH_MS)
    step = board.step(
        "Start",
        "A tour enters each vertex once and leaves it once. Those are two separate choices, "
        "so we pull them apart.",
    )
    step.set("arrow", True, edge_ids)
    copies = [[nodes[out_interface(vertex)], nodes[in_interface(vertex)]] for vertex in range(graph.n)]
    for pair, centre in zip(copies, centres, strict=True):
        gather(step, pair, centre)
    for vertex, name in enumerate(graph.names[: _MOST_ONE_BY_ONE if graph.n <= _MOST_ONE_BY_ONE else 3]):
        leaving, entering = (
            count(len(ends[vertex]), "arc") for ends in (graph.successors, graph.predecessors)
        )
        step = board.step(
            "Split",
            f"{name}-out takes the {leaving} leaving {name}, and {name}-in the {entering} entering it.",
        )
        part(step, copies[vertex])
        step.show("mark", marks.FOUND, [vertex_id(vertex), *(node.id for node in copies[vertex])])
    if graph.n > _MOST_ONE_BY_ONE:
        part(board.step("Split", f"The other {graph.n - 3} vertices split in the same way."), nodes)
    say = (
        "Every arc now runs from an out-interface to an in-interface, "
        "so the arrows say nothing new and can go."
    )
    board.step("Edges", say).set("arrow", False, edge_ids)
    columns = (
        "This is the interface graph. It is bipartite, with out-interfaces on the left, "
        "and a tour picks one edge at each of them."
    )
    untangled = (
        "The same graph again. Chains through interfaces with two edges are switching walks, "
        "and rings of them are circuits."
    )
    for lead, say, layout in (
        ("Columns", columns, _staggered(interface_columns(graph))),
        ("Untangled", untangled, interface_places(graph)),
    ):
        step = board.step(lead, say)
        low, high = ([extreme(place[axis] for place in places) for axis in (0, 1)] for extreme in (min, max))
        for interface, (x, y) in enumerate(as_places(boxed(layout) / (1.3, 1))):
            at = [
                round(low[0] + x * (high[0] - low[0]) / 1000),
                round(low[1] + y * (high[1] - low[1]) / 1000),
            ]
            step.set("at", at, interface_id(interface))
    return board


def _staggered(places: list[Point]) -> list[Point]:
    """Vertices keep their size during the morph, so a long column zigzags to make room."""
    if len(places) <= 2 * _MOST_IN_LINE:
        return places
    return [(x + (y // 10 % 2) * (9 if x else -9), y) for x, y in places]
