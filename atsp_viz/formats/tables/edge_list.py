"""One arc a row, with or without a header or a line of sizes."""

from collections import Counter
from collections.abc import Collection

from atsp_viz.errors import InputError
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs, check_vertices
from atsp_viz.formats.numerals import is_count, is_numeric, quoted
from atsp_viz.formats.options import NONE
from atsp_viz.formats.tables.rows import Row, filled, unguarded
from atsp_viz.formats.vocabulary import (
    HEAD_WORDS,
    NOT_WEIGHTS,
    TAIL_WORDS,
    WEIGHT_WORDS,
    column_named,
    key_of,
    names_an_arc,
    names_ends,
    weight_rank,
    words_in,
)
from atsp_viz.prose import count, listing

_MOST_COLUMNS = 60
_SAMPLED = 500
_FIRST_ROW = {True: "Names the columns", False: "Is an arc"}
_SIZE_LINE = {True: "Gives the size of the graph", False: "Is an arc"}


def read_edge_list(rows: list[Row], draft: Draft) -> None:
    rows, declared = _without_size_line(rows, draft)
    rows, header = _without_header(rows, draft)
    check_arcs(sum(len(row.cells) > 1 and bool(row.cells[1]) for row in rows))
    width = min(_MOST_COLUMNS, max([2, len(header), *(len(row.cells) for row in rows)]))
    columns = [_cell(header, at) or f"column {at + 1}" for at in range(width)]
    tail, head = _end_columns(rows, header, columns, draft)
    _add_vertices({_cell(row.cells, at) for row in rows for at in (tail, head)}, declared, draft)
    weight = _weight_column(rows, header, columns, (tail, head), draft)
    if weight is not None:
        draft.choose_decimal_mark({_cell(row.cells, weight) for row in rows}, draft.mark)
    two_way = _two_way_rows(rows, header, draft)
    usual = len(header) or Counter(len(filled(row)) for row in rows[:_SAMPLED]).most_common(1)[0][0]
    for row, both in zip(rows, two_way, strict=True):
        line, cells = row.line, row.cells
        one, other = unguarded(_cell(cells, tail)), unguarded(_cell(cells, head))
        value = "1" if weight is None else _cell(cells, weight)
        if one and header and len(filled(row)) == 1 < len(cells):
            draft.builder.add_vertex(one)
            draft.note(f"Line {line} has no arc, and only adds the vertex {quoted(one)}.")
        elif not one or not other:
            raise InputError(f"An arc needs two vertices, but this line has {quoted(' '.join(cells))}.", line)
        elif len(cells) > max(3, usual) and any(cells[max(3, usual) :]):
            raise InputError(
                f"This line has {len(cells)} cells and the others {usual}. "
                "Put quotes around a name or weight that holds the delimiter.",
                line,
            )
        elif not value:
            raise InputError(
                f"The arc from {quoted(one)} to {quoted(other)} has no weight, but others do.", line
            )
        else:
            draft.join(draft.builder.add_vertex(one), draft.builder.add_vertex(other), value, line, both)


def _cell(cells: list[str], at: int) -> str:
    return cells[at] if at < len(cells) else ""


def _without_size_line(rows: list[Row], draft: Draft) -> tuple[list[Row], int]:
    """Contests give n and m first, on one line or two. Returns n too, or 0."""
    taken = 2 if len(rows) > 2 and len(filled(rows[0])) == len(filled(rows[1])) == 1 else 1
    sizes, rest = [cell for row in rows[:taken] for cell in filled(row)], rows[taken:]
    if not rest or rows[0].arrow or len(sizes) > 2 or not all(map(is_count, sizes)):
        return rows, 0
    n, m = int(sizes[0]), int(sizes[-1])
    fits = m == len(rest) and len({cell for row in rest for cell in row.cells[:2]}) <= n
    evident = len(sizes) == 1 or taken == 2 or len(filled(rest[0])) > 2
    # Without weights the sizes look like one more arc, which they are if they close a cycle through both.
    if fits and not evident:
        heads, tails = {row.cells[-1] for row in rest}, {row.cells[0] for row in rest}
        fits = n == m or not (sizes[0] in heads - tails and sizes[1] in tails - heads)
    if not (evident or fits or draft.options.size_line is not None):
        return rows, 0
    if not draft.choose("size_line", "The first line", evident or fits, _SIZE_LINE):
        return rows, 0
    if len(sizes) == 1 and m == len(rest):
        draft.note(f"Line {rows[0].line} was taken as a count, not as part of the graph.")
        return rest, 0
    check_vertices(n, rows[0].line)
    wrong = (
        f" It promises {count(m, 'arc')}, but {len(rest):,} follow." if sizes[1:] and m != len(rest) else ""
    )
    draft.note(f"Line {rows[0].line} was taken as the size of the graph, and the rest as its arcs.{wrong}")
    return rest, n


def _add_vertices(names: Collection[str], declared: int, draft: Draft) -> None:
    """With a declared size, numbered vertices come in order, and those without arcs count too."""
    check_vertices(len(names) - ("" in names))
    for first in (1, 0):
        numbers = [str(first + offset) for offset in range(declared)]
        if set(numbers).issuperset(names):
            for name in numbers:
                draft.builder.add_vertex(name)
            return
    if declared and declared != len(names):
        draft.note(f"The file promises {declared:,} vertices, but its arcs name {len(names):,}.")


def _without_header(rows: list[Row], draft: Draft) -> tuple[list[Row], list[str]]:
    first, rest = rows[0], rows[1:]
    if first.arrow or not draft.choose("header", "The first row", _is_header(first.cells, rest), _FIRST_ROW):
        return rows, []
    draft.note(f"Line {first.line} was taken as the names of the columns.")
    return rest, first.cells


def _is_header(cells: list[str], rest: list[Row]) -> bool:
    if any(map(is_numeric, cells[:_MOST_COLUMNS])):
        return False
    if names_an_arc(cells):
        return True
    mentions = Counter(cell for row in rest for cell in row.cells[:2])
    if any(cell and cell in mentions for cell in cells[:2]):
        return False
    numbers_below = any(_is_numeric_column(rest, at) for at in range(min(len(cells), _MOST_COLUMNS)))
    # An arc cut off from all the others, which hang together, is likelier a header in another language.
    return names_ends(cells) or numbers_below or (len(rest) > 1 and min(mentions.values()) > 1)


def _is_numeric_column(rows: list[Row], at: int) -> bool:
    """Most cells will do: the odd one out is then reported with its line."""
    cells = [cell for row in rows[:_SAMPLED] if (cell := _cell(row.cells, at))]
    return bool(cells) and 2 * sum(map(is_numeric, cells)) >= len(cells)


def _choose_column(
    option: str, label: str, guess: int | None, columns: list[str], draft: Draft
) -> int | None:
    offered = {name: name for name in columns} | ({NONE: "Every arc weighs 1"} if option == "weight" else {})
    name = draft.choose(option, label, NONE if guess is None else columns[guess], offered)
    if getattr(draft.options, option) is None:
        return guess
    if name == NONE and option == "weight":
        return None
    keys = [key_of(column) for column in columns]
    if key_of(name) in keys:
        return keys.index(key_of(name))
    if is_count(name) and 1 <= int(name) <= len(columns):
        return int(name) - 1
    raise InputError(
        f"There is no column {quoted(name)}. There are {listing(map(quoted, columns), most=10)}."
    )


def _end_columns(rows: list[Row], header: list[str], columns: list[str], draft: Draft) -> tuple[int, int]:
    header = header[: len(columns)]
    tail, head = column_named(header, TAIL_WORDS), column_named(header, HEAD_WORDS)
    if tail is None or head is None or tail == head:
        others = [at for at, name in enumerate(header) if name and not _is_no_vertex(name)]
        wordy = [at for at in others if not _is_numeric_column(rows, at)]
        tail, head, *_ = wordy if len(wordy) == 2 else others if len(others) > 1 else (0, 1)
    if header or len(columns) > 3 or draft.options.tail or draft.options.head:
        tail = _choose_column("tail", "Arcs leave", tail, columns, draft) or 0
        head = _choose_column("head", "Arcs enter", head, columns, draft) or 0
    if (tail, head) != (0, 1):
        draft.note(f"Arcs go from {quoted(columns[tail])} to {quoted(columns[head])}.")
    return tail, head


def _is_no_vertex(name: str) -> bool:
    return key_of(name) in ("id", "index", "no", "nr", "#") or any(w in WEIGHT_WORDS for w in words_in(name))


def _weight_column(
    rows: list[Row], header: list[str], columns: list[str], ends: tuple[int, int], draft: Draft
) -> int | None:
    spare = [at for at in range(len(columns)) if at not in ends and any(_cell(r.cells, at) for r in rows)]
    usable = [
        at
        for at in spare
        if (not header or (_cell(header, at) and key_of(columns[at]) not in NOT_WEIGHTS))
        and (_is_numeric_column(rows, at) or key_of(columns[at]) in WEIGHT_WORDS)
    ]
    # Without a header, a third column is the weight, and anything else in it is a mistake to report.
    usable = sorted(usable, key=lambda at: weight_rank(columns[at])) or ([] if header else spare[:1])
    weight = _choose_column("weight", "Weight", next(iter(usable), None), columns, draft)
    unused = listing(quoted(columns[at]) for at in spare if at != weight)
    rest = f" Not used: {unused}." if unused else ""
    if weight is None:
        draft.note(f"No weights were read, so every arc weighs 1.{rest}")
    elif unused or (header and key_of(columns[weight]) != "weight"):
        draft.note(f"Weights were taken from {quoted(columns[weight])}.{rest}")
    return weight


def _two_way_rows(rows: list[Row], header: list[str], draft: Draft) -> list[bool]:
    """Rows go both ways if typed so, or if Gephi's Type column says Undirected."""
    kind = column_named(header, ("type",))
    marked = [
        row.arrow == "--" or (kind is not None and key_of(_cell(row.cells, kind)) == "undirected")
        for row in rows
    ]
    directed = draft.choose_directed(not (rows and all(marked)))
    if not directed or all(marked):
        return [not directed] * len(rows)
    if any(marked):
        draft.note(f"{count(sum(marked), 'edge')} went both ways, as marked.")
    return marked
