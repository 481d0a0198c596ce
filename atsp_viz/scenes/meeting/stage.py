"""The panels of the meet-in-the-middle scene."""

from dataclasses import replace

import numpy as np

from atsp_viz.graph import Arc, Digraph, Tour
from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.scenes import marks
from atsp_viz.scenes.layout import clutter, ring, vertex_positions
from atsp_viz.scenes.panels import (
    Edge,
    Gauge,
    Line,
    Node,
    Row,
    arc_id,
    code_panel,
    digraph_panel,
    graph_panel,
    meter_panel,
    table_panel,
    vertex_id,
)
from atsp_viz.scenes.recording import BEST
from atsp_viz.scenes.split_layout import as_places, boxed
from atsp_viz.scenes.storyboard import Json, cell, row

RING = "r"  # in front of the ids in the picture of the cut
LEGEND = [
    (marks.CANDIDATE, "arc"),
    (marks.CHOSEN, "this path"),
    (marks.OTHER, "the other half"),
    (marks.REMOVED, "too heavy"),
    (marks.TOUR, "tour"),
]
_CODE = [
    Line("split", 0, "if n is odd, split a vertex"),
    Line("family", 0, "from each vertex, grow paths of n/2 arcs"),
    Line("extend", 1, "load = the inner vertices’ outdegrees"),
    Line("prune", 1, "prune if the load must exceed ⌊m/2⌋"),
    Line("store", 1, "ends at a later vertex: store it"),
    Line("look", 1, "else look up its other half"),
    Line("meet", 2, "found: a tour; keep the lightest"),
]
_GAUGES = [
    Gauge("entries", "entries"),
    BEST,
    Gauge("load", "load, against ⌊m/2⌋", "bar"),
    Gauge("paths", "light paths, against their bound", "bar"),
]


def evened(graph: Digraph) -> Digraph:
    """The graph that the algorithm works on: if n is odd, a copy of vertex 0 takes its outgoing arcs."""
    if graph.n % 2 == 0:
        return graph
    copy, points = graph.n, boxed(vertex_positions(graph))
    arcs = sorted([Arc(0, copy, 0), *(Arc(tail or copy, head, cost) for tail, head, cost in graph.arcs)])
    turns = np.exp(2j * np.pi * np.arange(24) / 24) * 0.75 / graph.n**0.5
    trials = np.clip(points[0] + np.column_stack([turns.real, turns.imag]), -0.1, (1.4, 1.1))
    points = np.vstack([points, points[0]])
    points[copy] = trials[np.argmin(clutter(points, np.array(arcs)[:, :2], copy, trials))]
    return replace(
        graph,
        names=(*graph.names, f"{graph.names[0]}′"),
        arcs=tuple(arcs),
        positions=tuple(as_places(points)),
    )


def rows(even: Digraph, entries: list[Row], cycle: Tour | None) -> list[Json]:
    table = table_panel(
        "dictionary", "The dictionary", ["weight", "from", "to", "through"], entries, empty="Empty."
    )
    tabs = [table, _ring(even, cycle)] if cycle else [table]
    graph = digraph_panel(even, "The graph, with each vertex’s outdegree")
    top = row(
        cell(graph, share=46),
        cell(*tabs, share=31),
        cell(code_panel("Algorithm 2", _CODE), share=23),
        share=78,
    )
    return [top, row(cell(meter_panel("Meter", _GAUGES)), share=22)]


def _ring(even: Digraph, cycle: Tour) -> Json:
    nodes = [
        Node(vertex_id(v, RING), even.names[v], at, str(len(even.successors[v])))
        for v, at in zip(cycle, ring(even.n), strict=True)
    ]
    edges = [
        Edge(arc_id(arc, RING), vertex_id(arc[0], RING), vertex_id(arc[1], RING), "", even.arc_name(*arc))
        for arc in cycle_arcs(cycle)
    ]
    return graph_panel("ring", "Lemma 4.1: cutting the tour", nodes, edges)
