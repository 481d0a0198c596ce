"""Run an algorithm, check what it found, and state the result."""

from dataclasses import dataclass
from math import isinf
from typing import Literal

from atsp_viz.algorithms.registry import algorithm_named
from atsp_viz.algorithms.run import Run, Stats, Stopped
from atsp_viz.errors import InputError
from atsp_viz.graph import Digraph, Tour
from atsp_viz.graph.obstacles import find_obstacle

Status = Literal["optimal", "no-tour", "tour-exists", "stopped"]


@dataclass(frozen=True)
class Outcome:
    """A result in the graph's own numbers: vertex indices and integer costs."""

    algorithm: str
    status: Status
    cost: int | None
    tour: Tour | None  # from vertex 0
    stats: Stats
    lower_bound: int | None
    reason: str | None  # why there is no tour, or why the run stopped
    seconds: float


def run_algorithm(graph: Digraph, name: str = "auto", run: Run | None = None) -> Outcome:
    """Raises InputError if the algorithm is sure to exhaust memory, or never to end and has no time limit."""
    algorithm = algorithm_named(name)
    run = run or Run()
    risk = algorithm.risk(graph)
    if risk and (risk.exhausts_memory or (risk.never_finishes and isinf(run.seconds_left))):
        raise InputError(algorithm.describe(risk))
    stopped = None
    try:
        algorithm.solve(graph, run)
    except Stopped as limit:
        stopped = str(limit)
    tour = _checked_tour(graph, run)
    status, reason = _verdict(graph, run, stopped)
    lower_bound = {"optimal": run.best_cost, "stopped": run.lower_bound}.get(status)
    return Outcome(name, status, run.best_cost, tour, run.stats, lower_bound, reason, run.seconds)


def _checked_tour(graph: Digraph, run: Run) -> Tour | None:
    tour = run.best_tour
    if tour is None:
        return None
    if graph.tour_cost(tour) != run.best_cost:
        raise AssertionError("the algorithm reported a cost that its tour does not have")
    start = tour.index(0)
    return tour[start:] + tour[:start]


def _verdict(graph: Digraph, run: Run, stopped: str | None) -> tuple[Status, str | None]:
    if run.best_tour is not None:
        return ("stopped", stopped) if stopped else ("optimal", None)
    if run.tour_exists:
        return "tour-exists", None
    if obstacle := find_obstacle(graph):
        return "no-tour", obstacle.reason
    if stopped:
        return "stopped", stopped
    if run.doubt:
        return "no-tour", run.doubt
    return "no-tour", "The search was exhausted: cycle covers exist, but each falls into two or more cycles."
