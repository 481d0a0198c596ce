"""What Held–Karp reports. A state is a set of vertices that some path from 0 visits, and its last vertex."""

from dataclasses import dataclass
from typing import NamedTuple

from atsp_viz.algorithms.vertex_sets import members
from atsp_viz.graph import Tour


class Option(NamedTuple):
    """One way to arrive: the cheapest path that ends at `previous`, plus one arc."""

    previous: int
    cost: int


@dataclass(frozen=True)
class StateEvent:
    visited: int  # bit v is set for each vertex v on the path, 0 and `last` included
    last: int
    cost: int

    @property
    def vertices(self) -> tuple[int, ...]:
        return members(self.visited)


@dataclass(frozen=True)
class StateFilled(StateEvent):
    """The state takes the cheapest of its options, which are sorted so that it is the first."""

    options: tuple[Option, ...]


@dataclass(frozen=True)
class LayerFilled:
    """All states of `size` vertices are known. If there are none, the run ends without a tour."""

    size: int
    states: int
    possible: int  # how many the complete digraph has


@dataclass(frozen=True)
class TourClosed:
    """The ways back to vertex 0 from the last layer, cheapest first. Without any there is no tour."""

    options: tuple[Option, ...]


@dataclass(frozen=True)
class TracedBack(StateEvent):
    """The optimal tour passes through this state, and `suffix` is its part from `last` on."""

    suffix: Tour
