"""Branch and bound on the assignment bound, with Carpaneto and Toth's rule for breaking a subtour."""

from atsp_viz.algorithms.branch_and_bound.best_first import Search, nodes_log2, solve

__all__ = ["Search", "nodes_log2", "solve"]
