"""The student picks edges on either side of a reduction, and the other side follows."""

from collections.abc import Sequence

from atsp_viz.graph import Digraph
from atsp_viz.graph.selection import judge, toggled
from atsp_viz.reductions import REDUCTIONS
from atsp_viz.scenes import marks
from atsp_viz.scenes.panels import arc_ids, arc_of, vertex_ids
from atsp_viz.scenes.reductions.stage import COPY, image_ids, link_counterparts
from atsp_viz.scenes.reductions.timelines import built
from atsp_viz.scenes.storyboard import Storyboard

_HOW = "Click arcs of G, or edges of the new instance, to build a tour. A second click takes one back."
_LEADS = {"clash": "Not a tour", "subtour": "Not a tour", "unfinished": "Not yet", "tour": "A tour"}


def picking_scene(graph: Digraph, name: str, optimum: int | None, clicks: Sequence[str] = ()) -> Storyboard:
    reduction = REDUCTIONS[name](graph)
    board = built(reduction, name).still()
    board.legend = [*board.legend[:2], (marks.CHOSEN, "picked"), (marks.TOUR, "tour")]
    board.picks = arc_ids(reduction.image) + image_ids(reduction.image)
    link_counterparts(board, reduction, split=False, silent=True)
    picked = toggled([arc_of(click.removeprefix(COPY)) for click in clicks])
    step, verdict = board.steps[0], judge(graph, [*picked, *reduction.paid])
    if not picked:
        step.lead, step.say = "Your turn", _HOW
        return board
    step.show(
        "mark", marks.TOUR if verdict.kind == "tour" else marks.CHOSEN, arc_ids(picked) + image_ids(picked)
    )
    if verdict.is_contradiction:
        copies = (
            [copy for vertex in verdict.vertices for copy in reduction.parts[vertex]]
            if name != "two-two"
            else []
        )
        step.show("mark", marks.REMOVED, vertex_ids(verdict.vertices) + vertex_ids(copies, COPY))
    there = graph.weight_text(verdict.cost - reduction.offset)
    weights = f"Weight {there} on both sides."
    if reduction.paid:
        weights = (
            f"Weight {graph.weight_text(verdict.cost)} in G: {there} on the right, "
            f"and {graph.weight_text(reduction.offset)} contracted."
        )
    rank = ""
    if verdict.kind == "tour" and optimum is not None:
        rank = (
            "It is optimal." if verdict.cost == optimum else f"The optimum is {graph.weight_text(optimum)}."
        )
    step.lead, step.say = _LEADS[verdict.kind], f"{verdict.text} {weights} {rank}".strip()
    return board
