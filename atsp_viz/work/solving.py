"""Solving as a task, with progress."""

from atsp_viz.algorithms.run import Run
from atsp_viz.algorithms.solver import Outcome, run_algorithm
from atsp_viz.graph import Digraph
from atsp_viz.work.task import report


def solve_within(graph: Digraph, algorithm: str, seconds: float, seed: int = 0) -> Outcome:
    def on_progress(run: Run) -> None:
        best = "" if run.best_cost is None else f", best so far {graph.weight_text(run.best_cost)}"
        report(run.seconds / seconds, f"{run.seconds:.0f} of {seconds:g} s{best}")

    return run_algorithm(graph, algorithm, Run(seconds, seed, on_progress=on_progress))
