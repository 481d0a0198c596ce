"""The dynamic programme of Bellman, and of Held and Karp, over reachable states only."""

from atsp_viz.algorithms.held_karp.size import risk, states_log2
from atsp_viz.algorithms.held_karp.table import solve

__all__ = ["risk", "solve", "states_log2"]
