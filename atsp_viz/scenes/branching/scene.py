"""Turn the events of a branching run into steps."""

from dataclasses import dataclass

from atsp_viz.algorithms.branching import events
from atsp_viz.bounds.formulas import branching_log2
from atsp_viz.graph import Digraph, Tour
from atsp_viz.graph.contracted import Measure
from atsp_viz.graph.degrees import surplus
from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.graph.paths import Paths
from atsp_viz.graph.switching import Switching, in_interface, out_interface, vertex_of
from atsp_viz.prose import count, magnitude
from atsp_viz.scenes import marks
from atsp_viz.scenes.branching import narration, stage
from atsp_viz.scenes.branching.stage import CONTRACTED, DROPPED, TAKEN
from atsp_viz.scenes.drawing import show_tour
from atsp_viz.scenes.panels import arc_id, arc_ids, interface_id, vertex_id, vertex_ids
from atsp_viz.scenes.recording import Best, Recording, closing_step, count_against
from atsp_viz.scenes.search_tree import SearchTree
from atsp_viz.scenes.storyboard import Step, Storyboard
from atsp_viz.scenes.words import arcs_text, cycle_text, cycles_text

_BRANCH_LINES = {"e": ("e",), "f": ("f", "f-branch"), "g": ("g",)}


def branching_scene(recording: Recording) -> Storyboard:
    scene = BranchingScene(recording.graph)
    for event in recording.events:
        scene.add(event)
    summary = (
        f"The search had {count(scene.leaves, 'leaf', 'leaves')}; the bound allows {magnitude(scene.bound)}."
    )
    step = closing_step(scene.board, recording, summary, CONTRACTED)
    if not recording.truncated:
        scene.tree.enter(step, 0)
        step.show("mark", marks.TOUR, vertex_ids(recording.outcome.tour or ()))
    return scene.board


@dataclass
class _OpenBranching:
    event: events.Branched
    step: Step
    paths: Paths
    node: int
    children: list[int]


class BranchingScene:
    def __init__(self, graph: Digraph) -> None:
        self.graph = graph
        self.tree = SearchTree()
        self.board = Storyboard(
            "Branching", stage.rows(graph, self.tree), stage.LEGEND, "branching", quiz=stage.QUIZ
        )
        self.paths = Paths.uncontracted(graph)
        self.bound = branching_log2(graph)
        self.leaves = 0
        self.best = Best(graph)
        self._open: list[_OpenBranching] = []
        start = self.board.step("Start", narration.opening(graph))
        start.light("branch")
        start.set("label", "No branching yet.", "proof")
        self._measure(start, Measure(graph.n, surplus(graph)))
        self._count_leaves(start)

    def add(self, event: object) -> None:
        match event:
            case events.TwoVerticesLeft():
                self._two_vertices(event)
            case events.EmptyInterface():
                step = self._rule("b", narration.empty_interface(self.paths, event))
                self._point_at(step, event.interface, marks.REMOVED)
            case events.SingleArc():
                step = self._rule("c", narration.single_arc(self.paths, event))
                self._point_at(step, event.interface, marks.FOUND)
                step.show("mark", marks.FOUND, arc_id(event.arc))
            case events.ClosedWalk():
                self._closed_walk(event)
            case events.Branched():
                self._branch(event)
            case events.BranchTried():
                self._try_branch(event)
            case events.Contracted():
                self._contract(event)
            case events.CoverChosen():
                self._cover(event)
            case events.Swapped():
                self._swap(event)
            case events.CyclesStayApart():
                say = (
                    f"No circuit touches two of the cycles {cycles_text(self.graph, event.cycles)}, "
                    "so they cannot be joined."
                )
                self.board.step("Rule (f)", f"{say} Dead end.").light("f-merge")
            case events.Leaf():
                self._leaf(event)

    def _rule(self, rule: str, say: str, *lines: str) -> Step:
        step = self.board.step(f"Rule ({rule})", say)
        step.ask = rule
        step.light(*lines or rule)
        return step

    def _point_at(self, step: Step, interface: int, mark: str) -> None:
        vertex = vertex_of(interface)
        host = vertex_id(self.paths.host(vertex), CONTRACTED)
        step.show("mark", mark, [interface_id(interface), vertex_id(vertex), host])

    def _show_halves(self, step: Step, switching: Switching) -> None:
        for half, mark in zip(switching.halves, (marks.FOUND, marks.OTHER), strict=True):
            step.show("mark", mark, arc_ids(half))
        if not switching.is_circuit:
            for end in dict.fromkeys((switching.interfaces[0], switching.interfaces[-1])):
                self._point_at(step, end, marks.FOUND)

    def _two_vertices(self, event: events.TwoVerticesLeft) -> None:
        step = self._rule("a", narration.two_vertices(self.paths, event))
        for arc, present in zip(event.needed, event.present, strict=True):
            if present:
                step.show("mark", marks.FOUND, arc_id(arc))
            else:
                self._point_at(step, out_interface(arc[0]), marks.REMOVED)

    def _closed_walk(self, event: events.ClosedWalk) -> None:
        self._show_halves(self._rule("d", narration.closed_walk(self.paths, event)), event.walk)
        step = self.board.step("Rule (d)", narration.trimmed(self.paths, event))
        step.light("d")
        self._show_halves(step, event.walk)
        step.show("mark", marks.REMOVED, arc_ids(event.removed))
        step = self.board.step(
            "Rule (d)", f"That needed no branching, and S is down to {event.after.surplus}."
        )
        step.light("d")
        step.set("mark", DROPPED, arc_ids(event.removed))
        self._measure(step, event.after)

    def _branch(self, event: events.Branched) -> None:
        step = self._rule(event.rule, narration.branching(self.paths, event), *_BRANCH_LINES[event.rule])
        step.stop = True
        if event.switching:
            self._show_halves(step, event.switching)
        else:
            self._point_at(step, event.interface, marks.FOUND)
            step.show("mark", marks.FOUND, arc_ids(event.arcs))
        text, shares = narration.inequality(event)
        step.set("label", text, "proof")
        step.set("shares", shares, "proof")
        self.tree.settle(step, "branch", event.rule)
        children = [self.tree.add_child(step, self.graph.arc_name(*arc)) for arc in event.arcs]
        self._open.append(_OpenBranching(event, step, self.paths, self.tree.current, children))

    def _try_branch(self, event: events.BranchTried) -> None:
        del self._open[event.depth + 1 :]
        branching = self._open[-1]
        arcs, lines = branching.event.arcs, _BRANCH_LINES[branching.event.rule]
        arc = arcs[event.index]
        self.paths = branching.paths
        if self.board.steps[-1] is not branching.step:
            say = (
                f"Every tour through {self.graph.arc_name(*arcs[event.index - 1])} is accounted for. "
                "We undo all "
                f"the way back to rule ({branching.event.rule}), "
                f"with {arcs_text(self.graph, arcs[event.index :])} still to try."
            )
            step = self.board.step("Backtrack", say, base=branching.step)
            step.light(*lines)
            step.show("mark", marks.FOUND, arc_ids(arcs[event.index :]))
            self.tree.enter(step, branching.node)
        lead = f"Branch {event.index + 1} of {len(arcs)}"
        step = self.board.step(lead, f"Suppose the tour uses {self.graph.arc_name(*arc)}.")
        step.light(lines[-1])
        step.show("mark", marks.CHOSEN, arc_id(arc))
        self.tree.enter(step, branching.children[event.index])

    def _contract(self, event: events.Contracted) -> None:
        """Finish the step that picked the arc with what it rules out, then add the slide."""
        tail, head = event.arc
        removed = arc_ids([*event.rivals, *([event.closing] if event.closing else [])])
        picked = self.board.steps[-1]
        picked.say += f" {narration.ruled_out(self.paths, event)}"
        picked.light("remove")
        picked.show("mark", marks.REMOVED, removed)

        before, self.paths = self.paths, self.paths.joined(tail, head)
        host = vertex_id(self.paths.host(tail), CONTRACTED)
        step = self.board.step("Contract", narration.contraction(before, self.paths, event))
        step.light("contract")
        step.set("mark", DROPPED, removed)
        step.set("mark", TAKEN, arc_id(event.arc))
        step.set("mark", marks.HIDDEN, [interface_id(out_interface(tail)), interface_id(in_interface(head))])
        step.set("into", host, vertex_id(head, CONTRACTED))
        step.set("label", self.paths.name(tail), host)
        step.show("mark", marks.CHOSEN, host)
        self._measure(step, event.after)

    def _cover(self, event: events.CoverChosen) -> None:
        say = (
            "Every interface has two arcs, "
            f"and they form {count(len(event.circuits), 'switching circuit')} of length 4. "
            "A tour takes two opposite arcs of each, and the best choice needs no more branching."
        )
        step = self._rule("f", say, "f")
        step.stop = True
        for index, circuit in enumerate(event.circuits):
            step.show("mark", marks.hue(index), arc_ids(circuit.arcs))
        step = self.board.step("Cycle cover", narration.cover(self.graph, event))
        step.light("f-cover")
        step.set("mark", marks.CHOSEN, arc_ids(event.arcs))
        self._show_cycles(step, event.cycles)

    def _swap(self, event: events.Swapped) -> None:
        step = self.board.step("Swap", narration.swap(self.graph, event))
        step.light("f-merge")
        step.show("mark", marks.REMOVED, arc_ids(event.dropped))
        step.show("mark", marks.FOUND, arc_ids(event.taken))
        step = self.board.step("Merge", narration.merged(self.graph, event))
        step.light("f-merge")
        step.set("mark", DROPPED, arc_ids(event.dropped))
        step.set("mark", marks.CHOSEN, arc_ids(event.taken))
        self._show_cycles(step, event.cycles)

    def _show_cycles(self, step: Step, cycles: tuple[Tour, ...]) -> None:
        """A colour for each cycle's vertices, and for its arcs that are not contracted yet."""
        for index, cycle in enumerate(cycles):
            arcs = [(tail, head) for tail, head in cycle_arcs(cycle) if self.paths.host(head) == head]
            hosts = vertex_ids((head for _, head in arcs), CONTRACTED)
            step.show(
                "mark", marks.hue(index) if index else marks.CHOSEN, arc_ids(arcs) + hosts + vertex_ids(cycle)
            )

    def _leaf(self, event: events.Leaf) -> None:
        self.leaves += 1
        step = self.board.steps[-1]
        if event.tour is None or event.cost is None:
            self.tree.settle(step, "dead")
            self._count_leaves(step)
            return
        weight = self.graph.weight_text(event.cost)
        say = f"Unfolded, this branch gives {cycle_text(self.graph, event.tour)}, of weight {weight}."
        proof = self._open[-1].step.inherited if self._open else []
        step = self.board.step("Tour", say, base=self.board.steps[0])
        step.shown += proof
        show_tour(step, event.tour, CONTRACTED)
        step.show("mark", marks.TOUR, vertex_ids(event.tour))
        self.tree.settle(step, "tour", weight, is_best=event.is_best)
        self._count_leaves(step)
        step.say += f" {self.best.offer(step, event.cost)}"

    def _measure(self, step: Step, measure: Measure) -> None:
        step.set("label", str(measure.n), "n")
        step.set("label", str(measure.surplus), "S")

    def _count_leaves(self, step: Step) -> None:
        count_against(step, "leaves", self.leaves, self.bound)
