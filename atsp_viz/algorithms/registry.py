"""Every algorithm, by its public name."""

from collections.abc import Callable
from dataclasses import dataclass

from atsp_viz.algorithms import branching
from atsp_viz.algorithms.run import Run
from atsp_viz.errors import InputError
from atsp_viz.graph import Digraph


@dataclass(frozen=True)
class Algorithm:
    name: str
    title: str
    when_it_wins: str
    solve: Callable[[Digraph, Run], None]


ALGORITHMS = {
    algorithm.name: algorithm
    for algorithm in (
        Algorithm("auto", "Automatic", "Gives the answer that every page shows.", branching.solve),
        Algorithm(
            "branching",
            "Branching",
            "Best when nearly every vertex has at most two ways out. Polynomial space.",
            branching.solve,
        ),
    )
}


def algorithm_named(name: str) -> Algorithm:
    if name not in ALGORITHMS:
        raise InputError(f"There is no algorithm {name!r}. Choose from: {', '.join(ALGORITHMS)}.")
    return ALGORITHMS[name]
