"""The one door into `Digraph`: limits, exact weights, loops and parallel arcs."""

from decimal import Decimal, InvalidOperation
from fractions import Fraction
from numbers import Integral

from atsp_viz.errors import InputError
from atsp_viz.graph.digraph import Arc, Digraph, Point, Weight
from atsp_viz.prose import count, listing

MAX_VERTICES = 2_000
MAX_ARCS = 250_000
MAX_COST = 10**12
MAX_DECIMALS = 30


def exact_weight(value: object) -> Weight:
    """A number as an int or a Decimal. A float counts as the digits that Python prints for it."""
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Fraction):
        value = Decimal(value.numerator) / value.denominator
    try:
        number = Decimal(str(value))
    except InvalidOperation:
        raise InputError(f"The weight {str(value)[:40]!r} is not a number.") from None
    if not number.is_finite():
        raise InputError(f"The weight {value} is not a finite number. Leave the arc out instead.")
    if number and not -MAX_DECIMALS <= number.adjusted() <= 12:
        raise InputError(
            f"The weight {number:.3g} is out of range: the limit is 10¹² once scaled to integers."
        )
    return int(number) if number == number.to_integral_value() else number


def _decimal_places(weight: Decimal) -> int:
    return len(f"{weight:f}".partition(".")[2].rstrip("0"))


class GraphBuilder:
    """Collects named vertices and arcs in any order.

    >>> builder = GraphBuilder()
    >>> builder.add_arc("A", "B", 9); builder.add_arc("A", "B", 0.5)
    >>> graph = builder.build()
    >>> graph.weight(graph.costs[0, 1])
    Decimal('0.5')
    """

    def __init__(self) -> None:
        self.notes: list[str] = []
        self._index: dict[str, int] = {}
        self._weights: dict[tuple[int, int], Weight] = {}
        self._positions: dict[int, Point] = {}
        self._loops: dict[int, None] = {}
        self._parallel: dict[tuple[int, int], None] = {}

    def add_vertex(self, name: str, position: Point | None = None) -> int:
        """The number of the vertex with this name, which is added if it is new."""
        vertex = self._index.setdefault(name, len(self._index))
        if vertex >= MAX_VERTICES:
            raise InputError(f"The graph has more than {MAX_VERTICES:,} vertices, which is the limit.")
        if position is not None:
            self._positions[vertex] = position
        return vertex

    def add_arc(self, tail: str, head: str, weight: object = 1) -> None:
        self.join(self.add_vertex(tail), self.add_vertex(head), weight)

    def join(self, tail: int, head: int, weight: object = 1) -> None:
        """Add an arc between vertices given by number."""
        if tail == head:
            self._loops[tail] = None
            return
        exact = weight if type(weight) is int else exact_weight(weight)
        if (tail, head) in self._weights:
            self._parallel[tail, head] = None
            exact = min(exact, self._weights[tail, head])
        elif len(self._weights) == MAX_ARCS:
            raise InputError(f"The graph has more than {MAX_ARCS:,} arcs, which is the limit.")
        self._weights[tail, head] = exact

    def build(self, title: str = "", description: str = "") -> Digraph:
        """The graph. Positions are kept only if every vertex has one."""
        names = tuple(self._index)
        decimals = max((_decimal_places(w) for w in self._weights.values() if type(w) is Decimal), default=0)
        scale = 10 ** min(decimals, MAX_DECIMALS + 13)
        arcs = []
        for (tail, head), weight in sorted(self._weights.items()):
            cost = weight * scale
            if abs(cost) > MAX_COST:
                raise _out_of_range(f"{names[tail]}→{names[head]}", weight, decimals)
            arcs.append(Arc(tail, head, int(cost)))
        placed = bool(names) and len(self._positions) == len(names)
        positions = tuple(self._positions[vertex] for vertex in range(len(names))) if placed else None
        notes = (*self.notes, *self._dropped(names))
        return Digraph(names, tuple(arcs), decimals, positions, title, description, notes)

    def _dropped(self, names: tuple[str, ...]) -> list[str]:
        notes = []
        if self._parallel:
            arcs = listing(f"{names[tail]}→{names[head]}" for tail, head in self._parallel)
            notes.append(f"Of parallel arcs only the lightest was kept: {arcs}.")
        if self._loops:
            where = listing(names[vertex] for vertex in self._loops)
            notes.append(f"Dropped {count(len(self._loops), 'loop')} (at {where}): no tour uses a loop.")
        return notes


def _out_of_range(arc: str, weight: Weight, decimals: int) -> InputError:
    shown = f"{Decimal(weight):.20g}"
    if not decimals:
        return InputError(f"The weight {shown} of {arc} is beyond the limit of 10¹².")
    return InputError(
        f"The weight {shown} of {arc} is beyond the limit of 10¹² once all weights are scaled to integers "
        f"(some have {count(decimals, 'decimal place')}). Round the weights to fewer places."
    )
