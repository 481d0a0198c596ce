"""Light paths: Algorithm 2, which lists them, and Lemma 4.2, which bounds their number."""

import random
from collections.abc import Iterator
from math import log2

from atsp_viz.algorithms import limits
from atsp_viz.algorithms.meet_in_the_middle import events
from atsp_viz.algorithms.run import Run
from atsp_viz.bounds.formulas import tau
from atsp_viz.graph import Digraph, Tour

_STEPS_PER_SECOND = 2e6
_PROBES = 64
_PLAINLY_TOO_MANY = 2.0**60


class EvenGraph:
    """The graph with vertex 0 split in two if n is odd, and the limits that make a path light."""

    def __init__(self, graph: Digraph) -> None:
        self.exits: list[list[tuple[int, int]]] = [[] for _ in range(graph.n)]  # (head, cost)
        for tail, head, cost in graph.arcs:
            self.exits[tail].append((head, cost))
        self.copy = graph.n if graph.n % 2 else None
        if self.copy is not None:
            self.exits.append(self.exits[0])
            self.exits[0] = [(self.copy, 0)]
        self.outdegrees = tuple(map(len, self.exits))
        self.n, self.m = len(self.exits), sum(self.outdegrees)
        self.length, self.budget = self.n // 2, self.m // 2

    def unsplit(self, cycle: Tour) -> Tour:
        return tuple(vertex for vertex in cycle if vertex != self.copy)


def light_paths(graph: EvenGraph, start: int, run: Run) -> Iterator[tuple[list[int], int, int]]:
    """Algorithm 2 on its own stack: each light path from `start`, the set of its vertices, and its cost.

    The path is only valid until the next one is asked for.
    """
    exits, outdegrees, length = graph.exits, graph.outdegrees, graph.length
    path = [start]
    stack = [(iter(exits[start]), 1 << start, 0, 0)]
    while stack:
        untried, visited, cost, load = stack[-1]
        for head, step in untried:
            if visited >> head & 1:
                continue
            path.append(head)
            if len(path) > length:
                yield path, visited | 1 << head, cost + step
                path.pop()
                continue
            new_load = load + outdegrees[head]
            least_final_load = new_load + length - len(path)
            if least_final_load <= graph.budget:
                run.tick()
                if run.recording:
                    run.record(events.PathExtended(tuple(path), cost + step, new_load))
                stack.append((iter(exits[head]), visited | 1 << head, cost + step, new_load))
                break
            if run.recording:
                run.record(events.PathPruned(tuple(path), new_load, least_final_load))
            path.pop()
        else:
            stack.pop()
            path.pop()


def paths_log2(graph: Digraph) -> float:
    """Lemma 4.2 summed over all first arcs: m·τ(D/(l − 1))^(l−1). A path of one arc has no inner vertex."""
    odd = graph.n % 2
    m, inner = graph.m + odd, (graph.n + odd) // 2 - 1
    return log2(max(m, 1)) + (inner * log2(tau(max(m // 2 / inner, 1))) if inner > 0 else 0)


def risk(graph: Digraph) -> limits.Risk | None:
    """The bound is far above most runs, so the size of the search is estimated from random paths instead."""
    if limits.time_risk(paths_log2(graph), "paths", _STEPS_PER_SECOND) is None:
        return None
    even, rng = EvenGraph(graph), random.Random(0)
    steps = even.n * sum(_probe(even, rng) for _ in range(_PROBES)) / _PROBES
    return limits.time_risk(log2(max(steps, 1)), "paths", _STEPS_PER_SECOND)


def _probe(graph: EvenGraph, rng: random.Random) -> float:
    """Knuth's estimate of the nodes in one search tree: as if each level branched like one random path."""
    last, load, level, total = rng.randrange(graph.n), 0, 1.0, 0.0
    visited = {last}
    while len(visited) <= graph.length and total < _PLAINLY_TOO_MANY:
        to_come = graph.length - len(visited) - 1  # inner vertices after the next; −1 if that is the end
        heads = [
            head
            for head, _ in graph.exits[last]
            if head not in visited
            and (to_come < 0 or load + graph.outdegrees[head] + to_come <= graph.budget)
        ]
        if not heads:
            break
        level *= len(heads)
        total += level
        last = rng.choice(heads)
        load += graph.outdegrees[last]
        visited.add(last)
    return total
