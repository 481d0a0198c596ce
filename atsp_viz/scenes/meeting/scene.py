"""Turn the events of a meet-in-the-middle run into steps."""

from itertools import pairwise

from atsp_viz.algorithms.meet_in_the_middle import events, paths_log2
from atsp_viz.graph import Digraph, Tour
from atsp_viz.prose import count, magnitude
from atsp_viz.scenes import marks
from atsp_viz.scenes.drawing import show_tour
from atsp_viz.scenes.meeting import stage
from atsp_viz.scenes.meeting.stage import RING
from atsp_viz.scenes.panels import Row, arc_ids, vertex_id, vertex_ids
from atsp_viz.scenes.recording import Best, Recording, closing_step, count_against
from atsp_viz.scenes.storyboard import Step, Storyboard
from atsp_viz.scenes.words import path_text, set_text

Key = tuple[int, int, frozenset[int]]


def meeting_scene(recording: Recording) -> Storyboard:
    scene = _Scene(recording.graph)
    for event in recording.events:
        scene.add(event)
    summary = f"It listed {count(scene.paths, 'light path')}; the bound allows {magnitude(scene.bound)}."
    step = closing_step(scene.board, recording, summary)
    if recording.outcome.tour and not recording.truncated and scene.even.n > recording.graph.n:
        step.shown.clear()
        show_tour(step, (0, recording.graph.n, *recording.outcome.tour[1:]))
    scene.board.rows = stage.rows(scene.even, scene.entries, scene.cycle)
    return scene.board


def _key(path: Tour) -> Key:
    return path[0], path[-1], frozenset(path)


class _Scene:
    def __init__(self, graph: Digraph) -> None:
        self.even, self.best, self.bound = stage.evened(graph), Best(graph), paths_log2(graph)
        self.paths = self._budget = 0
        self.entries: list[Row] = []
        self.cycle: Tour | None = None
        self._live: dict[Key, int] = {}  # the place in `entries` of each that the dictionary still holds
        self.board = Storyboard("Meet in the middle", legend=stage.LEGEND, stop_name="meeting", pace=1500)
        say = (
            "A tour is two paths of half its length, "
            "and there are far fewer half-length paths than tours. So we list halves, and pair them up."
        )
        start = self.board.step("Start", say)
        start.keep("label", "0", "entries")
        count_against(start, "paths", 0, self.bound)
        if self.even.n > graph.n:
            start.set("into", vertex_id(0), vertex_id(graph.n))

    def add(self, event: object) -> None:
        even, names = self.even, self.even.names
        match event:
            case events.VertexSplit():
                say = (
                    f"{even.n - 1} vertices cannot be halved, so {names[0]} splits. "
                    f"{names[-1]} takes over its outgoing arcs, "
                    f"and the only way on from {names[0]} is a free arc to {names[-1]}."
                )
                step = self._step("Split", say, "split")
                step.set("into", None, vertex_id(event.copy))
                step.show("mark", marks.CHOSEN, arc_ids([(event.vertex, event.copy)]))
            case events.BudgetSet():
                self._set_budget(event)
            case events.FamilyStarted():
                step = self._step(
                    "Family", f"Now the light paths that start at {names[event.start]}.", "family"
                )
                self._draw(step, (event.start,), marks.CHOSEN, 0)
            case events.PathExtended():
                last = event.path[-1]
                say = (
                    f"{path_text(even, event.path)} will go on through {names[last]}, "
                    f"whose outdegree brings the load to {event.load}."
                )
                self._draw(self._step("Extend", say, "extend"), event.path, marks.CHOSEN, event.load)
            case events.PathPruned():
                more = event.least_final_load - event.load
                coming = f", and at least {event.least_final_load} once it is long enough" if more else ""
                say = (
                    f"Through {names[event.path[-1]]}, {path_text(even, event.path)} has load "
                    f"{event.load}{coming}. That is over the budget of {self._budget}."
                )
                self._draw(self._step("Prune", say, "prune"), event.path, marks.REMOVED, event.load)
            case events.PathStored():
                self._store(event)
            case events.PartnerMissing():
                say = (
                    f"{path_text(even, event.path)} needs a path back through the other vertices. "
                    "The dictionary has none."
                )
                self._count(self._step("Look up", say, "look"), event.path)
            case events.HalvesMet():
                self._meet(event)
            case events.FamilyFinished():
                self._finish_family(event)
            case events.CutTried():
                self._cut(event)

    def _step(self, lead: str, say: str, *lines: str) -> Step:
        step = self.board.step(lead, say)
        step.light(*lines)
        return step

    def _draw(self, step: Step, path: Tour, mark: str, load: int | None = None) -> None:
        step.show("mark", mark, arc_ids(pairwise(path)) + vertex_ids(path))
        if load is not None:
            step.show("label", f"{load} {'≤' if load <= self._budget else '>'} {self._budget}", "load")
            step.show("shares", [round(min(1, load / max(1, self._budget)), 3)], "load")

    def _count(self, step: Step, path: Tour) -> None:
        self.paths += 1
        self._draw(step, path, marks.CHOSEN, sum(len(self.even.successors[vertex]) for vertex in path[1:-1]))
        count_against(step, "paths", self.paths, self.bound)

    def _set_budget(self, event: events.BudgetSet) -> None:
        self._budget = event.budget
        say = (
            "A path’s load is the sum of its inner vertices’ outdegrees. "
            f"Every tour can be cut into two paths of {count(event.length, 'arc')} "
            f"with loads of at most ⌊m/2⌋ = {event.budget} (Lemma 4.1). Only such light paths are needed."
        )
        step = self._step("Budget", say, "family")
        for vertex, degree in enumerate(event.outdegrees):
            step.keep("tag", str(degree), vertex_id(vertex))

    def _store(self, event: events.PathStored) -> None:
        even, path, weight = self.even, event.path, self.even.weight_text(event.cost)
        say = (
            f"{path_text(even, path)} is light and weighs {weight}. "
            "It waits in the dictionary for its other half."
        )
        if event.rival is not None:
            verdict = "replaces" if event.is_kept else "loses to"
            say = (
                f"{path_text(even, path)} has the same ends and vertices as an entry. "
                f"At {weight} it {verdict} that one’s {even.weight_text(event.rival)}."
            )
        step = self._step("Store", say, "store")
        self._count(step, path)
        if event.is_kept:
            self._drop(step, [_key(path)] * (event.rival is not None))
            self._live[_key(path)] = len(self.entries)
            cells = [weight, even.names[path[0]], even.names[path[-1]], set_text(even, sorted(path[1:-1]))]
            self.entries.append(Row(f"e{len(self.entries)}", cells, step.index))
        step.show("current", f"e{self._live[_key(path)]}", "dictionary")
        step.keep("label", f"{event.entries:,}", "entries")

    def _drop(self, step: Step, keys: list[Key]) -> None:
        for key in keys:
            place = self._live.pop(key)
            self.entries[place] = self.entries[place]._replace(until=step.index)

    def _meet(self, event: events.HalvesMet) -> None:
        even, cost = self.even, event.cost + event.stored_cost
        step = self._step("Meet", "", "look", "meet")
        step.stop = True
        halves = (
            f"{path_text(even, event.path, 7)} finds {path_text(even, event.stored, 7)} in the dictionary."
        )
        step.say = (
            f"{halves} Together they are a tour of weight {even.weight_text(cost)}. "
            f"{self.best.offer(step, cost)}"
        )
        self._draw(step, event.stored, marks.OTHER)
        self._count(step, event.path)
        step.show("current", f"e{self._live[_key(event.stored)]}", "dictionary")

    def _finish_family(self, event: events.FamilyFinished) -> None:
        name, stale = self.even.names[event.start], [key for key in self._live if key[1] == event.start]
        dropped = f" The entries that end at {name} will not be asked for again, so they go." if stale else ""
        step = self._step("Family", f"{name} starts {count(event.paths, 'light path')}.{dropped}", "family")
        self._drop(step, stale)
        step.keep("label", f"{event.entries:,}", "entries")

    def _cut(self, event: events.CutTried) -> None:
        self.cycle, (one, other) = event.cycle, event.halves
        ends = [self.even.names[half[0]] for half in (one, other)]
        verdict = (
            "so both are light, and the search is sure to pair them"
            if event.is_light
            else "so one is too heavy"
        )
        say = (
            f"Cut at {ends[0]} and {ends[1]}, the best tour’s halves have loads {event.loads[0]} and "
            f"{event.loads[1]}. The budget is {self._budget}, {verdict}."
        )
        step = self._step(
            "Lemma 4.1", f"{say} Click a vertex of the ring to turn the cut." if not event.offset else say
        )
        step.stop = not event.offset
        step.show("front", True, "ring")
        for half, load, mark in zip(event.halves, event.loads, (marks.CHOSEN, marks.OTHER), strict=True):
            shown = mark if load <= self._budget else marks.REMOVED
            for prefix in ("", RING):
                step.show(
                    "mark", shown, arc_ids(pairwise(half), prefix) + vertex_ids(half[1:-1], prefix or "v")
                )
            self.board.jumps[vertex_id(half[0], RING)] = step.index
