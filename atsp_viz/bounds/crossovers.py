"""The average outdegrees at which one bound overtakes another."""

from functools import cache
from typing import NamedTuple

from scipy.optimize import brentq

from atsp_viz.bounds.formulas import BASES

# In each pair the first is better below the crossover.
_RIVALS = (
    ("branch-plus", "meet-in-the-middle"),
    ("branch-plus", "cycle-covers"),
    ("cycle-covers", "algebraic"),
    ("meet-in-the-middle", "algebraic"),
    ("meet-in-the-middle", "held-karp"),
    ("cycle-covers", "gurevich-shelah"),
)
# Three of the curves also meet at d = 1, so the search starts above it.
_BRACKET = (1.5, 12.0)


class Crossover(NamedTuple):
    between: tuple[str, str]
    d: float


def _crossing(first: str, second: str) -> float:
    return round(float(brentq(lambda d: BASES[first](d) - BASES[second](d), *_BRACKET, xtol=1e-13)), 10)


@cache
def crossovers() -> tuple[Crossover, ...]:
    return tuple(Crossover(pair, _crossing(*pair)) for pair in _RIVALS)
