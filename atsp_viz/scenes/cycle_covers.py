"""The animation of the cycle cover listing."""

from math import log2

from atsp_viz.algorithms.cycle_covers import events
from atsp_viz.bounds.formulas import bregman_log2, mu
from atsp_viz.graph import Digraph
from atsp_viz.prose import count, magnitude
from atsp_viz.scenes import marks
from atsp_viz.scenes.drawing import show_cycles
from atsp_viz.scenes.panels import (
    Gauge,
    Line,
    arc_id,
    arc_ids,
    code_panel,
    digraph_panel,
    interface_panel,
)
from atsp_viz.scenes.recording import BEST, Best, Recording, closing_step, count_against, run_rows
from atsp_viz.scenes.search_tree import SearchTree
from atsp_viz.scenes.storyboard import Step, Storyboard
from atsp_viz.scenes.words import arcs_text, cycle_text, cycles_text

_LEGEND = [
    (marks.CANDIDATE, "candidate"),
    (marks.CHOSEN, "in the matching"),
    (marks.FOUND, "could go"),
    (marks.OTHER, "could come"),
    (marks.FORCED, "kept"),
    (marks.FADED, "banned"),
    (marks.TOUR, "tour"),
]
_CODE = [
    Line("match", 0, "find one cover C; List(C)"),
    Line("list", 0, "List(C)"),
    Line("cycle", 1, "if some cycle alternates between C and other edges, take its edge e in C:"),
    Line("keep", 2, "keep e; List(C)"),
    Line("ban", 2, "ban e; exchange; List(new C)"),
    Line("visit", 1, "else C is the only cover left:"),
    Line("reject", 2, "several cycles: reject it"),
    Line("tour", 2, "one cycle: a tour; keep the lightest"),
]
_GAUGES = [
    Gauge("tours", "tours"),
    BEST,
    Gauge(
        "bregman",
        "covers, against ∏(dᵢ!)^{1/dᵢ}",
        "bar",
        "Bregman's bound for these outdegrees (Theorem 2.3)",
    ),
    Gauge("mu", "covers, against μ(d)^{n}", "bar", "The bound for any graph with this average outdegree"),
]


def cycle_covers_scene(recording: Recording) -> Storyboard:
    scene = _Scene(recording.graph)
    for event in recording.events:
        scene.add(event)
    summary = (
        f"Of {count(scene.covers, 'cover')}, {scene.tours} had a single cycle; "
        f"Bregman's bound allows {magnitude(scene.bregman)} covers."
    )
    step = closing_step(scene.board, recording, summary)
    if not recording.truncated:
        scene.tree.enter(step, 0)
    return scene.board


class _Scene:
    def __init__(self, graph: Digraph) -> None:
        self.graph, self.tree, self.best = graph, SearchTree(), Best(graph)
        self.covers = self.tours = 0
        self.bregman, self.mu = bregman_log2(graph), graph.n * log2(mu(max(1, graph.average_outdegree)))
        self._splits: list[tuple[events.Split, Step, list[int]]] = []
        rows = run_rows(
            digraph_panel(graph, "The cycle cover"),
            interface_panel(graph, "The same arcs as a matching"),
            code=code_panel("Listing cycle covers", _CODE),
            below=self.tree.panel(),
            gauges=_GAUGES,
        )
        self.board = Storyboard("Cycle cover listing", rows, _LEGEND, "cover")
        say = (
            "A cycle cover gives every vertex one successor and one predecessor. "
            "A tour is a cover with a single cycle, so we list all covers."
        )
        self._count(self.board.step("Start", say))

    def add(self, event: object) -> None:
        if len(self.board.steps) == 1 and isinstance(event, events.Split | events.CoverVisited):
            step = self.board.step(
                "Match",
                "A cover is a perfect matching of the interface graph, and one of those is quick to find.",
            )
            step.light("match")
            step.set("mark", marks.CHOSEN, arc_ids(event.arcs))
        match event:
            case events.Split():
                self._split(event)
            case events.SideEntered():
                self._enter(event)
            case events.CoverVisited():
                self._visit(event)
            case events.NoCover():
                self.board.step(
                    "Match", "The interface graph has no perfect matching, so there is no cover to list."
                ).light("match")

    def _split(self, event: events.Split) -> None:
        graph, name = self.graph, self.graph.arc_name(*event.arc)
        say = (
            f"Exchanging {arcs_text(graph, event.dropped, most=4)} for "
            f"{arcs_text(graph, event.taken, most=4)} gives another cover. "
            f"So there are covers with {name} and covers without it."
        )
        step = self.board.step("Alternating cycle", say)
        step.light("cycle")
        step.show("mark", marks.FOUND, arc_ids(event.dropped))
        step.show("mark", marks.OTHER, arc_ids(event.taken))
        self.tree.settle(step, "branch")
        self._splits.append((event, step, [self.tree.add_child(step, via) for via in (name, f"no {name}")]))

    def _enter(self, event: events.SideEntered) -> None:
        del self._splits[event.depth + 1 :]
        split, base, children = self._splits[-1]
        name = self.graph.arc_name(*event.arc)
        if event.is_kept:
            step = self.board.step(
                "Keep", f"First the covers with {name}. The one at hand is among them.", base=base
            )
            step.set("mark", marks.FORCED, arc_id(event.arc))
        else:
            say = (
                f"Every cover with {name} is listed. Go back, ban it and make the exchange, "
                "so a cover is at hand again."
            )
            step = self.board.step("Ban", say, base=base)
            step.set("mark", marks.CANDIDATE, arc_ids(split.dropped))
            step.set("mark", marks.CHOSEN, arc_ids(split.taken))
            step.set("mark", marks.FADED, arc_id(event.arc))
        step.light("keep" if event.is_kept else "ban")
        self.tree.enter(step, children[not event.is_kept])

    def _visit(self, event: events.CoverVisited) -> None:
        graph, cycles, weight = self.graph, event.cycles, self.graph.weight_text(event.cost)
        self.covers, self.tours = event.number, self.tours + event.is_tour
        step = self.board.step(f"Cover {event.number}", stop=True)
        if event.is_tour:
            step.say = (
                f"No exchange is left. This is the tour {cycle_text(graph, cycles[0])}, "
                f"of weight {weight}. {self.best.offer(step, event.cost)}"
            )
            self.tree.settle(step, "tour", weight, is_best=event.is_best)
        else:
            step.say = (
                f"No exchange is left. This cover falls into {len(cycles)} subtours, so it is rejected: "
                f"{cycles_text(graph, cycles)}."
            )
            self.tree.settle(step, "rejected")
        step.light("visit", "tour" if event.is_tour else "reject")
        show_cycles(step, cycles)
        self._count(step)

    def _count(self, step: Step) -> None:
        step.keep("label", f"{self.tours:,}", "tours")
        count_against(step, "bregman", self.covers, self.bregman)
        count_against(step, "mu", self.covers, self.mu)
