"""A result in words and as a picture."""

from atsp_viz.algorithms.solver import Outcome
from atsp_viz.graph import Digraph
from atsp_viz.scenes.drawing import result_drawing
from atsp_viz.scenes.panels import is_drawable
from atsp_viz.ui import text
from atsp_viz.ui.boards import show_board
from atsp_viz.ui.verdict import verdict_on


def show_result(graph: Digraph, outcome: Outcome, height: str) -> None:
    text.notice(*verdict_on(graph, outcome))
    if outcome.tour or is_drawable(graph):
        show_board(result_drawing, graph, outcome.tour, outcome.status, key="result", height=height)
