"""The paths that the contracted vertices stand for, and their names."""

from dataclasses import dataclass

from atsp_viz.graph.digraph import Digraph

_MOST_INITIALS = 5


@dataclass(frozen=True)
class Paths:
    """Each contracted vertex is drawn where the first vertex of its path was."""

    graph: Digraph
    through: tuple[tuple[int, ...], ...]  # for each original vertex, the path that it lies on

    @classmethod
    def uncontracted(cls, graph: Digraph) -> "Paths":
        return cls(graph, tuple((vertex,) for vertex in range(graph.n)))

    def joined(self, tail: int, head: int) -> "Paths":
        path = self.through[tail] + self.through[head]
        through = list(self.through)
        for vertex in path:
            through[vertex] = path
        return Paths(self.graph, tuple(through))

    def host(self, vertex: int) -> int:
        return self.through[vertex][0]

    def name(self, vertex: int) -> str:
        names = [self.graph.names[member] for member in self.through[vertex]]
        if len(names) <= _MOST_INITIALS and all(len(name) == 1 and name.isalpha() for name in names):
            return "".join(names)
        return "·".join(names) if len(names) <= 2 else f"{names[0]}…{names[-1]}"
