"""The degree statistics in the paper's bounds."""

from atsp_viz.graph.digraph import Digraph


def outdegrees(graph: Digraph) -> list[int]:
    return [len(heads) for heads in graph.successors]


def indegrees(graph: Digraph) -> list[int]:
    return [len(tails) for tails in graph.predecessors]


def total_degrees(graph: Digraph) -> list[int]:
    return [out + into for out, into in zip(outdegrees(graph), indegrees(graph), strict=True)]


def single_exits(graph: Digraph) -> int:
    """The paper's t₁: how many vertices have outdegree 1."""
    return outdegrees(graph).count(1)


def surplus(graph: Digraph) -> int:
    """The paper's S: the outgoing arcs beyond two a vertex."""
    return sum(max(degree - 2, 0) for degree in outdegrees(graph))


def is_two_two(graph: Digraph) -> bool:
    return all(degree <= 2 for degree in outdegrees(graph) + indegrees(graph))


def has_total_degree_three(graph: Digraph) -> bool:
    return all(degree <= 3 for degree in total_degrees(graph))
