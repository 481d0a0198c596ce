"""Algorithms for the asymmetric travelling salesman problem in sparse digraphs.

The names here are the whole public surface. Every submodule is private.
"""

from atsp_viz.api import Result, load, show, solve
from atsp_viz.errors import InputError

__all__ = ["InputError", "Result", "load", "show", "solve"]
