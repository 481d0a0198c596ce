"""What every algorithm must do: give the right answer, within its bound, recorded or not."""

import json
import random
from dataclasses import is_dataclass
from functools import cache

import pytest

from atsp_viz.algorithms.registry import ALGORITHMS
from atsp_viz.algorithms.solver import run_algorithm
from benchmarks.instances import sparse_instance
from tests.algorithms.helpers import record, reweighted, ring
from tests.support import OPTIMA, brute_force, named, numbered, random_graphs, reference_graph

ANIMATED = ["cycle-covers", "branch-plus", "meet-in-the-middle", "algebraic", "held-karp", "branch-and-bound"]
LARGEST = {"gurevich-shelah": 11, "algebraic": 13}
every_algorithm = pytest.mark.parametrize("name", ALGORITHMS)


@cache
def small_cases():
    return [(graph, brute_force(graph)) for graph in random_graphs(seed=11, how_many=150)]


def check(name, graph, optimum):
    algorithm, outcome = ALGORITHMS[name], run_algorithm(graph, name)
    if optimum is None:
        assert (outcome.status, outcome.cost, outcome.tour) == ("no-tour", None, None)
        assert outcome.reason
    elif algorithm.decides_only:
        assert (outcome.status, outcome.cost, outcome.tour) == ("tour-exists", None, None)
    else:
        assert (outcome.status, outcome.cost, outcome.lower_bound) == ("optimal", optimum, optimum)
        assert graph.tour_cost(outcome.tour) == optimum
    assert json.loads(json.dumps(outcome.stats)) == outcome.stats
    work, bound = outcome.stats[algorithm.work], algorithm.work_bound_log2(graph)
    assert type(work) is int
    assert bound is None or algorithm.bound_is_expected or work <= 2 ** min(bound, 99) + 1e-6


@every_algorithm
def test_agrees_with_the_reference_optima(name):
    for case in OPTIMA:
        if case["vertices"] <= LARGEST.get(name, 18):
            check(name, reference_graph(case), case["optimum"])


@every_algorithm
def test_agrees_with_brute_force(name):
    for graph, optimum in small_cases():
        check(name, graph, optimum)


@pytest.mark.parametrize("name", sorted(set(ALGORITHMS) - set(LARGEST)))
def test_agrees_with_branching_beyond_brute_force(name):
    for seed in range(6):
        graph = sparse_instance(14 + seed % 3, 2.8, seed)
        check(name, graph, run_algorithm(graph, "branching").cost)


@every_algorithm
def test_the_smallest_graphs(name):
    for n in range(4):
        check(name, numbered(n, []), None)
    check(name, named("A>B 3"), None)
    check(name, named("A>B 3, B>A -5"), -2)
    check(name, numbered(3, [(0, 1, 1), (1, 0, 1)]), None)


@every_algorithm
def test_costs_near_the_limit_that_differ_by_one(name):
    rng = random.Random(12)
    for graph in random_graphs(seed=12, how_many=24, smallest=5):
        huge = reweighted(graph, lambda _: rng.choice([1, 1, -1]) * (10**12 - rng.randrange(3)))
        check(name, huge, brute_force(huge))


@pytest.mark.parametrize(
    "name", ["auto", "cycle-covers", "branch-plus", "held-karp", "branch-and-bound", "cp-sat"]
)
def test_2000_vertices_need_no_recursion_and_lose_no_digit(name):
    graph = reweighted(ring(2000, chords=4), lambda cost: 10**12 - cost)
    check(name, graph, graph.tour_cost(range(2000)))


@pytest.mark.parametrize("name", ANIMATED)
def test_recording_changes_neither_answer_nor_work(name):
    for graph in random_graphs(seed=13, how_many=30, smallest=5):
        plain = run_algorithm(graph, name)
        (whole, events), (cut, first) = record(graph, name), record(graph, name, limit=9)
        for outcome in (whole, cut):
            assert (outcome.status, outcome.tour, outcome.stats) == (plain.status, plain.tour, plain.stats)
        assert first == events[:9]


@pytest.mark.parametrize("name", ANIMATED)
def test_a_classroom_graph_gives_a_watchable_number_of_frozen_events(name):
    runs = [record(sparse_instance(7, 18 / 7, seed), name)[1] for seed in range(9)]
    assert 10 <= sorted(map(len, runs))[4] <= 400
    assert all(is_dataclass(e) and e.__dataclass_params__.frozen for events in runs for e in events)
