"""What GraphML, GML, DOT, JSON and networkx share: vertices with labels, and arcs with attributes."""

import re
from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from atsp_viz.errors import InputError
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs, check_vertices
from atsp_viz.formats.numerals import is_numeric, quoted
from atsp_viz.formats.options import NONE
from atsp_viz.formats.vocabulary import NOT_WEIGHTS, WEIGHT_WORDS, key_of, weight_rank
from atsp_viz.graph import Point
from atsp_viz.graph.builder import distinct_names
from atsp_viz.prose import count, listing

_MOST_ATTRIBUTES = 50  # offered as weights; each costs a pass over the arcs
_WITH_UNIT = re.compile(r"\s*([-+]?[\d.,]{1,40})\s*([^\W\d]{1,10}|%)\s*")


class Node(NamedTuple):
    id: Hashable
    label: str = ""
    position: Point | None = None


class Edge(NamedTuple):
    tail: Hashable
    head: Hashable
    attributes: Mapping[str, object]
    line: int | None = None
    directed: bool | None = None  # where it overrides the graph's direction


def assemble(draft: Draft, nodes: Sequence[Node], edges: Sequence[Edge], directed: bool | None) -> None:
    """Add the vertices in their order, then the arcs. `directed` is what the file declares, if anything."""
    check_vertices(len(nodes))
    if edges and len(directions := {edge.directed for edge in edges}) == 1 and None not in directions:
        directed = edges[0].directed
    one_way = draft.choose_directed(directed)
    free = draft.options.directed is None
    both = [not (edge.directed if free and edge.directed is not None else one_way) for edge in edges]
    check_arcs(len(edges) + sum(both))
    if exceptions := both.count(one_way):
        way = "both ways" if one_way else "one way"
        draft.note(f"The file mixes directions, and {count(exceptions, 'edge')} went {way}, as marked.")
    index = _add_vertices(draft, nodes, edges)
    for edge, weight, two_way in zip(edges, _weights(draft, edges), both, strict=True):
        draft.join(index[edge.tail], index[edge.head], weight, edge.line, two_way)


def _add_vertices(draft: Draft, nodes: Sequence[Node], edges: Sequence[Edge]) -> dict[Hashable, int]:
    declared = {node.id: node for node in nodes}
    if len(declared) < len(nodes):
        [(repeated, _)] = Counter(node.id for node in nodes).most_common(1)
        raise InputError(f"Two vertices have the id {quoted(repeated)}.")
    implied = {end: None for edge in edges for end in edge[:2] if end not in declared}
    check_vertices(len(declared) + len(implied))
    if declared and implied:
        draft.note(f"Added vertices that only arcs mention: {listing(map(quoted, implied))}.")
    nodes = [*nodes, *map(Node, implied)]
    wanted = [str(node.id) for node in nodes]
    labels = [node.label or str(node.id) for node in nodes]
    sources = {"labels": "Labels", "ids": "Ids"}
    if labels != wanted and draft.choose("names", "Vertex names", "labels", sources) == "labels":
        draft.note("Vertices are named by their labels, not their ids.")
        wanted = labels
    names = distinct_names(wanted)
    if renamed := [new for old, new in zip(wanted, names, strict=True) if old != new]:
        draft.note(f"Vertices that share a name stay apart, as {listing(map(quoted, renamed))}.")
    placed = len({node.position for node in nodes}) > 1  # programs write 0, 0 for "not laid out"
    return {
        node.id: draft.builder.add_vertex(name, node.position if placed else None)
        for node, name in zip(nodes, names, strict=True)
    }


def _weights(draft: Draft, edges: Sequence[Edge]) -> list[object]:
    """Each edge's weight, from the attribute that the user names or that is likeliest."""
    if not edges:
        return []
    carried = Counter(name for edge in edges for name in edge.attributes)
    columns = {name: _column(edges, name) for name, _ in carried.most_common(_MOST_ATTRIBUTES)}
    numeric = {name: sum(map(is_numeric, values)) for name, values in columns.items()}
    usable = [name for name in columns if numeric[name]]
    offered = {name: name for name in usable} | {NONE: "Every arc weighs 1"}
    name = draft.choose("weight", "Weight", _likeliest(numeric, len(edges)), offered)
    if name == NONE:
        unused = f" Not used: {listing(map(quoted, carried))}." if carried else ""
        draft.note(f"No weights were read, so every arc weighs 1.{unused}")
        return [1] * len(edges)
    if name not in carried:
        has = f"They have {listing(map(quoted, carried), most=10)}" if carried else "They have none"
        raise InputError(f"No arc has the attribute {quoted(name)}. {has}.")
    others = [other for other in usable if other != name and key_of(other) not in NOT_WEIGHTS]
    if name != "weight" or others:
        rest = f", not {listing(map(quoted, others), 'or')}" if others else ""
        draft.note(f"Weights were taken from the attribute {quoted(name)}{rest}.")
    values = columns.get(name) or _column(edges, name)
    if bare := [edge for edge, value in zip(edges, values, strict=True) if value is None]:
        arcs = listing(f"{edge.tail!s:.40}→{edge.head!s:.40}" for edge in bare)
        draft.note(f"Gave the weight 1 to {count(len(bare), 'arc')} with no {quoted(name)}: {arcs}.")
    draft.choose_decimal_mark({value for value in values if isinstance(value, str)})
    return [1 if value is None else value for value in values]


def _column(edges: Sequence[Edge], name: str) -> list[object]:
    """One attribute of every edge, or None. Labels such as "4 km" lose their unit if all have the same."""
    values = [edge.attributes.get(name) for edge in edges]
    values = [None if isinstance(value, str) and not value.strip() else value for value in values]
    numbers: list[object] = []
    units = set()
    for value in values:
        if not (match := isinstance(value, str) and _WITH_UNIT.fullmatch(value)):
            return values
        numbers.append(match[1])
        units.add(match[2])
    return numbers if len(units) == 1 else values


def _likeliest(numeric: Mapping[str, int], arcs: int) -> str:
    """The attribute to weigh by, given how many arcs have a number under each."""
    names = sorted((name for name in numeric if key_of(name) not in NOT_WEIGHTS), key=weight_rank)
    called_weight = [name for name in names if key_of(name) == "weight"]
    complete = [name for name in names if numeric[name] == arcs]
    if called_weight and not (complete and key_of(complete[0]) in WEIGHT_WORDS):
        return called_weight[0]
    partial = [name for name in names if numeric[name] and weight_rank(name) <= weight_rank("label")]
    return [*complete, *partial, NONE][0]
