"""Run an algorithm for as long as its steps are being recorded."""

from dataclasses import dataclass
from math import log2

from atsp_viz.algorithms.run import Recorder, Run, Stopped
from atsp_viz.algorithms.solver import Outcome, run_algorithm
from atsp_viz.graph import Digraph
from atsp_viz.prose import magnitude, whole
from atsp_viz.scenes.drawing import show_tour
from atsp_viz.scenes.panels import Gauge, meter_panel
from atsp_viz.scenes.storyboard import Json, Step, Storyboard, cell, row
from atsp_viz.scenes.words import cycle_text

_FEWER_EVENTS = {"algebraic": 2_000}  # each of its steps holds a whole matrix
BEST = Gauge("best", "best tour", hint="The weight of the lightest tour so far")
_SECONDS = 10


@dataclass(frozen=True)
class Recording:
    graph: Digraph
    events: list[object]
    outcome: Outcome  # as far as the recording goes
    truncated: bool


class _RecordedRun(Run):
    def tick(self) -> None:
        if not self.recording:
            raise Stopped("The recording is full.")
        super().tick()


def record(graph: Digraph, algorithm: str, seed: int | None = 0) -> Recording:
    recorder = Recorder(_FEWER_EVENTS.get(algorithm, Recorder.limit))
    outcome = run_algorithm(graph, algorithm, _RecordedRun(_SECONDS, seed, recorder))
    return Recording(graph, recorder.events, outcome, recorder.truncated or outcome.status == "stopped")


def solution_of(graph: Digraph) -> Outcome:
    """The optimum, for a scene that shows it but is not about finding it."""
    return run_algorithm(graph, "auto", Run(_SECONDS))


def closing_step(board: Storyboard, recording: Recording, summary: str, prefix: str = "v") -> Step:
    """The last step of every run: the answer on the untouched graph, or word that the recording ends.

    `summary` is a sentence on the work done, for a run that was recorded to its end.
    """
    graph, outcome, start = recording.graph, recording.outcome, board.steps[0]
    if recording.truncated:
        board.notice = f"Only the first {len(board.steps):,} steps of this run are recorded."
        say = (
            "The run is too long to record in full. The solver goes on without recording, to find the result."
        )
        return board.step("Recording ends", say)
    if outcome.tour and outcome.cost is not None:
        answer = (
            f"The optimal tour is {cycle_text(graph, outcome.tour)}, "
            f"of weight {graph.weight_text(outcome.cost)}."
        )
        step = board.step("Done", f"{answer} {summary}", base=start)
        show_tour(step, outcome.tour, prefix)
        return step
    if outcome.status == "tour-exists":
        return board.step("Done", f"A tour exists. {summary}", base=start)
    return board.step("No tour", f"{outcome.reason} {summary}", base=start)


def run_rows(picture: Json, *beside: Json, code: Json, below: Json, gauges: list[Gauge]) -> list[Json]:
    """The stage that most runs share. Several panels `beside` the picture are tabs."""
    top = row(cell(picture, share=42), cell(*beside, share=33), cell(code, share=25), share=67)
    return [top, row(cell(below, share=75.6), cell(meter_panel("Meter", gauges), share=25), share=33)]


def count_against(step: Step, gauge: str, done: int, bound_log2: float, sign: str = "≤") -> None:
    """Set a bar to a count and its share of a bound."""
    step.keep("label", f"{whole(done)} {sign} {magnitude(bound_log2)}", gauge)
    share = min(1, max(0.001, 2 ** (log2(done) - bound_log2))) if done else 0
    step.keep("shares", [round(share, 3)], gauge)


class Best:
    """The lightest tour so far, which the gauge BEST shows."""

    def __init__(self, graph: Digraph) -> None:
        self.graph = graph
        self.cost: int | None = None

    def offer(self, step: Step, cost: int) -> str:
        """Says how a tour ranks."""
        before = None if self.cost is None else self.graph.weight_text(self.cost)
        if self.cost is not None and cost >= self.cost:
            return f"That does not beat {before}."
        self.cost = cost
        step.keep("label", self.graph.weight_text(cost), BEST.id)
        return f"That beats {before}, so it is the new best." if before else "It is the first tour found."
