"""What the benchmarks share."""

from collections.abc import Callable, Sequence
from time import perf_counter
from typing import TypeVar

Row = tuple[str, str, str, bool]  # what, target, measured, met
Result = TypeVar("Result")


def timed(call: Callable[[], Result]) -> tuple[Result, float]:
    started = perf_counter()
    return call(), perf_counter() - started


def percentile(values: Sequence[float], share: float) -> float:
    return sorted(values)[min(len(values) - 1, int(share * len(values)))]
