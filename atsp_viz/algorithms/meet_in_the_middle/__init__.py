"""Theorem 1.2 of Kowalik and Majewski: two light paths that meet in the middle (section 4)."""

from atsp_viz.algorithms.meet_in_the_middle.light_paths import paths_log2, risk
from atsp_viz.algorithms.meet_in_the_middle.meeting import solve

__all__ = ["paths_log2", "risk", "solve"]
