"""Gurevich and Shelah's divide and conquer: time 4ⁿ·n^O(log n) in polynomial space."""

from itertools import combinations
from math import comb, log2

from atsp_viz.algorithms import limits
from atsp_viz.algorithms.run import Run
from atsp_viz.graph import Digraph, Tour

_SUBPROBLEMS_PER_SECOND = 3e6


def solve(graph: Digraph, run: Run) -> None:
    """A tour is a path from vertex 0 back to it through all the others."""
    run.stats["subproblems"] = 0
    if graph.n < 2:
        return
    costs, everyone_else, subproblems = graph.costs, tuple(range(1, graph.n)), 0

    def cheapest_path(first: int, inner: Tour, last: int) -> tuple[int, Tour] | None:
        """The cost and the order of `inner`. Each call halves `inner`, so the depth is only log₂ n."""
        nonlocal subproblems
        subproblems += 1
        if not inner:
            return (costs[first, last], ()) if (first, last) in costs else None
        run.stats["subproblems"] = subproblems
        run.tick()
        best = None
        for index, middle in enumerate(inner):
            others = inner[:index] + inner[index + 1 :]
            for before in combinations(others, len(others) // 2):
                there = cheapest_path(first, before, middle)
                onward = there and cheapest_path(middle, tuple(v for v in others if v not in before), last)
                if there and onward and (best is None or there[0] + onward[0] < best[0]):
                    best = there[0] + onward[0], (*there[1], middle, *onward[1])
                    if inner is everyone_else:
                        run.offer(best[0], (0, *best[1]))
        return best

    cheapest_path(0, everyone_else, 0)
    run.stats["subproblems"] = subproblems


def subproblems_log2(graph: Digraph) -> float:
    """The complete digraph needs them all."""
    return log2(_subproblems(max(graph.n - 1, 0), both_halves=True))


def risk(graph: Digraph) -> limits.Risk | None:
    """A second half is skipped when the first has no path, which only a complete digraph rules out."""
    is_complete = graph.m == graph.n * (graph.n - 1)
    certain = _subproblems(max(graph.n - 1, 0), both_halves=is_complete)
    return limits.time_risk(log2(certain), "subproblems", _SUBPROBLEMS_PER_SECOND) or limits.worst_case_risk(
        subproblems_log2(graph), "subproblems", _SUBPROBLEMS_PER_SECOND
    )


def _subproblems(inner: int, both_halves: bool) -> int:
    if not inner:
        return 1
    before, after = (inner - 1) // 2, inner // 2
    each = _subproblems(before, both_halves) + (_subproblems(after, both_halves) if both_halves else 0)
    return 1 + inner * comb(inner - 1, before) * each
