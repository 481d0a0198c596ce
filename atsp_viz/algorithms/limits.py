"""What can be said before a run about its memory and time, and the cap that holds during it."""

from math import log2
from typing import NamedTuple

from atsp_viz.algorithms.run import Stopped
from atsp_viz.prose import magnitude

MEMORY_CAP = 10**9  # bytes
_HOUR, _DAY = 3_600, 86_400
_ADVICE = "Try auto or branch-and-bound instead."


class Risk(NamedTuple):
    """A warning, and whether it is certain enough to refuse the run."""

    predicate: str  # a sentence that lacks only its subject, the algorithm
    exhausts_memory: bool = False
    never_finishes: bool = False

    @property
    def is_certain(self) -> bool:
        return self.exhausts_memory or self.never_finishes


def memory_risk(need: str) -> Risk:
    return Risk(f"would run out of memory on this graph: {need}. {_ADVICE}", exhausts_memory=True)


def time_risk(work_log2: float, noun: str, per_second: float) -> Risk | None:
    """For work that the algorithm will really do. `per_second` errs on the fast side."""
    seconds_log2 = work_log2 - log2(per_second)
    if seconds_log2 < log2(_HOUR / 6):
        return None
    hopeless = seconds_log2 > log2(_DAY)
    verdict = "never finish" if hopeless else "take from many minutes to days"
    need = f"it has to go through some {magnitude(work_log2)} {noun} or more"
    return Risk(f"would {verdict} on this graph: {need}. {_ADVICE}", never_finishes=hopeless)


def worst_case_risk(bound_log2: float, noun: str, per_second: float) -> Risk | None:
    """For a bound that real runs often stay far below, and that therefore never refuses one."""
    if bound_log2 - log2(per_second) < log2(_DAY):
        return None
    return Risk(
        f"may never finish on this graph: the bound allows {magnitude(bound_log2)} {noun}, "
        f"though real runs often need far fewer. {_ADVICE}"
    )


def check_memory(size: int, holder: str, instead: str = "auto") -> None:
    """Stop the run if `holder` has grown to more than the cap."""
    if size > MEMORY_CAP:
        raise Stopped(f"The memory limit of about 1 GB was reached by {holder}. Try {instead} instead.")
