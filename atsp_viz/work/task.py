"""A call that can run in another process, and how it reports progress."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from importlib import import_module
from typing import Generic, NamedTuple, ParamSpec, TypeVar

from atsp_viz.graph import Digraph

T = TypeVar("T")
P = ParamSpec("P")
_SMALL_VERTICES, _SMALL_ARCS = 20, 60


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

    @cached_property
    def is_small(self) -> bool:
        """Whether it is about a graph of the size that people draw."""
        graphs = [item for item in self.arguments if isinstance(item, Digraph)]
        return bool(graphs) and all(graph.n <= _SMALL_VERTICES and graph.m <= _SMALL_ARCS for graph in graphs)

    def run(self) -> T:
        return self.function(*self.arguments)


def task(function: Callable[P, T], *arguments: P.args, **named: P.kwargs) -> Task[T]:
    if named:
        raise TypeError("a task takes its arguments by position")
    return Task(function, arguments)


def import_all(modules: Sequence[str]) -> None:
    for module in modules:
        import_module(module)


listeners: list[Callable[[Progress], None]] = []  # a worker adds its own


def report(share: float, text: str) -> None:
    for listener in listeners:
        listener(Progress(min(1.0, share), text))
