"""The files that a graph and its tour can be saved as."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from atsp_viz.formats import dot, graphml, native, tsplib
from atsp_viz.formats.tables.rows import guarded
from atsp_viz.graph import Digraph, Tour
from atsp_viz.graph.digraph import cycle_arcs

_PLAIN = re.compile(r"\w(?:[\w .]*\w)?")


class Writer(NamedTuple):
    title: str
    extension: str
    mime: str
    write: Callable[[Digraph], str]


def csv_text(text: str) -> str:
    """Text as a CSV cell that stays text. Numbers need no such care."""
    return text if _PLAIN.fullmatch(text) else '"' + guarded(text).replace('"', '""') + '"'


def csv_document(rows: Iterable[Iterable[str]]) -> str:
    """The byte-order mark makes Excel read it as UTF-8."""
    return "\ufeff" + "".join(",".join(cells) + "\r\n" for cells in rows)


def _as_csv(graph: Digraph) -> str:
    names = [csv_text(name) for name in graph.names]
    arcs = [(names[tail], names[head], graph.weight_text(cost)) for tail, head, cost in graph.arcs]
    alone = [(names[v], "", "") for v in range(graph.n) if not graph.successors[v] + graph.predecessors[v]]
    return csv_document([("source", "target", "weight"), *arcs, *alone])


def tour_as_text(graph: Digraph, tour: Tour) -> str:
    """The tour's arcs in order, as an edge list that the app reads back."""
    lines = [f"# A tour of weight {graph.weight_text(graph.tour_cost(tour))}"]
    for arc in cycle_arcs(tour):
        tail, head = (csv_text(graph.names[vertex]) for vertex in arc)
        lines.append(f"{tail}\t{head}\t{graph.weight_text(graph.costs[arc])}")
    return "\n".join(lines) + "\n"


WRITERS = {
    "atsp-viz": Writer("JSON (keeps everything)", "json", "application/json", native.write),
    "csv": Writer("CSV", "csv", "text/csv", _as_csv),
    "graphml": Writer("GraphML", "graphml", "application/xml", graphml.write),
    "dot": Writer("DOT", "dot", "text/vnd.graphviz", dot.write),
    "tsplib": Writer("TSPLIB", "atsp", "text/plain", tsplib.write),
}
