"""Every algorithm, by its public name, with all that a page needs to present it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from atsp_viz.algorithms import (
    algebraic,
    auto,
    branch_and_bound,
    branch_plus,
    branching,
    cp_sat,
    cycle_covers,
    gurevich_shelah,
    held_karp,
    inclusion_exclusion,
    meet_in_the_middle,
)
from atsp_viz.algorithms.limits import Risk
from atsp_viz.algorithms.run import Run
from atsp_viz.bounds.formulas import BASES, branching_log2, bregman_log2, mu
from atsp_viz.errors import InputError
from atsp_viz.graph import Digraph


def _unknown(_: object) -> None:
    return None


@dataclass(frozen=True)
class Algorithm:
    name: str
    title: str
    when_it_wins: str
    solve: Callable[[Digraph, Run], None]
    explanation: str
    work: str  # the key in `run.stats` that counts its work: a plural noun
    space: Literal["polynomial", "exponential"]
    work_bound_log2: Callable[[Digraph], float | None] = _unknown  # the proven bound on exactly that count
    base_formula: Callable[[float], float | None] = _unknown
    risk: Callable[[Digraph], Risk | None] = _unknown
    decides_only: bool = False  # it says whether a tour exists, and finds none
    bound_is_expected: bool = False  # the bound is on the mean over seeds, and one run may exceed it

    def base(self, d: float) -> float | None:
        """The b of its proven bound O*(bⁿ) at average outdegree d. Below d = 1 no tour exists."""
        try:
            return self.base_formula(max(d, 1))
        except OverflowError:
            return None

    def warning(self, graph: Digraph) -> str | None:
        """Why not to run it on this graph, and what to run instead."""
        risk = self.risk(graph)
        return self.describe(risk) if risk else None

    def describe(self, risk: Risk) -> str:
        return f"{self.title} {risk.predicate}"


_ALL = (
    Algorithm(
        "auto",
        "Automatic",
        "Gives the answer that every page shows, as fast as it can.",
        auto.solve,
        "It first looks for a plain reason why no tour can exist, and then runs branch and bound. "
        "If that does not finish quickly, CP-SAT takes over, or Held–Karp on a small graph.",
        work="nodes",
        space="exponential",
    ),
    Algorithm(
        "branching",
        "Branching",
        "Best when nearly every vertex has at most two ways out. Polynomial space.",
        branching.solve,
        "It contracts every arc that a tour is forced to use, and guesses only when nothing is forced. "
        "It prefers to guess along switching walks, where one choice settles many arcs.",
        work="leaves",
        space="polynomial",
        work_bound_log2=branching_log2,
        base_formula=branching.base,
        risk=branching.risk,
    ),
    Algorithm(
        "cycle-covers",
        "Cycle cover listing",
        "The best bound in polynomial space for average outdegree from 2.75 to 8.6.",
        cycle_covers.solve,
        "A tour is a cycle cover with one cycle, so it lists all covers and keeps the lightest such. "
        "Each new cover comes from an earlier one by exchanging arcs along an alternating cycle, "
        "so the search never meets a dead end.",
        work="covers",
        space="polynomial",
        work_bound_log2=bregman_log2,
        base_formula=mu,
        risk=cycle_covers.risk,
    ),
    Algorithm(
        "branch-plus",
        "Branch+",
        "The best bound for average outdegree below 2.4, and in polynomial space below 2.75.",
        branch_plus.solve,
        "Branching and the listing of cycle covers take turns, one leaf for one cover, until either ends. "
        "Uneven outdegrees are bad for branching but leave few covers, so one of the two is always quick.",
        work="rounds",
        space="polynomial",
        work_bound_log2=branch_plus.rounds_log2,
        base_formula=BASES["branch-plus"],
        risk=branch_plus.risk,
    ),
    Algorithm(
        "meet-in-the-middle",
        "Meet in the middle",
        "The best bound for average outdegree from 2.4 to 4, if memory allows.",
        meet_in_the_middle.solve,
        "Every tour can be cut into two halves whose inner vertices each hold at most half of all arcs. "
        "It lists only such light paths, and uses a dictionary to find pairs that complete each other.",
        work="paths",
        space="exponential",
        work_bound_log2=meet_in_the_middle.paths_log2,
        base_formula=BASES["meet-in-the-middle"],
        risk=meet_in_the_middle.risk,
    ),
    Algorithm(
        "algebraic",
        "Algebraic test",
        "Best bound for a yes or no, above d = 3.7.",
        algebraic.solve,
        "It adds up determinants of random matrices in a field where anything added to itself is zero. "
        "Covers with several cycles appear an even number of times and cancel, and only tours remain. "
        "A yes is certain, and a no is wrong with a tiny, known probability.",
        work="determinants",
        space="polynomial",
        work_bound_log2=algebraic.determinants_log2,
        base_formula=BASES["algebraic"],
        risk=algebraic.risk,
        decides_only=True,
        bound_is_expected=True,
    ),
    Algorithm(
        "held-karp",
        "Held–Karp",
        "Best on small dense graphs: its bound depends on neither the arcs nor their weights.",
        held_karp.solve,
        "For each set of vertices and each last vertex it keeps the lightest path from the start. "
        "Each layer of this table follows from the one before, and holds only states that a path reaches.",
        work="states",
        space="exponential",
        work_bound_log2=held_karp.states_log2,
        base_formula=BASES["held-karp"],
        risk=held_karp.risk,
    ),
    Algorithm(
        "gurevich-shelah",
        "Gurevich–Shelah",
        "The best bound in polynomial space above average outdegree 8.6, but slow in practice.",
        gurevich_shelah.solve,
        "It tries every middle vertex and every way to share the others between the two halves, and "
        "solves each half in the same way. It remembers nothing, which saves memory and costs time.",
        work="subproblems",
        space="polynomial",
        work_bound_log2=gurevich_shelah.subproblems_log2,
        base_formula=BASES["gurevich-shelah"],
        risk=gurevich_shelah.risk,
    ),
    Algorithm(
        "inclusion-exclusion",
        "Inclusion–exclusion",
        "Counts the tours of any small graph exactly, in polynomial space.",
        inclusion_exclusion.solve,
        "For every set of vertices it counts the closed walks of n arcs that stay inside the set. "
        "Added with alternating signs, the walks that miss a vertex cancel and the tours remain.",
        work="subsets",
        space="polynomial",
        work_bound_log2=inclusion_exclusion.subsets_log2,
        base_formula=lambda _: 2.0,
        risk=inclusion_exclusion.risk,
        decides_only=True,
    ),
    Algorithm(
        "branch-and-bound",
        "Branch and bound",
        "Usually the fastest in practice, unless opposite arcs have similar weights.",
        branch_and_bound.solve,
        "The lightest cycle cover is quick to find, and no tour is lighter. If the cover has a subtour, "
        "each branch bans one of its arcs. A branch is pruned when its bound cannot beat the best tour.",
        work="nodes",
        space="exponential",
        work_bound_log2=branch_and_bound.nodes_log2,
        base_formula=mu,
    ),
    Algorithm(
        "cp-sat",
        "CP-SAT",
        "Best on hard instances where the assignment bound is weak.",
        cp_sat.solve,
        "A general solver from OR-Tools gets one yes-or-no variable for each arc, and the constraint that "
        "the chosen arcs form one circuit. It combines linear programming with learning from conflicts.",
        work="branches",
        space="exponential",
    ),
)
ALGORITHMS = {algorithm.name: algorithm for algorithm in _ALL}


def algorithm_named(name: str) -> Algorithm:
    if name not in ALGORITHMS:
        raise InputError(f"There is no algorithm {name!r}. Choose from: {', '.join(ALGORITHMS)}.")
    return ALGORITHMS[name]


def risk_of(graph: Digraph, name: str) -> Risk | None:
    return algorithm_named(name).risk(graph)
