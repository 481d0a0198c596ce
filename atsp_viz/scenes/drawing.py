"""A still picture of a graph with its tour, or with the reason why it has none."""

from collections.abc import Sequence
from dataclasses import replace

from atsp_viz.algorithms.solver import Status
from atsp_viz.graph import Arc, Digraph, Tour
from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.graph.obstacles import find_obstacle
from atsp_viz.scenes import marks
from atsp_viz.scenes.layout import ring
from atsp_viz.scenes.panels import arc_ids, digraph_panel, is_drawable, vertex_ids
from atsp_viz.scenes.storyboard import Step, Storyboard, cell, row


def show_tour(step: Step, tour: Tour, prefix: str = "v") -> None:
    step.show("mark", marks.TOUR, arc_ids(cycle_arcs(tour)) + vertex_ids(tour, prefix))


def cycle_mark(cycles: Sequence[Tour], index: int) -> str:
    """A cycle cover is a tour if it has one cycle, else each gets a colour."""
    return marks.hue(index) if cycles[1:] else marks.TOUR


def show_cycles(step: Step, cycles: Sequence[Tour]) -> None:
    for index, cycle in enumerate(cycles):
        step.show("mark", cycle_mark(cycles, index), arc_ids(cycle_arcs(cycle)) + vertex_ids(cycle))


def result_drawing(graph: Digraph, tour: Tour | None, status: Status) -> Storyboard:
    """Of a graph too large to draw, only the tour is drawn."""
    if tour and not is_drawable(graph):
        graph = _only_tour(graph, tour)
    board = Storyboard(
        "The result", [row(cell(digraph_panel(graph, "The digraph G")))], [(marks.CANDIDATE, "arc")]
    )
    step = board.step()
    if tour:
        show_tour(step, tour)
        name = "optimal tour" if status == "optimal" else "best tour found"
        board.legend = [(marks.TOUR, name), (marks.CANDIDATE, "other arc")]
    elif status == "no-tour" and (obstacle := find_obstacle(graph)):
        step.show("mark", marks.REMOVED, vertex_ids(obstacle.vertices))
    return board


def _only_tour(graph: Digraph, tour: Tour) -> Digraph:
    arcs = tuple(sorted(Arc(*arc, graph.costs[arc]) for arc in cycle_arcs(tour)))
    around = dict(zip(tour, ring(graph.n), strict=True))
    return replace(graph, arcs=arcs, positions=graph.positions or tuple(around[v] for v in range(graph.n)))
