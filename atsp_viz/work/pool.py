"""A bounded pool of workers with a shared, bounded memory of their results."""

import pickle
import threading
from collections import OrderedDict
from collections.abc import Sequence
from dataclasses import dataclass, field
from time import monotonic
from typing import Any, Generic, Literal, TypeVar

from atsp_viz.errors import InputError
from atsp_viz.work.process import WorkerProcess
from atsp_viz.work.task import Progress, Task, import_all, task

T = TypeVar("T")
MEGABYTE = 2**20
_LOST = "The worker process was stopped from outside before it finished."


@dataclass(frozen=True)
class Limits:
    workers: int = 4
    long_jobs: int = 2  # the other workers stay free for short jobs
    long_after: float = 4.0  # seconds
    seconds: float = 330.0  # past every time limit that a page offers
    memory: int = 1_500 * MEGABYTE  # of one worker
    unwatched_seconds: float = 5.0
    cache: int = 128 * MEGABYTE


@dataclass(eq=False)
class Job(Generic[T]):
    """A refusal is an InputError, and would happen again. After a failure another try may work."""

    key: str
    state: Literal["waiting", "running", "done", "refused", "failed"] = "waiting"
    result: T | None = None
    error: str = ""
    progress: Progress = field(default=Progress(0, ""))
    finished: threading.Event = field(default_factory=threading.Event)


@dataclass(eq=False)
class _Order:
    job: Job[Any]
    task: Task[Any]
    watchers: dict[str, float] = field(default_factory=dict)  # when each last asked
    worker: WorkerProcess | None = None
    started: float = 0
    is_long: bool = False

    @property
    def is_light(self) -> bool:
        return self.task.is_small and not self.is_long


class Pool:
    """Callers keep asking for the job they want. One that nobody has asked for lately is stopped."""

    def __init__(self, limits: Limits | None = None, modules: Sequence[str] = ()) -> None:
        """A worker imports `modules` before it is given a job, so that no job waits for that."""
        self.limits = limits or Limits()
        self._preparation = task(import_all, modules)
        self._starting: WorkerProcess | None = None
        self._start_failed = False
        self._lock = threading.RLock()
        self._orders: dict[str, _Order] = {}
        self._idle: list[WorkerProcess] = []
        self._finished: OrderedDict[str, tuple[Job[Any], int]] = OrderedDict()
        self._cached_bytes = 0
        self._closed = threading.Event()
        threading.Thread(target=self._supervise, daemon=True).start()

    def request(self, task: Task[T], watcher: str) -> Job[T]:
        key = task.key
        with self._lock:
            if job := self._recall(key):
                return job
            order = self._orders.setdefault(key, _Order(Job(key), task))
            order.watchers[watcher] = monotonic()
            self._dispatch()
            return order.job

    def run_here(self, task: Task[T]) -> Job[T]:
        """Run a task known to be quick in this thread, so that it never queues."""
        if known := self._recall(task.key):
            return known
        job: Job[T] = Job(task.key)
        try:
            job.result, job.state = task.run(), "done"
        except InputError as error:
            job.error, job.state = str(error), "refused"
        self._remember(job, len(pickle.dumps(job.result)))
        return job

    def cancel(self, key: str, watcher: str) -> None:
        """Stop the job, unless someone else wants it too."""
        with self._lock:
            if order := self._orders.get(key):
                order.watchers.pop(watcher, None)
                if not order.watchers:
                    self._stop(order)

    def forget(self, key: str) -> None:
        with self._lock:
            self._cached_bytes -= self._finished.pop(key, (None, 0))[1]

    def worker_pids(self) -> list[int]:
        """The workers that are busy."""
        with self._lock:
            return [order.worker.pid for order in self._orders.values() if order.worker]

    def close(self) -> None:
        self._closed.set()
        with self._lock:
            for order in list(self._orders.values()):
                self._stop(order)
            if self._starting:
                self._starting.kill()
            while self._idle:
                self._idle.pop().close()

    def _recall(self, key: str) -> Job[Any] | None:
        with self._lock:
            if key not in self._finished:
                return None
            self._finished.move_to_end(key)
            return self._finished[key][0]

    def _remember(self, job: Job[Any], size: int) -> None:
        size += 2_000  # for the entry itself
        with self._lock:
            self.forget(job.key)
            self._finished[job.key] = job, size
            self._cached_bytes += size
            while self._cached_bytes > self.limits.cache and len(self._finished) > 1:
                self.forget(next(iter(self._finished)))
        job.finished.set()

    def _dispatch(self) -> None:
        if self._closed.is_set():
            return
        self._idle = [worker for worker in self._idle if worker.is_alive]
        for order in sorted(self._orders.values(), key=lambda order: not order.is_light):
            if self._idle and not order.worker and self._may_start(order):
                order.worker, order.started, order.job.state = self._idle.pop(), monotonic(), "running"
                threading.Thread(target=self._attend, args=(order, order.worker), daemon=True).start()
        has_room = len(self.worker_pids()) + len(self._idle) < self.limits.workers
        is_short = not self._idle or self._free_for_light_jobs() < 2
        if is_short and has_room and not self._starting and (self._orders or not self._start_failed):
            self._start_worker()

    def _may_start(self, order: _Order) -> bool:
        if order.is_long and self._long_jobs() >= self.limits.long_jobs:
            return False
        return order.is_light or self._free_for_light_jobs() >= 2  # so small graphs always have a worker

    def _free_for_light_jobs(self) -> int:
        return len(self._idle) + sum(order.is_light for order in self._orders.values() if order.worker)

    def _start_worker(self) -> None:
        self._starting = WorkerProcess()
        threading.Thread(target=self._prepare, args=(self._starting,), daemon=True).start()

    def _prepare(self, worker: WorkerProcess) -> None:
        is_ready = [kind for kind, _ in worker.run(self._preparation)] == ["done"]
        with self._lock:
            self._starting, self._start_failed = None, not is_ready
            if is_ready and not self._closed.is_set():
                self._idle.append(worker)
                self._dispatch()
                return
            if waiting := [order for order in self._orders.values() if not order.worker]:
                self._stop(waiting[0], _LOST)
        worker.close()

    def _long_jobs(self) -> int:
        return sum(order.is_long for order in self._orders.values() if order.worker)

    def _attend(self, order: _Order, worker: WorkerProcess) -> None:
        kind, content = "lost", b""
        for kind, content in worker.run(order.task):
            if kind == "progress":
                order.job.progress = pickle.loads(content)
        answered = kind in ("done", "refused", "failed")
        value = pickle.loads(content) if answered else _LOST
        with self._lock:
            wanted = order.worker is worker
            if wanted:
                job = order.job
                if kind == "done":
                    job.result, job.state = value, "done"
                else:
                    job.error, job.state = value, "refused" if kind == "refused" else "failed"
                del self._orders[job.key]
                self._remember(job, len(content))
            # Python seldom hands memory back, so a worker that has grown is replaced, like one that gave way.
            is_spent = order.is_long or worker.memory() > self.limits.memory / 4
            if reusable := wanted and answered and not is_spent:
                self._idle.append(worker)
            self._dispatch()
        if not reusable:
            worker.close()

    def _stop(self, order: _Order, error: str = "", *, requeue: bool = False) -> None:
        if order.worker:
            order.worker.kill()
        order.worker, order.job.state, order.job.progress = None, "waiting", Progress(0, "")
        if not requeue:
            del self._orders[order.job.key]
        if error:
            order.job.error, order.job.state = error, "failed"
            self._remember(order.job, 0)

    def _supervise(self) -> None:
        while not self._closed.wait(0.2):
            with self._lock:
                for order in list(self._orders.values()):
                    self._enforce_limits(order)
                self._dispatch()

    def _enforce_limits(self, order: _Order) -> None:
        now, limits = monotonic(), self.limits
        order.watchers = {
            who: at for who, at in order.watchers.items() if now - at < limits.unwatched_seconds
        }
        if not order.watchers:
            self._stop(order)
        elif order.worker is None:
            return
        elif order.worker.memory() > limits.memory:
            self._stop(
                order, f"The computation needed more than {limits.memory // MEGABYTE:,} MB and was stopped."
            )
        elif now - order.started > limits.seconds:
            self._stop(order, f"The computation took more than {limits.seconds:g} seconds and was stopped.")
        elif not order.is_long and now - order.started > limits.long_after:
            if self._long_jobs() >= limits.long_jobs:
                self._stop(order, requeue=True)
            order.is_long = True
        if order.is_long and order.worker:
            order.worker.give_way()  # pages and short jobs come first when the processors are busy
