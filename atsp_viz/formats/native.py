"""The app's own JSON file: names, exact weights and positions."""

import json
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from atsp_viz.errors import InputError
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs, check_vertices
from atsp_viz.formats.numerals import compact, point, quoted
from atsp_viz.graph import Digraph

FORMAT = "atsp-viz"
VERSION = 1


def to_document(graph: Digraph) -> dict[str, Any]:
    """The graph as data that `json.dumps` takes.

    A weight has at most 13 digits, so a float prints as exactly those digits.
    """
    vertices: list[dict[str, Any]] = [{"name": name} for name in graph.names]
    for vertex, (x, y) in zip(vertices, graph.positions or (), strict=False):
        vertex.update(x=compact(x), y=compact(y))
    arcs = []
    for tail, head, cost in graph.arcs:
        weight = graph.weight(cost)
        arcs.append([graph.names[tail], graph.names[head], weight if type(weight) is int else float(weight)])
    about = {"title": graph.title, "description": graph.description}
    return {"format": FORMAT, "version": VERSION, **about, "vertices": vertices, "arcs": arcs}


def write(graph: Digraph) -> str:
    """The file, with one vertex or arc a line so that it reads and diffs well."""
    fields = []
    for key, value in to_document(graph).items():
        if value and isinstance(value, list):
            items = ",\n".join(f"    {json.dumps(item, ensure_ascii=False)}" for item in value)
            fields.append(f'  "{key}": [\n{items}\n  ]')
        else:
            fields.append(f'  "{key}": {json.dumps(value, ensure_ascii=False)}')
    return "{\n" + ",\n".join(fields) + "\n}\n"


def is_native(document: object) -> bool:
    return isinstance(document, Mapping) and document.get("format") == FORMAT


def from_document(document: Mapping[str, Any]) -> Digraph:
    draft = Draft()
    read_document(document, draft)
    return draft.finish()


def read_document(document: Any, draft: Draft) -> None:
    if not is_native(document):
        raise InputError(f'This is not a file of this app: it lacks "format": "{FORMAT}".')
    _check_version(document.get("version"))
    vertices, arcs = _list(document, "vertices"), _list(document, "arcs")
    check_vertices(len(vertices))
    check_arcs(len(arcs))
    draft.title, draft.description = _text(document, "title"), _text(document, "description")
    index: dict[str, int] = {}
    for number, vertex in enumerate(vertices, 1):
        fields = vertex if isinstance(vertex, Mapping) else {"name": vertex}
        name = _name(fields.get("name"), f"Vertex {number}")
        if name in index:
            raise InputError(f"Two vertices are named {quoted(name)}.")
        index[name] = draft.builder.add_vertex(name, point(fields.get("x"), fields.get("y")))
    both = draft.options.directed is False and not draft.choose_directed(True)
    unweighted = draft.is_unweighted()
    for number, arc in enumerate(arcs, 1):
        if not isinstance(arc, list | tuple) or len(arc) != 3:
            raise InputError(f'Arc {number} should be [from, to, weight], as in ["A", "B", 3].')
        tail, head = (_name(end, f"An end of arc {number}") for end in arc[:2])
        if tail not in index or head not in index:
            unknown = quoted(head if tail in index else tail)
            raise InputError(f'Arc {number} uses {unknown}, which is not among the "vertices".')
        draft.join(index[tail], index[head], 1 if unweighted else arc[2], both=both)


def _check_version(version: object) -> None:
    if type(version) is not int or version < 1:
        raise InputError(f'The file needs a whole "version" number, such as {VERSION}.')
    if version > VERSION:
        raise InputError(
            f"The file is in version {version} of the format, and this app reads version {VERSION}. "
            "It was saved by a newer atsp-viz: update the app to open it."
        )


def _list(document: Mapping[str, Any], key: str) -> list[Any]:
    items = document.get(key)
    if not isinstance(items, list):
        raise InputError(f'The file needs a list of "{key}".')
    return items


def _text(document: Mapping[str, Any], key: str) -> str:
    text = document.get(key) or ""
    if not isinstance(text, str):
        raise InputError(f'The "{key}" should be text.')
    return text


def _name(value: object, owner: str) -> str:
    if type(value) not in (str, int, Decimal):
        raise InputError(f"{owner} needs a name.")
    return str(value)
