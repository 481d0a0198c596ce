"""What meet in the middle reports.

Vertices are those of the graph after the split: for odd n there is one more, numbered n. Only
`HalvesMet.tour` is in the original graph. A path's load is the sum of its inner vertices' outdegrees.
"""

from dataclasses import dataclass

from atsp_viz.graph import Tour

Path = tuple[int, ...]


@dataclass(frozen=True)
class VertexSplit:
    """`vertex` keeps its incoming arcs, `copy` takes the outgoing ones, and a free arc joins them."""

    vertex: int
    copy: int


@dataclass(frozen=True)
class BudgetSet:
    """A path is light if it has `length` = n/2 arcs and a load of at most `budget` = ⌊m/2⌋."""

    length: int
    budget: int
    outdegrees: tuple[int, ...]


@dataclass(frozen=True)
class FamilyStarted:
    start: int


@dataclass(frozen=True)
class PathExtended:
    """The path is still short, so its last vertex will be an inner one and counts towards `load`."""

    path: Path
    cost: int
    load: int


@dataclass(frozen=True)
class PathPruned:
    """The check in Algorithm 2: even if all inner vertices to come had outdegree 1, the load is too much."""

    path: Path
    load: int
    least_final_load: int


@dataclass(frozen=True)
class PathStored:
    """A light path to a higher vertex goes into the dictionary, under its ends and its inner vertices."""

    path: Path
    cost: int
    rival: int | None  # the cost of the path already under that key
    is_kept: bool
    entries: int  # the size of the dictionary now


@dataclass(frozen=True)
class PartnerMissing:
    """A light path to a lower vertex finds no stored path that returns through the other vertices."""

    path: Path
    cost: int


@dataclass(frozen=True)
class HalvesMet:
    stored: Path
    stored_cost: int
    path: Path
    cost: int
    tour: Tour
    is_best: bool


@dataclass(frozen=True)
class FamilyFinished:
    """Nothing will look for the entries that end at `start` again, so they are dropped."""

    start: int
    paths: int
    entries: int  # the size of the dictionary now


@dataclass(frozen=True)
class CutTried:
    """Lemma 4.1 on the optimal tour: of the n/2 ways to cut it in half, one gives two light paths."""

    cycle: Tour
    offset: int  # the cut is at this position of `cycle` and opposite it
    loads: tuple[int, int]
    is_light: bool

    @property
    def halves(self) -> tuple[Path, Path]:
        around = self.cycle[self.offset :] + self.cycle[: self.offset + 1]
        middle = len(self.cycle) // 2
        return around[: middle + 1], around[middle:]
