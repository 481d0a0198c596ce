"""Exercises on interfaces, switching walks and the branching rules."""

from dataclasses import replace
from itertools import count

from atsp_viz.graph import Arc, Digraph, Pair
from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.graph.generators import Dice, generate
from atsp_viz.graph.switching import (
    arc_between,
    in_interface,
    interface_graph,
    out_interface,
    switching_partition,
)
from atsp_viz.lessons.exercises.exercise import Answer, Exercise, Grade, all_tours, candidates
from atsp_viz.prose import count as counted
from atsp_viz.scenes import marks
from atsp_viz.scenes.branching.stage import RULES, why_not
from atsp_viz.scenes.panels import arc_id, interface_id
from atsp_viz.scenes.registry import animate
from atsp_viz.scenes.storyboard import Storyboard
from atsp_viz.scenes.structure.parts import Partition
from atsp_viz.scenes.words import arcs_text, interface_text, route_text


class CompleteWalk(Exercise):
    title, form, with_interfaces = "Complete a switching walk", "arcs", True
    graph: Digraph
    hint = (
        "Follow the edge to each of its ends on the right. Where exactly two edges meet, "
        "go on along the other one. Anywhere else, stop."
    )

    def __init__(self, seed: int) -> None:
        for graph in candidates("sparse", seed, 6, 2.2):
            walks = [
                part for part in switching_partition(graph) if not part.is_circuit and 3 <= len(part) <= 6
            ]
            if walks:
                break
        self.graph, self.walk = graph, walks[0]
        self.given = [self.walk.arcs[1]]
        self.question = f"Pick the other arcs of the switching walk through {arcs_text(graph, self.given)}."
        self.model = Answer(frozenset(self.walk.arcs).difference(self.given))
        self.solution = f"The walk is {route_text(graph, self.walk.arcs)}."

    def grade(self, answer: Answer) -> Grade:
        graph, walk, sizes = self.graph, self.walk, Partition(self.graph).sizes
        if extra := sorted(answer.taken.difference(walk.arcs)):
            name, (tail, head) = graph.arc_name(*extra[0]), extra[0]
            for end in (walk.interfaces[0], walk.interfaces[-1]):
                if end in (out_interface(tail), in_interface(head)):
                    return Grade(
                        False,
                        f"{interface_text(graph, end)} has {sizes[end]} arcs, so the walk ends there, "
                        f"before {name}.",
                    )
            return Grade(
                False, f"{name} shares no interface with an arc of this walk. Sharing a vertex is not enough."
            )
        picked = answer.taken.union(self.given)
        for interface, one, other in zip(walk.interfaces[1:], walk.arcs, walk.arcs[1:], strict=False):
            if (one in picked) != (other in picked):
                return Grade(
                    False,
                    f"{interface_text(graph, interface)} has exactly two arcs, so the walk goes on there.",
                )
        return Grade(True, f"{self.solution} A tour takes every second arc of it.")

    def worked(self) -> Storyboard:
        board = animate(self.graph, "trace")
        first = arc_id(self.walk.arcs[0])
        board.opens_at = next(
            step.index for step in board.steps if any(first in change for change in step.inherited)
        )
        return board


class Consequences(Exercise):
    title, form, with_interfaces, given_means = "Follow a choice", "marks", True, "in the tour"
    graph: Digraph
    hint = (
        "Remove the other arcs at both interfaces of a taken arc. "
        "Then look for an interface with one arc left: "
        "that arc is forced. Repeat until nothing changes."
    )

    def __init__(self, seed: int) -> None:
        for graph in candidates("sparse", seed, 6):
            if min(map(len, interface_graph(graph))) < 2:
                continue
            self.graph, tours = graph, [set(cycle_arcs(tour)) for tour in all_tours(graph)]
            if arcs := [
                arc for arc in sorted(tours[0]) if 1 <= sum(t for _, t, _ in self._deductions(arc)) <= 3
            ]:
                break
        self.given, self.steps = arcs[:1], self._deductions(arcs[0])
        self.tours = [tour for tour in tours if arcs[0] in tour]
        self.question = (
            f"Suppose the tour uses {arcs_text(graph, self.given)}. "
            "It uses exactly one arc of every interface. "
            "Mark the arcs that this forces (one click) and those that it removes (two clicks)."
        )
        taken, removed = (
            frozenset(arc for arc, takes, _ in self.steps if takes == side) for side in (True, False)
        )
        self.model = Answer(taken, removed)
        self.solution = (
            f"Forced: {arcs_text(graph, sorted(taken))}. Removed: "
            f"{arcs_text(graph, sorted(removed), most=20)}."
        )

    def _deductions(self, first: Pair) -> list[tuple[Pair, bool, int]]:
        """In order: an arc, whether it is taken, and the interface that says so."""
        neighbours, known = interface_graph(self.graph), {first: True}
        steps: list[tuple[Pair, bool, int]] = []
        queue = [first]
        for tail, head in queue:
            for interface in (out_interface(tail), in_interface(head)):
                arcs = [arc_between(interface, other) for other in neighbours[interface]]
                undecided, is_served = (
                    [arc for arc in arcs if arc not in known],
                    any(known.get(arc) for arc in arcs),
                )
                for arc in undecided if is_served or len(undecided) == 1 else ():
                    known[arc] = not is_served
                    steps.append((arc, not is_served, interface))
                    queue.append(arc)
        return steps

    def grade(self, answer: Answer) -> Grade:
        """A mark beyond those that interfaces give is fine, if every such tour bears it out."""
        graph, given = self.graph, arcs_text(self.graph, self.given)
        for arc in sorted(answer.taken | answer.removed):
            if any((arc in tour) != (arc in answer.taken) for tour in self.tours):
                claim = (
                    "is not forced: a tour with {} avoids it"
                    if arc in answer.taken
                    else "is not removed: a tour with {} uses it"
                )
                return Grade(False, f"{graph.arc_name(*arc)} {claim.format(given)}.")
        for arc, takes, interface in self.steps:
            if arc not in (answer.taken if takes else answer.removed):
                return Grade(
                    False,
                    f"Those marks hold, but more follows. Look again at {interface_text(graph, interface)}.",
                )
        return Grade(True, f"One choice has settled {counted(len(self.steps), 'more arc')}.")

    def worked(self) -> Storyboard:
        graph = self.graph
        board = self._opening(f"The tour uses {arcs_text(graph, self.given)}.")
        for arc, takes, interface in self.steps:
            where, name = interface_text(graph, interface), graph.arc_name(*arc)
            step = board.step(
                *(
                    ("Forced", f"{name} is the last arc left at {where}.")
                    if takes
                    else ("Removed", f"{where} has its arc already, so {name} goes.")
                )
            )
            step.set("mark", marks.CHOSEN if takes else marks.REMOVED, arc_id(arc))
            step.show("mark", marks.FOUND, interface_id(interface))
        return board


class NextRule(Exercise):
    title, form, with_interfaces = "Name the next rule", "choice", True
    graph: Digraph
    question = "Which rule of the branching algorithm fires first on this graph?"
    hint = (
        "Count the edges at each interface on the right. If none has fewer than two, "
        "follow the walks from those with three or more."
    )
    options = tuple((rule, f"({rule}) {name}") for rule, (name, _) in RULES.items())

    def __init__(self, seed: int) -> None:
        dice = Dice(seed)
        self.rule = "bcdeefg"[dice.below(7)]
        graphs = (
            _disturbed(
                generate("circuits", n=6, circuit_length=4 + 2 * dice.below(2), seed=seed * 1000 + k), dice
            )
            for k in count()
        )
        self.graph = next(graph for graph in graphs if first_rule(graph) == self.rule)
        self.model = Answer(choice=self.rule)
        self.solution = f"Rule ({self.rule}). {self.worked().steps[1].say}"

    def grade(self, answer: Answer) -> Grade:
        if answer.choice not in RULES:
            return Grade(False, "Choose a rule first.")
        return (
            Grade(True, self.solution)
            if answer.choice == self.rule
            else Grade(False, why_not(self.rule, answer.choice))
        )

    def worked(self) -> Storyboard:
        return animate(self.graph, "branching", opens_at=1)


def first_rule(graph: Digraph) -> str:
    """For a graph of more than two vertices."""
    partition = Partition(graph)
    return "b" if 0 in partition.sizes else min(map(partition.rule, partition.parts), key="cdegf".index)


def _disturbed(graph: Digraph, dice: Dice) -> Digraph:
    """With a few arcs added, and now and then some taken away."""
    costs = dict(graph.costs)
    for _ in range(dice.below(4)):
        tail, head = dice.shuffled(range(graph.n))[:2]
        costs.setdefault((tail, head), 1 + dice.below(20))
    lost = {(tail, head) for tail, head in costs if head == 0 and dice.below(4) == 0}
    return replace(graph, arcs=tuple(Arc(*arc, costs[arc]) for arc in sorted(costs) if arc not in lost))
