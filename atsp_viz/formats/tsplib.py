"""TSPLIB's ATSP, TSP and HCP files, after Reinelt's "TSPLIB 95"."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import chain, combinations, pairwise
from typing import NamedTuple

from atsp_viz.errors import InputError
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs, check_vertices
from atsp_viz.formats.numerals import parse_number, point, quoted, vertex_number, whole_number
from atsp_viz.formats.tables.matrix import choose_stand_in
from atsp_viz.formats.tsplib_distances import DISTANCES
from atsp_viz.graph import Digraph, Tour
from atsp_viz.graph.builder import MAX_COORDINATE, MAX_DECIMALS

_KEYWORD = re.compile(r"\s*([A-Za-z_]{3,})\s*(?:([:=])\s*)?(.*)")
# TSPLIB has no word for a missing arc or a fraction, so the writer says in a comment what it did about them.
_OWN_COMMENT = re.compile(r"atsp-viz:\s(\d{1,30})\smeans\sno\sarc;\sweights\sare\sscaled\sby\s10\^(\d{1,2})")
_TRIANGLES = {"UPPER_ROW": "upper", "LOWER_COL": "upper", "LOWER_ROW": "lower", "UPPER_COL": "lower"}

Section = list[tuple[int, list[str]]]  # each line's number and words


class _File(NamedTuple):
    fields: dict[str, str]
    sections: dict[str, Section]
    n: int

    def word(self, key: str) -> str:
        return next(iter(self.fields.get(key, "").upper().split()), "")


def read(text: str, draft: Draft) -> None:
    file = _parse(text)
    kind = file.word("TYPE")
    if kind in ("TOUR", "SOP"):
        raise InputError(
            f"This TSPLIB file is of type {kind}. ATSP, TSP and HCP files hold a graph to solve."
        )
    if not file.sections.keys() & {"EDGE_WEIGHT_SECTION", "EDGE_DATA_SECTION"}:
        check_arcs(file.n * (file.n - 1))
    draft.title = file.fields.get("NAME", "")
    draft.description = _OWN_COMMENT.sub("", file.fields.get("COMMENT", ""))
    places = _coordinates(file, "DISPLAY_DATA_SECTION") or _coordinates(file, "NODE_COORD_SECTION")
    for vertex in range(file.n):
        x, y = places[vertex][:2] if places else ("", "")
        across, up = (y, x) if file.word("EDGE_WEIGHT_TYPE") == "GEO" else (x, y)  # latitude comes first
        draft.builder.add_vertex(str(vertex + 1), point(across, up, upwards=True))
    if "EDGE_WEIGHT_SECTION" in file.sections:
        _explicit(file, draft)
    elif "EDGE_DATA_SECTION" in file.sections:
        _listed_edges(file, draft)
    elif "NODE_COORD_SECTION" in file.sections:
        _geometric(file, draft)
    else:
        raise InputError("The file has no EDGE_WEIGHT_SECTION, EDGE_DATA_SECTION or NODE_COORD_SECTION.")
    for name in ("FIXED_EDGES_SECTION", "DEMAND_SECTION"):
        if name in file.sections:
            draft.note(f"The {name} was ignored: tours here are free of it.")


def _parse(text: str) -> _File:
    fields: dict[str, str] = {}
    sections: dict[str, Section] = {}
    current: Section | None = None
    n = 0
    for number, line in enumerate(text.split("\n"), 1):
        keyword = _KEYWORD.fullmatch(line)
        key = keyword[1].upper() if keyword else ""
        if key == "EOF":
            break
        if keyword and (key.endswith("_SECTION") or key == "FIXED_EDGES"):
            current = sections.setdefault(key.removesuffix("_SECTION") + "_SECTION", [])
            current.append((number, keyword[3].split()))
        elif keyword and (keyword[2] or current is None):
            fields[key] = f"{fields.get(key, '') if key == 'COMMENT' else ''}\n{keyword[3]}".strip()[:10_000]
            if key == "DIMENSION":
                n = whole_number(fields[key], "DIMENSION", number)
                check_vertices(n, number)
        elif line.lstrip().startswith("#"):
            continue
        elif current is not None:
            current.append((number, line.split()))
        elif line.strip():
            raise InputError(
                f"Expected KEY: value or the name of a section, not {quoted(line.strip())}.", number
            )
    if "DIMENSION" not in fields:
        raise InputError("The TSPLIB file has no DIMENSION line.")
    return _File(fields, sections, n)


def _cells(form: str, n: int) -> tuple[int, Iterator[tuple[int, int]]]:
    """How many entries a form has, and the row and column of each."""
    if form == "FULL_MATRIX":
        return n * n, ((row, column) for row in range(n) for column in range(n))
    triangle, diagonal = _TRIANGLES.get(form.replace("DIAG_", "")), int("DIAG" in form)
    if triangle is None:
        raise InputError(f"The EDGE_WEIGHT_FORMAT {quoted(form)} is not one of TSPLIB's.")
    spans = (
        range(row + 1 - diagonal, n) if triangle == "upper" else range(row + diagonal) for row in range(n)
    )
    return n * (n - 1) // 2 + n * diagonal, (
        (row, column) for row, span in enumerate(spans) for column in span
    )


def _explicit(file: _File, draft: Draft) -> None:
    section, form = file.sections["EDGE_WEIGHT_SECTION"], file.word("EDGE_WEIGHT_FORMAT") or "FULL_MATRIX"
    expected, cells = _cells(form, file.n)
    found = sum(len(words) for _, words in section)
    if found != expected:
        last = max(number for number, words in section if words or not found)
        raise InputError(
            f"A {form} of DIMENSION {file.n} has {expected:,} entries, but {found:,} are here.", last
        )
    both, own = form != "FULL_MATRIX", _OWN_COMMENT.search(file.fields.get("COMMENT", ""))
    spellings = Counter(chain.from_iterable(words for _, words in section))
    may_lack_arcs = own or draft.options.no_arc is not None
    check_arcs((found - file.n - (max(spellings.values(), default=0) if may_lack_arcs else 0)) * (1 + both))
    values = {text: parse_number(text) for text in spellings}
    repeated = {value for text, value in values.items() if value is not None and spellings[text] > file.n}
    stand_in = choose_stand_in(int(own[1]) if own else None, repeated, draft)
    absent = {text for text, value in values.items() if stand_in is not None and value == stand_in}
    decimals, unweighted = min(int(own[2]), MAX_DECIMALS + 13) if own else 0, draft.is_unweighted()
    entries = ((number, word) for number, words in section for word in words)
    for (tail, head), (number, word) in zip(cells, entries, strict=True):
        if tail != head and word not in absent:
            value = values[word]
            weight = word if value is None else Decimal(value).scaleb(-decimals) if decimals else value
            draft.join(tail, head, 1 if unweighted else weight, number, both)
    if both:
        draft.note("The file is symmetric: each entry became both arcs.")


def _coordinates(file: _File, name: str) -> list[list[float]]:
    places: dict[int, list[float]] = {}
    lines = [(number, words) for number, words in file.sections.get(name, []) if words]
    first = 0 if lines and lines[0][1][0] == "0" else 1
    for number, words in lines:
        vertex = vertex_number(words[0], file.n, number, first)
        coordinates = [parse_number(word) for word in words[1:4]]
        usable = [
            float(value) for value in coordinates if value is not None and abs(float(value)) <= MAX_COORDINATE
        ]
        if len(usable) < max(2, len(coordinates)):
            raise InputError(f"Expected a vertex and its coordinates, not {quoted(' '.join(words))}.", number)
        if places.setdefault(vertex, usable) is not usable:
            raise InputError(f"Vertex {words[0]} is listed twice.", number)
    if name in file.sections and len(places) != file.n:
        raise InputError(f"DIMENSION is {file.n}, but {name} lists {len(places)}.", file.sections[name][0][0])
    return [places[vertex] for vertex in sorted(places)]


def _geometric(file: _File, draft: Draft) -> None:
    kind = file.word("EDGE_WEIGHT_TYPE")
    if kind not in DISTANCES:
        raise InputError(f"The EDGE_WEIGHT_TYPE {quoted(kind)} is not one of {', '.join(DISTANCES)}.")
    places = [
        [*place, 0][: 3 if kind.endswith("3D") else 2] for place in _coordinates(file, "NODE_COORD_SECTION")
    ]
    unweighted = draft.is_unweighted()
    for one, other in combinations(range(file.n), 2):
        draft.join(one, other, 1 if unweighted else DISTANCES[kind](places[one], places[other]), both=True)
    draft.note(f"Weights are the {kind} distances between the coordinates, the same both ways.")


def _listed_edges(file: _File, draft: Draft) -> None:
    section = file.sections["EDGE_DATA_SECTION"]
    check_arcs(sum(len(words) for _, words in section) // 2 - file.n)
    lists: list[list[int]] = [[]]
    for number, words in section:
        for word in words:
            if word == "-1":
                lists.append([])
            else:
                lists[-1].append(vertex_number(word, file.n, number))
    if file.word("EDGE_DATA_FORMAT") == "ADJ_LIST":
        edges = [(listed[0], other) for listed in lists for other in listed[1:]]
    elif len(ends := list(chain.from_iterable(lists))) % 2:
        raise InputError("The last edge has only one end.", section[-1][0])
    else:
        edges = list(pairwise(ends))[::2]
    both = not draft.choose_directed(file.word("TYPE") == "ATSP")
    check_arcs(len(edges) * (1 + both))
    places, distance = _coordinates(file, "NODE_COORD_SECTION"), DISTANCES.get(file.word("EDGE_WEIGHT_TYPE"))
    if not (places and distance):
        draft.note("The file has no weights, so every arc weighs 1.")
    for one, other in edges:
        draft.join(
            one, other, distance(places[one][:2], places[other][:2]) if places and distance else 1, both=both
        )


def write(graph: Digraph, *, symmetric: bool = False) -> str:
    """A full matrix of integers. A missing arc weighs so much that every real tour is lighter."""
    costs = [cost for _, _, cost in graph.arcs] or [0]
    missing = graph.n * max(0, *costs) - graph.n * min(0, *costs) + 1
    rows = [" ".join(str(graph.costs.get((u, v), missing)) for v in range(graph.n)) for u in range(graph.n)]
    return _document(
        graph,
        "TSP" if symmetric else "ATSP",
        [
            f"COMMENT: atsp-viz: {missing} means no arc; weights are scaled by 10^{graph.decimals}",
            "EDGE_WEIGHT_TYPE: EXPLICIT",
            "EDGE_WEIGHT_FORMAT: FULL_MATRIX",
            "EDGE_WEIGHT_SECTION",
            *rows,
        ],
    )


def write_tour(graph: Digraph, tour: Tour) -> str:
    weight = graph.weight_text(graph.tour_cost(tour))
    numbers = [str(vertex + 1) for vertex in tour]
    return _document(graph, "TOUR", [f"COMMENT: weight {weight}", "TOUR_SECTION", *numbers, "-1"])


def _document(graph: Digraph, kind: str, body: Sequence[str]) -> str:
    name = re.sub(r"[^A-Za-z0-9]+", "-", graph.title).strip("-")[:60] or "graph"
    return "\n".join([f"NAME: {name}", f"TYPE: {kind}", f"DIMENSION: {graph.n}", *body, "EOF", ""])
