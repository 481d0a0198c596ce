"""Layouts in which each vertex of G has become two or three, near where it was."""

from functools import lru_cache

import numpy as np

from atsp_viz.graph import Digraph, Point
from atsp_viz.graph.switching import in_interface, out_interface
from atsp_viz.scenes.layout import Points, clutter, polish, spread, vertex_positions

_TURNS = np.exp(2j * np.pi * np.arange(16) / 16)
_MOST_TURNED = 40
_MOST_POLISHED = 12


def boxed(places: Points | tuple[Point, ...] | list[Point]) -> Points:
    """Stretched to fill the 1.3 by 1 box that the layout code works in."""
    points = np.array(places, float)
    spans = np.ptp(points, axis=0)
    return np.asarray(
        np.where(spans > 0, (points - points.min(axis=0)) / np.maximum(spans, 1e-9), 0.5) * (1.3, 1)
    )


def as_places(points: Points) -> list[Point]:
    return [(round(x * 1000), round(y * 1000)) for x, y in points.tolist()]


@lru_cache(maxsize=32)
def split_places(graph: Digraph, *, middles: bool = False) -> tuple[list[Point], list[Point]]:
    """Where the vertices of G are, and where their copies go, numbered as in the reductions."""
    centres, n = boxed(vertex_positions(graph)), graph.n
    reach = (0.34 if middles else 0.26) / max(n, 3) ** 0.5
    centres = centres * (1 - 2 * reach / np.array([1.3, 1])) + reach
    # An out-copy faces the successors, and an in-copy the predecessors.
    flow = np.zeros((n, 2))
    for tail, head, _ in graph.arcs:
        along = centres[head] - centres[tail]
        flow[[tail, head]] += along / (np.linalg.norm(along) + 1e-9)
    angles = np.arctan2(flow[:, 1], flow[:, 0])
    arms = reach * np.column_stack([np.cos(angles), np.sin(angles)])
    points = np.stack([centres + arms, centres - arms], axis=1).reshape(-1, 2)
    edges = [(out_interface(tail), in_interface(head)) for tail, head, _ in graph.arcs]
    links = np.array([*edges, *((in_interface(v), out_interface(v)) for v in range(n))])
    if n <= _MOST_TURNED and graph.m <= 4 * _MOST_TURNED:
        turns = reach * np.column_stack([_TURNS.real, _TURNS.imag])
        for vertex in [*range(n)] * 3:
            leaving, entering = out_interface(vertex), in_interface(vertex)
            others = np.delete(links, len(edges) + vertex, axis=0)
            costs = clutter(points, others, leaving, centres[vertex] + turns)
            costs += clutter(points, others, entering, centres[vertex] - turns)
            arm = turns[np.argmin(costs)]
            points[[leaving, entering]] = centres[vertex] + arm, centres[vertex] - arm
    if middles:
        points = np.vstack([points, (points[::2] + points[1::2]) / 2])
        inner = [(2 * n + v, copy) for v in range(n) for copy in (in_interface(v), out_interface(v))]
        links = np.array([*edges, *inner])
    if n <= _MOST_POLISHED:
        points = polish(points, links, rounds=5, stride=0.07)
    return as_places(centres), as_places(spread(points, 0.72 / len(points) ** 0.5))
