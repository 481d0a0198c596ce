"""GML, as yEd, Gephi, igraph and networkx write it.

networkx's reader refuses names outside ASCII, repeated labels and parallel edges, which such files have.
"""

import re
from html import unescape
from typing import Any

from atsp_viz.errors import InputError
from atsp_viz.formats.attributed import Edge, Node, assemble
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs, check_nesting, check_vertices
from atsp_viz.formats.numerals import point
from atsp_viz.formats.tokens import Tokens

_TOKEN = re.compile(r'(?P<skip>#[^\n]*)|(?P<string>"[^"]*")|(?P<word>[^\s\[\]"]+)|(?P<mark>\S)')
_ENTITY = re.compile(r"&#?\w{1,10};")

Block = list[tuple[str, Any, int]]  # each key, its text or block, and its line


def read(text: str, draft: Draft) -> None:
    for key, check in (("node", check_vertices), ("edge", check_arcs)):
        check(len(re.findall(rf"{key}\s*\[", text)))
    tokens = Tokens(text, _TOKEN)
    top = _block(tokens, 0)
    if tokens.kind != "end":
        raise tokens.unexpected("a key")
    graphs = [value for key, value, _ in top if key.lower() == "graph" and isinstance(value, list)]
    if not graphs:
        raise InputError("The GML file has no “graph [ … ]”.")
    if len(graphs) > 1:
        draft.note(f"The file holds {len(graphs)} graphs. The first was read.")
    nodes, edges = [], []
    for key, block, line in graphs[0]:
        fields = _fields(block)
        if key == "node" and "isGroup" not in fields:
            graphics = _inner(block, "graphics")
            label = _label(block) or fields.get("name", "")
            place = point(graphics.get("x", fields.get("x")), graphics.get("y", fields.get("y")))
            nodes.append(Node(_required(fields, "id", line), label, place))
        elif key == "edge":
            tail, head = _required(fields, "source", line), _required(fields, "target", line)
            edges.append(Edge(tail, head, fields | ({"label": _label(block)} if _label(block) else {}), line))
    about = _fields(graphs[0])
    draft.title = about.get("label") or about.get("name", "")
    assemble(draft, nodes, edges, about.get("directed", "0") != "0")  # GML is undirected unless it says so


def _block(tokens: Tokens, depth: int) -> Block:
    check_nesting(depth, tokens.line)
    block: Block = []
    while tokens.kind == "word":
        line, key = tokens.line, tokens.take()
        if tokens.accept("["):
            block.append((key, _block(tokens, depth + 1), line))
            tokens.expect("]")
        elif tokens.kind in ("string", "word"):
            block.append(
                (key, _ENTITY.sub(lambda entity: unescape(entity[0]), tokens.take().strip('"')), line)
            )
        else:
            raise tokens.unexpected(f"a value for “{key[:40]}”")
    return block


def _fields(block: Block | str) -> dict[str, str]:
    return {} if isinstance(block, str) else {key: value for key, value, _ in block if isinstance(value, str)}


def _inner(block: Block | str, name: str) -> dict[str, str]:
    return (
        {} if isinstance(block, str) else next((_fields(inner) for key, inner, _ in block if key == name), {})
    )


def _label(block: Block | str) -> str:
    return _fields(block).get("label") or _inner(block, "LabelGraphics").get("text", "")


def _required(fields: dict[str, str], key: str, line: int) -> str:
    if key not in fields:
        raise InputError(f"This {'node' if key == 'id' else 'edge'} has no “{key}”.", line)
    return fields.pop(key)
