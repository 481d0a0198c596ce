"""Karp's patching heuristic: a tour made from a cycle cover gives the search something to prune against."""

from collections.abc import Sequence

from atsp_viz.algorithms.branch_and_bound.assignment import Assignment
from atsp_viz.algorithms.run import Run
from atsp_viz.graph.digraph import Tour, cycles_of


def patch(cover: Assignment, arcs: Sequence[dict[int, int]], run: Run) -> tuple[int, Tour] | None:
    """Join the shortest cycle to another until one is left. A sparse graph may lack the `arcs` for it.

    Two vertices on different cycles join them by exchanging their successors.
    """
    successor, tail_of, cost = cover.successor.copy(), cover.tail_of.copy(), cover.cost
    while len(cycles := cycles_of(successor)) > 1:
        run.tick()
        shortest = min(cycles, key=len)
        inside = set(shortest)
        exchanges = (
            (out + arcs[other][successor[one]] - arcs[one][successor[one]] - arcs[other][head], one, other)
            for one in shortest
            for head, out in arcs[one].items()
            if head not in inside and successor[one] in arcs[other := tail_of[head]]
        )
        cheapest = min(exchanges, default=None)
        if cheapest is None:
            return None
        extra, one, other = cheapest
        successor[one], successor[other] = successor[other], successor[one]
        tail_of[successor[one]], tail_of[successor[other]] = one, other
        cost += extra
    return cost, cycles[0]
