"""The functions that `atsp_viz` exports."""

import os
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from atsp_viz.algorithms.run import Run
from atsp_viz.algorithms.solver import Status, run_algorithm
from atsp_viz.errors import InputError
from atsp_viz.formats import read_file
from atsp_viz.formats.networkx_graphs import from_networkx
from atsp_viz.graph import Digraph, Weight
from atsp_viz.notebook import Animation


@dataclass(frozen=True)
class Result:
    status: Status
    weight: Weight | None  # an int, or a Decimal when it is not whole
    tour: list[Hashable] | None  # each vertex once
    algorithm: str
    stats: Mapping[str, int | float | str]
    reason: str | None  # why there is no tour, or why the run stopped
    lower_bound: Weight | None


def load(path: str | os.PathLike[str]) -> Digraph:
    """Read a graph file in any supported format. Its `notes` say what the reader chose or dropped.

    Raises InputError, which names the line and the cause.
    """
    return read_file(path).graph


def solve(
    graph: Digraph | Any, algorithm: str = "auto", time_limit: float | None = None, seed: int | None = None
) -> Result:
    """Find a lightest tour of a loaded graph or a networkx graph, within `time_limit` seconds.

    >>> import networkx as nx
    >>> result = solve(nx.DiGraph([("a", "b", {"weight": 0.1}), ("b", "a", {"weight": 0.2})]))
    >>> result.status, result.weight, result.tour
    ('optimal', Decimal('0.3'), ['a', 'b'])
    """
    if time_limit is not None and not time_limit >= 0:
        raise InputError(f"The time limit must be a number of seconds, not {time_limit}.")
    digraph, vertices = _as_digraph(graph)
    outcome = run_algorithm(digraph, algorithm, Run(time_limit, seed))
    return Result(
        status=outcome.status,
        weight=None if outcome.cost is None else digraph.weight(outcome.cost),
        tour=None if outcome.tour is None else [vertices[vertex] for vertex in outcome.tour],
        algorithm=algorithm,
        stats=outcome.stats,
        reason=outcome.reason,
        lower_bound=None if outcome.lower_bound is None else digraph.weight(outcome.lower_bound),
    )


def show(
    graph: Digraph | Any, algorithm: str = "branching", seed: int | None = None, height: int = 660
) -> Animation:
    """The app's player for a run of `algorithm`, to display in Jupyter. It needs no server or network."""
    from atsp_viz.player.export import single_file
    from atsp_viz.scenes.registry import animate

    return Animation(single_file(animate(_as_digraph(graph)[0], algorithm, seed).to_json()), int(height))


def _as_digraph(graph: object) -> tuple[Digraph, Sequence[Hashable]]:
    """The graph, and what the caller knows each vertex as."""
    if isinstance(graph, Digraph):
        return graph, graph.names
    import networkx as nx  # slow to import, and most commands never need it

    if not isinstance(graph, nx.Graph):
        raise InputError(f"Expected a graph from atsp_viz.load or from networkx, not {type(graph).__name__}.")
    return from_networkx(graph), list(graph)
