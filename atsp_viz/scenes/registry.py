"""The algorithms that have an animation."""

from collections.abc import Callable

from atsp_viz.errors import InputError
from atsp_viz.graph import Digraph
from atsp_viz.scenes.branching.scene import branching_scene
from atsp_viz.scenes.panels import MAX_DRAWN_ARCS, MAX_DRAWN_VERTICES, is_drawable
from atsp_viz.scenes.recording import Recording, record
from atsp_viz.scenes.storyboard import Storyboard

SCENES: dict[str, Callable[[Recording], Storyboard]] = {
    "branching": branching_scene,
}


def check_drawable(graph: Digraph) -> None:
    """Raise InputError if there is too little or too much to animate."""
    if graph.n < 2:
        raise InputError("There is nothing to show yet: a tour needs at least two vertices.")
    if not is_drawable(graph):
        raise InputError(
            f"This graph has {graph.n:,} vertices and {graph.m:,} arcs. "
            f"Animations stop at {MAX_DRAWN_VERTICES} vertices and {MAX_DRAWN_ARCS:,} arcs."
        )


def animate(graph: Digraph, algorithm: str, seed: int | None = 0) -> Storyboard:
    if algorithm not in SCENES:
        raise InputError(f"There is no animation of {algorithm!r}. Choose from: {', '.join(SCENES)}.")
    check_drawable(graph)
    return SCENES[algorithm](record(graph, algorithm, seed))
