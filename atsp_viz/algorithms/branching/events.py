"""What the branching algorithm reports. Arcs and interfaces are those of the original graph."""

from dataclasses import dataclass
from typing import Literal

from atsp_viz.graph import Pair, Tour
from atsp_viz.graph.contracted import Measure
from atsp_viz.graph.switching import Switching

BranchingRule = Literal["e", "f", "g"]


@dataclass(frozen=True)
class TwoVerticesLeft:
    """Rule (a), with each of the two arcs that a tour needs, and whether it is there."""

    needed: tuple[Pair, Pair]
    present: tuple[bool, bool]


@dataclass(frozen=True)
class EmptyInterface:
    """Rule (b)."""

    interface: int


@dataclass(frozen=True)
class SingleArc:
    """Rule (c)."""

    interface: int
    arc: Pair


@dataclass(frozen=True)
class ClosedWalk:
    """Rule (d)."""

    walk: Switching
    removed: tuple[Pair, ...]
    after: Measure


@dataclass(frozen=True)
class Branched:
    """Rule (e), (f) or (g). `children` are measured after rules (c) and (d); None is a finished one."""

    rule: BranchingRule
    interface: int
    switching: Switching | None
    arcs: tuple[Pair, ...]
    measure: Measure
    children: tuple[Measure | None, ...]


@dataclass(frozen=True)
class BranchTried:
    """The search goes to child `index` of the open branching at `depth`, undoing all below it."""

    depth: int
    index: int


@dataclass(frozen=True)
class Contracted:
    arc: Pair
    rivals: tuple[Pair, ...]  # other arcs out of the tail or into the head
    closing: Pair | None  # the arc that would have closed a short cycle
    after: Measure


@dataclass(frozen=True)
class CoverChosen:
    """The finish of rule (f) takes the cheaper half of each circuit of length 4."""

    circuits: tuple[Switching, ...]
    arcs: tuple[Pair, ...]
    cycles: tuple[Tour, ...]
    cost: int


@dataclass(frozen=True)
class Swapped:
    """A circuit changes to its other half, which merges two cycles."""

    dropped: tuple[Pair, ...]
    taken: tuple[Pair, ...]
    extra: int
    cycles: tuple[Tour, ...]


@dataclass(frozen=True)
class CyclesStayApart:
    cycles: tuple[Tour, ...]


@dataclass(frozen=True)
class Leaf:
    tour: Tour | None
    cost: int | None
    is_best: bool
