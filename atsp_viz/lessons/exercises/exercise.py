"""What every exercise has."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Literal, NamedTuple

from atsp_viz.algorithms.cycle_covers import covers
from atsp_viz.algorithms.run import Run
from atsp_viz.graph import Digraph, Pair, Tour
from atsp_viz.graph.digraph import cycles_of
from atsp_viz.graph.generators import generate
from atsp_viz.scenes import marks
from atsp_viz.scenes.panels import arc_ids, arc_of, digraph_panel, interface_panel
from atsp_viz.scenes.reductions.stage import COPY
from atsp_viz.scenes.storyboard import Json, Step, Storyboard, cell, row
from atsp_viz.scenes.words import arcs_text


@dataclass(frozen=True)
class Answer:
    taken: frozenset[Pair] = frozenset()
    removed: frozenset[Pair] = frozenset()
    choice: str = ""
    numbers: tuple[float | None, ...] = ()
    drawing: Digraph | None = None

    @property
    def is_blank(self) -> bool:
        typed = any(number is not None for number in self.numbers)
        return not (self.taken or self.removed or self.choice or typed or (self.drawing and self.drawing.n))


class Grade(NamedTuple):
    is_right: bool
    text: str


class Exercise(ABC):
    title: str
    # "arcs": a click takes an arc. "marks": a second click removes it.
    form: Literal["arcs", "marks", "choice", "numbers", "drawing"]
    graph: Digraph | None = None
    question: str
    hint: str
    model: Answer
    solution: str  # the model answer in words
    options: Sequence[tuple[str, str]] = ()  # of a choice, or the fields for numbers: key and text
    given: Sequence[Pair] = ()  # arcs that the question points at
    given_means = "given"
    with_interfaces = False

    @abstractmethod
    def __init__(self, seed: int) -> None: ...

    @abstractmethod
    def grade(self, answer: Answer) -> Grade:
        """Any valid answer passes, and a wrong one is told what is wrong with it."""

    @abstractmethod
    def worked(self) -> Storyboard | None:
        """An animation of the way to the model answer."""

    def answer_from(self, clicks: Iterable[str]) -> Answer:
        states = 3 if self.form == "marks" else 2
        times: dict[Pair, int] = {}
        for click in clicks:
            arc = arc_of(click.removeprefix(COPY))
            times[arc] = (times.get(arc, 0) + 1) % states
        taken, removed = (frozenset(arc for arc in times if times[arc] == state) for state in (1, 2))
        return Answer(taken, removed)

    def picture(self, answer: Answer) -> Storyboard | None:
        """The question's graph, with an answer's arcs marked."""
        if self.graph is None:
            return None
        board = Storyboard(
            self.title, [row(*map(cell, self._panels(self.graph)))], [(marks.CANDIDATE, "arc")]
        )
        step = board.step()
        if self.given:
            step.set("mark", marks.FOUND, arc_ids(self.given))
            board.legend = [*board.legend, (marks.FOUND, self.given_means)]
        if self.form in ("arcs", "marks"):
            board.picks = arc_ids(arc for arc in self.graph.costs if arc not in self.given)
            board.legend = [
                *board.legend,
                (marks.CHOSEN, "picked"),
                *[(marks.REMOVED, "removed")] * (self.form == "marks"),
            ]
            self._mark(step, self.graph, answer)
        return board

    def _opening(self, say: str) -> Storyboard:
        """The question's picture as the first step of a worked answer."""
        board = self.picture(Answer())
        assert board is not None
        board.picks = []
        board.steps[0].lead, board.steps[0].say = "Start", say
        return board

    def _panels(self, graph: Digraph) -> list[Json]:
        return [
            digraph_panel(graph, "The digraph G"),
            *([interface_panel(graph)] if self.with_interfaces else []),
        ]

    def _mark(self, step: Step, graph: Digraph, answer: Answer, prefix: str = "") -> None:
        step.set("mark", marks.CHOSEN, arc_ids(sorted(answer.taken), prefix))
        step.set("mark", marks.REMOVED, arc_ids(sorted(answer.removed), prefix))
        taken, removed = (arcs_text(graph, sorted(arcs), most=12) for arcs in (answer.taken, answer.removed))
        weight = graph.weight_text(sum(graph.costs[arc] for arc in answer.taken))
        step.lead = "Picked"
        step.say = f"{taken}, of weight {weight}." if taken else "Nothing yet. Click an arc, or its weight."
        step.say += f" Removed: {removed}." if removed else ""


def candidates(family: str, seed: int, n: int, d: float = 2.5) -> Iterator[Digraph]:
    """Endless graphs for one seed, from which an exercise takes the first that suits it."""
    return (generate(family, n=n, d=d, seed=seed * 1000 + attempt) for attempt in count())


def all_covers(graph: Digraph) -> list[list[Tour]]:
    return [cycles_of(successor) for successor, _ in covers(graph, Run())]


def all_tours(graph: Digraph) -> list[Tour]:
    """Lightest first. Ties go by the vertices, so the order does not depend on how covers are found."""
    tours = [cycles[0] for cycles in all_covers(graph) if len(cycles) == 1]
    return sorted(tours, key=lambda tour: (graph.tour_cost(tour), tour))
