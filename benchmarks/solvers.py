"""The solvers against their speed targets and their peers. Each public function returns rows of one table."""

import json
import subprocess
import tracemalloc
from functools import partial
from pathlib import Path
from statistics import median

from ortools.sat.python import cp_model

from atsp_viz.algorithms import branching
from atsp_viz.algorithms.run import Run
from atsp_viz.algorithms.solver import run_algorithm
from atsp_viz.formats import read_file
from atsp_viz.graph import Digraph
from atsp_viz.graph.obstacles import find_obstacle
from benchmarks.instances import full_matrix, sparse_instance
from benchmarks.measuring import Row, timed

SPEEDUP_OVER_CP_SAT = {20: 5, 50: 5, 100: 2, 200: 1}
DEGREES = (2.5, 3, 4)
PUBLISHED_OPTIMA = {
    "br17": 39,
    "ftv33": 1286,
    "ftv47": 1776,
    "ry48p": 14422,
    "ft53": 6905,
    "ftv70": 1950,
    "rbg323": 1326,
}
TSPLIB_SECONDS = 60

_PYTHON_TSP = """
import json, sys, time
import numpy
from python_tsp.exact import solve_tsp_dynamic_programming
matrix = numpy.array(json.load(sys.stdin))
started = time.perf_counter()
_, cost = solve_tsp_dynamic_programming(matrix)
print(json.dumps([int(cost), time.perf_counter() - started]))
"""


def auto_against_cp_sat(instances: int = 9) -> list[Row]:
    """The median of the speed-ups on single instances. Those with a plain obstacle would flatter `auto`."""
    _plain_cp_sat(full_matrix(5))  # the first solve of a process is slower
    rows = []
    for n, target in SPEEDUP_OVER_CP_SAT.items():
        for d in DEGREES:
            times = [_race_cp_sat(graph) for graph in _without_obstacle(n, d, instances)]
            speedup = median(theirs / ours for ours, theirs in times)
            ours, theirs = (1000 * median(column) for column in zip(*times, strict=True))
            rows.append(
                (
                    f"auto against plain CP-SAT, n = {n}, d = {d}",
                    f"≥ {target}× faster" if target > 1 else "no slower",
                    f"{speedup:.1f}× ({ours:.1f} ms against {theirs:.0f} ms)",
                    speedup >= target,
                )
            )
    return rows


def held_karp_against_python_tsp(python: Path | str, tsplib_file: Path | str | None = None) -> list[Row]:
    """`python` is an interpreter that has python-tsp. Without a file, a seeded full matrix stands in."""
    graph = read_file(Path(tsplib_file)).graph if tsplib_file else full_matrix()
    name = Path(tsplib_file).stem if tsplib_file else f"a full matrix of {graph.n} vertices"
    no_arc = 1 + 2 * sum(abs(arc.cost) for arc in graph.arcs)
    matrix = [[graph.costs.get((u, v), no_arc) for v in range(graph.n)] for u in range(graph.n)]
    peer = subprocess.run(
        [python, "-c", _PYTHON_TSP], input=json.dumps(matrix), stdout=subprocess.PIPE, text=True, check=True
    )
    their_cost, theirs = json.loads(peer.stdout)
    runs = [timed(partial(run_algorithm, graph, "held-karp")) for _ in range(5)]
    _require_agreement(runs[0][0].cost, their_cost)
    ours = median(seconds for _, seconds in runs)
    measured = f"{theirs / ours:.0f}× ({1000 * ours:.0f} ms against {theirs:.1f} s)"
    return [(f"held-karp against python-tsp on {name}", "≥ 100× faster", measured, theirs >= 100 * ours)]


def branching_speed_and_memory(instances: int = 9) -> list[Row]:
    outcomes = [run_algorithm(graph, "branching") for graph in _without_obstacle(30, 3, instances)]
    rate = median(int(outcome.stats["leaves"]) / outcome.seconds for outcome in outcomes)
    (graph,) = _without_obstacle(60, 3, 1)
    (few, small), (many, large) = (_peak_bytes(graph, leaves) for leaves in (2_000, 20_000))
    return [
        ("branching, n = 30, d = 3", "≥ 10,000 leaves a second", f"{rate:,.0f}", rate >= 10_000),
        (
            "branching's memory as leaves grow tenfold, n = 60, d = 3",
            "flat (≤ 1.25×)",
            f"{small / 1000:.0f} kB at {few:,} leaves, {large / 1000:.0f} kB at {many:,}",
            many >= 10 * few and large <= 1.25 * small,
        ),
    ]


def auto_on_tsplib(folder: Path | str) -> list[Row]:
    """Every .atsp file in the folder. One whose optimum is not listed here only has to be solved."""
    rows = []
    for path in sorted(Path(folder).glob("*.atsp")):
        graph, published = read_file(path).graph, PUBLISHED_OPTIMA.get(path.stem)
        outcome = run_algorithm(graph, "auto", Run(time_limit=TSPLIB_SECONDS))
        rows.append(
            (
                f"auto on {path.stem}",
                f"proves {published or 'an optimum'} within {TSPLIB_SECONDS} s",
                f"{outcome.cost}, {outcome.status}, in {outcome.seconds:.2f} s by {outcome.stats['solver']}",
                outcome.status == "optimal" and published in (None, outcome.cost),
            )
        )
    return rows


def _without_obstacle(n: int, d: float, how_many: int) -> list[Digraph]:
    """The first such instances by seed, each made afresh so that nothing about it is cached."""
    seeds = (seed for seed in range(100 * how_many) if not find_obstacle(sparse_instance(n, d, seed)))
    return [sparse_instance(n, d, seed) for _, seed in zip(range(how_many), seeds, strict=False)]


def _race_cp_sat(graph: Digraph) -> tuple[float, float]:
    outcome, ours = timed(partial(run_algorithm, graph, "auto"))
    their_cost, theirs = timed(partial(_plain_cp_sat, graph))
    _require_agreement(outcome.cost, their_cost)
    return ours, theirs


def _plain_cp_sat(graph: Digraph) -> int | None:
    """The circuit model with default parameters, as a user of OR-Tools would write it."""
    model = cp_model.CpModel()
    used = [model.new_bool_var("") for _ in graph.arcs]
    model.add_circuit([(arc.tail, arc.head, use) for arc, use in zip(graph.arcs, used, strict=True)])
    model.minimize(cp_model.LinearExpr.weighted_sum(used, [arc.cost for arc in graph.arcs]))
    solver = cp_model.CpSolver()
    return round(solver.objective_value) if solver.solve(model) == cp_model.OPTIMAL else None


def _peak_bytes(graph: Digraph, leaves: int) -> tuple[int, int]:
    """The leaves reached, up to so many, and the most memory held on the way."""
    run = Run()
    tracemalloc.start()
    try:
        for _ in branching.search(graph, run):
            if run.stats["leaves"] == leaves:
                break
        return int(run.stats["leaves"]), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def _require_agreement(ours: int | None, theirs: int | None) -> None:
    if ours != theirs:
        raise AssertionError(f"the optimum is {ours} here and {theirs} for the peer")
