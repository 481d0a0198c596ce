"""Sizes and degrees before and after a reduction, beside what its lemma promises."""

from typing import NamedTuple

from atsp_viz.graph import Digraph
from atsp_viz.graph.degrees import indegrees, outdegrees, total_degrees
from atsp_viz.reductions.reduction import Reduction


class Size(NamedTuple):
    what: str
    before: float
    after: float
    formula: str
    promised: float  # the most that `after` may be


def sizes(name: str, reduction: Reduction) -> list[Size]:
    old, new = reduction.source, reduction.target
    n, m, d, most = old.n, old.m, old.average_outdegree, _most_one_way(old)
    if name == "two-two":
        return [
            Size("vertices", n, new.n, "≤ n/2, or 2", max(2, n // 2)),
            Size("arcs", m, new.m, "≤ m", m),
            Size("most arcs into or out of a vertex", most, _most_one_way(new), "≤ 2", 2),
        ]
    copies = len(reduction.parts[0]) if n else 2
    common = [
        Size("vertices", n, new.n, f"{copies}n", copies * n),
        Size("arcs, then edges", m, new.m, "m + n" if copies == 2 else "m + 2n", m + (copies - 1) * n),
    ]
    if name == "degree-3":
        return [
            common[0],
            common[1]._replace(what="arcs"),
            Size("largest total degree", _most_total(old), _most_total(new), "≤ 3", 3),
        ]
    largest = Size(
        "largest in- or outdegree D, then degree", most, _most_total(new), "D + 1", max(most + 1, copies - 1)
    )
    average = 2 * new.m / max(new.n, 1)
    if name == "tsp":
        return [
            *common,
            largest,
            Size("average outdegree d, then degree", d, average, "(2d + 4)/3", (2 * d + 4) / 3),
        ]
    return [*common, largest, Size("average outdegree d, then degree", d, average, "d + 1", d + 1)]


def _most_one_way(graph: Digraph) -> int:
    return max(outdegrees(graph) + indegrees(graph), default=0)


def _most_total(graph: Digraph) -> int:
    return max(total_degrees(graph), default=0)
