"""List the assignments that leave no column zero, by backtracking over one clause for each column."""

from collections.abc import Iterator, Sequence
from math import log2

import numpy as np

from atsp_viz.algorithms.algebraic.events import AssignmentsSkipped
from atsp_viz.algorithms.algebraic.matrix import Assignment, RandomMatrix
from atsp_viz.algorithms.run import Run
from atsp_viz.graph import Digraph


def choice_order(graph: Digraph, run: Run) -> tuple[int, ...]:
    """An order in which no level of the backtracking is expected to be wider than the last.

    A clause of s bits weighs −log₂(1 − 2^−s) ≤ 1/s, and the k first bits complete at most k clauses.
    So one of those bits is in clauses that weigh at most 1 together. Choosing it last doubles the
    level, and its clauses then remove at most half.
    """
    clauses = [[column, *heads] for column, heads in enumerate(graph.successors)]
    weights = [-log2(1 - 2.0 ** -len(clause)) for clause in clauses]
    load = np.zeros(graph.n)
    for clause, weight in zip(clauses, weights, strict=True):
        run.tick()
        load[clause] += weight
    unplaced, backwards = set(range(graph.n)), []
    for _ in range(graph.n):
        vertex = int(np.flatnonzero(load <= 1 + 1e-9)[-1])  # the highest, to stay near vertex order
        backwards.append(vertex)
        load[vertex] = np.inf
        for column in (vertex, *graph.predecessors[vertex]):
            if column in unplaced:
                run.tick()
                unplaced.remove(column)
                load[clauses[column]] -= weights[column]
    return tuple(reversed(backwards))


def surviving(
    matrix: RandomMatrix, order: Sequence[int], run: Run
) -> Iterator[Assignment | AssignmentsSkipped]:
    """The assignments in order and, while the run is recorded, the gaps between them."""
    n = len(order)
    depth_of = {vertex: depth for depth, vertex in enumerate(order)}
    # By the depth that completes it: each column, its bits, and their values that make it zero.
    completed: list[list[tuple[int, int, int]]] = [[] for _ in order]
    for column in range(n):
        run.tick()
        clause = matrix.clause(column)
        mask, zeroing = sum(1 << k for k in clause), sum(bit << k for k, bit in clause.items())
        completed[max(depth_of[k] for k in clause)].append((column, mask, zeroing))
    stack = [(0, 1 << order[0]), (0, 0)]
    while stack:
        run.tick()
        depth, x = stack.pop()
        zero = next((column for column, mask, zeroing in completed[depth] if x & mask == zeroing), None)
        if zero is not None:
            if run.recording:
                bits = tuple(x >> k & 1 if depth_of[k] <= depth else None for k in range(n))
                yield AssignmentsSkipped(bits, zero, 2 ** (n - 1 - depth))
        elif depth == n - 1:
            yield tuple([x >> k & 1 for k in range(n)])
        else:
            stack += (depth + 1, x | 1 << order[depth + 1]), (depth + 1, x)
