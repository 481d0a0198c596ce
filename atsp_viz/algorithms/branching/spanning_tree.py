"""The end of rule (f): a (2,2)-graph whose circuits all have length 4 needs no more branching.

The paper cites this from Eppstein, "The traveling salesman problem for cubic graphs".
"""

from collections.abc import Sequence

from scipy.cluster.hierarchy import DisjointSet

from atsp_viz.algorithms.branching.events import CoverChosen, CyclesStayApart, Swapped
from atsp_viz.algorithms.run import Run
from atsp_viz.graph import Pair
from atsp_viz.graph.contracted import ContractedGraph
from atsp_viz.graph.digraph import cycles_of
from atsp_viz.graph.switching import Switching


def finish(graph: ContractedGraph, circuits: Sequence[Switching], run: Run) -> tuple[int, list[int]] | None:
    """The cost of the lightest tour and each vertex's successor on it, or None.

    The cheaper halves form a cycle cover. Swapping a circuit to its other half merges two cycles when
    its chosen arcs lie on different ones, so the best swaps are a minimum spanning tree (Kruskal).
    """

    def cost_of(half: list[Pair]) -> int:
        return graph.costs[half[0]] + graph.costs[half[1]]

    halves = [sorted(circuit.halves, key=cost_of) for circuit in circuits]
    cover = tuple(arc for cheap, _ in halves for arc in cheap)
    successor = list(graph.successor)
    for tail, head in cover:
        successor[tail] = head
    cost = graph.cost + sum(graph.costs[arc] for arc in cover)
    cycles = cycles_of(successor)
    if run.recording:
        run.record(CoverChosen(tuple(circuits), cover, tuple(cycles), cost))

    cycle_of = {vertex: index for index, cycle in enumerate(cycles) for vertex in cycle}
    merged = DisjointSet(range(len(cycles)))
    for cheap, dear in sorted(halves, key=lambda pair: cost_of(pair[1]) - cost_of(pair[0])):
        if merged.merge(cycle_of[cheap[0][0]], cycle_of[cheap[1][0]]):
            for tail, head in dear:
                successor[tail] = head
            extra = cost_of(dear) - cost_of(cheap)
            cost += extra
            if run.recording:
                run.record(Swapped(tuple(cheap), tuple(dear), extra, tuple(cycles_of(successor))))

    if merged.n_subsets == 1:
        return cost, successor
    if run.recording:
        run.record(CyclesStayApart(tuple(cycles_of(successor))))
    return None
