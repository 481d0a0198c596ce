"""The graph editor on a page."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from atsp_viz.algorithms.solver import Outcome
from atsp_viz.formats import native
from atsp_viz.graph import Digraph
from atsp_viz.graph.obstacles import find_obstacle
from atsp_viz.player import assets
from atsp_viz.player.mount import mount
from atsp_viz.scenes import marks
from atsp_viz.scenes.layout import tidy_positions, vertex_positions
from atsp_viz.ui.verdict import hint_for, verdict_on

_MARKS = (marks.CANDIDATE, marks.TOUR, marks.REMOVED, marks.FOUND, marks.FADED)


def editor_document(graph: Digraph) -> dict[str, Any]:
    places = vertex_positions(graph)
    return {
        "vertices": [
            {"name": name, "x": x, "y": y} for name, (x, y) in zip(graph.names, places, strict=True)
        ],
        "arcs": [
            [graph.names[tail], graph.names[head], graph.weight_text(cost)] for tail, head, cost in graph.arcs
        ],
    }


def graph_in(message: dict[str, Any], title: str) -> Digraph:
    """The graph that the editor has sent. Raises InputError if it breaks a limit."""
    return native.from_document({"format": "atsp-viz", "version": 1, "title": title, **message["document"]})


def tidied(graph: Digraph) -> Digraph:
    return replace(graph, positions=tidy_positions(graph))


def editor_verdict(graph: Digraph, outcome: Outcome | None) -> dict[str, Any]:
    hint = hint_for(graph, "Click")
    if hint or outcome is None:
        return {"text": hint or "The optimum is not known yet.", "tone": "info", "tour": [], "culprits": []}
    obstacle = find_obstacle(graph) if outcome.status == "no-tour" else None
    return verdict_on(graph, outcome)._asdict() | {
        "tour": [graph.names[vertex] for vertex in outcome.tour or ()],
        "culprits": [graph.names[vertex] for vertex in obstacle.vertices] if obstacle else [],
    }


def show_editor(desk: str, state: dict[str, Any], on_edit: Callable[[dict[str, Any]], None]) -> None:
    """`state` has the fields of Data in web/mounts/editor.js. Each `desk` has its own undo history."""
    looks = {mark: look._asdict() for mark in _MARKS if (look := marks.look_of(mark))}
    mount("editor", assets.styles("editor/editor.css"), state | {"desk": desk, "looks": looks}, desk, on_edit)
