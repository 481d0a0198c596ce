"""Pajek .net files."""

import re
from collections.abc import Iterator

from atsp_viz.errors import InputError
from atsp_viz.formats.attributed import Edge, Node, assemble
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs, check_vertices
from atsp_viz.formats.numerals import is_numeric, parse_number, point, quoted, vertex_number, whole_number
from atsp_viz.graph.builder import MAX_VERTICES

_WORD = re.compile(r'"([^"]*)"|(\S+)')
_LINKS = ("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix")

Line = tuple[int, str]


def read(text: str, draft: Draft) -> None:
    sections = _sections(text, draft)
    if not sections or sections[0][0] != "*vertices":
        raise InputError("A Pajek file starts with *Vertices and their number.")
    (number, heading), *listed = sections[0][1]
    n = whole_number([*heading.split(), ""][1], "The number after *Vertices", number)
    check_vertices(n, number)
    first = 0 if listed and listed[0][1].split()[0] == "0" else 1
    nodes = [Node(first + vertex) for vertex in range(n)]
    for number, line in listed:
        index, label, x, y, *_ = [*(name or word for name, word in _WORD.findall(line)), "", "", ""]
        vertex = vertex_number(index, n, number, first)
        nodes[vertex] = Node(first + vertex, label, point(x, y))
    edges: list[Edge] = []
    for name, (_, *lines) in sections[1:]:
        for edge in _matrix(lines, n, first, draft) if name == "*matrix" else _links(name, lines, n, first):
            edges.append(edge)
            check_arcs(len(edges))
    assemble(draft, nodes, edges, True)


def _sections(text: str, draft: Draft) -> list[tuple[str, list[Line]]]:
    lines = text.split("\n")
    check_arcs(len(lines) - lines.count("") - 2 * MAX_VERTICES)
    sections: list[tuple[str, list[Line]]] = []
    for number, line in enumerate(map(str.strip, lines), 1):
        if not line or line[0] in "%#":
            continue
        name = line.split()[0].lower() if line[0] == "*" else ""
        if name == "*network" and not sections:
            draft.title = line[len(name) :].strip()
        elif name in _LINKS or (name == "*vertices" and not sections):
            sections.append((name, [(number, line)]))
        elif name:
            draft.note(f"Everything from line {number}, {quoted(line)}, on was ignored.")
            break
        elif sections:
            sections[-1][1].append((number, line))
    return sections


def _links(section: str, lines: list[Line], n: int, first: int) -> Iterator[Edge]:
    for number, line in lines:
        words = line.split()
        if len(words) < 2 and not section.endswith("list"):
            raise InputError(f"An arc needs two vertices, but this line has {quoted(line)}.", number)
        heads = words[1:] if section.endswith("list") else words[1:2]
        # Drawing options are pairs such as "c Blue", and may follow the ends at once.
        weighted = (
            not section.endswith("list") and len(words) > 2 and (len(words) == 3 or is_numeric(words[2]))
        )
        tail = first + vertex_number(words[0], n, number, first)
        for head in heads:
            attributes = {"weight": words[2]} if weighted else {}
            yield Edge(
                tail, first + vertex_number(head, n, number, first), attributes, number, "arcs" in section
            )


def _matrix(lines: list[Line], n: int, first: int, draft: Draft) -> Iterator[Edge]:
    rows = [(number, line.split()) for number, line in lines]
    if (found := sum(len(words) for _, words in rows)) != n * n:
        last = rows[-1][0] if rows else None
        raise InputError(f"A *Matrix on {n} vertices has {n * n:,} entries, but {found:,} are here.", last)
    zeros = {word for word in {word for _, words in rows for word in words} if parse_number(word) == 0}
    if zeros and not draft.zero_is_absent(True):
        zeros = set()
    check_arcs(found - n - sum(words.count(zero) for _, words in rows for zero in zeros))
    start = 0
    for number, words in rows:
        for at, word in enumerate(words, start):
            if word not in zeros and at // n != at % n:
                yield Edge(first + at // n, first + at % n, {"weight": word}, number, True)
        start += len(words)
