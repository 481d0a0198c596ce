"""CP-SAT's circuit constraint, from OR-Tools: the independent check, and the fallback for hard instances."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from queue import SimpleQueue
from typing import TYPE_CHECKING

import psutil

from atsp_viz.algorithms.limits import check_memory
from atsp_viz.algorithms.run import TIME_IS_UP, Run, Stats, Stopped
from atsp_viz.graph.digraph import Arc, Digraph, Tour, cycle_arcs, cycles_of

if TYPE_CHECKING:
    from ortools.sat.python.cp_model import CpModel, CpSolver, CpSolverSolutionCallback

_POLL_SECONDS = 0.05
_News = SimpleQueue[tuple[Tour | None, float, Stats]]  # a tour if there is a new one, the bound, the counts


def solve(graph: Digraph, run: Run) -> None:
    solve_among(graph, graph.arcs, run)


def solve_among(graph: Digraph, arcs: Sequence[Arc], run: Run) -> None:
    """Use only `arcs`, which must hold an optimal tour. The run's best tour, if any, is the first guess."""
    run.stats.update(branches=0, conflicts=0)
    # The circuit constraint would overlook a vertex that no arc touches.
    if graph.n < 2 or not all(graph.successors):
        return
    # Importing OR-Tools takes far longer than solving a small graph without it.
    from ortools.sat.python import cp_model

    model = _circuit_model(arcs, run)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1  # runs repeat, and the other cores stay free
    solver.parameters.linearization_level = 2  # adds the cuts that forbid subtours to the relaxation
    solver.parameters.catch_sigint_signal = False
    solver.parameters.random_seed = (run.seed or 0) % 2**31
    solver.parameters.max_time_in_seconds = max(run.seconds_left, 0) + _POLL_SECONDS
    news: _News = SimpleQueue()
    solver.best_bound_callback = lambda bound: news.put((None, bound, {}))
    _supervise(solver, model, _tour_listener(graph.n, arcs, news), news, graph, run)


def _circuit_model(arcs: Sequence[Arc], run: Run) -> "CpModel":
    """Variable i says whether the tour uses arc i. Costs sum to at most 2.5·10¹⁷, well inside int64."""
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    guess = set(cycle_arcs(run.best_tour or ()))
    circuit = model.proto.constraints.add().circuit
    for tail, head, cost in arcs:
        run.tick()
        used = model.new_bool_var("")
        circuit.tails.append(tail)
        circuit.heads.append(head)
        circuit.literals.append(used.index)
        model.proto.objective.vars.append(used.index)
        model.proto.objective.coeffs.append(cost)
        if guess:
            model.add_hint(used, (tail, head) in guess)
    return model


def _tour_listener(n: int, arcs: Sequence[Arc], news: _News) -> "CpSolverSolutionCallback":
    from ortools.sat.python import cp_model

    class Listener(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self) -> None:
            successor = [0] * n
            for arc, used in zip(arcs, self.response_proto.solution, strict=True):
                if used:
                    successor[arc.tail] = arc.head
            counts: Stats = {"branches": self.num_branches, "conflicts": self.num_conflicts}
            news.put((cycles_of(successor)[0], self.best_objective_bound, counts))

    return Listener()


def _supervise(
    solver: "CpSolver",
    model: "CpModel",
    listener: "CpSolverSolutionCallback",
    news: _News,
    graph: Digraph,
    run: Run,
) -> None:
    """Solve in a second thread, so that this one can report progress and enforce the limits."""
    from ortools.sat.python import cp_model

    memory_before = _resident_bytes()
    pool = ThreadPoolExecutor(1)
    solving = pool.submit(solver.solve, model, listener)
    pool.shutdown(wait=False)
    try:
        while not wait([solving], _POLL_SECONDS).done:
            _read_news(news, graph, run)
            run.tick()
            check_memory(_resident_bytes() - memory_before, "the solver", instead="branch-and-bound")
    finally:
        # The solver cannot be interrupted everywhere. If it is slow to stop, it does so unwatched.
        solver.stop_search()
        has_ended = wait([solving], _POLL_SECONDS).done and not solving.exception()
        _read_news(news, graph, run)
        if has_ended:
            run.stats.update(branches=solver.num_branches, conflicts=solver.num_conflicts)
    if solving.result() not in (cp_model.OPTIMAL, cp_model.INFEASIBLE):
        # It has no limit but time, and stops early when it foresees that the next phase will not fit.
        raise Stopped(TIME_IS_UP)


def _read_news(news: _News, graph: Digraph, run: Run) -> None:
    while not news.empty():
        tour, bound, counts = news.get()
        run.stats.update(counts)
        if tour:
            run.offer(graph.tour_cost(tour), tour)
        # A tour costs at most 2·10¹⁵ < 2⁵³, so a float holds any useful bound exactly.
        if abs(bound) < 2**53 and (run.lower_bound is None or round(bound) > run.lower_bound):
            run.lower_bound = round(bound)


def _resident_bytes() -> int:
    """The memory of this process. CP-SAT keeps no account of its own."""
    return int(psutil.Process().memory_info().rss)
