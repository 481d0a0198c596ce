"""Arcs typed with arrows: `A -> B: 3`, `B → C 4`, `A>B 2, B>A 3`, `A -> B -> C`, `A <-> B`."""

import re

from atsp_viz.formats.numerals import is_numeric
from atsp_viz.formats.tables.rows import Row

_ARROW = re.compile(r"(<-{1,2}>|<=>|[↔⇄]|[-–—=]{1,2}>|[→⟶⇒➔]|<-{1,2}|←|(?<=\s)--(?=\s))")
_BARE_ARROW = re.compile(r"(>)")
_BOTH_WAYS = {"<->", "<-->", "<=>", "↔", "⇄", "--"}
_BACKWARDS = {"<-", "<--", "←"}
_QUOTED = re.compile(r'"[^"]*"|“[^“”]*”')
_HELD = re.compile(r"\0(\d+)\0")  # stands in for a quoted name; the text has no NUL of its own
_WEIGHT = re.compile(r"(?:[:=(\[;]|,(?!\d+$)|(?<!\d),)\s*(?:(?:weight|w|cost)\s*[=:]\s*)?")
_SEPARATOR = re.compile(r"[,;](?=[^,;]*$)")
_LONGEST_PART = 600


def has_arrow(text: str) -> bool:
    return bool(_ARROW.search(text)) or (">" in text and "<" not in text)


def arrow_rows(number: int, line: str) -> list[Row]:
    """The arcs on a line, or none if it is not written with arrows.

    >>> [row.cells for row in arrow_rows(1, 'New York -> "Route 66": 1,5; a <- b')]
    [['New York', 'Route 66', '1,5'], ['b', 'a']]
    """
    names = _QUOTED.findall(line)
    places = iter(range(len(names)))
    masked = _QUOTED.sub(lambda _: f"\0{next(places)}\0", line) if names else line
    if not has_arrow(masked):
        return []
    parts = (_ARROW if _ARROW.search(masked) else _BARE_ARROW).split(masked.strip().rstrip(",;"))
    if max(map(len, parts)) > _LONGEST_PART:
        return []
    rows = []
    tail, chain = parts[0], []
    for at in range(1, len(parts), 2):
        arrow, part, following = parts[at], parts[at + 1], at + 2 < len(parts)
        ending, *fresh = _SEPARATOR.split(part) if following else [part]
        is_last = bool(fresh) or not following
        head, weight = _head_and_weight(ending) if is_last else (ending, [])
        ends = [tail.strip(), head.strip()]
        if not all(ends) or any(mark in end for end in ends for mark in ",;\t"):
            return []
        ends = [_HELD.sub(lambda held: names[int(held[1])][1:-1], end) for end in ends]
        chain.append((ends[::-1] if arrow in _BACKWARDS else ends, "--" if arrow in _BOTH_WAYS else "->"))
        if is_last:
            rows += [Row(number, [*pair, *weight], kind) for pair, kind in chain]
            chain = []
        tail = fresh[0] if fresh else head
    return rows


def _head_and_weight(text: str) -> tuple[str, list[str]]:
    text = text.strip()
    for mark in _WEIGHT.finditer(text):
        head, weight = text[: mark.start()], text[mark.end() :].rstrip(")] ")
        if is_numeric(weight) or (mark[0].startswith(":") and mark[0].endswith(" ")):
            return head.removesuffix("weight").rstrip(" ,") if mark[0][0] == "=" else head, [weight]
    words = text.rsplit(None, 1)
    if len(words) == 2 and is_numeric(words[1]):
        return words[0], [words[1]]
    head, _, weight = text.rpartition(",")
    return (head, [weight]) if head and is_numeric(weight) else (text, [])


def mend_numbered_names(rows: list[Row]) -> list[Row]:
    """In `A -> Gate 2`, the 2 is no weight if some arc leaves Gate 2."""
    tails = {row.cells[0] for row in rows if row.cells}
    return [
        row._replace(cells=[row.cells[0], name])
        if row.arrow and (name := " ".join(row.cells[1:])) in tails and row.cells[1] not in tails
        else row
        for row in rows
    ]
