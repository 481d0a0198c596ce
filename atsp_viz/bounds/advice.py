"""Which algorithm has the best worst-case bound, by problem and by the space allowed."""

from itertools import groupby, pairwise
from math import inf
from typing import Literal, NamedTuple

from atsp_viz.bounds.crossovers import crossovers
from atsp_viz.bounds.formulas import BASES

Problem = Literal["atsp", "hamiltonicity"]
Space = Literal["polynomial", "exponential"]

PROBLEMS: dict[Problem, str] = {"atsp": "ATSP", "hamiltonicity": "Hamiltonicity"}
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


def recommendations(problem: Problem, space: Space) -> list[tuple[float, float, str]]:
    """The ranges of d, each with the algorithm whose curve is lowest there."""
    spans = pairwise([1, *sorted(crossover.d for crossover in crossovers()), inf])
    grouped = groupby(spans, lambda span: best_bound(span[0] + 0.01, problem, space).algorithm)
    return [(run[0][0], run[-1][1], name) for name, group in grouped if (run := list(group))]
