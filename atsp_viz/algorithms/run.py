"""What an algorithm is given besides the graph: a clock, counters, a place for its answer, a recorder."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import inf
from time import monotonic

from atsp_viz.graph import Tour

Stats = dict[str, int | float | str]
TIME_IS_UP = "The time limit was reached."
_PROGRESS_SECONDS = 0.25


class Stopped(Exception):  # noqa: N818 - an outcome, not an error
    """The run reached a limit. The message says which."""


@dataclass
class Recorder:
    """Keeps the first `limit` events of a run. Each algorithm defines its own event classes."""

    limit: int = 5_000
    events: list[object] = field(default_factory=list)
    truncated: bool = False


class Run:
    """An algorithm is a function (graph, run) → None that calls `tick` often and `offer` for its tours."""

    def __init__(
        self,
        time_limit: float | None = None,
        seed: int | None = None,
        recorder: Recorder | None = None,
        on_progress: Callable[["Run"], None] | None = None,
    ) -> None:
        self.seed = seed
        self.stats: Stats = {}
        self.best_cost: int | None = None
        self.best_tour: Tour | None = None
        self.lower_bound: int | None = None  # a proven bound on the optimum's cost
        self.tour_exists = False  # how a decision algorithm says yes
        self.doubt: str | None = None  # why a randomised algorithm's no might be wrong
        self.recording = recorder is not None  # test it before building an event
        self._recorder = recorder
        self._on_progress = on_progress
        self._started = monotonic()
        self._deadline = inf if time_limit is None else self._started + time_limit
        self._next_progress = self._started + _PROGRESS_SECONDS

    @property
    def seconds(self) -> float:
        return monotonic() - self._started

    @property
    def seconds_left(self) -> float:
        return self._deadline - monotonic()

    def tick(self) -> None:
        """Report progress now and then, and raise Stopped when time is up."""
        now = monotonic()
        if now > self._deadline:
            raise Stopped(TIME_IS_UP)
        if self._on_progress and now > self._next_progress:
            self._next_progress = now + _PROGRESS_SECONDS
            self._on_progress(self)

    def offer(self, cost: int, tour: Tour) -> bool:
        """Keep a tour if it is the lightest so far, and say whether it was."""
        if self.best_cost is not None and cost >= self.best_cost:
            return False
        self.best_cost, self.best_tour = cost, tour
        return True

    def record(self, event: object) -> None:
        if self._recorder is None:
            return
        if len(self._recorder.events) < self._recorder.limit:
            self._recorder.events.append(event)
        else:
            self._recorder.truncated = True
            self.recording = False
