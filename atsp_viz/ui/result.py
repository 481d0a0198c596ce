"""A result in words and as a picture."""

from atsp_viz.algorithms.solver import Outcome
from atsp_viz.graph import Digraph
from atsp_viz.player.mount import show_player
from atsp_viz.scenes.panels import is_drawable
from atsp_viz.ui import text
from atsp_viz.ui.jobs import result_of
from atsp_viz.ui.verdict import verdict_on
from atsp_viz.work.boards import is_small, result_board
from atsp_viz.work.task import task


def show_result(graph: Digraph, outcome: Outcome, height: str) -> None:
    text.notice(*verdict_on(graph, outcome))
    if outcome.tour or is_drawable(graph):
        drawing = task(result_board, graph, outcome.tour, outcome.status)
        if board := result_of(drawing, "Drawing", quick=is_small(graph)):
            show_player(board, "result", height)
