"""What the algebraic test reports. Field elements are 32-bit numbers, and their sum is exclusive or."""

from dataclasses import dataclass, field

from atsp_viz.algorithms.algebraic.matrix import Assignment, RandomMatrix
from atsp_viz.algorithms.events import CoverEvent


@dataclass(frozen=True)
class ValuesDrawn:
    """`matrix.at([x])[0]` is M(x), and `matrix.clause(j)` says when its column j is zero."""

    seed: int
    order: tuple[int, ...]  # the vertices, in the order in which their bits are chosen
    matrix: RandomMatrix = field(compare=False)


@dataclass(frozen=True)
class CoverExplained(CoverEvent):
    """An example of why subtours cancel: the sum holds `term` once for a tour, else an even number of times.

    The algorithm itself never looks at a cover.
    """

    term: int
    copies: int  # 2^(cycles − 1)


@dataclass(frozen=True)
class AssignmentsSkipped:
    """These bits make `column` zero whatever the others are, so all those determinants are zero."""

    bits: tuple[int | None, ...]  # by vertex; None is not chosen yet
    column: int
    skipped: int


@dataclass(frozen=True)
class DeterminantAdded:
    number: int  # from 1
    bits: Assignment
    determinant: int
    total: int


@dataclass(frozen=True)
class SumFinished:
    """A total other than 0 proves that there is a tour. `error_bound` limits the chance of missing one."""

    total: int
    determinants: int
    skipped: int
    error_bound: float
