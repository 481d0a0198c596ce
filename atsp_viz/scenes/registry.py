"""Every animation, by name."""

from collections.abc import Callable
from functools import partial

from atsp_viz.errors import InputError
from atsp_viz.graph import Digraph
from atsp_viz.reductions import REDUCTIONS
from atsp_viz.scenes.algebraic import algebraic_scene
from atsp_viz.scenes.branch_and_bound import branch_and_bound_scene
from atsp_viz.scenes.branch_plus import branch_plus_scene
from atsp_viz.scenes.branching.scene import branching_scene
from atsp_viz.scenes.cycle_covers import cycle_covers_scene
from atsp_viz.scenes.drawing import result_drawing
from atsp_viz.scenes.held_karp import held_karp_scene
from atsp_viz.scenes.meeting.scene import meeting_scene
from atsp_viz.scenes.panels import MAX_DRAWN_ARCS, MAX_DRAWN_VERTICES, is_drawable
from atsp_viz.scenes.recording import Recording, record, solution_of
from atsp_viz.scenes.reductions.matchings import covers_scene, why_forced_scene
from atsp_viz.scenes.reductions.timelines import reduction_scene
from atsp_viz.scenes.storyboard import Storyboard
from atsp_viz.scenes.structure.partition import exploring_scene, tracing_scene
from atsp_viz.scenes.structure.splitting import splitting_scene

# By algorithm.
SCENES: dict[str, Callable[[Recording], Storyboard]] = {
    "branching": branching_scene,
    "cycle-covers": cycle_covers_scene,
    "branch-plus": branch_plus_scene,
    "meet-in-the-middle": meeting_scene,
    "algebraic": algebraic_scene,
    "held-karp": held_karp_scene,
    "branch-and-bound": branch_and_bound_scene,
}


def _optimum_scene(graph: Digraph) -> Storyboard:
    outcome = solution_of(graph)
    return result_drawing(graph, outcome.tour, outcome.status)


# Those that follow no algorithm's run.
VIEWS: dict[str, Callable[[Digraph], Storyboard]] = {
    "auto": _optimum_scene,
    "explore": exploring_scene,
    "split": splitting_scene,
    "trace": tracing_scene,
    **{name: partial(reduction_scene, name=name) for name in REDUCTIONS},
    "covers": covers_scene,
    "why-forced": why_forced_scene,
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


def animate(graph: Digraph, name: str, seed: int | None = 0, opens_at: int = 0) -> Storyboard:
    if name not in SCENES and name not in VIEWS:
        raise InputError(f"There is no animation of {name!r}. Choose from: {', '.join([*SCENES, *VIEWS])}.")
    check_drawable(graph)
    board = SCENES[name](record(graph, name, seed)) if name in SCENES else VIEWS[name](graph)
    board.opens_at = opens_at
    return board
