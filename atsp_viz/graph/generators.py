"""Seeded random digraphs from the families that the paper tells apart."""

import math
import random
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from itertools import accumulate, pairwise
from string import ascii_uppercase
from typing import TypeVar

from atsp_viz.errors import InputError
from atsp_viz.graph.builder import MAX_ARCS, MAX_VERTICES, GraphBuilder
from atsp_viz.graph.digraph import Digraph, Point, cycle_arcs
from atsp_viz.prose import count, listing

Item = TypeVar("Item")
Pairs = set[tuple[int, int]]

_HEAVIEST = 20
_BLOCK = 120.0  # the distance between crossings of a street grid


class Dice:
    """Draws made from `random()` alone, the one method whose sequence Python promises to keep."""

    def __init__(self, seed: int) -> None:
        self._random = random.Random(seed).random

    def below(self, bound: int) -> int:
        return int(self._random() * bound)

    def shuffled(self, items: Iterable[Item]) -> list[Item]:
        return sorted(items, key=lambda _: self._random())


@dataclass(frozen=True)
class _Request:
    n: int
    d: float
    circuit_length: int
    planted: bool
    dice: Dice


@dataclass(frozen=True)
class Generator:
    name: str
    title: str
    summary: str
    parameters: tuple[str, ...]  # which of "d" and "circuit_length" it uses
    arcs: Callable[[_Request], Pairs] = field(repr=False)
    smallest: int = 2


def _cover(request: _Request, avoid: Pairs | None = None) -> Pairs:
    """Arcs that enter and leave every vertex once: a tour if one is planted, else any cycle cover."""
    n, dice = request.n, request.dice
    if request.planted and avoid is None:
        return set(cycle_arcs(dice.shuffled(range(n))))
    while True:  # about one permutation in e² fits
        arcs = set(enumerate(dice.shuffled(range(n))))
        if all(tail != head for tail, head in arcs) and arcs.isdisjoint(avoid or ()):
            return arcs


def _with_outdegrees(request: _Request, tails: Callable[[int], int]) -> Pairs:
    """A cover, then arcs up to d·n. `tails` picks a position among the vertices that are not yet full."""
    n, d, dice = request.n, request.d, request.dice
    most = min(n - 1, MAX_ARCS // n)
    if not 1 <= d <= most:
        raise InputError(f"With {n:,} vertices the average outdegree must be from 1 to {most}, not {d:g}.")
    arcs = _cover(request)
    open_tails = dice.shuffled(range(n))
    outdegrees = [1] * n
    while len(arcs) < round(d * n):
        position = tails(len(open_tails))
        tail = head = open_tails[position]
        while head == tail or (tail, head) in arcs:
            head = dice.below(n)
        arcs.add((tail, head))
        outdegrees[tail] += 1
        if outdegrees[tail] == n - 1:
            del open_tails[position]
    return arcs


def _sparse(request: _Request) -> Pairs:
    return _with_outdegrees(request, request.dice.below)


def _unbalanced(request: _Request) -> Pairs:
    hubs = max(1, request.n // 4)
    return _with_outdegrees(request, lambda choices: request.dice.below(min(hubs, choices)))


def _two_two(request: _Request) -> Pairs:
    first = _cover(request)
    return first | _cover(request, avoid=first)


def _degree_three(request: _Request) -> Pairs:
    """A cover and a matching. With an odd n one vertex keeps total degree 2."""
    cover = _cover(request)
    while True:
        order = request.dice.shuffled(range(request.n))
        matching = set(zip(order[::2], order[1::2], strict=False))
        if matching.isdisjoint(cover):
            return cover | matching


def _circuits(request: _Request) -> Pairs:
    """Groups of k tails, each with an arc to its own successor in a cover and to that of the next tail."""
    n, length = request.n, request.circuit_length
    if length % 2 or not 4 <= length <= 2 * n:
        raise InputError(f"With {n:,} vertices a circuit's length must be an even number from 4 to {2 * n}.")
    size = length // 2
    if length == 4 and n == 3:
        raise InputError("Three vertices make one circuit of length 6. Choose that length, or more vertices.")
    starts = range(0, n - size + 1, size)  # the last group takes the vertices left over
    while True:
        successor = dict(_cover(request))
        order = request.dice.shuffled(range(n))
        groups = [order[start : start + size if start != starts[-1] else n] for start in starts]
        second = {(tail, successor[after]) for group in groups for tail, after in cycle_arcs(group)}
        if all(tail != head for tail, head in second):
            return second | set(successor.items())


def _street_plan(n: int) -> list[list[int]]:
    """The vertices of a near-square grid with an even number of rows.

    Vertices left over lengthen the first rows, two rows at a time. An odd one lengthens the first row alone.
    """
    rows = max(2, 2 * round(math.sqrt(n) / 2 - 0.1))
    columns, spare = divmod(n, rows)
    lengths = [columns + (row < spare - spare % 2) for row in range(rows)]
    lengths[0] += spare % 2
    return [list(range(end - length, end)) for length, end in zip(lengths, accumulate(lengths), strict=True)]


def _streets(request: _Request) -> Pairs:
    """Streets and avenues inside a clockwise ring road."""
    plan = _street_plan(request.n)
    streets = [row[::-1] if y % 2 else row for y, row in enumerate(plan)]
    if not request.planted:  # streets that alternate nearly always leave a tour
        streets[1:-1] = [street if request.dice.below(2) else street[::-1] for street in streets[1:-1]]
    west, east = [row[0] for row in reversed(plan)], [row[-1] for row in plan]
    inner = [[row[x] for row in plan if x < len(row)] for x in range(1, len(plan[0]) - 1)]
    avenues = [avenue if request.dice.below(2) else avenue[::-1] for avenue in inner]
    arcs: Pairs = set()
    roads = [*streets, *avenues, west, east]
    if request.planted:
        # Street by street there and back, and home along the western edge.
        roads.append([0, *(vertex for street in streets for vertex in street if vertex not in west), *west])
    for road in roads:
        for tail, head in pairwise(road):
            arcs.discard((head, tail))
            arcs.add((tail, head))
    return arcs


def _street_positions(n: int) -> list[Point]:
    return [(x * _BLOCK, y * _BLOCK) for y, row in enumerate(_street_plan(n)) for x in range(len(row))]


_FAMILIES = (
    Generator("sparse", "Sparse digraph", "Random arcs, d of them a vertex on average.", ("d",), _sparse),
    Generator("two-two", "(2,2)-graph", "Two arcs enter and two leave every vertex.", (), _two_two, 3),
    Generator("degree-3", "Total degree 3", "At most three arcs meet at a vertex.", (), _degree_three, 3),
    Generator(
        "circuits",
        "Switching circuits",
        "A (2,2)-graph whose switching circuits have a chosen length. Vertices left over lengthen one.",
        ("circuit_length",),
        _circuits,
        3,
    ),
    Generator(
        "unbalanced",
        "Unbalanced outdegrees",
        "Most vertices have a single way out, and a few hubs have all the other arcs.",
        ("d",),
        _unbalanced,
    ),
    Generator("streets", "One-way streets", "A city grid in which every block is one-way.", (), _streets, 4),
)
GENERATORS = {generator.name: generator for generator in _FAMILIES}


def generate(
    name: str, *, n: int, d: float = 2.5, circuit_length: int = 4, planted: bool = True, seed: int = 0
) -> Digraph:
    """A graph of the family `name`, with weights from 1 to 20. Without a planted tour it may still have one.

    >>> generate("sparse", n=8, d=2.5)
    <Digraph with 8 vertices and 20 arcs>
    """
    if name not in GENERATORS:
        raise InputError(f"There is no generator {name!r}. Choose {listing(GENERATORS, 'or', most=10)}.")
    generator = GENERATORS[name]
    if not generator.smallest <= n <= MAX_VERTICES:
        raise InputError(f"{generator.title}: choose from {generator.smallest} to {MAX_VERTICES:,} vertices.")
    dice = Dice(seed)
    arcs = generator.arcs(_Request(n, d, circuit_length, planted, dice))
    positions = _street_positions(n) if name == "streets" else None
    builder = GraphBuilder()
    for vertex in range(n):
        label = ascii_uppercase[vertex] if n <= len(ascii_uppercase) else str(vertex + 1)
        builder.add_vertex(label, positions[vertex] if positions else None)
    for tail, head in sorted(arcs):
        builder.join(tail, head, 1 + dice.below(_HEAVIEST))
    shown = {"d": f"d = {d:g}", "circuit_length": f"length {circuit_length}"}
    settings = ", ".join([f"n = {n}", *(shown[key] for key in generator.parameters), f"seed {seed}"])
    tour = "A tour was planted." if planted else "No tour was planted, so there may be none."
    return builder.build(f"{generator.title} ({settings})", f"{generator.summary} {tour}")


def keep_lightest(graph: Digraph, k: int) -> Digraph:
    """The graph with only the k lightest arcs out of each vertex. Ties go to the earlier head."""
    if k < 1:
        raise InputError("Keep at least one arc out of each vertex.")
    builder = GraphBuilder()
    for vertex, name in enumerate(graph.names):
        builder.add_vertex(name, graph.positions[vertex] if graph.positions else None)
    for tail, heads in enumerate(graph.successors):
        for cost, head in sorted((graph.costs[tail, head], head) for head in heads)[:k]:
            builder.join(tail, head, graph.weight(cost))
    thinned = builder.build(graph.title, graph.description)
    if thinned.m == graph.m:
        return graph
    note = (
        f"Kept the {count(k, 'lightest arc')} out of each vertex, {thinned.m:,} of {graph.m:,} in all. "
        "This may change the optimum, or leave no tour."
    )
    return replace(thinned, notes=(*graph.notes, note))
