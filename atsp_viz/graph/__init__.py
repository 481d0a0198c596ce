"""The digraph and the structure that the paper finds in it."""

from atsp_viz.graph.builder import GraphBuilder
from atsp_viz.graph.digraph import Arc, Digraph, Pair, Point, Tour, Weight

__all__ = ["Arc", "Digraph", "GraphBuilder", "Pair", "Point", "Tour", "Weight"]
