"""Lemma 3.1 by hand: a choice about one arc runs along its switching walk."""

from collections.abc import Sequence

from atsp_viz.graph import Digraph, Pair
from atsp_viz.graph.selection import judge
from atsp_viz.graph.switching import Switching, switching_partition, vertex_of
from atsp_viz.scenes import marks
from atsp_viz.scenes.panels import Row, arc_id, arc_ids, arc_of, interface_id, table_panel, vertex_ids
from atsp_viz.scenes.storyboard import Step, Storyboard
from atsp_viz.scenes.structure.parts import half_weight, kind_of, part_id, stage
from atsp_viz.scenes.words import arcs_text, interface_text, route_text

Decision = tuple[Pair, bool]  # an arc, and whether it is taken
_LEGEND = [
    (marks.CANDIDATE, "undecided"),
    (marks.CHOSEN, "taken"),
    (marks.REMOVED, "refused"),
    (marks.TOUR, "tour"),
]
_HOW = "Click an arc to take it, again to refuse it, and a third time to undo that."


def by_hand_scene(graph: Digraph, clicks: Sequence[str] = ()) -> Storyboard:
    parts = switching_partition(graph)
    index_of = {arc: index for index, part in enumerate(parts) for arc in part.arcs}
    decisions, latest = _decisions([arc_of(click) for click in clicks], index_of)
    rows = [
        Row(
            part_id(index),
            [route_text(graph, part.arcs, most=3), *(half_weight(graph, half) for half in part.halves)],
        )
        for index, part in enumerate(parts)
    ]
    table = table_panel(
        "parts", "Each walk, and the weights of its halves", ["arcs", "1st, 3rd…", "2nd, 4th…"], rows
    )
    board = Storyboard(
        "Lemma 3.1 by hand",
        stage(graph, table),
        _LEGEND,
        picks=arc_ids(index_of),
        autoplay=True,
        pace=1100,
        steady=True,
    )
    step = board.step("Your turn", f"A tour takes every second arc of a switching walk (Lemma 3.1). {_HOW}")
    for index, decision in decisions.items():
        if index != latest:
            _settle(step, parts[index], index, decision)
    if latest in decisions:
        _run_along(board, graph, parts[latest], decisions[latest])
        step = board.step(*_halves(graph, parts[latest], decisions[latest]))
        _settle(step, parts[latest], latest, decisions[latest])
        step.show("current", part_id(latest), "parts")
    if decisions:
        _conclude(step, graph, [_split(parts[index], decision) for index, decision in decisions.items()])
    return board


def _decisions(clicks: Sequence[Pair], index_of: dict[Pair, int]) -> tuple[dict[int, Decision], int]:
    """The standing decision on each part, and the part that was clicked last."""
    decisions: dict[int, Decision] = {}
    index = -1
    for arc in clicks:
        index = index_of[arc]
        before = decisions.pop(index, None)
        if before != (arc, False):
            decisions[index] = arc, before != (arc, True)
    return decisions, index


def _split(part: Switching, decision: Decision) -> tuple[list[Pair], list[Pair]]:
    """The half that is taken, and the half that is refused."""
    arc, is_taken = decision
    odd, even = part.halves
    return (odd, even) if (arc in odd) == is_taken else (even, odd)


def _settle(step: Step, part: Switching, index: int, decision: Decision) -> None:
    taken, refused = _split(part, decision)
    column = 1 if taken == part.halves[0] else 2
    step.set("mark", marks.CHOSEN, [*arc_ids(taken), f"{part_id(index)}.{column}"])
    step.set("mark", marks.REMOVED, arc_ids(refused))
    step.set("mark", marks.FADED, f"{part_id(index)}.{3 - column}")


def _run_along(board: Storyboard, graph: Digraph, part: Switching, decision: Decision) -> None:
    (arc, is_taken), arcs = decision, part.arcs
    start, step = arcs.index(arc), board.steps[0]
    step.lead = "Take" if is_taken else "Refuse"
    step.say = f"Suppose the tour {'uses' if is_taken else 'does not use'} {graph.arc_name(*arc)}."
    step.set("mark", marks.CHOSEN if is_taken else marks.REMOVED, arc_id(arc))
    onwards = [(at, at) for at in range(start + 1, len(arcs))]
    backwards = [(at, at + 1) for at in range(start - 1, -1, -1)]
    for at, through in onwards + backwards:
        interface, name = part.interfaces[through], graph.arc_name(*arcs[at])
        where = f"{interface_text(graph, interface)} has two arcs"
        takes = is_taken == ((at - start) % 2 == 0)
        say = (
            f"{where} and one is refused, so the tour needs {name}."
            if takes
            else f"{where} and one is taken, so {name} is refused."
        )
        step = board.step("So", say)
        step.set("mark", marks.CHOSEN if takes else marks.REMOVED, arc_id(arcs[at]))
        step.show("mark", marks.FOUND, [interface_id(interface), *vertex_ids([vertex_of(interface)])])


def _halves(graph: Digraph, part: Switching, decision: Decision) -> tuple[str, str]:
    taken, refused = (
        f"{arcs_text(graph, half, most=3)} (weight {half_weight(graph, half)})" if half else "nothing"
        for half in _split(part, decision)
    )
    return f"This {kind_of(part)}", f"It takes {taken} and refuses {refused}."


def _conclude(step: Step, graph: Digraph, halves: list[tuple[list[Pair], list[Pair]]]) -> None:
    taken, refused = ({arc for pair in halves for arc in pair[side]} for side in (0, 1))
    verdict = judge(graph, taken, refused)
    if verdict.is_contradiction:
        step.lead, step.say = "Contradiction", f"{verdict.text} {step.say if step.index else _HOW}"
        step.show("mark", marks.REMOVED, vertex_ids(verdict.vertices))
    elif verdict.kind == "tour":
        step.lead, step.say = "A tour", f"{verdict.text} {step.say if step.index else _HOW}"
        step.show("mark", marks.TOUR, arc_ids(taken))
    elif step.index:
        step.say += " No contradiction so far."
