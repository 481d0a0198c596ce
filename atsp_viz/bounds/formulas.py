"""Bounds O*(bⁿ) as functions of the average outdegree d ≥ 1, and as exponents for one graph."""

from collections.abc import Callable
from math import exp, floor, lgamma, log, log2

from atsp_viz.graph import Digraph
from atsp_viz.graph.degrees import outdegrees, single_exits, surplus

BETA = log2(3) - 1
ALPHA = 7 / 12 - 1 / (12 * BETA)
WORST_SHARE = 1 / (4 * BETA - 1)  # of outdegree 3 among outdegrees 2 and 3: there f(t) = g(t)


def _interpolate_logs(log_at: Callable[[int], float], d: float) -> float:
    """The worst case has only the outdegrees ⌊d⌋ and ⌊d⌋ + 1, in the shares that average to d."""
    low = floor(d)
    return exp((low + 1 - d) * log_at(low) + (d - low) * log_at(low + 1))


def _log_bregman_factor(degree: int) -> float:
    return lgamma(degree + 1) / degree


def mu(d: float) -> float:
    """The base for listing cycle covers (Corollary 2.7).

    >>> round(mu(3), 5)
    1.81712
    """
    return _interpolate_logs(_log_bregman_factor, d)


def tau(d: float) -> float:
    """The largest geometric mean of whole numbers that average to d (Theorem 1.2)."""
    return _interpolate_logs(log, d)


def branch_plus_base(d: float) -> float:
    """Theorem 1.1."""
    return float(2 ** (ALPHA * (d - 1)))


def meet_in_the_middle_base(d: float) -> float:
    """Theorem 1.2."""
    return float(tau(d) ** 0.5)


def algebraic_base(d: float) -> float:
    """Theorem 2.14."""
    return float(2 - 2**-d)


# The four curves of the paper's Figure 1, then the general algorithms that they compete with.
SPARSE_BASES: dict[str, Callable[[float], float]] = {
    "cycle-covers": mu,
    "branch-plus": branch_plus_base,
    "meet-in-the-middle": meet_in_the_middle_base,
    "algebraic": algebraic_base,
}
BASES: dict[str, Callable[[float], float]] = {
    **SPARSE_BASES,
    "held-karp": lambda _: 2.0,
    "gurevich-shelah": lambda _: 4.0,
}
TITLES = {
    "cycle-covers": "cycle covers",
    "branch-plus": "branch+",
    "meet-in-the-middle": "meet in the middle",
    "algebraic": "algebraic",
    "held-karp": "Held–Karp",
    "gurevich-shelah": "Gurevich–Shelah",
}


def measure_log2(n: int, surplus: int) -> float:
    """log₂ of the measure 2^(n/3 + βS) in the proof of Theorem 3.3."""
    return n / 3 + BETA * surplus


def branching_log2(graph: Digraph) -> float:
    """log₂ of f(t) = 2^((n − t₁)/3 + βS), the most leaves that branching can have (Theorem 3.3)."""
    return measure_log2(graph.n - single_exits(graph), surplus(graph))


def bregman_log2(graph: Digraph) -> float:
    """log₂ of g(t) = ∏ (dᵢ!)^(1/dᵢ), the most cycle covers that these outdegrees allow (Theorem 2.3)."""
    return sum(_log_bregman_factor(degree) for degree in outdegrees(graph) if degree) / log(2)


def exponents_at_share(share: float) -> tuple[float, float]:
    """log₂ f(t) and log₂ g(t) over (d − 1)n, when this share of outdegrees above 1 is 3, and the rest 2."""
    spare_arcs = 1 + share
    covers = ((1 - share) * _log_bregman_factor(2) + share * _log_bregman_factor(3)) / log(2)
    return (1 / 3 + BETA * share) / spare_arcs, covers / spare_arcs
