"""Which entries of a matrix are arcs."""

import re
from collections import Counter
from decimal import Decimal

from atsp_viz.errors import InputError
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs
from atsp_viz.formats.numerals import parse_number, quoted
from atsp_viz.formats.options import NONE
from atsp_viz.formats.tables.matrix_shape import BLANKS, LARGE, Matrix
from atsp_viz.formats.tables.rows import unguarded
from atsp_viz.graph.builder import distinct_names

Number = int | Decimal
_MANY_ZEROS = 0.25
_STAND_IN = re.compile(r"9{3,}|10{4,}|32767|65535|2147483647|9223372036854775807")


def read_matrix(matrix: Matrix, draft: Draft) -> None:
    rows = matrix.rows
    spellings: Counter[str] = Counter()
    for row in rows:
        spellings.update(row.cells)
    diagonal = [row.cells[at] for at, row in enumerate(rows)]
    spellings -= Counter(diagonal)
    absent = {text for text in spellings if text.lower() in BLANKS}
    _check_size(spellings, absent)
    draft.choose_decimal_mark(spellings.keys() - absent, draft.mark)
    values = {text: parse_number(text, draft.mark) for text in spellings.keys() - absent}
    numbers = {value for value in values.values() if value is not None}
    on_diagonal = {parse_number(text, draft.mark) for text in diagonal}

    stand_in = choose_stand_in(_likeliest_stand_in(numbers, on_diagonal), numbers, draft)
    absent |= {text for text, value in values.items() if value is not None and value == stand_in}
    if zeros := {text for text, value in values.items() if value == 0}:
        has_marker = bool(absent) or any(
            value is None or value < 0 or value >= LARGE for value in on_diagonal
        )
        amount = sum(spellings[text] for text in zeros)
        is_many = numbers == {0, 1} or (amount > 1 and amount >= _MANY_ZEROS * spellings.total())
        if draft.zero_is_absent(is_many and not has_marker):
            absent |= zeros

    check_arcs(spellings.total() - sum(spellings[text] for text in absent))
    for name in distinct_names([unguarded(name) for name in matrix.names or ()]) or range(1, len(rows) + 1):
        draft.builder.add_vertex(str(name))
    both = draft.options.directed is False and not draft.choose_directed(True)
    unweighted = draft.is_unweighted()
    for tail, (line, cells, _) in enumerate(rows):
        for head in [at for at, text in enumerate(cells) if text not in absent and at != tail]:
            draft.join(tail, head, 1 if unweighted else cells[head], line, both)


def _check_size(spellings: Counter[str], absent: set[str]) -> None:
    """Before any parsing: at best, the blanks and the few commonest spellings are no arcs."""
    common = {text for text, _ in spellings.most_common(4)}
    check_arcs(spellings.total() - sum(spellings[text] for text in absent | common))


def _likeliest_stand_in(numbers: set[Number], on_diagonal: set[Number | None]) -> Number | None:
    """The number that is written where an arc is missing, if one seems to be."""
    if len(on_diagonal) == 1 and (marker := next(iter(on_diagonal))) in numbers and marker:
        return marker if marker < 0 or marker >= max(LARGE, *numbers) else None
    ordered = sorted(numbers)
    if len(ordered) < 2:
        return None
    if ordered[0] == -1 and ordered[1] >= 0:
        return -1
    if _STAND_IN.fullmatch(f"{Decimal(ordered[-1]).normalize():f}") and ordered[-1] >= 10 * ordered[-2]:
        return ordered[-1]
    return None


def choose_stand_in(guess: Number | None, numbers: set[Number], draft: Draft) -> Number | None:
    """The number that means "no arc": the user's, or else the guess."""
    if guess is None and draft.options.no_arc is None and not (numbers and max(numbers) >= 10 * LARGE):
        return None
    likely = [number for number in (guess, max(numbers, default=None)) if number]
    offered = {NONE: "No number"} | {str(number): str(number) for number in likely}
    text = draft.choose("no_arc", "No arc is written as", NONE if guess is None else str(guess), offered)
    if text.lower() in (NONE, "none"):
        return None
    stand_in = parse_number(text)
    if stand_in is None:
        raise InputError(f"The mark of a missing arc must be a number or “none”, not {quoted(text)}.")
    draft.note(f"The entry {stand_in} was taken to mean “no arc”.")
    return stand_in
