"""Which algorithm has the best worst-case bound, by problem and by the space allowed."""

from typing import Literal, NamedTuple

from atsp_viz.bounds.formulas import BASES

Problem = Literal["atsp", "hamiltonicity"]
Space = Literal["polynomial", "exponential"]

_POLYNOMIAL = ("branch-plus", "cycle-covers", "gurevich-shelah")
_EXPONENTIAL = (*_POLYNOMIAL, "held-karp", "meet-in-the-middle")
CANDIDATES: dict[tuple[Problem, Space], tuple[str, ...]] = {
    ("atsp", "polynomial"): _POLYNOMIAL,
    ("atsp", "exponential"): _EXPONENTIAL,
    ("hamiltonicity", "polynomial"): (*_POLYNOMIAL, "algebraic"),
    ("hamiltonicity", "exponential"): ("algebraic", *_EXPONENTIAL),
}


class Advice(NamedTuple):
    problem: Problem
    space: Space
    algorithm: str
    base: float


def best_bound(d: float, problem: Problem, space: Space) -> Advice:
    """The lowest curve at d. A tie goes to the earlier candidate."""
    algorithm = min(CANDIDATES[problem, space], key=lambda name: BASES[name](d))
    return Advice(problem, space, algorithm, BASES[algorithm](d))


def advice(d: float) -> list[Advice]:
    return [best_bound(d, problem, space) for problem, space in CANDIDATES]
