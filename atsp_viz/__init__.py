"""Algorithms for the asymmetric travelling salesman problem in sparse digraphs."""

from atsp_viz.errors import InputError

__all__ = ["InputError"]
