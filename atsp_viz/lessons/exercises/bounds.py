"""Exercises on the running times."""

from math import isclose

from atsp_viz.algorithms.meet_in_the_middle.events import CutTried
from atsp_viz.algorithms.meet_in_the_middle.meeting import cuts
from atsp_viz.bounds.advice import CANDIDATES, best_bound
from atsp_viz.bounds.formulas import BASES, BETA, TITLES, branching_log2
from atsp_viz.graph import Digraph
from atsp_viz.graph.degrees import outdegrees, single_exits, surplus
from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.graph.generators import Dice
from atsp_viz.lessons.exercises.exercise import Answer, Exercise, Grade, all_tours, candidates
from atsp_viz.prose import count
from atsp_viz.scenes import marks
from atsp_viz.scenes.panels import Row, arc_ids, table_panel, vertex_id
from atsp_viz.scenes.storyboard import Storyboard, cell, row
from atsp_viz.scenes.words import cycle_text

_TOLERANCE = 0.05  # room for rounding along the way


class ComputeBound(Exercise):
    title, form = "Compute the bound", "numbers"
    graph: Digraph
    question = (
        "Find t₁ and S for this graph. The bound on its leaves is 2ˣ, where x = (n − t₁)/3 + βS "
        f"and β = {BETA:.3f}. Work that out too, to one decimal place."
    )
    hint = "Only outgoing arcs count. A vertex with one adds 1 to t₁. A vertex with k > 2 adds k − 2 to S."
    options = (("t1", "t₁"), ("S", "S"), ("bound", "bound"))

    def __init__(self, seed: int) -> None:
        self.graph = graph = next(
            g for g in candidates("sparse", seed, 6 + seed % 2, 2.2) if single_exits(g) and surplus(g)
        )
        self.t1, self.surplus, self.bound = single_exits(graph), surplus(graph), 2 ** branching_log2(graph)
        self.model = Answer(numbers=(self.t1, self.surplus, self.bound))
        self.solution = (
            f"t₁ = {self.t1} and S = {self.surplus}, "
            f"so x = {branching_log2(graph):.2f} and the bound is {self.bound:.1f}."
        )

    def grade(self, answer: Answer) -> Grade:
        t1, total, bound = (*answer.numbers, None, None, None)[:3]
        if t1 is None or total is None or bound is None:
            return Grade(False, "Fill in all three numbers.")
        if t1 != self.t1:
            return Grade(
                False,
                "t₁ counts the vertices with exactly one outgoing arc, "
                f"and there are {'more' if t1 < self.t1 else 'fewer'} than {t1:g}.",
            )
        if total == self.graph.m - 2 * self.graph.n:
            return Grade(False, "That S is m − 2n. But a vertex of outdegree 1 adds 0 to S, not −1.")
        if total != self.surplus:
            return Grade(
                False,
                "t₁ is right. S adds up the outgoing arcs beyond two a vertex, "
                f"and is {'more' if total < self.surplus else 'less'} than {total:g}.",
            )
        if isclose(bound, branching_log2(self.graph), rel_tol=_TOLERANCE):
            return Grade(False, "That is the exponent x. The bound is 2 to that power.")
        if abs(bound - self.bound) > _TOLERANCE * self.bound:
            return Grade(
                False,
                f"t₁ and S are right, but the bound is not. Check the exponent, with n = {self.graph.n}.",
            )
        return Grade(True, self.solution)

    def worked(self) -> Storyboard:
        graph = self.graph
        board = self._opening("Go through the vertices, and count the arcs that leave each.")
        t1 = total = 0
        for vertex, degree in enumerate(outdegrees(graph)):
            t1, total = t1 + (degree == 1), total + max(0, degree - 2)
            step = board.step(
                graph.names[vertex],
                f"It has {count(degree, 'outgoing arc')}. So far t₁ = {t1} and S = {total}.",
            )
            step.set("tag", str(degree), vertex_id(vertex))
            step.show(
                "mark",
                marks.FOUND,
                [vertex_id(vertex), *arc_ids((vertex, head) for head in graph.successors[vertex])],
            )
        board.step("Done", self.solution)
        return board


class LightCut(Exercise):
    title, form, given_means = "Cut a tour into light halves", "choice", "the tour"
    graph: Digraph
    hint = "Write each vertex’s outdegree beside it. The two vertices at the cut count for neither half."

    def __init__(self, seed: int) -> None:
        for graph in candidates("unbalanced", seed, 8, 2):
            tour = all_tours(graph)[0]
            self.cuts = {str(cut.offset): cut for cut in cuts(tour, outdegrees(graph))}
            light = [key for key, cut in self.cuts.items() if cut.is_light]
            if len(light) <= 2:
                break
        self.graph, self.given, self.budget = graph, cycle_arcs(tour), graph.m // 2
        self.options = [(key, f"at {self._ends(cut)}") for key, cut in self.cuts.items()]
        self.question = (
            f"Where can the tour {cycle_text(graph, tour)} be cut so that both halves are light? A "
            "half is light if the "
            f"outdegrees of its inner vertices add up to at most ⌊m/2⌋ = {self.budget}."
        )
        self.model = Answer(choice=light[0])
        self.solution = " ".join(self._verdict(self.cuts[key]) for key in light)

    def _ends(self, cut: CutTried) -> str:
        return " and ".join(self.graph.names[half[0]] for half in cut.halves)

    def _verdict(self, cut: CutTried) -> str:
        outcome = (
            "both are light" if cut.is_light else f"{max(cut.loads)} is over the budget of {self.budget}"
        )
        return f"Cut at {self._ends(cut)}, the loads are {cut.loads[0]} and {cut.loads[1]}: {outcome}."

    def grade(self, answer: Answer) -> Grade:
        cut = self.cuts.get(answer.choice)
        return Grade(cut.is_light, self._verdict(cut)) if cut else Grade(False, "Choose a cut first.")

    def worked(self) -> Storyboard:
        board = self._opening("Each vertex shows its outdegree. Turn the cut one vertex at a time.")
        for vertex, degree in enumerate(outdegrees(self.graph)):
            board.steps[0].set("tag", str(degree), vertex_id(vertex))
        for cut in self.cuts.values():
            step = board.step("Cut", self._verdict(cut))
            for half, mark in zip(cut.halves, (marks.CHOSEN, marks.OTHER), strict=True):
                step.show(
                    "mark",
                    mark,
                    arc_ids(cycle_arcs(half)[:-1]) + [vertex_id(vertex) for vertex in half[1:-1]],
                )
        return board


class ChooseAlgorithm(Exercise):
    title, form = "Choose the algorithm", "choice"
    options = tuple(TITLES.items())
    hint = (
        "First strike out what is not allowed: the algebraic test finds no weights, "
        "and meet in the middle and Held–Karp "
        "need exponential space. Then compare the rest on the Bounds page."
    )

    def __init__(self, seed: int) -> None:
        dice = Dice(seed)
        self.problem, self.space = list(CANDIDATES)[dice.below(4)]
        self.d = (1.5, 2, 2.2, 2.5, 2.6, 3, 3.1, 3.5, 4, 5, 6, 9, 10)[dice.below(13)]
        self.best = best_bound(self.d, self.problem, self.space)
        need = "a lightest tour" if self.problem == "atsp" else "only to know whether a tour exists"
        memory = (
            "Memory is short, so space must be polynomial."
            if self.space == "polynomial"
            else "Exponential space is fine."
        )
        self.question = (
            f"Your digraphs have average outdegree {self.d:g}, and you need {need}. "
            f"{memory} Which algorithm has the best worst-case bound?"
        )
        self.model = Answer(choice=self.best.algorithm)
        self.solution = (
            f"At d = {self.d:g} the lowest base allowed is {self.best.base:.3f}, "
            f"for {TITLES[self.best.algorithm]}."
        )

    def _objection(self, name: str) -> str | None:
        if name == "algebraic" and self.problem == "atsp":
            return "The algebraic test only decides whether a tour exists."
        if name not in CANDIDATES[self.problem, self.space]:
            return f"That needs exponential space: {TITLES[name]} keeps a table."
        base = BASES[name](self.d)
        if name == "branch-plus" and self.best.algorithm == "cycle-covers":
            return (
                f"Theorem 1.1 gives branch+ the base {base:.3f} here. It does better than that only because "
                "one of its two searches does, so choose that search."
            )
        return (
            None
            if isclose(base, self.best.base)
            else f"That is allowed, but its base is {base:.3f} here, and another has a smaller one."
        )

    def grade(self, answer: Answer) -> Grade:
        if answer.choice not in TITLES:
            return Grade(False, "Choose an algorithm first.")
        objection = self._objection(answer.choice)
        return Grade(
            not objection,
            objection or f"Its base, {self.best.base:.3f}, is the lowest allowed at d = {self.d:g}.",
        )

    def worked(self) -> Storyboard:
        rows = [Row(name, [title, f"{BASES[name](self.d):.3f}"]) for name, title in TITLES.items()]
        board = Storyboard(
            self.title,
            [row(cell(table_panel("bases", f"Bases at d = {self.d:g}", ["algorithm", "b"], rows)))],
        )
        board.step("Start", "Go through the algorithms one by one.")
        for name, title in TITLES.items():
            objection = self._objection(name)
            step = board.step(
                title, objection or "This is allowed, and no other that is allowed has a smaller base."
            )
            step.set("mark", marks.FADED if objection else marks.TOUR, name)
            step.show("current", name, "bases")
        return board
