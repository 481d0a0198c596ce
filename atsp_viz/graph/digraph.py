"""The immutable weighted digraph that every other layer reads."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from decimal import Decimal
from functools import cached_property
from hashlib import sha256
from typing import NamedTuple

Weight = int | Decimal
Point = tuple[float, float]
Tour = tuple[int, ...]
Pair = tuple[int, int]  # an arc, as (tail, head)


class Arc(NamedTuple):
    tail: int
    head: int
    cost: int  # the weight times 10^decimals, so that sums are exact


@dataclass(frozen=True, repr=False)
class Digraph:
    """A simple digraph on vertices 0…n−1, with its arcs sorted by (tail, head).

    Make one with `GraphBuilder`, which checks all that. Positions have y growing downwards.
    """

    names: tuple[str, ...]
    arcs: tuple[Arc, ...]
    decimals: int = 0
    positions: tuple[Point, ...] | None = None
    title: str = ""
    description: str = ""
    notes: tuple[str, ...] = field(default=(), compare=False)  # what was chosen or dropped on the way in

    def __repr__(self) -> str:
        return f"<Digraph with {self.n} vertices and {self.m} arcs>"

    def __getstate__(self) -> dict[str, object]:
        """Leave the cached tables out of what is sent to a worker."""
        return {item.name: getattr(self, item.name) for item in fields(self)}

    @cached_property
    def fingerprint(self) -> str:
        """A short key that is equal for equal graphs."""
        arcs = [tuple(arc) for arc in self.arcs]
        content = (self.names, arcs, self.decimals, self.positions, self.title, self.description)
        return sha256(ascii(content).encode()).hexdigest()[:32]

    @property
    def n(self) -> int:
        return len(self.names)

    @property
    def m(self) -> int:
        return len(self.arcs)

    @property
    def average_outdegree(self) -> float:
        return self.m / self.n if self.n else 0.0

    @cached_property
    def successors(self) -> tuple[tuple[int, ...], ...]:
        heads: list[list[int]] = [[] for _ in self.names]
        for tail, head, _ in self.arcs:
            heads[tail].append(head)
        return tuple(map(tuple, heads))

    @cached_property
    def predecessors(self) -> tuple[tuple[int, ...], ...]:
        tails: list[list[int]] = [[] for _ in self.names]
        for tail, head, _ in self.arcs:
            tails[head].append(tail)
        return tuple(map(tuple, tails))

    @cached_property
    def costs(self) -> Mapping[tuple[int, int], int]:
        """The cost of each arc, by (tail, head)."""
        return {(tail, head): cost for tail, head, cost in self.arcs}

    def weight(self, cost: int) -> Weight:
        """A cost, or a sum of costs, in the user's units: an int when whole, else a Decimal."""
        decimals = self.decimals
        while decimals and cost % 10 == 0:
            cost, decimals = cost // 10, decimals - 1
        return Decimal(f"{cost}e-{decimals}") if decimals else cost

    def weight_text(self, cost: int) -> str:
        """A cost in the user's units, in plain digits with no exponent."""
        weight = self.weight(cost)
        return str(weight) if isinstance(weight, int) else f"{weight:f}"

    def arc_name(self, tail: int, head: int) -> str:
        return f"{self.names[tail]}→{self.names[head]}"

    def tour_cost(self, tour: Sequence[int]) -> int:
        """The cost of a tour. Raises ValueError if it is not a Hamiltonian cycle of this graph."""
        if self.n < 2 or sorted(tour) != list(range(self.n)):
            raise ValueError("a tour visits every vertex exactly once")
        missing = [arc for arc in cycle_arcs(tour) if arc not in self.costs]
        if missing:
            raise ValueError(f"there is no arc {self.arc_name(*missing[0])}")
        return sum(self.costs[arc] for arc in cycle_arcs(tour))


def cycle_arcs(cycle: Sequence[int]) -> list[tuple[int, int]]:
    """The (tail, head) pairs around a cycle of vertices.

    >>> cycle_arcs([0, 2, 1])
    [(0, 2), (2, 1), (1, 0)]
    """
    return list(zip(cycle, [*cycle[1:], *cycle[:1]], strict=True))


def cycles_of(successor: Sequence[int]) -> list[Tour]:
    """The cycles of a cycle cover, each from its lowest vertex.

    >>> cycles_of([2, 3, 0, 1])
    [(0, 2), (1, 3)]
    """
    seen = [False] * len(successor)
    cycles = []
    for start in range(len(successor)):
        cycle, vertex = [], start
        while not seen[vertex]:
            seen[vertex] = True
            cycle.append(vertex)
            vertex = successor[vertex]
        if cycle:
            cycles.append(tuple(cycle))
    return cycles
