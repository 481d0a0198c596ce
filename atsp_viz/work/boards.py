"""Storyboards as tasks. They come back as JSON, which is all that a page needs."""

from atsp_viz.algorithms.solver import Status
from atsp_viz.graph import Digraph, Tour
from atsp_viz.scenes.drawing import result_drawing
from atsp_viz.scenes.registry import animate


def is_small(graph: Digraph) -> bool:
    """Whether its pictures take no more than a moment."""
    return graph.n <= 12 and graph.m <= 30


def animation_board(graph: Digraph, algorithm: str, seed: int = 0) -> str:
    return animate(graph, algorithm, seed).to_json()


def result_board(graph: Digraph, tour: Tour | None, status: Status) -> str:
    return result_drawing(graph, tour, status).to_json()
