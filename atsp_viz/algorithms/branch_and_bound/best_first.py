"""The search: always the open node with the lowest bound, and among equals the newest."""

from collections.abc import Iterator
from heapq import heappop, heappush
from math import log2
from typing import NamedTuple

from atsp_viz.algorithms.branch_and_bound import events
from atsp_viz.algorithms.branch_and_bound.assignment import UNBOUNDED, Assignment, cheapest_cover
from atsp_viz.algorithms.branch_and_bound.patching import patch
from atsp_viz.algorithms.limits import check_memory
from atsp_viz.algorithms.run import Run
from atsp_viz.bounds.formulas import bregman_log2
from atsp_viz.graph.digraph import Digraph, Tour, cycles_of


class Node(NamedTuple):
    """An open node. Most are pruned on a first estimate, so a cover is found only when its turn comes."""

    bound: int
    age: int  # minus the node's number
    cover: Assignment  # its own if `tails` is empty, else its parent's
    tails: tuple[int, ...] = ()  # it bans the arc out of tails[position], and keeps those before
    position: int = 0


def solve(graph: Digraph, run: Run) -> None:
    search = Search(graph, run)
    for _ in search.steps():
        check_memory(search.memory, "the open nodes of the search tree", instead="auto or cp-sat")


def nodes_log2(graph: Digraph) -> float:
    """No two nodes have the same cover, and one that branches has at most n/2 children."""
    return bregman_log2(graph) + log2(graph.n // 2 + 1)


class Search:
    def __init__(self, graph: Digraph, run: Run) -> None:
        self.graph, self.run = graph, run
        self.effort = 0  # arcs and vertices looked at: a clock that is the same on every machine
        self._stored = 0
        self._open: list[Node] = []
        self._counts = {"nodes": 1, "branchings": 0, "pruned": 0, "dead_ends": 0}
        run.stats.update(self._counts)
        self.root = cheapest_cover(graph, run)

    @property
    def memory(self) -> int:
        """About how many bytes the open nodes hold."""
        return self._stored + 200 * len(self._open)

    @property
    def cutoff(self) -> int:
        return UNBOUNDED if self.run.best_cost is None else self.run.best_cost

    def steps(self) -> Iterator[None]:
        """Yields before each node. When it ends, the run's best tour is optimal."""
        run = self.run
        if self.graph.n < 2:
            return
        self._place(0, self.root)
        while self._open and self._open[0].bound < self.cutoff:
            run.lower_bound = self._open[0].bound
            run.stats.update(self._counts)
            run.tick()
            yield
            node = heappop(self._open)
            if node.tails:
                self._find_cover(node)
            else:
                self._branch(-node.age, node.cover)
        while self._open and run.recording:
            node = heappop(self._open)
            self._close(-node.age, node.bound)
        self._counts["pruned"] += len(self._open)
        run.stats.update(self._counts)

    def _find_cover(self, node: Node) -> None:
        if self.run.recording:
            self.run.record(events.NodeChosen(-node.age, node.bound, len(self._open)))
        tail = node.tails[node.position]
        cover = node.cover.without(tail, node.tails[: node.position], self.cutoff)
        self.effort += cover.scanned + self.graph.n
        if cover.cost < self.cutoff:
            # Five lists of up to n entries, some new prices, and one tail's options.
            self._stored += 600 + 44 * self.graph.n + 40 * len(cover.options[tail])
        self._place(-node.age, cover)

    def _place(self, number: int, cover: Assignment) -> None:
        """Close the node, or queue it for branching."""
        run = self.run
        if cover.cost >= self.cutoff:
            self._close(number, cover.cost)
            return
        if run.recording:
            run.record(events.Bounded(tuple(cover.successor), number, cover.cost))
        cycles = cycles_of(cover.successor)
        if len(cycles) > 1:
            heappush(self._open, Node(cover.cost, -number, cover))
            return
        run.offer(cover.cost, cycles[0])
        if run.recording:
            run.record(events.TourFound(number, cycles[0], cover.cost))

    def _branch(self, number: int, cover: Assignment) -> None:
        """Break the subtour with the fewest arcs that may still change."""
        counts, successor, fixed = self._counts, cover.successor, set(cover.fixed)
        # Patching costs more than branching, so it is tried ever more rarely.
        if counts["branchings"].bit_count() <= 1:
            self._patch(number, cover)
            if cover.cost >= self.cutoff:
                self._close(number, cover.cost)
                return
        subtour = min(cycles_of(successor), key=lambda cycle: sum(successor[v] not in fixed for v in cycle))
        bounds = {v: self._estimate(cover, v, fixed) for v in subtour if successor[v] not in fixed}
        # The most promising child comes last, where the most arcs are kept and its subtree is smallest.
        tails = tuple(sorted(bounds, key=lambda tail: (-bounds[tail], tail)))
        children = [Node(bounds[v], -counts["nodes"] - i, cover, tails, i) for i, v in enumerate(tails)]
        counts["nodes"] += len(children)
        counts["branchings"] += 1
        self.effort += self.graph.n
        if self.run.recording:
            self._report_branching(number, cover, subtour, children)
        cutoff = self.cutoff
        for child in children:
            if child.bound < cutoff:
                heappush(self._open, child)
            else:
                self._close(-child.age, child.bound)

    def _estimate(self, cover: Assignment, tail: int, fixed: set[int]) -> int:
        """A bound for banning the arc out of `tail`: each of its two ends then needs another arc."""
        head, options, successor = cover.successor[tail], cover.options, cover.successor
        tails = self.graph.predecessors[head]
        self.effort += 2 * (len(options[tail]) + len(tails))
        leaving = [cover.reduced_cost(tail, v) for v in options[tail] if v != head and v not in fixed]
        entering = [
            cover.reduced_cost(v, head)
            for v in tails
            if v != tail and head in options[v] and successor[v] not in fixed
        ]
        return cover.cost + min(leaving) + min(entering) if leaving and entering else UNBOUNDED

    def _patch(self, number: int, cover: Assignment) -> None:
        found = patch(cover, self.root.options, self.run)
        if found and self.run.offer(*found) and self.run.recording:
            self.run.record(events.Patched(number, found[1], found[0]))

    def _close(self, number: int, bound: int) -> None:
        is_dead = bound == UNBOUNDED
        self._counts["dead_ends" if is_dead else "pruned"] += 1
        if self.run.recording:
            self.run.record(events.DeadEnd(number) if is_dead else events.Pruned(number, bound, self.cutoff))

    def _report_branching(self, number: int, cover: Assignment, subtour: Tour, nodes: list[Node]) -> None:
        children = tuple(
            events.Child(
                -node.age, (tail, cover.successor[tail]), None if node.bound == UNBOUNDED else node.bound
            )
            for node, tail in zip(nodes, nodes[0].tails, strict=True)
        )
        self.run.record(events.Branched(tuple(cover.successor), number, cover.cost, subtour, children))
