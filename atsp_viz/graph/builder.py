"""The one door into `Digraph`: limits, exact weights, usable names, loops and parallel arcs."""

import re
from collections.abc import Sequence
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
MAX_COORDINATE = 10**9
MAX_NAME_LENGTH = 200
MAX_DESCRIPTION_LENGTH = 10_000

_BREAKS = re.compile(r"[\t-\r\x85\u2028\u2029]+")
# What XML or UTF-8 cannot hold, and what would steer a terminal or reverse the text around it.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u202d\u202e\ud800-\udfff\ufeff\ufffe\uffff]")


def exact_weight(value: object) -> Weight:
    """A number as an int or a Decimal. A float counts as the digits that Python prints for it."""
    if isinstance(value, Integral):
        if abs(int(value)) > MAX_COST:
            raise InputError(f"The weight {Decimal(int(value)):.20g} is beyond the limit of 10¹².")
        return int(value)
    if isinstance(value, Fraction):
        value = Decimal(value.numerator) / value.denominator
    try:
        number = Decimal(str(value))
    except InvalidOperation:
        raise InputError(f"The weight {str(value)[:40]!r} is not a number.") from None
    if not number.is_finite():
        raise InputError(f"The weight {value} is not a finite number. Leave the arc out instead.")
    if not number:
        return 0
    if not -MAX_DECIMALS <= number.adjusted() <= 12:
        raise InputError(
            f"The weight {number:.3g} is out of range: the limit is 10¹² once scaled to integers."
        )
    return int(number) if number == number.to_integral_value() else number


def _decimal_places(weight: Decimal) -> int:
    return len(f"{weight:f}".partition(".")[2].rstrip("0"))


def _one_line(text: str, longest: int = MAX_NAME_LENGTH) -> str:
    text = text.strip()
    if len(text) > longest:
        text = text[: longest - 1] + "…"
    return _UNPRINTABLE.sub("\ufffd", _BREAKS.sub(" ", text))


def _paragraphs(text: str) -> str:
    lines = text[:MAX_DESCRIPTION_LENGTH].splitlines()
    return "\n".join(_one_line(line, MAX_DESCRIPTION_LENGTH) for line in lines).strip()


def distinct_names(names: Sequence[str]) -> list[str]:
    """The names, with a number after each repeat.

    >>> distinct_names(["A", "A", "A (2)"])
    ['A', 'A (3)', 'A (2)']
    """
    taken = set(names)
    last_number: dict[str, int] = {}
    result = []
    for name in names:
        fresh = name
        while name in last_number and fresh in taken:
            last_number[name] += 1
            suffix = f" ({last_number[name]})"
            fresh = name[: MAX_NAME_LENGTH - len(suffix)] + suffix
        last_number.setdefault(name, 1)
        taken.add(fresh)
        result.append(fresh)
    return result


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
        if len(self._index) == MAX_VERTICES and name not in self._index:
            raise InputError(f"The graph has more than {MAX_VERTICES:,} vertices, which is the limit.")
        vertex = self._index.setdefault(name, len(self._index))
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

    def arc_name(self, tail: int, head: int) -> str:
        names = list(self._index)
        return f"{_one_line(names[tail])}→{_one_line(names[head])}"

    def build(self, title: str = "", description: str = "") -> Digraph:
        """The graph. Positions are kept only if every vertex has a usable one."""
        names = tuple(distinct_names([_one_line(name) or "unnamed" for name in self._index]))
        decimals = max((_decimal_places(w) for w in self._weights.values() if type(w) is Decimal), default=0)
        scale = 10 ** min(decimals, MAX_DECIMALS + 13)
        arcs = []
        for (tail, head), weight in sorted(self._weights.items()):
            cost = weight * scale
            if abs(cost) > MAX_COST:
                raise _out_of_range(f"{names[tail]}→{names[head]}", weight, decimals)
            arcs.append(Arc(tail, head, int(cost)))
        # NaN fails the comparison too.
        usable = [p for _, p in sorted(self._positions.items()) if all(abs(c) <= MAX_COORDINATE for c in p)]
        positions = tuple(usable) if names and len(usable) == len(names) else None
        notes = [*self.notes, *self._changes(names)]
        if len(usable) < len(self._positions):
            notes.append("The saved positions were ignored: some are not finite, or beyond 10⁹.")
        about = _one_line(title), _paragraphs(description)
        return Digraph(names, tuple(arcs), decimals, positions, *about, tuple(notes))

    def _changes(self, names: tuple[str, ...]) -> list[str]:
        notes = []
        renamed = [f"“{new}”" for old, new in zip(self._index, names, strict=True) if old.strip() != new]
        if renamed:
            notes.append(
                f"Names that were empty, repeated, unprintable or longer than {MAX_NAME_LENGTH} characters "
                f"became {listing(renamed)}."
            )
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
