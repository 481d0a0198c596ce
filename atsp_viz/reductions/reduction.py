"""A new instance, and how it corresponds to the one that it was made from."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from atsp_viz.graph import Arc, Digraph, Pair, Tour


@dataclass(frozen=True)
class Reduction:
    source: Digraph
    target: Digraph  # if it is not directed, each edge is one of its arcs
    directed: bool
    parts: tuple[Tour, ...]  # by source vertex: the target vertices that a tour passes in its place
    members: tuple[Tour, ...]  # by target vertex: the source vertices that reaching it stands for
    image: Mapping[Pair, Pair]  # the edge that each surviving arc became
    forced: tuple[Pair, ...] = ()  # edges that a solution is told to use
    paid: tuple[Pair, ...] = ()  # source arcs that every tour uses, in the order of their contraction

    @property
    def offset(self) -> int:
        """What a tour of the source costs beyond its image."""
        return sum(self.source.costs[arc] for arc in self.paid)

    def forward(self, tour: Tour) -> Tour:
        return tuple(part for vertex in tour for part in self.parts[vertex])

    def backward(self, cycle: Tour) -> Tour:
        """The tour, from vertex 0, that a solution stands for. An undirected one may be given either way."""
        if not self.directed:
            first, second = self.parts[0][:2]
            cycle = cycle[::-1] if cycle[cycle.index(first) - 1] == second else cycle
        tour = tuple(member for vertex in cycle for member in self.members[vertex])
        return tour[tour.index(0) :] + tour[: tour.index(0)]

    def as_digraph(self) -> Digraph:
        """The target, with both arcs for each undirected edge."""
        if self.directed:
            return self.target
        opposite = [Arc(head, tail, cost) for tail, head, cost in self.target.arcs]
        return replace(self.target, arcs=tuple(sorted([*self.target.arcs, *opposite])))

    def document(self) -> dict[str, Any]:
        """As `atsp-viz reduce --json` prints it."""
        target, names = self.target, self.target.names
        return {
            "directed": self.directed,
            "vertices": names,
            "edges": [(names[u], names[v], target.weight(cost)) for u, v, cost in target.arcs],
            "forced": [(names[u], names[v]) for u, v in self.forced],
            "offset": self.source.weight(self.offset),
            "stands_for": [[self.source.names[vertex] for vertex in members] for members in self.members],
        }
