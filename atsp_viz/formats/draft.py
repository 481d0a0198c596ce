"""A graph on its way in, with the decisions taken so far."""

from collections.abc import Collection, Mapping
from decimal import ROUND_HALF_UP, Decimal
from typing import TypeVar

from atsp_viz.errors import InputError
from atsp_viz.formats.numerals import INFINITIES, is_numeric, marks_that_fit, parse_number, quoted
from atsp_viz.formats.options import NONE, Choice, ReadOptions, Setting
from atsp_viz.graph import Digraph, GraphBuilder
from atsp_viz.graph.builder import MAX_COST, exact_weight
from atsp_viz.prose import count

Value = TypeVar("Value", bound=Setting)

_MARKS = {".": "Point: 1,234.5", ",": "Comma: 1.234,5"}
_DIRECTIONS = {True: "One way, as written", False: "Both ways"}
_ZEROS = {"weight": "An arc of weight 0", "no-arc": "No arc"}


class Draft:
    """What every reader writes to. It applies the overrides that mean the same in all formats."""

    def __init__(self, options: ReadOptions | None = None) -> None:
        self.options = options or ReadOptions()
        self.builder = GraphBuilder()
        self.choices: dict[str, Choice] = {}
        self.title = ""
        self.description = ""
        self.mark = self.options.decimal or "."
        self._infinite = 0
        self._zeros = 0

    def note(self, sentence: str) -> None:
        self.builder.notes.append(sentence)

    def choose(self, option: str, label: str, guess: Value, alternatives: Mapping[Value, str]) -> Value:
        """The user's setting of `option`, or else `guess`. Either way it is offered for change."""
        setting: Value | None = getattr(self.options, option)
        value = guess if setting is None else setting
        offered = dict(alternatives)
        offered.setdefault(value, str(value))
        self.choices[option] = Choice(option, label, value, tuple(offered.items()))
        return value

    def choose_directed(self, declared: bool | None) -> bool:
        """Whether arcs go one way, given what the file declares."""
        directed = self.choose("directed", "Arcs go", declared is not False, _DIRECTIONS)
        if not directed:
            self.note("The graph was read as undirected: each edge became both arcs.")
        elif declared is None:
            self.note("The file does not say whether the graph is directed. It was read as directed.")
        elif not declared:
            self.note("The file is undirected, but each edge was read as one arc, as asked.")
        return directed

    def is_unweighted(self) -> bool:
        """Whether to ignore the weights, in a format that has only one place for them."""
        if self.options.weight is None:
            return False
        offered = {"weight": "As in the file", NONE: "Every arc weighs 1"}
        unweighted = self.choose("weight", "Weight", "weight", offered) == NONE
        if unweighted:
            self.note("Every arc weighs 1, as asked.")
        elif self.options.weight != "weight":
            self.note(
                f"This format has one weight an arc, so {quoted(self.options.weight)} was not looked for."
            )
        return unweighted

    def zero_is_absent(self, guess: bool) -> bool:
        """Whether a 0 in a matrix means that there is no arc."""
        is_absent = self.choose("zero", "0 means", "no-arc" if guess else "weight", _ZEROS) == "no-arc"
        self.note(f"Off the diagonal, 0 was taken to mean {'“no arc”' if is_absent else 'a weight'}.")
        return is_absent

    def choose_decimal_mark(self, weights: Collection[str], usual: str = ".") -> None:
        """Settle whether 1,234 is a little over one or over a thousand, from all the weights together."""
        marked = [text for text in weights if "," in text or "." in text]
        if not marked:
            self.mark = self.options.decimal or "."
            return
        fitting = marks_that_fit(marked)
        self.mark = self.choose("decimal", "Decimal mark", usual if usual in fitting else fitting[0], _MARKS)
        surprising = [text for text in marked if self.mark == "," or "," in text]
        example = min(surprising, default="")
        if (number := parse_number(example, self.mark)) is not None:
            name = "comma" if self.mark == "," else "point"
            self.note(f"The decimal mark was taken to be a {name}: {quoted(example)} is {number}.")

    def weigh(self, value: object, line: int | None = None) -> int | Decimal | None:
        """The exact weight that a cell or attribute holds, or None if it is infinite."""
        number = parse_number(value, self.mark) if isinstance(value, str) else value
        if type(number) is int and abs(number) <= MAX_COST:
            return number
        if not isinstance(number, int) and str(value).strip().lower() in INFINITIES:
            return None
        if not is_numeric(number):
            mark = f" with the decimal mark “{self.mark}”" if is_numeric(value) else ""
            raise InputError(f"The weight {quoted(value)} is not a number{mark}.", line)
        try:
            weight = exact_weight(number)
        except InputError as error:
            raise InputError(str(error), line) from None
        if self.options.places is not None and isinstance(weight, Decimal):
            return weight.quantize(Decimal(1).scaleb(-self.options.places), ROUND_HALF_UP)
        return weight

    def join(self, tail: int, head: int, value: object, line: int | None = None, both: bool = False) -> None:
        """Add an arc, or both arcs of an edge, with the weight as the file gives it."""
        try:
            weight = 0 if tail == head else self.weigh(value)
            if weight is None:
                self._infinite += 1
                return
            if weight == 0 and tail != head:
                self._zeros += 1
                if self.options.zero == "no-arc":
                    return
            self.builder.join(tail, head, weight)
            if both:
                self.builder.join(head, tail, weight)
        except InputError as error:
            arc = f"Arc {self.builder.arc_name(tail, head)}: " if line is None else ""
            raise InputError(f"{arc}{error}", line) from None

    def finish(self) -> Digraph:
        if self._infinite:
            self.note(f"Left out {count(self._infinite, 'arc')} of infinite weight.")
        if (
            self._zeros
            and "zero" not in self.choices
            and self.choose("zero", "0 means", "weight", _ZEROS) == "no-arc"
        ):
            self.note(f"Left out {count(self._zeros, 'arc')} of weight 0, as asked.")
        if self.options.places is not None:
            self.note(f"Weights were rounded to {count(self.options.places, 'decimal place')}.")
        return self.builder.build(self.title, self.description)
