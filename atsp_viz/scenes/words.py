"""Phrases that several scenes use."""

from collections.abc import Iterable, Sequence

from atsp_viz.graph import Digraph
from atsp_viz.graph.switching import is_out, vertex_of
from atsp_viz.prose import listing


def arcs_text(
    graph: Digraph, arcs: Iterable[tuple[int, int]], conjunction: str = "and", most: int = 5
) -> str:
    return listing((graph.arc_name(*arc) for arc in arcs), conjunction, most)


def route_text(graph: Digraph, arcs: Sequence[tuple[int, int]], most: int = 6) -> str:
    """Arcs in their order along a switching walk."""
    names = [graph.arc_name(*arc) for arc in arcs]
    return ", ".join(names if len(names) <= most else [*names[: most - 2], "…", names[-1]])


def path_text(graph: Digraph, vertices: Sequence[int], most: int = 13) -> str:
    """A→B→C, with the middle left out of a long one."""
    names = [graph.names[vertex] for vertex in vertices]
    return "→".join(names if len(names) <= most else [*names[: most - 3], "…", *names[-2:]])


def cycle_text(graph: Digraph, cycle: Sequence[int], most: int = 13) -> str:
    return path_text(graph, [*cycle, cycle[0]], most)


def cycles_text(graph: Digraph, cycles: Iterable[Sequence[int]]) -> str:
    return listing((cycle_text(graph, cycle, most=7) for cycle in cycles), most=4)


def interface_text(graph: Digraph, interface: int) -> str:
    return f"{graph.names[vertex_of(interface)]}-{'out' if is_out(interface) else 'in'}"


def set_text(graph: Digraph, vertices: Sequence[int], most: int = 9) -> str:
    names = [graph.names[vertex] for vertex in vertices]
    return "{" + ", ".join(names if len(names) <= most else [*names[:2], "…", *names[3 - most :]]) + "}"
