"""Draw a graph with a stated property."""

from collections.abc import Callable
from itertools import count
from typing import NamedTuple

from atsp_viz.graph import Digraph, GraphBuilder
from atsp_viz.graph.degrees import is_two_two
from atsp_viz.graph.generators import Dice
from atsp_viz.graph.obstacles import find_obstacle
from atsp_viz.graph.switching import switching_partition
from atsp_viz.lessons.exercises.exercise import Answer, Exercise, Grade, all_covers, all_tours
from atsp_viz.lessons.exercises.walking import walking_scene
from atsp_viz.prose import count as counted
from atsp_viz.scenes.registry import animate
from atsp_viz.scenes.storyboard import Storyboard
from atsp_viz.scenes.words import arcs_text, cycle_text


class _Property(NamedTuple):
    wanted: str
    hint: str
    objection: Callable[[Digraph], str | None]
    view: str | None  # the animation that shows it, if following its tours does not


def _not_a_cover_without_tour(graph: Digraph) -> str | None:
    if tours := all_tours(graph):
        return f"This graph has a tour: {cycle_text(graph, tours[0])}."
    obstacle = find_obstacle(graph)
    return obstacle.reason if obstacle else None


def _not_connected_without_cover(graph: Digraph) -> str | None:
    obstacle = find_obstacle(graph)
    if obstacle is None:
        return f"This graph has {counted(len(all_covers(graph)), 'cycle cover')}."
    return None if obstacle.kind == "no-cycle-cover" else obstacle.reason


def _not_two_tours(graph: Digraph) -> str | None:
    tours = len(all_tours(graph))
    return None if tours == 2 else f"This graph has {counted(tours, 'tour')}."


def _no_circuit(graph: Digraph) -> str | None:
    if not is_two_two(graph):
        return "Some vertex has more than two arcs in, or more than two out."
    if not any(part.is_circuit for part in switching_partition(graph)):
        return "There is no switching circuit: every walk runs into an interface with a single arc."
    return None if all_tours(graph) else "It has a switching circuit, but no tour."


_PROPERTIES = (
    _Property(
        "has a cycle cover but no tour, and is strongly connected",
        "Draw two separate cycles, and link them through one vertex only.",
        _not_a_cover_without_tour,
        "covers",
    ),
    _Property(
        "is a (2,2)-graph with a switching circuit and a tour",
        "The shortest circuit is two vertices that both lead to the same two others.",
        _no_circuit,
        "trace",
    ),
    _Property(
        "is strongly connected but has no cycle cover",
        "Give two vertices the same single successor.",
        _not_connected_without_cover,
        "explore",
    ),
    _Property(
        "has exactly two tours",
        "Start with one tour, and add arcs that let it visit two vertices in the other order.",
        _not_two_tours,
        None,
    ),
)
_SIZES = (4, 5, 6)


class DrawGraph(Exercise):
    title, form = "Draw a graph", "drawing"

    def __init__(self, seed: int) -> None:
        self.property, self.n = _PROPERTIES[seed % 4], _SIZES[seed // 4 % 3]
        self.question = (
            f"Draw a digraph on {self.n} vertices that {self.property.wanted}. Weights do not matter."
        )
        self.hint, dice = self.property.hint, Dice(seed)
        self.example = next(
            graph for _ in count() if not self.property.objection(graph := _random_graph(self.n, dice))
        )
        self.model = Answer(drawing=self.example)
        self.solution = f"One such graph has the arcs {arcs_text(self.example, self.example.costs, most=20)}."

    def grade(self, answer: Answer) -> Grade:
        n = answer.drawing.n if answer.drawing else 0
        if answer.drawing is None or n != self.n:
            return Grade(False, f"The graph should have {self.n} vertices, and has {n}.")
        objection = self.property.objection(answer.drawing)
        return Grade(not objection, objection or f"Your graph {self.property.wanted}.")

    def worked(self) -> Storyboard:
        if self.property.view:
            return animate(self.example, self.property.view)
        return walking_scene(self.example, all_tours(self.example), f"This graph {self.property.wanted}.")


def _random_graph(n: int, dice: Dice) -> Digraph:
    builder = GraphBuilder()
    for name in "ABCDEF"[:n]:
        builder.add_vertex(name)
    for tail in range(n):
        for head in dice.shuffled([other for other in range(n) if other != tail])[: 1 + dice.below(2)]:
            builder.join(tail, head)
    return builder.build()
