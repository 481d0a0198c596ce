"""Exercises that are made from a seed, and graded by the mathematics."""

from functools import lru_cache

from atsp_viz.errors import InputError
from atsp_viz.lessons.exercises.bounds import ChooseAlgorithm, ComputeBound, LightCut
from atsp_viz.lessons.exercises.drawing import DrawGraph
from atsp_viz.lessons.exercises.exercise import Answer, Exercise, Grade
from atsp_viz.lessons.exercises.rules import CompleteWalk, Consequences, NextRule
from atsp_viz.lessons.exercises.tours import FindCover, FindTour, MapTour

KINDS: dict[str, type[Exercise]] = {
    "tour": FindTour,
    "walk": CompleteWalk,
    "consequences": Consequences,
    "map": MapTour,
    "cover": FindCover,
    "rule": NextRule,
    "bound": ComputeBound,
    "cut": LightCut,
    "algorithm": ChooseAlgorithm,
    "draw": DrawGraph,
}


@lru_cache(maxsize=256)
def exercise(kind: str, seed: int) -> Exercise:
    """Links name exercises by kind and seed, so a test pins what each seed gives."""
    if kind not in KINDS:
        raise InputError(f"There is no exercise {kind!r}. Choose from: {', '.join(KINDS)}.")
    return KINDS[kind](seed)


__all__ = ["KINDS", "Answer", "Exercise", "Grade", "exercise"]
