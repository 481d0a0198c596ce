"""List every cycle cover with polynomial delay, and keep the lightest that is a tour (section 2.2)."""

from atsp_viz.algorithms.cycle_covers.listing import covers, risk, search, solve

__all__ = ["covers", "risk", "search", "solve"]
