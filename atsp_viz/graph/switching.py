"""Interfaces, the interface graph, and switching walks and circuits (section 3.1 of the paper).

The out-interface of vertex v has number 2v and its in-interface 2v + 1, so that sorting
interfaces sorts their vertices.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from atsp_viz.graph.digraph import Digraph

InterfaceGraph = Sequence[Collection[int]]  # each interface's neighbours; its size is their number


def out_interface(vertex: int) -> int:
    return 2 * vertex


def in_interface(vertex: int) -> int:
    return 2 * vertex + 1


def vertex_of(interface: int) -> int:
    return interface >> 1


def is_out(interface: int) -> bool:
    return not interface & 1


def arc_between(one: int, other: int) -> tuple[int, int]:
    """The (tail, head) that an edge of the interface graph stands for."""
    return (other >> 1, one >> 1) if one & 1 else (one >> 1, other >> 1)


def interface_graph(graph: Digraph) -> list[list[int]]:
    """The bipartite graph with an edge from u's out-interface to v's in-interface for each arc u→v."""
    neighbours: list[list[int]] = [[] for _ in range(2 * graph.n)]
    for tail, head, _ in graph.arcs:
        neighbours[out_interface(tail)].append(in_interface(head))
        neighbours[in_interface(head)].append(out_interface(tail))
    return neighbours


@dataclass(frozen=True)
class Switching:
    """A switching walk or circuit: k arcs through k + 1 interfaces. A circuit repeats its first one."""

    interfaces: tuple[int, ...]
    is_circuit: bool

    def __len__(self) -> int:
        return len(self.interfaces) - 1

    @property
    def arcs(self) -> list[tuple[int, int]]:
        return [arc_between(one, other) for one, other in pairwise(self.interfaces)]

    @property
    def halves(self) -> tuple[list[tuple[int, int]], list[tuple[int, int]]]:
        """The odd- and the even-numbered arcs. A tour takes exactly one of the two (Lemma 3.1)."""
        arcs = self.arcs
        return arcs[::2], arcs[1::2]


def follow(neighbours: InterfaceGraph, start: int, second: int) -> list[int]:
    """The interfaces met from `start` through `second`, up to one whose size is not 2 or back to `start`."""
    path = [start, second]
    previous, current = start, second
    while current != start and len(neighbours[current]) == 2:
        one, other = neighbours[current]
        previous, current = current, other if one == previous else one
        path.append(current)
    return path


def circuits_among(neighbours: InterfaceGraph, interfaces: Iterable[int]) -> Iterator[Switching]:
    """The circuits through `interfaces`, none of which may lie on a walk."""
    seen: set[int] = set()
    for start in interfaces:
        if start not in seen:
            path = follow(neighbours, start, min(neighbours[start]))
            seen.update(path)
            yield Switching(tuple(path), is_circuit=True)


def switching_partition(graph: Digraph) -> list[Switching]:
    """The arcs split into walks, then circuits, in linear time (Lemma 3.2).

    The paper assumes that no interface has size 1. Here a walk ends at any interface whose size is not 2.
    """
    neighbours = interface_graph(graph)
    walks = []
    last_edges: set[tuple[int, int]] = set()
    on_walk = [len(adjacent) != 2 for adjacent in neighbours]
    for start, adjacent in enumerate(neighbours):
        if len(adjacent) == 2:
            continue
        for second in adjacent:
            if (start, second) not in last_edges:
                path = follow(neighbours, start, second)
                last_edges.add((path[-1], path[-2]))
                for interface in path:
                    on_walk[interface] = True
                walks.append(Switching(tuple(path), is_circuit=False))
    rest = (interface for interface, used in enumerate(on_walk) if not used)
    return [*walks, *circuits_among(neighbours, rest)]
