"""Where vertices go. Every page asks here, so a vertex keeps its place from page to page."""

from functools import lru_cache
from math import cos, pi, sin
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from atsp_viz.graph import Digraph, Point
from atsp_viz.graph.switching import in_interface, interface_graph, out_interface

Points = NDArray[np.float64]
_Complex = NDArray[np.complexfloating[Any, Any]]
Links = tuple[tuple[int, int], ...]

ARC_LENGTH = 140  # about what a layout gives an arc, in the units of saved positions
_MOST_POLISHED = 30
_MOST_STRESSED = 300


def vertex_positions(graph: Digraph) -> tuple[Point, ...]:
    """The saved positions, unless there are none or two vertices share one."""
    if graph.positions and len(set(graph.positions)) == graph.n:
        return graph.positions
    return tidy_positions(graph)


def tidy_positions(graph: Digraph) -> tuple[Point, ...]:
    if graph.n > _MOST_STRESSED or graph.m > graph.n * max(graph.n / 2, 3) or graph.m > 1_500:
        return ring(graph.n)
    return untangle(graph.n, tuple(sorted({(min(u, v), max(u, v)) for u, v, _ in graph.arcs})))


def ring(n: int) -> tuple[Point, ...]:
    """Clockwise from the top."""
    radius = ARC_LENGTH * max(1, n / (2 * pi))
    return tuple(
        (round(radius * sin(2 * pi * k / n)), round(-radius * cos(2 * pi * k / n))) for k in range(n)
    )


@lru_cache(maxsize=128)
def untangle(n: int, links: Links) -> tuple[Point, ...]:
    """A landscape layout of an undirected graph: least stress first, then fewer crossings and near misses."""
    if n < 3 or not links:
        return ring(n) if n != 2 else ((-ARC_LENGTH, 0), (ARC_LENGTH, 0))
    points = _landscape(_least_stress(n, links))
    if n <= _MOST_POLISHED:
        points = polish(points, np.array(links), rounds=max(2, min(8, 400 // len(links))))
    points = spread(points, 0.6 / n**0.5)
    points *= ARC_LENGTH * n**0.5
    return tuple((round(x), round(y)) for x, y in points.tolist())


def _least_stress(n: int, links: Links) -> Points:
    undirected = nx.Graph(links)
    undirected.add_nodes_from(range(n))
    reached = dict(nx.all_pairs_shortest_path_length(undirected))
    # Separate pieces sit just beyond the longest distance, not infinitely far away.
    apart = max(max(distances.values()) for distances in reached.values()) * 0.7 + 1
    distances = {u: {v: reached[u].get(v, apart) for v in range(n)} for u in range(n)}
    places = nx.kamada_kawai_layout(undirected, dist=distances)
    return np.array([places[vertex] for vertex in range(n)])


def _landscape(points: Points) -> Points:
    """Turned so that the long axis is level, and stretched to fill a 1.3 by 1 box."""
    centred = points - points.mean(axis=0)
    turned = centred @ np.linalg.eigh(centred.T @ centred)[1][:, ::-1]
    turned *= np.where(turned[0] > 0, -1, 1)
    spans = np.ptp(turned, axis=0)
    return np.asarray((turned - turned.min(axis=0)) / np.maximum(spans, spans[0] / 4) * (1.3, 1))


def spread(points: Points, gap: float) -> Points:
    """Push apart the points that are closer than `gap`."""
    points = points + np.random.default_rng(0).normal(0, gap / 1000, points.shape)
    for _ in range(40):
        offsets = points[:, None] - points[None]
        distances = np.linalg.norm(offsets, axis=2) + np.eye(len(points)) * gap
        if distances.min() > gap * 0.97:
            break
        points += (offsets * (np.maximum(gap - distances, 0) / distances)[..., None]).sum(axis=1) * 0.4
    return points


def polish(points: Points, links: NDArray[np.int64], rounds: int, stride: float = 0.4) -> Points:
    """Move one vertex at a time to the least cluttered of some trial places in the box."""
    points, rng = points.copy(), np.random.default_rng(0)
    for turn in range(rounds):
        for vertex in range(len(points)):
            trials = points[vertex] + rng.normal(0, stride / (1 + turn), (40, 2))
            trials = np.vstack([points[vertex], np.clip(trials, 0, (1.3, 1))])
            points[vertex] = trials[np.argmin(clutter(points, links, vertex, trials))]
    return points


def clutter(points: Points, links: NDArray[np.int64], vertex: int, trials: Points) -> Points:
    """For each trial place of a vertex: its crossings, near misses, close neighbours and long links."""
    room = 1 / len(points) ** 0.5
    # As complex numbers, which numpy handles several times faster than pairs.
    places, here = points @ (1, 1j), (trials @ (1, 1j))[:, None, None]
    own = (links == vertex).any(axis=1)
    adjacent, (a, b) = links[own].sum(axis=1) - vertex, places[links[~own].T]
    there, others = places[adjacent][:, None], np.delete(np.arange(len(points)), vertex)
    crossed = (_side(here, there, a) * _side(here, there, b) < 0) & (
        _side(a, b, here) * _side(a, b, there) < 0
    )
    grazed = _shortfall(places[others], here, there, room * 0.45) * (others != adjacent[:, None])
    grazing = _shortfall(here, a, b, room * 0.45)
    near = np.maximum(0, 1 - abs(here - places[others]) / (room * 1.05))
    lengths = abs(here - there) / room
    terms = (crossed, 7 * grazed**2, 7 * grazing**2, 25 * near**2, 0.08 * lengths**2)
    return np.asarray(sum(term.sum((1, 2)) for term in terms))


def _side(start: _Complex, end: _Complex, point: _Complex) -> Points:
    return np.asarray(((end - start).conj() * (point - start)).imag)


def _shortfall(point: _Complex, start: _Complex, end: _Complex, room: float) -> Points:
    """From 0 where a point is `room` away from a segment to 1 where it is on it."""
    along, towards = end - start, point - start
    share = ((towards * along.conj()).real / (abs(along) ** 2 + 1e-12)).clip(0, 1)
    return np.asarray(np.maximum(0, 1 - abs(share * along - towards) / room))


def interface_places(graph: Digraph) -> tuple[Point, ...]:
    """The interface graph untangled, so that walks look like paths and circuits like rings."""
    if graph.n > _MOST_STRESSED / 2:
        return ring(2 * graph.n)
    return untangle(
        2 * graph.n, tuple((out_interface(tail), in_interface(head)) for tail, head, _ in graph.arcs)
    )


def interface_columns(graph: Digraph) -> list[Point]:
    """Out-interfaces on the left and in-interfaces on the right, ordered for few crossings."""
    neighbours = interface_graph(graph)
    sides = [list(range(side, 2 * graph.n, 2)) for side in (0, 1)]
    height = [interface // 2 for interface in range(2 * graph.n)]
    # Starting from a depth-first order keeps each circuit together; sweeps alone can leave two interleaved.
    order = nx.dfs_preorder_nodes(nx.from_dict_of_lists(dict(enumerate(neighbours))))
    for place, interface in enumerate(order):
        height[interface] = place
    for side in sides * 6:
        side.sort(
            key=lambda i: (sum(height[j] for j in neighbours[i]) / (len(neighbours[i]) or 1), height[i])
        )
        for place, interface in enumerate(side):
            height[interface] = place
    return [(interface % 2 * 100, place * 10) for interface, place in enumerate(height)]
