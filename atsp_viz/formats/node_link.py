"""JSON: the app's own, node-link data as networkx, D3, vis and Cytoscape write it, and bare lists."""

import re
from collections.abc import Mapping
from typing import Any

from atsp_viz.errors import InputError
from atsp_viz.formats import native
from atsp_viz.formats.attributed import Edge, Node, assemble
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.json_text import parse_json
from atsp_viz.formats.limits import check_arcs, check_vertices
from atsp_viz.formats.numerals import point
from atsp_viz.formats.tables import read_table
from atsp_viz.formats.tables.rows import Row, check_row_count
from atsp_viz.graph import Point

_ARC_LISTS = ("links", "edges", "arcs")
_ENDS = (("source", "target"), ("from", "to"), ("tail", "head"), ("src", "dst"), ("start", "end"), ("u", "v"))
_WRAPPERS = ("data", "attributes", "metadata", "properties", "value")
_INNERMOST = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_LITERAL = re.compile(r""""([^"]*)"|'([^']*)'|([^\s,]+)""")


def read(text: str, draft: Draft) -> None:
    try:
        document = parse_json(text)
    except InputError as error:
        if (
            error.line is None
            or ":" in text
            or text.count("[") != text.count("]")
            or not _INNERMOST.search(text)
        ):
            raise
        read_table(_literal_rows(text), draft)
        return
    if native.is_native(document):
        native.read_document(document, draft)
    elif isinstance(document, list) and all(isinstance(item, list) for item in document):
        _read_lists(document, draft)
    elif isinstance(document, list | dict):
        _read_object({"links": document} if isinstance(document, list) else document, draft)
    else:
        raise InputError("The JSON holds a single value, not a graph.")


def _literal_rows(text: str) -> list[Row]:
    """Rows copied from a program: [[inf, 1], [2, inf]], {{0, 1}, {2, 0}} or [("A", "B", 3), …]."""
    rows, line, counted = [], 1, 0
    for match in _INNERMOST.finditer(text):
        line, counted = line + text.count("\n", counted, match.start()), match.start()
        cells = ["".join(groups) for groups in _LITERAL.findall(match[1])]
        rows.append(Row(line, [cell.removeprefix("np.").removeprefix("math.") for cell in cells]))
        check_row_count(len(rows))
    return rows


def _read_lists(lists: list[Any], draft: Draft) -> None:
    check_row_count(len(lists))
    if any(not isinstance(row, list) or {list, dict} & set(map(type, row)) for row in lists):
        raise InputError("Expected lists of names and numbers, but the JSON nests further.")
    cells = [["" if cell is None else str(cell) for cell in row] for row in lists]
    read_table([Row(number, row) for number, row in enumerate(cells, 1)], draft)


def _read_object(document: dict[str, Any], draft: Draft) -> None:
    for wrapper in ("graph", "elements"):
        inner = document.get(wrapper)
        if isinstance(inner, dict) and any(key in inner for key in _ARC_LISTS):
            document = document | inner
    arcs = next((document[key] for key in _ARC_LISTS if isinstance(document.get(key), list)), None)
    listed = document.get("nodes", document.get("vertices", []))
    if arcs is None:
        matrix = next((rows for key, rows in document.items() if "matrix" in key.lower()), None)
        if isinstance(matrix, list):
            return _read_lists(matrix, draft)
        arcs, listed = _adjacency(document), []
    if isinstance(listed, dict):
        listed = [_flat(fields) | {"id": key} for key, fields in listed.items()]
    if not isinstance(listed, list):
        raise InputError('The "nodes" should be a list.')
    check_vertices(len(listed))
    check_arcs(len(arcs))
    nodes = [_node(item, at) for at, item in enumerate(listed)]
    edges = [_edge(item, number) for number, item in enumerate(arcs, 1)]
    ends, places = (
        {end for edge in edges for end in edge[:2]},
        {str(at): node.id for at, node in enumerate(nodes)},
    )
    if not ends <= {node.id for node in nodes} and ends <= places.keys():
        draft.note("The ends of arcs were taken as positions in the list of nodes.")
        edges = [edge._replace(tail=places[str(edge.tail)], head=places[str(edge.head)]) for edge in edges]
    title = _flat(document.get("graph")).get("name")
    draft.title = title if isinstance(title, str) else ""
    directed = document.get("directed")
    return assemble(draft, nodes, edges, directed if isinstance(directed, bool) else None)


def _adjacency(document: dict[str, Any]) -> list[Any]:
    """Arcs from {"A": {"B": 3}} or {"A": ["B"]}."""
    if not document or "nodes" in document or not all(isinstance(v, dict | list) for v in document.values()):
        raise InputError('The JSON has no list of arcs. Expected one under "links" or "edges".')
    check_arcs(sum(map(len, document.values())))
    return [
        [tail, *(entry if isinstance(entry, list | tuple) else [entry])]
        for tail, heads in document.items()
        for entry in (heads.items() if isinstance(heads, dict) else heads)
    ]


def _flat(item: Any) -> dict[str, Any]:
    """An object's fields, with those that some programs wrap one level down."""
    fields = dict(item) if isinstance(item, dict) else {}
    for wrapper in _WRAPPERS:
        if isinstance(fields.get(wrapper), dict):
            fields = fields.pop(wrapper) | fields
    return fields


def position_in(fields: Mapping[Any, Any]) -> Point | None:
    place = fields.get("position", fields.get("pos", fields))
    if isinstance(place, Mapping):
        return point(place.get("x"), place.get("y"))
    try:
        return point(place[0], place[1], upwards=True) if not isinstance(place, str) else None
    except (TypeError, LookupError):
        return None


def _node(item: Any, at: int) -> Node:
    if not isinstance(item, dict):
        return Node(_name(item, f"Node {at + 1}"))
    fields = _flat(item)
    label = next((str(fields[key]) for key in ("label", "name") if fields.get(key) is not None), "")
    key = fields.get("id", fields.get("key", fields.get("name", label or at)))
    return Node(_name(key, f"Node {at + 1}"), label, position_in(fields))


def _edge(item: Any, number: int) -> Edge:
    if isinstance(item, list) and len(item) in (2, 3):
        data = (
            item[2]
            if item[2:] and isinstance(item[2], dict)
            else dict(zip(["weight"], item[2:], strict=False))
        )
        item = data | {"source": item[0], "target": item[1]}
    fields = _flat(item)
    for keys in _ENDS:
        if all(key in fields for key in keys):
            tail, head = (_name(fields.pop(key), f"An end of arc {number}") for key in keys)
            return Edge(tail, head, fields)
    raise InputError(f'Arc {number} needs a "source" and a "target", or a "from" and a "to".')


def _name(value: Any, owner: str) -> str:
    if isinstance(value, dict):  # D3 replaces each end by its node once a layout has run
        value = value.get("id", value.get("name"))
    if value is None:
        raise InputError(f"{owner} needs a name.")
    return f"({', '.join(map(str, value))})" if isinstance(value, list) else str(value)
