"""Storyboards as tasks. They come back as JSON, which is all that a page needs."""

from collections.abc import Callable

from atsp_viz.graph import Digraph
from atsp_viz.scenes.storyboard import Storyboard


def is_small(graph: Digraph) -> bool:
    """Whether its pictures take no more than a moment."""
    return graph.n <= 10 and graph.m <= 26


def board_json(build: Callable[..., Storyboard | None], *arguments: object) -> str | None:
    board = build(*arguments)
    return board.to_json() if board else None
