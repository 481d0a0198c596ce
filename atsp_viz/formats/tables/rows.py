"""Rows of cells, and what a spreadsheet leaves around them."""

import re
from typing import NamedTuple

from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs
from atsp_viz.formats.numerals import is_numeric, quoted
from atsp_viz.formats.vocabulary import names_an_arc, names_ends
from atsp_viz.graph.builder import MAX_VERTICES

_MOST_TITLE_ROWS = 5
_FORMULA = re.compile(r"'*[=+\-@＝＋－＠]")


class Row(NamedTuple):
    line: int
    cells: list[str]
    arrow: str = ""  # "->" or "--", if the line was typed with one


def check_row_count(rows: int) -> None:
    check_arcs(rows - MAX_VERTICES - _MOST_TITLE_ROWS)


def guarded(text: str) -> str:
    """A cell that a spreadsheet will not run as a formula.

    >>> guarded("=1+1"), unguarded("'=1+1"), guarded("A")
    ("'=1+1", '=1+1', 'A')
    """
    return f"'{text}" if _FORMULA.match(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text[:1] == "'" and _FORMULA.match(text) else text


def filled(row: Row) -> list[str]:
    return [cell for cell in row.cells if cell]


def without_margins(rows: list[Row]) -> list[Row]:
    """No empty rows, and no empty columns on either side."""
    rows = [row for row in rows if any(row.cells)]
    left, right = 0, max((len(row.cells) for row in rows), default=0)
    width = right
    while rows and not any(row.cells[left] for row in rows):
        left += 1
    while rows and not any(len(row.cells) >= right and row.cells[right - 1] for row in rows):
        right -= 1
    if (left, right) == (0, width):
        return rows
    return [row._replace(cells=row.cells[left:right]) for row in rows]


def without_title(rows: list[Row], draft: Draft) -> list[Row]:
    skipped = 0
    while skipped < min(_MOST_TITLE_ROWS, len(rows) - 1) and _is_title(rows[skipped], rows[skipped + 1 :]):
        title = " ".join(filled(rows[skipped]))
        draft.title = draft.title or title
        draft.note(f"Line {rows[skipped].line}, {quoted(title)}, was taken as a title.")
        skipped += 1
    return without_margins(rows[skipped:]) if skipped else rows


def _is_title(row: Row, rest: list[Row]) -> bool:
    """Words that fit no column, and that the rest never mentions."""
    cells, below = filled(row), rest[:200]
    if row.arrow or is_numeric(cells[0]) or all(len(filled(other)) < 2 for other in below):
        return False
    if names_an_arc(rest[0].cells) and not names_ends(cells) and not any(map(is_numeric, cells)):
        return True
    widths = {len(other.cells) for other in below} | {len(filled(other)) for other in below}
    if len(cells) > 1 and len(row.cells) in widths:
        return False
    names = set(cells[:2])
    return all(names.isdisjoint(other.cells[:4]) for other in rest)
