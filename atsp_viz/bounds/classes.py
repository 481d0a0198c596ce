"""The classes of digraphs for which the paper states a bound, and whether a graph is in each."""

from typing import NamedTuple

from atsp_viz.bounds.advice import best_bound
from atsp_viz.bounds.formulas import TITLES, mu
from atsp_viz.graph import Digraph
from atsp_viz.graph.degrees import has_total_degree_three, indegrees, is_two_two, outdegrees, total_degrees


class Membership(NamedTuple):
    name: str
    holds: bool
    why: str
    bound: str


def classes_of(graph: Digraph) -> list[Membership]:
    """The graph needs at least one vertex."""
    leaving, entering = outdegrees(graph), indegrees(graph)

    def worst(degrees: list[int], phrase: str) -> str:
        return f"{graph.names[degrees.index(max(degrees))]} has {phrase} {max(degrees)}, the most"

    most, d = max(1, *leaving), max(1, graph.average_outdegree)
    polynomial, exponential = best_bound(d, "atsp", "polynomial"), best_bound(d, "atsp", "exponential")
    side = "outdegree" if max(leaving) >= max(entering) else "indegree"
    return [
        Membership(
            "total degree 3",
            has_total_degree_three(graph),
            worst(total_degrees(graph), "total degree"),
            f"{2 ** (1 / 6):.3f}ⁿ (Corollary 2.11)",
        ),
        Membership(
            "(2,2)-graph",
            is_two_two(graph),
            worst(leaving if side == "outdegree" else entering, side),
            f"{2 ** (1 / 3):.3f}ⁿ (Corollary 2.9)",
        ),
        Membership(
            f"outdegree ≤ {most}",
            True,
            worst(leaving, "outdegree"),
            f"{mu(most):.3f}ⁿ by cycle covers, or {most**0.5:.3f}ⁿ in exponential space (Theorem 2.12)",
        ),
        Membership(
            f"average outdegree ≤ {round(d, 2):g}",
            True,
            f"{graph.m:,} arcs on {graph.n:,} vertices",
            f"{polynomial.base:.3f}ⁿ by {TITLES[polynomial.algorithm]}"
            + (
                f", or {exponential.base:.3f}ⁿ in exponential space"
                if exponential.base < polynomial.base
                else ""
            ),
        ),
    ]
