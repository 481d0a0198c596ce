"""A call that can run in another process, and how it reports progress."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from typing import Generic, NamedTuple, ParamSpec, TypeVar

from atsp_viz.graph import Digraph

T = TypeVar("T")
P = ParamSpec("P")


class Progress(NamedTuple):
    share: float  # from 0 to 1
    text: str


@dataclass(frozen=True)
class Task(Generic[T]):
    function: Callable[..., T]  # at the top level of a module, and pure
    arguments: tuple[object, ...]

    @cached_property
    def key(self) -> str:
        """Equal for identical work. Arguments other than graphs must have a repr that tells them apart."""
        parts = [item.fingerprint if isinstance(item, Digraph) else item for item in self.arguments]
        return sha256(ascii((self.function.__module__, self.function.__name__, parts)).encode()).hexdigest()

    def run(self) -> T:
        return self.function(*self.arguments)


def task(function: Callable[P, T], *arguments: P.args, **named: P.kwargs) -> Task[T]:
    if named:
        raise TypeError("a task takes its arguments by position")
    return Task(function, arguments)


listeners: list[Callable[[Progress], None]] = []  # a worker adds its own


def report(share: float, text: str) -> None:
    for listener in listeners:
        listener(Progress(min(1.0, share), text))
