"""Several algorithms on one graph, and on a growing family of graphs."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import log2
from statistics import linear_regression
from time import monotonic
from typing import NamedTuple

from atsp_viz.algorithms.registry import ALGORITHMS
from atsp_viz.algorithms.run import Run
from atsp_viz.algorithms.solver import Outcome, run_algorithm
from atsp_viz.graph import Digraph
from atsp_viz.graph.generators import generate
from atsp_viz.work.task import report

SECONDS_EACH = 3
_SECONDS_IN_ALL = 240
_MOST_SIZES = 12


class Trial(NamedTuple):
    algorithm: str
    n: int
    seed: int
    outcome: Outcome | None  # None if it was not run
    bound_log2: float | None
    warning: str | None

    @property
    def work(self) -> int:
        return int(self.outcome.stats.get(ALGORITHMS[self.algorithm].work, 0)) if self.outcome else 0

    @property
    def is_finished(self) -> bool:
        return self.outcome is not None and self.outcome.status != "stopped"


def _try(graph: Digraph, name: str, seed: int = 0) -> Trial:
    algorithm = ALGORITHMS[name]
    risk = algorithm.risk(graph)
    outcome = None if risk and risk.is_certain else run_algorithm(graph, name, Run(SECONDS_EACH, seed))
    return Trial(
        name, graph.n, seed, outcome, algorithm.work_bound_log2(graph), risk and algorithm.describe(risk)
    )


def compare(graph: Digraph) -> list[Trial]:
    import ortools.sat.python.cp_model  # noqa: F401 - so that importing it is not counted as solving

    trials = []
    for index, (name, algorithm) in enumerate(ALGORITHMS.items()):
        report(index / len(ALGORITHMS), algorithm.title)
        trials.append(_try(graph, name))
    return trials


@dataclass(frozen=True)
class Experiment:
    generator: str
    d: float
    smallest: int
    largest: int
    algorithms: tuple[str, ...]
    repeats: int = 3

    @property
    def sizes(self) -> range:
        return range(self.smallest, self.largest + 1, -(-(self.largest - self.smallest + 1) // _MOST_SIZES))


def conduct(experiment: Experiment) -> list[Trial]:
    """An algorithm drops out at the first size where a run does not finish. That size is left out whole."""
    trials: list[Trial] = []
    running, deadline = list(experiment.algorithms), monotonic() + _SECONDS_IN_ALL
    for index, n in enumerate(experiment.sizes):
        d = min(experiment.d, n - 1)
        graphs = [generate(experiment.generator, n=n, d=d, seed=seed) for seed in range(experiment.repeats)]
        for name in list(running):
            report(index / len(experiment.sizes), f"n = {n}, {ALGORITHMS[name].title}")
            batch = []
            for seed, graph in enumerate(graphs):
                if monotonic() > deadline or not (trial := _try(graph, name, seed)).is_finished:
                    running.remove(name)
                    break
                batch.append(trial)
            else:
                trials += batch
    return trials


def fitted_line(points: Sequence[tuple[int, float]]) -> tuple[float, float] | None:
    """The b and c of c·bⁿ that fit (n, log₂ work) pairs by least squares."""
    if len({n for n, _ in points}) < 2:
        return None
    slope, intercept = linear_regression([n for n, _ in points], [value for _, value in points])
    return 2**slope, 2**intercept


def work_points(trials: Sequence[Trial]) -> list[tuple[int, float]]:
    return [(trial.n, log2(max(1, trial.work))) for trial in trials]
