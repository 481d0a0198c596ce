"""A graph with some of its arcs contracted, with undo."""

from typing import NamedTuple

from atsp_viz.graph.digraph import Digraph, Pair
from atsp_viz.graph.switching import arc_between, in_interface, interface_graph, is_out, out_interface


class Measure(NamedTuple):
    n: int
    surplus: int


class ContractedGraph:
    """Each vertex is a path of chosen arcs, entered at its first vertex and left at its last.

    Contracting u→v therefore only deletes u's out-interface and v's in-interface from the interface
    graph. Nothing is renamed, and undoing puts the same things back, so space stays linear.
    """

    def __init__(self, graph: Digraph) -> None:
        self.n = graph.n
        self.cost = 0
        self.costs = graph.costs
        self.successor = [-1] * graph.n  # valid for the arcs contracted so far
        self.neighbours = [set(adjacent) for adjacent in interface_graph(graph)]
        self.interfaces = set(range(2 * graph.n))
        self.small = {i for i in self.interfaces if len(self.neighbours[i]) < 2}
        self.other_end = [i ^ 1 for i in range(2 * graph.n)]  # the same vertex's other interface
        # Out-interface, in-interface, and the cost before they were contracted (None if only unlinked).
        self._trail: list[tuple[int, int, int | None]] = []

    def measure(self) -> Measure:
        sizes = (len(self.neighbours[i]) for i in self.interfaces if is_out(i))
        return Measure(self.n, sum(size - 2 for size in sizes if size > 2))

    def arcs_of(self, interface: int) -> list[Pair]:
        return [arc_between(interface, other) for other in sorted(self.neighbours[interface])]

    def rivals(self, arc: Pair) -> tuple[Pair, ...]:
        """The other arcs out of the tail of `arc` or into its head."""
        sharing = self.arcs_of(out_interface(arc[0])) + self.arcs_of(in_interface(arc[1]))
        return tuple(other for other in sharing if other != arc)

    def closing_arc(self, arc: Pair) -> Pair | None:
        """The arc back from the head of `arc` to its tail, if there is one."""
        start, end = self.other_end[in_interface(arc[1])], self.other_end[out_interface(arc[0])]
        return arc_between(start, end) if end in self.neighbours[start] else None

    def remove(self, arc: Pair) -> None:
        self._unlink(out_interface(arc[0]), in_interface(arc[1]))

    def contract(self, arc: Pair) -> None:
        """The paper's AtspForcedEdge: drop the arcs that `arc` rules out, and merge its ends."""
        tail, head = arc
        leaving, entering = out_interface(tail), in_interface(head)
        neighbours, small, other_end = self.neighbours, self.small, self.other_end
        first, last = other_end[leaving], other_end[entering]
        if first in neighbours[last]:
            self._unlink(last, first)
        for gone in (leaving, entering):
            # A deleted interface keeps its own list of neighbours, from which undo relinks it.
            for other in neighbours[gone]:
                adjacent = neighbours[other]
                adjacent.remove(gone)
                if len(adjacent) < 2:
                    small.add(other)
            small.discard(gone)
            self.interfaces.remove(gone)
        other_end[first], other_end[last] = last, first
        self.successor[tail] = head
        self._trail.append((leaving, entering, self.cost))
        self.cost += self.costs[arc]
        self.n -= 1

    def checkpoint(self) -> int:
        """A state to return to. Only taken when no interface is small."""
        return len(self._trail)

    def undo_to(self, checkpoint: int) -> None:
        neighbours, other_end, trail = self.neighbours, self.other_end, self._trail
        for _ in range(len(trail) - checkpoint):
            leaving, entering, cost = trail.pop()
            if cost is None:
                neighbours[leaving].add(entering)
                neighbours[entering].add(leaving)
                continue
            for gone in (leaving, entering):
                for other in neighbours[gone]:
                    neighbours[other].add(gone)
                other_end[other_end[gone]] = gone
                self.interfaces.add(gone)
            self.cost = cost
            self.n += 1
        self.small.clear()

    def _unlink(self, leaving: int, entering: int) -> None:
        for one, other in ((leaving, entering), (entering, leaving)):
            adjacent = self.neighbours[one]
            adjacent.remove(other)
            if len(adjacent) < 2:
                self.small.add(one)
        self._trail.append((leaving, entering, None))
