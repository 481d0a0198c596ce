"""The animation of branch and bound on the assignment bound."""

from atsp_viz.algorithms.branch_and_bound import events
from atsp_viz.graph import Digraph, Pair
from atsp_viz.prose import count
from atsp_viz.scenes import marks
from atsp_viz.scenes.drawing import show_cycles, show_tour
from atsp_viz.scenes.panels import (
    Gauge,
    Line,
    arc_id,
    arc_ids,
    code_panel,
    digraph_panel,
    interface_panel,
    vertex_id,
)
from atsp_viz.scenes.recording import BEST, Best, Recording, closing_step, run_rows
from atsp_viz.scenes.search_tree import SearchTree
from atsp_viz.scenes.storyboard import Step, Storyboard
from atsp_viz.scenes.words import arcs_text, cycle_text

_LEGEND = [
    (marks.CANDIDATE, "candidate"),
    (marks.CHOSEN, "in the cover"),
    (marks.FOUND, "subtour to break"),
    (marks.FORCED, "kept"),
    (marks.REMOVED, "banned"),
    (marks.TOUR, "tour"),
]
_CODE = [
    Line("choose", 0, "take the open node with the lowest bound"),
    Line("cover", 1, "find the lightest cycle cover it allows; its weight is the node’s bound"),
    Line("dead", 1, "no cover: dead end"),
    Line("prune", 1, "no lighter than the best tour: prune"),
    Line("tour", 1, "a single cycle: the new best tour"),
    Line("patch", 1, "now and then, patch the cycles into a tour"),
    Line(
        "branch",
        1,
        "take a short subtour; for each of its arcs, "
        "open a node that bans that arc and keeps the ones before",
    ),
]
_GAUGES = [
    Gauge("bound", "this node’s bound"),
    BEST,
    Gauge("nodes", "nodes"),
    Gauge("pruned", "pruned"),
    Gauge("dead ends", "dead ends"),
]


def branch_and_bound_scene(recording: Recording) -> Storyboard:
    scene = _Scene(recording.graph)
    for event in recording.events:
        scene.add(event)
    summary = (
        f"The search made {count(scene.counts['nodes'], 'node')}, "
        f"and pruned {scene.counts['pruned']} of them."
    )
    step = closing_step(scene.board, recording, summary)
    if not recording.truncated:
        scene.tree.enter(step, 0)
    return scene.board


class _Scene:
    def __init__(self, graph: Digraph) -> None:
        self.graph, self.tree, self.best = graph, SearchTree(), Best(graph)
        self.counts = {"nodes": 0, "pruned": 0, "dead ends": 0}
        rows = run_rows(
            digraph_panel(graph, "The lightest cycle cover"),
            interface_panel(graph, "The same arcs as an assignment"),
            code=code_panel("Branch and bound", _CODE),
            below=self.tree.panel(),
            gauges=_GAUGES,
        )
        self.board = Storyboard("Branch and bound", rows, _LEGEND, "branching")
        say = (
            "Every tour is a cycle cover, and the lightest cover is quick to find. "
            "So its weight bounds all tours from below, and often rules out a whole branch."
        )
        start = self.board.step("Start", say)
        start.keep("label", "0", list(self.counts))
        self._count(start, "nodes")
        self._head_of: dict[int, int] = {}
        # For each node: the step that it builds on, and what it adds to that.
        self._made: dict[int, tuple[Step, list[Pair], tuple[Pair, ...]]] = {0: (start, [], ())}

    def add(self, event: object) -> None:
        weight = self.graph.weight_text
        match event:
            case events.Assigned():
                self._assign(event)
            case events.NodeChosen():
                say = (
                    f"Of the open nodes, the one {self._limits(event.node)} has the lowest estimate, "
                    f"{weight(event.bound)}."
                )
                self._at(event.node, "Choose", say, "choose", event.bound)
            case events.Bounded():
                cycles = count(len(event.cycles), "cycle")
                say = (
                    f"The lightest cover {self._limits(event.node)} has {cycles} and weighs "
                    f"{weight(event.cost)}. No tour here is lighter."
                )
                show_cycles(self._at(event.node, "Bound", say, "cover", event.cost), event.cycles)
            case events.Branched():
                self._branch(event)
            case events.Patched():
                step = self._at(event.node, "Patch", "", "patch")
                tour = f"{cycle_text(self.graph, event.tour)}, of weight {weight(event.cost)}"
                step.say = (
                    f"Exchanging pairs of arcs joins the cover’s cycles into the tour {tour}. "
                    f"{self.best.offer(step, event.cost)}"
                )
                show_tour(step, event.tour)
            case events.TourFound():
                step = self._at(event.node, "Tour", "", "tour", event.cost)
                step.say = (
                    f"That cover is the tour {cycle_text(self.graph, event.tour)}, "
                    f"so this node is settled. {self.best.offer(step, event.cost)}"
                )
                show_tour(step, event.tour)
                self.tree.settle(step, "tour", weight(event.cost), is_best=True)
            case events.Pruned():
                say = (
                    f"Every cover {self._limits(event.node)} weighs at least {weight(event.bound)}, "
                    "which cannot beat "
                    f"{weight(event.best)}. There may be tours here, but none that we need."
                )
                step = self._at(event.node, "Prune", say, "prune", event.bound)
                self.tree.settle(step, "pruned", f"≥{weight(event.bound)}")
                self._count(step, "pruned")
            case events.DeadEnd():
                step = self._at(
                    event.node,
                    "Dead end",
                    f"There is no cycle cover {self._limits(event.node)}, and so no tour.",
                    "dead",
                )
                self.tree.settle(step, "dead")
                self._count(step, "dead ends")

    def _limits(self, node: int) -> str:
        _, banned, kept = self._made[node]
        keeping = f" but with {arcs_text(self.graph, kept, most=3)}" if kept else ""
        return f"without {arcs_text(self.graph, banned)}{keeping}" if banned else "of the whole graph"

    def _at(self, node: int, lead: str, say: str, line: str, bound: int | None = None) -> Step:
        base, banned, kept = self._made[node]
        step = self.board.step(lead, say, base=base)
        step.light(line)
        step.set("mark", marks.REMOVED, arc_ids(banned))
        step.set("mark", marks.FORCED, arc_ids(kept))
        if bound is not None:
            step.show("label", self.graph.weight_text(bound), "bound")
        self.tree.enter(step, node)
        return step

    def _assign(self, event: events.Assigned) -> None:
        graph = self.graph
        moved = [arc for arc in event.taken if arc[0] != event.tail]
        own = arcs_text(graph, (arc for arc in event.taken if arc[0] == event.tail))
        room = (
            f" To make room at the least extra weight, others change to {arcs_text(graph, moved)}."
            if moved
            else ""
        )
        step = self.board.step(
            "Assign", f"{graph.names[event.tail]} needs a successor of its own, and takes {own}.{room}"
        )
        step.light("cover")
        step.set("mark", marks.CANDIDATE, [arc_id((tail, self._head_of[tail])) for tail, _ in moved])
        step.set("mark", marks.CHOSEN, arc_ids(event.taken))
        step.show("mark", marks.FOUND, vertex_id(event.tail))
        self._head_of.update(event.taken)

    def _branch(self, event: events.Branched) -> None:
        graph, banned = self.graph, [child.banned for child in event.children]
        say = (
            f"No tour contains the whole subtour {cycle_text(graph, event.subtour)}, "
            f"so each child bans one arc: {arcs_text(graph, banned, 'or')}."
        )
        step = self._at(event.node, "Branch", say, "branch", event.cost)
        step.stop = True
        step.show("mark", marks.CHOSEN, arc_ids(arc for arc in event.arcs if arc[0] not in event.subtour))
        step.show("mark", marks.FOUND, arc_ids(banned))
        self.tree.settle(step, "branch", graph.weight_text(event.cost))
        for index, child in enumerate(event.children):
            self.tree.add_child(step, f"no {graph.arc_name(*child.banned)}")
            self._made[child.node] = step, [child.banned], event.kept_by(index)
        self._count(step, "nodes", len(banned))

    def _count(self, step: Step, what: str, more: int = 1) -> None:
        self.counts[what] += more
        step.keep("label", f"{self.counts[what]:,}", what)
