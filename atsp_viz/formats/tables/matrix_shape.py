"""Whether rows hold a matrix, and where its labels and entries are."""

from collections.abc import Iterator
from itertools import chain
from math import isqrt
from typing import NamedTuple

from atsp_viz.errors import InputError
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_vertices
from atsp_viz.formats.numerals import INFINITIES, is_count, is_numeric, parse_number, quoted
from atsp_viz.formats.tables.rows import Row, filled
from atsp_viz.prose import count

# Ways of writing "no arc", in lower case.
BLANKS = INFINITIES | {
    "",
    "-",
    "--",
    "–",
    "—",
    "−",
    "x",
    "×",
    "*",
    ".",
    "m",
    "na",
    "n/a",
    "#n/a",
    "nan",
    "none",
    "null",
}
LARGE = 99  # from here up, a number on the diagonal looks like a stand-in for infinity
_SAMPLED = 12


class Matrix(NamedTuple):
    rows: list[Row]  # n of them, with n cells each
    names: list[str] | None = None
    note: str = ""


def find_matrix(rows: list[Row], draft: Draft) -> Matrix | None:
    """None for an edge list. Raises InputError for what can only be a broken matrix."""
    if any(row.arrow for row in rows):
        return None
    forced = draft.options.format == "matrix"
    for matrix, evident in _readings(rows, draft.options.size_line):
        if evident or forced or (_has_entries(matrix.rows) and _has_plain_diagonal(matrix.rows)):
            check_vertices(len(matrix.rows))
            if len(matrix.rows) <= 3 and not evident and not forced:
                draft.note("These rows were read as a matrix, not as a list of arcs.")
            if matrix.note:
                draft.note(matrix.note)
            return matrix
    _refuse_broken_matrix(rows, forced)
    if len(rows) in (2, 3, 4) and all(is_numeric(cell) for row in rows for cell in row.cells):
        draft.note("These rows were read as a list of arcs, not as a matrix.")
    return None


def _readings(rows: list[Row], size_line: bool | None) -> Iterator[tuple[Matrix, bool]]:
    """Each way to see a square in the rows, and whether nothing else could be meant."""
    first, rest = filled(rows[0]), rows[1:]
    if size_line is not False and rest and len(first) <= 3 and is_count(first[0]):
        n, note = int(first[0]), f"Line {rows[0].line} was taken as the size of the matrix."
        for matrix, evident in _squares(rest):
            if len(matrix.rows) == n:
                yield (
                    matrix._replace(note=f"{note} {matrix.note}".strip()),
                    evident or not _numbers_arcs(rest, n),
                )
        if (
            len(rest) == n > 1
            and _widths(rest) == {n - 1}
            and _has_entries(rest)
            and not _numbers_arcs(rest, n)
        ):
            yield Matrix(_with_diagonal(rest), note=f"{note} Its diagonal is left out."), len(first) == 1
    if not size_line:
        yield from _squares(rows)


def _squares(rows: list[Row]) -> Iterator[tuple[Matrix, bool]]:
    n, widths = len(rows), _widths(rows)
    if labelled := _labelled(rows):
        yield labelled, True
    if n > 1 and (widths == {n} or (max(widths) == n and not rows[0].cells[0])):
        yield Matrix(_padded(rows, n)), n > 3 and _has_entries(rows)
    if n > 2 and widths == {n - 1} and not any(map(_is_entry, rows[0].cells[:_SAMPLED])):
        yield Matrix(rows[1:], rows[0].cells), n > 5 and _has_entries(rows[1:])
    if n > 1 and widths == {n + 1} and not all(_is_entry(row.cells[0]) for row in rows[:_SAMPLED]):
        entries = [row._replace(cells=row.cells[1:]) for row in rows]
        yield Matrix(entries, [row.cells[0] for row in rows]), n > 3 and _has_entries(entries)
    if n > 2 and all(len(filled(row)) == at + 1 for at, row in enumerate(rows)):
        mirrored = [
            row._replace(cells=row.cells[: at + 1] + [below.cells[at] for below in rows[at + 1 :]])
            for at, row in enumerate(rows)
        ]
        if all(all(row.cells[: at + 1]) for at, row in enumerate(rows)):
            yield (
                Matrix(mirrored, note="The lower triangle was mirrored, so each entry gives both arcs."),
                False,
            )
    if n > 5 and widths == {n - 1} and _has_entries(rows) and not _has_plain_diagonal(rows):
        yield (
            Matrix(_with_diagonal(rows), note="The rows were read as a matrix with its diagonal left out."),
            True,
        )
    if widths not in ({2}, {3}, {n}) and (wrapped := _unwrapped(rows)):
        yield wrapped, False


def _labelled(rows: list[Row]) -> Matrix | None:
    """Names across the top and down the side. The columns may be in another order than the rows."""
    top, body = rows[0].cells, rows[1:]
    names = [row.cells[0] for row in body]
    across = top[-len(names) :] if len(top) - len(names) in (0, 1) and len(names) > 1 else []
    spelling = {name.casefold(): name for name in names}
    across = across if set(across) == set(names) else [spelling.get(name.casefold(), "") for name in across]
    if not across or not all(names) or sorted(across) != sorted(names):
        return None
    has_corner = len(top) > len(names)
    if has_corner and is_numeric(top[0]) and (len(names) < 4 or across != names or top[0] in names):
        return None
    if not has_corner and max(_widths(body)) != len(names) + 1:
        return None
    entries = [row._replace(cells=row.cells[1:]) for row in body]
    if not _has_entries(entries):
        return None
    if len(set(names)) < len(names):
        raise InputError(f"Two rows are named {quoted(max(names, key=names.count))}.", rows[0].line)
    for row in entries:
        # Only a blank diagonal may be missing: with any other gap, nobody can tell which entry it was.
        if len(row.cells) > len(names) or len(row.cells) < len(names) - (row is entries[-1]):
            if _widths(entries) == {len(names) - 1}:
                return Matrix(_with_diagonal(entries), names)
            raise _wrong_length(row, len(names))
    entries, column = _padded(entries, len(names)), {name: at for at, name in enumerate(across)}
    if across != names:
        entries = [row._replace(cells=[row.cells[column[name]] for name in names]) for row in entries]
    return Matrix(entries, names)


def _unwrapped(rows: list[Row]) -> Matrix | None:
    cells = list(filter(None, chain.from_iterable(row.cells for row in rows)))
    n = isqrt(len(cells))
    if n < 2 or n * n != len(cells):
        return None
    lines = list(chain.from_iterable([row.line] * len(filled(row)) for row in rows))
    whole = [Row(lines[at], cells[at : at + n]) for at in range(0, n * n, n)]
    return Matrix(whole, note=f"The numbers were read as a {n}×{n} matrix whose rows are wrapped.")


def _widths(rows: list[Row]) -> set[int]:
    return {len(row.cells) for row in rows}


def _padded(rows: list[Row], n: int) -> list[Row]:
    return [
        row if len(row.cells) == n else row._replace(cells=row.cells + [""] * (n - len(row.cells)))
        for row in rows
    ]


def _with_diagonal(rows: list[Row]) -> list[Row]:
    return [row._replace(cells=[*row.cells[:at], "", *row.cells[at:]]) for at, row in enumerate(rows)]


def _numbers_arcs(rows: list[Row], n: int) -> bool:
    """Whether the first two columns could be vertices of a graph with n of them."""
    ends = {cell for row in rows for cell in row.cells[:2]}
    named = not all(map(_is_entry, ends))
    return _widths(rows) <= {2, 3} and (
        named or len(ends) <= n or all(is_count(e) and int(e) <= n for e in ends)
    )


def _is_entry(cell: str) -> bool:
    return is_numeric(cell) or cell.lower() in BLANKS


def _has_entries(rows: list[Row]) -> bool:
    """Nearly all will do: the odd one out is then reported with its line."""
    cells = [cell for row in rows[:_SAMPLED] for cell in row.cells[:_SAMPLED]]
    return sum(map(_is_entry, cells)) > 0.8 * len(cells)


def _has_plain_diagonal(rows: list[Row]) -> bool:
    diagonal = {row.cells[at].lower() for at, row in enumerate(rows) if at < len(row.cells)}
    numbers = {
        parse_number(cell) if parse_number(cell) is not None else parse_number(cell, ",")
        for cell in diagonal - BLANKS
    }
    return len(numbers) <= 1 and all(n is not None and (n <= 0 or n >= LARGE) for n in numbers)


def _wrong_length(row: Row, n: int) -> InputError:
    return InputError(
        f"This row of the matrix has {count(len(row.cells), 'entry', 'entries')}, not {n:,}.", row.line
    )


def _refuse_broken_matrix(rows: list[Row], forced: bool) -> None:
    first, declared = filled(rows[0]), None
    if len(rows) > 1 and len(first) <= 2 and is_count(first[0]) and len(rows[1].cells) > 2:
        rows, declared = rows[1:], int(first[0])
    else:
        _refuse_mismatched_names(rows)
    widths = [len(row.cells) for row in rows]
    n = max(set(widths), key=widths.count) if len(set(widths)) < 50 else widths[0]
    square_enough = n > 3 or (len(rows) == 3 == max(widths) and n == 3)
    if not forced and not (
        square_enough and len(rows) > 1 and _has_entries(rows) and _has_plain_diagonal(rows)
    ):
        return
    check_vertices(n)
    for row in rows:
        if len(row.cells) != n:
            raise _wrong_length(row, n)
    if len(rows) == n and declared is not None:
        raise InputError(
            f"The size is given as {declared:,}, but the matrix has {n:,} rows.", rows[0].line - 1
        )
    raise InputError(f"A matrix is square, but this has {count(len(rows), 'row')} of {n:,}.", rows[-1].line)


def _refuse_mismatched_names(rows: list[Row]) -> None:
    """The top row repeats names from a column, with numbers around them, and yet there is no square."""
    top, body = filled(rows[0]), rows[1:]
    if len(rows[0].cells) < 4 or any(map(_is_entry, top)):
        return
    for at in range(min(_SAMPLED, len(rows[0].cells))):
        down = {row.cells[at] for row in body if at < len(row.cells)}
        if len(down.intersection(top)) > 1:
            odd = [f"The column {quoted(name)} has no row" for name in top if name not in down]
            odd += [f"The row {quoted(name)} has no column" for name in sorted(down) if name not in top]
            cause = odd[0] if odd and not at else "The names of the rows are not in the first column"
            raise InputError(f"{cause}. A matrix needs the same names across and down.", rows[0].line)
