"""What branch and bound reports. Nodes are numbered as they are made, and the root is 0.

The search always works on the open node with the lowest bound, so it jumps about the tree. In a whole
run every node ends in exactly one of Branched, TourFound, Pruned and DeadEnd.
"""

from dataclasses import dataclass
from typing import NamedTuple

from atsp_viz.algorithms.events import CoverEvent
from atsp_viz.graph import Pair, Tour


class Child(NamedTuple):
    node: int
    banned: Pair
    bound: int | None  # from reduced costs, before its cover is known; None if it plainly has no cover


@dataclass(frozen=True)
class Assigned:
    """On the way to the root's cover, `tail` gets a successor, and may push other tails to new ones."""

    tail: int
    taken: tuple[Pair, ...]  # each replaces the arc that its tail had


@dataclass(frozen=True)
class NodeChosen:
    """This open node has the lowest bound, so its cover is sought next, by repairing its parent's."""

    node: int
    bound: int
    still_open: int


@dataclass(frozen=True)
class Bounded(CoverEvent):
    """The cheapest cycle cover that the node allows. No tour below the node costs less."""

    node: int
    cost: int


@dataclass(frozen=True)
class Branched(CoverEvent):
    """A tour lacks some arc of `subtour`. Each child bans one, and keeps those that earlier children ban."""

    node: int
    cost: int
    subtour: Tour
    children: tuple[Child, ...]

    def kept_by(self, index: int) -> tuple[Pair, ...]:
        """The arcs that child `index` must use, besides those that this node must."""
        return tuple(child.banned for child in self.children[:index])


@dataclass(frozen=True)
class Patched:
    """Joining the cycles of the node's cover gave the best tour so far."""

    node: int
    tour: Tour
    cost: int


@dataclass(frozen=True)
class TourFound:
    """The node's cover is a single cycle, and the best tour so far."""

    node: int
    tour: Tour
    cost: int


@dataclass(frozen=True)
class Pruned:
    """Every cover below the node costs at least `bound`, which does not beat the best tour."""

    node: int
    bound: int
    best: int


@dataclass(frozen=True)
class DeadEnd:
    """The node's banned and kept arcs allow no cycle cover."""

    node: int
