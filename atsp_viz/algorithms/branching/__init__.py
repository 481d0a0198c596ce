"""Algorithm 1 of Kowalik and Majewski: branching on switching walks (Theorem 3.3)."""

from atsp_viz.algorithms.branching.bound import LEAVES_PER_SECOND, base, risk
from atsp_viz.algorithms.branching.rules import search, solve

__all__ = ["LEAVES_PER_SECOND", "base", "risk", "search", "solve"]
