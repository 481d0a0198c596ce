"""Perfect matchings of the interface graph, listed by splitting on alternating cycles.

The paper cites the method from Fukuda and Matsui. Plain backtracking meets dead ends. Here every
subproblem carries one of its covers, so at most n splits lie between one cover and the next.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import maximum_bipartite_matching

from atsp_viz.algorithms import limits
from atsp_viz.algorithms.adjacency import adjacency_matrix
from atsp_viz.algorithms.cycle_covers import events
from atsp_viz.algorithms.run import Run
from atsp_viz.algorithms.vertex_sets import lowest, set_of
from atsp_viz.bounds.formulas import bregman_log2
from atsp_viz.graph import Pair
from atsp_viz.graph.digraph import Digraph, cycles_of

COVERS_PER_SECOND = 1e5


@dataclass(slots=True)
class Subproblem:
    """The covers that use only allowed arcs, and differ from `successor` only in who takes the open heads."""

    successor: list[int]
    tail_of: list[int]
    allowed: list[int]  # each tail's heads, as a set
    open_heads: int
    depth: int = 0

    def alternating_cycle(self) -> list[int] | None:
        """Heads such that the tail of each could take the next instead. None if this is the only cover."""
        while self.open_heads:
            path = [lowest(self.open_heads)]
            on_path = 1 << path[0]
            while path:
                itself = 1 << path[-1]
                others = self.allowed[self.tail_of[path[-1]]] & self.open_heads & ~itself
                if others & on_path:
                    return path[path.index(lowest(others & on_path)) :]
                if others:
                    path.append(lowest(others))
                    on_path |= 1 << path[-1]
                else:  # its tail has nowhere else to go, in any cover of this subproblem
                    self.open_heads ^= itself
                    on_path ^= itself
                    path.pop()
        return None

    def split(self, dropped: Sequence[Pair], taken: Sequence[Pair]) -> "Subproblem":
        """Keep the first dropped arc from now on, and return the covers that lack it."""
        self.depth += 1
        rest = Subproblem(
            self.successor.copy(), self.tail_of.copy(), self.allowed.copy(), self.open_heads, self.depth
        )
        for tail, head in taken:
            rest.successor[tail], rest.tail_of[head] = head, tail
        tail, head = dropped[0]
        rest.allowed[tail] ^= 1 << head
        self.open_heads ^= 1 << head
        return rest


def solve(graph: Digraph, run: Run) -> None:
    for _ in search(graph, run):
        run.tick()


def risk(graph: Digraph) -> limits.Risk | None:
    return limits.worst_case_risk(bregman_log2(graph), "cycle covers", COVERS_PER_SECOND)


def search(graph: Digraph, run: Run) -> Iterator[None]:
    """Yields after each cover but the last, so that branch+ can interleave it."""
    run.stats.update(covers=0, tours=0)
    costs, tours = graph.costs, 0
    for number, (successor, is_last) in enumerate(covers(graph, run), start=1):
        cycles = cycles_of(successor)
        is_tour = len(cycles) == 1
        tours += is_tour
        run.stats.update(covers=number, tours=tours)
        if is_tour or run.recording:
            cost = sum(costs[arc] for arc in enumerate(successor))
            is_best = is_tour and run.offer(cost, cycles[0])
            if run.recording:
                run.record(events.CoverVisited(tuple(successor), number, cost, is_tour, is_best))
        if not is_last:
            yield


def covers(graph: Digraph, run: Run) -> Iterator[tuple[Sequence[int], bool]]:
    """Each cover once, as every vertex's successor, and whether it is the last."""
    current = _whole_problem(graph)
    if current is None:
        if run.recording:
            run.record(events.NoCover())
        return
    waiting: list[tuple[Subproblem, Pair]] = []  # one for each kept arc, so fewer than n
    while True:
        while heads := current.alternating_cycle():
            run.tick()
            tails = [current.tail_of[head] for head in heads]
            dropped = tuple(zip(tails, heads, strict=True))
            taken = tuple(zip(tails, heads[1:] + heads[:1], strict=True))
            if run.recording:
                cover = tuple(current.successor)
                run.record(events.Split(cover, current.depth, dropped[0], dropped, taken))
                run.record(events.SideEntered(cover, current.depth, dropped[0], is_kept=True))
            waiting.append((current.split(dropped, taken), dropped[0]))
        yield current.successor, not waiting
        if not waiting:
            return
        current, arc = waiting.pop()
        if run.recording:
            run.record(events.SideEntered(tuple(current.successor), current.depth - 1, arc, is_kept=False))


def _whole_problem(graph: Digraph) -> Subproblem | None:
    if not graph.arcs:
        return None
    successor = maximum_bipartite_matching(adjacency_matrix(graph), perm_type="column")
    if successor.min() < 0:
        return None
    allowed = [set_of(heads) for heads in graph.successors]
    return Subproblem(successor.tolist(), np.argsort(successor).tolist(), allowed, (1 << graph.n) - 1)
