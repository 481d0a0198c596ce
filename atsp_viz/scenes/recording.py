"""Run an algorithm for as long as its steps are being recorded."""

from dataclasses import dataclass

from atsp_viz.algorithms.run import Recorder, Run, Stopped
from atsp_viz.algorithms.solver import Outcome, run_algorithm
from atsp_viz.graph import Digraph
from atsp_viz.scenes import marks
from atsp_viz.scenes.drawing import show_tour
from atsp_viz.scenes.storyboard import Step, Storyboard
from atsp_viz.scenes.words import cycle_text

EVENT_LIMIT = 4_000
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


def record(graph: Digraph, algorithm: str, seed: int | None = 0, limit: int = EVENT_LIMIT) -> Recording:
    recorder = Recorder(limit)
    outcome = run_algorithm(graph, algorithm, _RecordedRun(_SECONDS, seed, recorder))
    return Recording(graph, recorder.events, outcome, recorder.truncated or outcome.status == "stopped")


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


RUN_LEGEND = [
    (marks.CANDIDATE, "candidate"),
    (marks.CHOSEN, "chosen"),
    (marks.REMOVED, "removed"),
    (marks.TOUR, "tour"),
]
