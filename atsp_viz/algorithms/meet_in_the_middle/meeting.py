"""Pair light paths through a dictionary. By Lemma 4.1 every tour is two of them."""

from array import array
from collections.abc import Iterator, Sequence

from atsp_viz.algorithms.limits import check_memory
from atsp_viz.algorithms.meet_in_the_middle import events
from atsp_viz.algorithms.meet_in_the_middle.light_paths import EvenGraph, light_paths
from atsp_viz.algorithms.run import Run
from atsp_viz.graph import Digraph, Tour


def solve(graph: Digraph, run: Run) -> None:
    run.stats.update(paths=0, meetings=0, most_entries=0)
    if graph.n < 2:
        return
    even = EvenGraph(graph)
    if run.recording:
        if even.copy is not None:
            run.record(events.VertexSplit(0, even.copy))
        run.record(events.BudgetSet(even.length, even.budget, even.outdegrees))
    meeting = Meeting(even, run)
    for start in range(even.n):
        meeting.take_family(start)
    if run.recording and meeting.best_cycle:
        for cut in cuts(meeting.best_cycle, even.outdegrees):
            run.record(cut)


def cuts(cycle: Tour, outdegrees: Sequence[int]) -> Iterator[events.CutTried]:
    """Every way to cut a tour of even length into halves, which Lemma 4.1 shows to include a light one."""
    half, budget = len(cycle) // 2, sum(outdegrees) // 2
    around = [outdegrees[vertex] for vertex in cycle * 2]
    for offset in range(half):
        one, other = (sum(around[end + 1 : end + half]) for end in (offset, offset + half))
        yield events.CutTried(cycle, offset, (one, other), max(one, other) <= budget)


class Meeting:
    """Each start vertex's family is listed once, in vertex order.

    Of a tour's two halves, the one from the lower end is listed first and stored, and the other finds it.
    """

    def __init__(self, graph: EvenGraph, run: Run) -> None:
        self.graph, self.run = graph, run
        self.best_cycle: Tour | None = None
        # By last vertex, then by `_key`: the cost and the packed vertices of the cheapest such path.
        self._stored: list[dict[int, tuple[int, bytes]]] = [{} for _ in range(graph.n)]
        self._entry_bytes = 220 + 2 * graph.length + graph.n // 7
        self._entries = self._most_entries = self._paths = self._meetings = 0

    def take_family(self, start: int) -> None:
        run, paths_before = self.run, self._paths
        run.tick()
        if run.recording:
            run.record(events.FamilyStarted(start))
        for path, visited, cost in light_paths(self.graph, start, run):
            run.stats["paths"] = self._paths = self._paths + 1
            if path[-1] > start:
                self._store(path, visited, cost)
            else:
                self._look_up(path, visited, cost)
        self._entries -= len(self._stored[start])
        self._stored[start].clear()
        if run.recording:
            run.record(events.FamilyFinished(start, self._paths - paths_before, self._entries))

    def _key(self, first: int, visited: int) -> int:
        return visited * self.graph.n + first

    def _store(self, path: list[int], visited: int, cost: int) -> None:
        stored, key = self._stored[path[-1]], self._key(path[0], visited)
        rival = stored.get(key)
        is_kept = rival is None or cost < rival[0]
        if is_kept:
            stored[key] = cost, array("H", path).tobytes()
        self._entries += rival is None
        if self._entries > self._most_entries:
            self.run.stats["most_entries"] = self._most_entries = self._entries
            check_memory(self._entries * self._entry_bytes, "the dictionary of paths")
        if self.run.recording:
            rival_cost = rival[0] if rival else None
            self.run.record(events.PathStored(tuple(path), cost, rival_cost, is_kept, self._entries))

    def _look_up(self, path: list[int], visited: int, cost: int) -> None:
        run, first, last = self.run, path[0], path[-1]
        others = (1 << self.graph.n) - 1 - visited
        partner = self._stored[first].get(self._key(last, others | 1 << first | 1 << last))
        if partner is None:
            if run.recording:
                run.record(events.PartnerMissing(tuple(path), cost))
            return
        run.stats["meetings"] = self._meetings = self._meetings + 1
        stored_cost, stored = partner[0], tuple(array("H", partner[1]))
        cycle = (*stored, *path[1:-1])
        tour = self.graph.unsplit(cycle)
        is_best = run.offer(stored_cost + cost, tour)
        if is_best:
            self.best_cycle = cycle
        if run.recording:
            run.record(events.HalvesMet(stored, stored_cost, tuple(path), cost, tour, is_best))
