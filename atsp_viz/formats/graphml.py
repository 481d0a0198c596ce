"""GraphML, with yEd's labels and positions."""

import re
from io import StringIO
from xml.etree.ElementTree import Element, ParseError
from xml.parsers.expat import ErrorString
from xml.sax.saxutils import escape, quoteattr

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from atsp_viz.errors import InputError
from atsp_viz.formats.attributed import Edge, Node, assemble
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs, check_nesting, check_vertices
from atsp_viz.formats.numerals import compact, point
from atsp_viz.graph import Digraph, Point

_TRUTH = {"true": True, "1": True, "false": False, "0": False, "directed": True, "undirected": False}


def read(text: str, draft: Draft) -> None:
    check_vertices(len(re.findall(r"<node\s", text)))
    check_arcs(len(re.findall(r"<edge\s", text)))
    root = _parse(text)
    graphs = root.findall("graph")
    if root.tag != "graphml" or not graphs:
        raise InputError("This is XML, but it has no <graphml> with a <graph> in it.")
    if len(graphs) > 1:
        draft.note(f"The file holds {len(graphs)} graphs. The first was read.")
    if graphs[0].find(".//hyperedge") is not None:
        raise InputError("The file has hyperedges, which a digraph cannot hold.")
    keys = _Keys(root)
    edges = [
        Edge(
            _required(edge, "source"),
            _required(edge, "target"),
            keys.data_of(edge),
            directed=_TRUTH.get(edge.get("directed", "")),
        )
        for edge in graphs[0].iter("edge")
    ]
    ends = {end for edge in edges for end in edge[:2]}
    nodes = []
    for node in graphs[0].iter("node"):
        if node.find("graph") is None or node.get("id") in ends:  # a group is only a box around others
            data = {name.lower(): value for name, value in keys.data_of(node).items()}
            label = data.get("label") or data.get("name", "")
            nodes.append(Node(_required(node, "id"), label, _position(node, data)))
    about = keys.data_of(graphs[0])
    draft.title, draft.description = about.get("name", ""), about.get("description", "")
    assemble(draft, nodes, edges, _TRUTH.get(graphs[0].get("edgedefault", "")))


def _parse(text: str) -> Element:
    """The tree, with namespaces dropped from its tags."""
    stripped = text.lstrip()
    depth, element = 0, Element("")
    try:
        for event, element in iterparse(StringIO(stripped), ("start", "end")):
            depth += 1 if event == "start" else -1
            check_nesting(depth)
            element.tag = element.tag.rpartition("}")[2]
    except ParseError as error:
        line = error.position[0] + text.count("\n", 0, len(text) - len(stripped))
        raise InputError(f"This is not valid XML: {ErrorString(error.code)}.", line) from None
    except DefusedXmlException:
        raise InputError("The XML defines entities of its own, which are not read for safety.") from None
    except UnicodeError:
        raise InputError("The XML holds characters that are not valid text.") from None
    return element


class _Keys:
    def __init__(self, root: Element) -> None:
        keys = root.findall("key")
        self._names = {key.get("id"): key.get("attr.name") or key.get("id", "") for key in keys}
        self._defaults = {
            kind: {
                self._names[key.get("id")]: default
                for key in keys[:100]
                if key.get("for", "all") in (kind, "all") and (default := key.findtext("default", "").strip())
            }
            for kind in ("graph", "node", "edge")
        }

    def data_of(self, element: Element) -> dict[str, str]:
        values = dict(self._defaults[element.tag])
        values |= {name: value for name, value in element.items() if name in ("weight", "label")}
        for data in element.findall("data"):
            labels = [inner for inner in data.iter() if inner.tag in ("NodeLabel", "EdgeLabel")]
            name = "label" if labels else self._names.get(data.get("key"), data.get("key", ""))
            texts = [(inner.text or "").strip() for inner in labels or [data]]
            if any(texts):
                values[name] = next(filter(None, texts))
        return values


def _position(node: Element, data: dict[str, str]) -> Point | None:
    box = node.find("data//Geometry")
    if box is None:
        return point(data.get("x"), data.get("y"))
    corner, size = point(box.get("x"), box.get("y")), point(box.get("width"), box.get("height")) or (0, 0)
    return corner and (corner[0] + size[0] / 2, corner[1] + size[1] / 2)


def _required(element: Element, name: str) -> str:
    value = element.get(name)
    if value is None:
        raise InputError(f"A <{element.tag}> has no “{name}”.")
    return value


def write(graph: Digraph) -> str:
    def data(key: str, value: object) -> str:
        return f'<data key="{key}">{escape(str(value))}</data>'

    keys = [("name", "graph", "string"), ("description", "graph", "string"), ("x", "node", "double")]
    keys += [("y", "node", "double"), ("weight", "edge", "double" if graph.decimals else "long")]
    ids = [quoteattr(name) for name in graph.names]
    places = [data("x", compact(x)) + data("y", compact(y)) for x, y in graph.positions or ()] or [
        ""
    ] * graph.n
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(f'  <key id="{key}" for="{of}" attr.name="{key}" attr.type="{kind}"/>' for key, of, kind in keys),
        '  <graph edgedefault="directed">',
        f"    {data('name', graph.title)}{data('description', graph.description)}",
        *(f"    <node id={name}>{place}</node>" for name, place in zip(ids, places, strict=True)),
        *(
            f"    <edge source={ids[tail]} "
            f"target={ids[head]}>{data('weight', graph.weight_text(cost))}</edge>"
            for tail, head, cost in graph.arcs
        ),
        "  </graph>",
        "</graphml>",
    ]
    return "\n".join(lines) + "\n"
