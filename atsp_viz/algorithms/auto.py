"""The quickest way to a proven answer: plain obstacles, then branch and bound, then a heavier solver."""

from collections.abc import Sequence

from atsp_viz.algorithms import cp_sat, held_karp, limits
from atsp_viz.algorithms.branch_and_bound import Search
from atsp_viz.algorithms.branch_and_bound.assignment import UNBOUNDED, Assignment
from atsp_viz.algorithms.run import Run
from atsp_viz.graph.digraph import Arc, Digraph, cycle_arcs

# Up to this many vertices even a full Held–Karp table is filled sooner than OR-Tools is imported.
SMALL = 17


def solve(graph: Digraph, run: Run) -> None:
    run.recording = False  # no one story runs through several solvers
    run.stats.update(solver="obstacles", nodes=0)
    if graph.n < 2 or not (_reaches_all(graph.successors) and _reaches_all(graph.predecessors)):
        return
    root = _try_branch_and_bound(graph, run)
    if root is None:
        return
    if graph.n <= SMALL:
        run.stats["solver"] = "held-karp"
        held_karp.solve(graph, run)
    else:
        run.stats["solver"] = "cp-sat"
        cp_sat.solve_among(graph, _promising_arcs(graph, root, run), run)


def patience(graph: Digraph) -> int:
    """How much effort branch and bound may spend. Large graphs get more, as CP-SAT is slow on them too."""
    return 10_000 if graph.n <= SMALL else 300_000 + 10 * graph.n**2 + 100 * graph.m


def _reaches_all(neighbours: Sequence[Sequence[int]]) -> bool:
    """From vertex 0. On a small graph `find_obstacle`, which also words the reason, outlasts the search."""
    reached, frontier = {0}, {0}
    while frontier:
        frontier = {other for vertex in frontier for other in neighbours[vertex]} - reached
        reached |= frontier
    return len(reached) == len(neighbours)


def _try_branch_and_bound(graph: Digraph, run: Run) -> Assignment | None:
    """None if the search finished, else the cheapest cover with its prices."""
    run.stats["solver"] = "branch-and-bound"
    search, allowed = Search(graph, run), patience(graph)
    if search.root.cost == UNBOUNDED:  # the last plain obstacle: there is no cycle cover
        run.stats["solver"] = "obstacles"
    for _ in search.steps():
        if search.effort > allowed or search.memory > limits.MEMORY_CAP // 2:
            return search.root
    return None


def _promising_arcs(graph: Digraph, root: Assignment, run: Run) -> list[Arc]:
    """The arcs of the best tour, and those whose reduced cost leaves room for a better one."""
    if run.best_cost is None or run.best_tour is None:
        return list(graph.arcs)
    room, on_tour = run.best_cost - root.cost, set(cycle_arcs(run.best_tour))
    return [arc for arc in graph.arcs if root.reduced_cost(arc.tail, arc.head) < room or arc[:2] in on_tour]
