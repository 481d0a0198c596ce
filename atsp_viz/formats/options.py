"""What a user may decide about reading a file, and what the reader reports back."""

from dataclasses import dataclass

from atsp_viz.graph import Digraph

# As `weight`: every arc weighs 1. As `no_arc`: no number stands for a missing arc.
NONE = "(none)"

Setting = str | bool | int


@dataclass(frozen=True)
class ReadOptions:
    """Overrides for the reader. None means "decide from the content"."""

    format: str | None = None  # a key of FORMATS
    weight: str | None = None  # a column or attribute, or NONE
    zero: str | None = None  # "weight" or "no-arc"
    encoding: str | None = None
    directed: bool | None = None
    header: bool | None = None  # whether the first row holds names of columns
    size_line: bool | None = None  # whether the first row holds the size of the graph
    delimiter: str | None = None  # "comma", "semicolon", "tab", "bar" or "space"
    decimal: str | None = None  # "." or ","
    sheet: str | None = None
    no_arc: str | None = None  # the number that marks a missing arc in a matrix, or NONE
    tail: str | None = None  # the column that arcs leave
    head: str | None = None  # the column that arcs enter
    names: str | None = None  # "labels" or "ids"
    places: int | None = None  # round weights to this many decimal places


@dataclass(frozen=True)
class Choice:
    """One decision of the reader. Setting the field `option` to another value overrides it."""

    option: str
    label: str
    value: Setting
    alternatives: tuple[tuple[Setting, str], ...]  # (value, text) pairs, the one taken among them


@dataclass(frozen=True)
class Reading:
    graph: Digraph
    format: str
    choices: tuple[Choice, ...] = ()
