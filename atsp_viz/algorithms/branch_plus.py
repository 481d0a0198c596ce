"""Theorem 1.1: branching and the listing of cycle covers take turns until either ends (section 3.3).

The events of both searches are reported too, each before the `TurnTaken` that it belongs to.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import Literal

from atsp_viz.algorithms import branching, cycle_covers, limits
from atsp_viz.algorithms.run import Run
from atsp_viz.bounds.formulas import branching_log2, bregman_log2
from atsp_viz.graph import Digraph

Racer = Literal["branching", "cycle-covers"]


@dataclass(frozen=True)
class RaceStarted:
    """The most leaves, f(t), and the most covers, g(t), that this graph's outdegrees allow."""

    f_log2: float
    g_log2: float


@dataclass(frozen=True)
class TurnTaken:
    racer: Racer
    leaves: int
    covers: int
    best: int | None  # the cost of the best tour that either has found


@dataclass(frozen=True)
class RaceWon:
    """The winner has seen every tour that matters, so the other is abandoned."""

    winner: Racer
    rounds: int


def rounds_log2(graph: Digraph) -> float:
    """log₂ of h(t) = min(f(t), g(t))."""
    return min(branching_log2(graph), bregman_log2(graph))


def risk(graph: Digraph) -> limits.Risk | None:
    return limits.worst_case_risk(rounds_log2(graph), "rounds", branching.LEAVES_PER_SECOND)


def solve(graph: Digraph, run: Run) -> None:
    """A round is one leaf and one cover. Each takes polynomial time, so the rounds measure the work."""
    run.stats.update(rounds=0, leaves=0, covers=0)
    if run.recording:
        run.record(RaceStarted(branching_log2(graph), bregman_log2(graph)))
    racers: dict[Racer, Iterator[None]] = {
        "branching": _leaf_by_leaf(graph, run),
        "cycle-covers": cycle_covers.search(graph, run),
    }
    for rounds in count(1):
        run.stats["rounds"] = rounds
        for racer, search in racers.items():
            has_ended = next(search, StopIteration) is StopIteration
            if run.recording:
                leaves, covers = int(run.stats["leaves"]), int(run.stats["covers"])
                run.record(TurnTaken(racer, leaves, covers, run.best_cost))
            if has_ended:
                run.stats["winner"] = racer
                if run.recording:
                    run.record(RaceWon(racer, rounds))
                return


def _leaf_by_leaf(graph: Digraph, run: Run) -> Iterator[None]:
    """Branching, pausing after each leaf but the last."""
    leaves = 0
    for _ in branching.search(graph, run):
        run.tick()
        if run.stats["leaves"] != leaves:
            leaves += 1
            yield
