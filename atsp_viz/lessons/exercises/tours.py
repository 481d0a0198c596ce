"""Exercises on tours, cycle covers and the reduction."""

from atsp_viz.graph import Digraph
from atsp_viz.graph.digraph import cycle_arcs, cycles_of
from atsp_viz.graph.selection import judge
from atsp_viz.lessons.exercises.exercise import Answer, Exercise, Grade, all_covers, all_tours, candidates
from atsp_viz.lessons.exercises.walking import walking_scene
from atsp_viz.prose import listing
from atsp_viz.reductions.splitting import to_bfm_tsp
from atsp_viz.scenes import marks
from atsp_viz.scenes.panels import arc_ids
from atsp_viz.scenes.reductions.stage import COPY, image_ids
from atsp_viz.scenes.reductions.timelines import built, mapping_scene
from atsp_viz.scenes.registry import animate
from atsp_viz.scenes.storyboard import Storyboard
from atsp_viz.scenes.words import arcs_text, cycle_text, cycles_text


class FindTour(Exercise):
    title, form = "Find a light tour", "arcs"
    graph: Digraph
    hint = (
        "Look for a vertex with few ways in or out, and decide those arcs first. "
        "The lightest arc is not always in a light tour."
    )

    def __init__(self, seed: int) -> None:
        for graph in candidates("sparse", seed, 6):
            tours = all_tours(graph)
            costs = sorted({graph.tour_cost(tour) for tour in tours})
            if len(costs) >= 3:
                break
        self.graph, self.optimum, self.target = graph, costs[0], costs[2]
        self.question = f"Pick arcs that form a tour lighter than {self.target}."
        self.model = Answer(frozenset(cycle_arcs(tours[0])))
        self.solution = (
            f"The lightest is {cycle_text(graph, tours[0])}, of weight {self.optimum}. "
            f"Any tour below {self.target} is right."
        )

    def grade(self, answer: Answer) -> Grade:
        verdict = judge(self.graph, answer.taken)
        if verdict.kind != "tour":
            return Grade(False, verdict.text)
        if verdict.cost >= self.target:
            return Grade(False, f"{verdict.text} That is not below {self.target}.")
        return Grade(
            True,
            f"{verdict.text} "
            f"{'No tour is lighter.' if verdict.cost == self.optimum else f'The optimum is {self.optimum}.'}",
        )

    def worked(self) -> Storyboard:
        opening = f"Here is the lightest tour, arc by arc from {self.graph.names[0]}."
        return walking_scene(self.graph, all_tours(self.graph)[:1], opening)


class FindCover(Exercise):
    title, form, with_interfaces = "Find a cycle cover", "arcs", True
    graph: Digraph
    question = "Pick a cycle cover that is not a tour."
    hint = (
        "Find a short cycle first, then cover the other vertices. On the right, "
        "every interface needs exactly one edge."
    )

    def __init__(self, seed: int) -> None:
        for graph in candidates("sparse", seed, 6):
            split = sorted(cycles for cycles in all_covers(graph) if len(cycles) > 1)
            if len(split) >= 2:
                break
        self.graph = graph
        self.model = Answer(frozenset(arc for cycle in split[0] for arc in cycle_arcs(cycle)))
        self.solution = f"One of the {len(split)} is {cycles_text(graph, split[0])}."

    def grade(self, answer: Answer) -> Grade:
        graph, verdict, successor = self.graph, judge(self.graph, answer.taken), dict(answer.taken)
        if verdict.kind == "clash":
            return Grade(False, verdict.text.replace("a tour", "a cycle cover"))
        if left_out := [name for vertex, name in enumerate(graph.names) if vertex not in successor]:
            return Grade(
                False,
                f"A cover gives every vertex a successor, and there is none yet for {listing(left_out)}.",
            )
        if verdict.kind == "tour":
            return Grade(False, "That is a cycle cover, but with a single cycle, so it is a tour.")
        cycles = cycles_of([successor[vertex] for vertex in range(graph.n)])
        return Grade(True, f"{cycles_text(graph, cycles)} cover every vertex, in {len(cycles)} cycles.")

    def worked(self) -> Storyboard:
        return animate(self.graph, "covers")


class MapTour(Exercise):
    title, form = "Map a tour through the reduction", "arcs"
    graph: Digraph
    hint = (
        "The arc u→v of G is the edge between u-out and v-in. "
        "The thick edges of M only lead through a vertex."
    )

    def __init__(self, seed: int) -> None:
        self.graph = graph = next(g for g in candidates("sparse", seed, 5, 2) if len(all_tours(g)) >= 2)
        self.tour, self.is_forwards = all_tours(graph)[-1], seed % 2 == 1
        self.model = Answer(frozenset(cycle_arcs(self.tour)))
        self.question = "Ĝ shows a Hamiltonian cycle through M. Pick the arcs of G that it stands for."
        self.solution = f"The tour {cycle_text(graph, self.tour)}."
        if self.is_forwards:
            self.question = "G shows a tour. Pick the edges of Ĝ that, together with M, stand for it."
            self.solution = f"The edges {listing(map(self._edge, cycle_arcs(self.tour)))}."

    def _edge(self, arc: tuple[int, int]) -> str:
        return f"{self.graph.names[arc[0]]}-out – {self.graph.names[arc[1]]}-in"

    def grade(self, answer: Answer) -> Grade:
        if wrong := sorted(answer.taken - self.model.taken):
            arc = arcs_text(self.graph, wrong[:1])
            return Grade(
                False,
                f"The edge {self._edge(wrong[0])} stands for {arc}, and neither is on the marked cycle.",
            )
        if missing := sorted(self.model.taken - answer.taken):
            return Grade(
                False, f"Those are right, but the way on from {self.graph.names[missing[0][0]]} is missing."
            )
        return Grade(True, f"Both weigh {self.graph.tour_cost(self.tour)}, because the edges of M are free.")

    def picture(self, answer: Answer) -> Storyboard:
        board = built(to_bfm_tsp(self.graph), "bfm-tsp").still()
        step, arcs = board.steps[0], cycle_arcs(self.tour)
        step.set("mark", marks.TOUR, arc_ids(arcs) if self.is_forwards else image_ids(arcs))
        self._mark(step, self.graph, answer, COPY if self.is_forwards else "")
        if self.is_forwards:
            step.say = (
                listing(map(self._edge, sorted(answer.taken)), most=10)
                or "Nothing yet. Click an edge on the right."
            )
        board.picks = (image_ids if self.is_forwards else arc_ids)(self.graph.costs)
        board.legend = [*board.legend, (marks.CHOSEN, "picked")]
        return board

    def worked(self) -> Storyboard:
        return mapping_scene(self.graph, "bfm-tsp", self.tour)
