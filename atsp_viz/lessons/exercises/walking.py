"""A worked answer that needs no theory: tours followed arc by arc."""

from collections.abc import Sequence

from atsp_viz.graph import Digraph, Pair, Tour
from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.scenes import marks
from atsp_viz.scenes.drawing import show_tour
from atsp_viz.scenes.panels import arc_id, digraph_panel, vertex_ids
from atsp_viz.scenes.storyboard import Storyboard, cell, row
from atsp_viz.scenes.words import cycle_text


def walking_scene(graph: Digraph, tours: Sequence[Tour], opening: str) -> Storyboard:
    legend = [(marks.CANDIDATE, "arc"), (marks.CHOSEN, "so far"), (marks.TOUR, "tour")]
    board = Storyboard("Following a tour", [row(cell(digraph_panel(graph, "The digraph G")))], legend)
    start = board.step("Start", opening)
    for tour in tours:
        step = start
        for at, arc in enumerate(cycle_arcs(tour)):
            step = board.step(f"Arc {at + 1}", _reason(graph, arc, tour[at + 1 :]), base=step)
            step.set("mark", marks.CHOSEN, [arc_id(arc), *vertex_ids(arc)])
        weight = graph.weight_text(graph.tour_cost(tour))
        show_tour(board.step("Tour", f"{cycle_text(graph, tour)} weighs {weight}.", base=start), tour)
    return board


def _reason(graph: Digraph, arc: Pair, unvisited: Sequence[int]) -> str:
    tail, name = arc[0], graph.arc_name(*arc)
    ways = [(tail, head) for head in graph.successors[tail] if head in unvisited]
    if not ways:
        return f"Every vertex is visited, and {name} leads back to the start."
    if len(ways) == 1:
        return f"{name} is the only way on to a vertex that is not visited yet."
    lightest = min(ways, key=graph.costs.__getitem__)
    if graph.costs[lightest] < graph.costs[arc]:
        return f"There are {len(ways)} ways on. Take {name}, although {graph.arc_name(*lightest)} is lighter."
    return f"There are {len(ways)} ways on. Take {name}."
