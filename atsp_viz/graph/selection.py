"""What a set of chosen arcs amounts to."""

from collections.abc import Collection
from typing import Literal, NamedTuple

from atsp_viz.graph.digraph import Digraph, Pair, Tour
from atsp_viz.prose import count, listing


class Judgement(NamedTuple):
    kind: Literal["clash", "stranded", "subtour", "unfinished", "tour"]
    text: str
    cost: int
    vertices: Tour = ()  # those at fault, or the tour

    @property
    def is_contradiction(self) -> bool:
        return self.kind in ("clash", "stranded", "subtour")


def judge(graph: Digraph, taken: Collection[Pair], refused: Collection[Pair] = ()) -> Judgement:
    """The first thing that stops the taken arcs from being a tour."""
    cost, names = sum(graph.costs[arc] for arc in taken), graph.names
    for vertex, name in enumerate(names):
        leaving = [(vertex, head) for head in graph.successors[vertex]]
        entering = [(tail, vertex) for tail in graph.predecessors[vertex]]
        for arcs, verb, side in ((leaving, "leave", "out of"), (entering, "enter", "into")):
            rivals = [graph.arc_name(*arc) for arc in arcs if arc in taken]
            if len(rivals) > 1:
                text = f"{listing(rivals)} {'both' if len(rivals) == 2 else 'all'} {verb} {name}"
                return Judgement("clash", f"{text}, and a tour does that only once.", cost, (vertex,))
            if arcs and all(arc in refused for arc in arcs):
                return Judgement("stranded", f"No arc is left {side} {name}.", cost, (vertex,))
    cycle = _first_cycle(dict(taken))
    route = (
        "→".join(names[vertex] for vertex in (*cycle[:12], *cycle[:1])) if len(cycle) <= 12 else "The cycle"
    )
    if cycle and len(cycle) == graph.n:
        return Judgement("tour", f"{route} is a tour of weight {graph.weight_text(cost)}.", cost, cycle)
    if cycle:
        missed = listing(name for vertex, name in enumerate(names) if vertex not in cycle)
        return Judgement("subtour", f"{route} closes too early: it misses {missed}.", cost, cycle)
    tails = {tail for tail, _ in taken}
    waiting = listing(name for vertex, name in enumerate(names) if vertex not in tails)
    text = f"A tour needs {count(graph.n - len(taken), 'more arc')}: there is no way out of {waiting} yet."
    return Judgement("unfinished", text, cost)


def _first_cycle(successor: dict[int, int]) -> Tour:
    seen: set[int] = set()
    for start in sorted(successor):
        path = [start]
        while path[-1] in successor and path[-1] not in seen:
            seen.add(path[-1])
            path.append(successor[path[-1]])
        if len(path) > 1 and path[-1] == start:
            return tuple(path[:-1])
    return ()


def toggled(clicks: Collection[Pair]) -> list[Pair]:
    """The arcs that were clicked an odd number of times."""
    chosen: dict[Pair, None] = {}
    for arc in clicks:
        if chosen.pop(arc, True):
            chosen[arc] = None
    return list(chosen)
