"""What Theorem 3.3 promises before a run."""

from atsp_viz.algorithms import limits
from atsp_viz.bounds.formulas import BETA, branching_log2
from atsp_viz.graph import Digraph

LEAVES_PER_SECOND = 3e4


def base(d: float) -> float:
    """A vertex of outdegree i ≥ 2 adds 1/3 + β(i − 2) ≤ β(i − 1) to the exponent of f(t).

    >>> round(base(3), 5)
    2.25
    """
    return float(2 ** (BETA * (d - 1)))


def risk(graph: Digraph) -> limits.Risk | None:
    return limits.worst_case_risk(branching_log2(graph), "leaves", LEAVES_PER_SECOND)
