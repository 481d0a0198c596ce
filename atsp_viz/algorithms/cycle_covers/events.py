"""What the listing of cycle covers reports. Its search tree is binary, and every leaf is a cover."""

from dataclasses import dataclass

from atsp_viz.algorithms.events import CoverEvent
from atsp_viz.graph import Pair


@dataclass(frozen=True)
class NoCover:
    """The interface graph has no perfect matching, so there is nothing to list."""


@dataclass(frozen=True)
class Split(CoverEvent):
    """Exchanging `dropped` for `taken`, an alternating cycle, turns this cover into another.

    So covers with `arc` exist, and covers without it: neither child is a dead end.
    """

    depth: int
    arc: Pair
    dropped: tuple[Pair, ...]  # `arc` is the first
    taken: tuple[Pair, ...]


@dataclass(frozen=True)
class SideEntered(CoverEvent):
    """The search goes to a child of the open split at `depth`, first the one that keeps `arc`."""

    depth: int
    arc: Pair
    is_kept: bool


@dataclass(frozen=True)
class CoverVisited(CoverEvent):
    """A leaf. It is rejected unless it is a single cycle."""

    number: int  # from 1
    cost: int
    is_tour: bool
    is_best: bool
