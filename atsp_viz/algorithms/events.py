"""What the events of several algorithms have in common."""

from dataclasses import dataclass

from atsp_viz.graph.digraph import Pair, Tour, cycles_of


@dataclass(frozen=True)
class CoverEvent:
    """An event about one cycle cover, which is a perfect matching of the interface graph."""

    successor: tuple[int, ...]

    @property
    def arcs(self) -> list[Pair]:
        return list(enumerate(self.successor))

    @property
    def cycles(self) -> list[Tour]:
        return cycles_of(self.successor)
