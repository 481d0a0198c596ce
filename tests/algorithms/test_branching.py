from collections import Counter
from math import log2

import pytest

from atsp_viz.algorithms.branching import events
from atsp_viz.algorithms.run import Recorder, Run
from atsp_viz.algorithms.solver import run_algorithm
from tests.support import OPTIMA, brute_force, named, numbered, random_graphs, reference_graph

BETA = log2(3) - 1


def recorded(graph, limit=10**6):
    recorder = Recorder(limit)
    return run_algorithm(graph, "branching", Run(recorder=recorder)), recorder


@pytest.mark.parametrize("case", OPTIMA)
def test_agrees_with_the_reference_optima(case):
    assert run_algorithm(reference_graph(case), "branching").cost == case["optimum"]


def test_agrees_with_brute_force_and_fires_every_rule():
    fired = Counter()
    for graph in random_graphs(seed=1, how_many=900, largest=8):
        outcome, recorder = recorded(graph)
        assert outcome.cost == brute_force(graph)
        assert outcome.status == ("no-tour" if outcome.cost is None else "optimal")
        fired.update(getattr(event, "rule", type(event)) for event in recorder.events)
    rules = [
        events.TwoVerticesLeft,
        events.EmptyInterface,
        events.SingleArc,
        events.ClosedWalk,
        "e",
        "f",
        "g",
    ]
    for rule in [*rules, events.CoverChosen, events.Swapped]:
        assert fired[rule] > 0, rule


def test_the_spanning_tree_finish_fails_on_cycles_that_no_circuit_joins():
    island = [(0, 2), (0, 3), (1, 2), (1, 3), (2, 0), (2, 1), (3, 0), (3, 1)]
    outcome, recorder = recorded(numbered(8, [(u + k, v + k, u + v) for u, v in island for k in (0, 4)]))
    assert outcome.status == "no-tour"
    assert isinstance(recorder.events[-2], events.CyclesStayApart)


def test_leaves_stay_within_theorem_3_3():
    tight = 0
    for graph in random_graphs(seed=2, how_many=900, largest=9):
        degrees = [len(heads) for heads in graph.successors]
        exponent = (graph.n - degrees.count(1)) / 3 + BETA * sum(d - 2 for d in degrees if d > 2)
        leaves = run_algorithm(graph, "branching").stats["leaves"]
        assert leaves <= 2**exponent + 1e-9
        tight += leaves > 1 and leaves > 2**exponent - 1e-9
    assert tight


def test_children_never_outweigh_their_parent():
    checked = 0
    for graph in random_graphs(seed=3, how_many=300, smallest=5, largest=8):
        for event in recorded(graph)[1].events:
            if isinstance(event, events.Branched):
                parts = [2 ** (c.n / 3 + BETA * c.surplus) if c else 1 for c in event.children]
                assert sum(parts) <= 2 ** (event.measure.n / 3 + BETA * event.measure.surplus) + 1e-9
                checked += 1
    assert checked > 1000


def test_the_look_ahead_measures_the_children_that_the_search_then_meets():
    for graph in random_graphs(seed=4, how_many=90, smallest=5, largest=8):
        stack, expected = [], None
        for event in recorded(graph)[1].events:
            if isinstance(event, events.BranchTried):
                del stack[event.depth + 1 :]
                expected = stack[-1].children[event.index]
            elif isinstance(event, events.Branched):
                assert not stack or event.measure == expected
                stack.append(event)
            elif stack and isinstance(event, events.TwoVerticesLeft | events.EmptyInterface):
                assert expected is None


def test_recording_changes_neither_answer_nor_work():
    for graph in random_graphs(seed=5, how_many=60, smallest=6, largest=8):
        plain, (cut, recorder) = run_algorithm(graph, "branching"), recorded(graph, limit=10)
        assert (cut.tour, cut.stats) == (plain.tour, plain.stats)
        assert recorder.truncated == (len(recorded(graph)[1].events) > 10)


def test_a_cycle_of_2000_vertices_needs_no_recursion():
    graph = numbered(2000, [(v, (v + 1) % 2000, 1) for v in range(2000)])
    assert run_algorithm(graph, "branching").tour == tuple(range(2000))


def test_a_time_limit_keeps_the_best_tour_without_calling_it_optimal():
    graph = numbered(16, [(u, v, (u * 7 + v * 3) % 11) for u in range(16) for v in range(16)])
    outcome = run_algorithm(graph, "branching", Run(time_limit=0.3))
    assert outcome.status == "stopped"
    assert graph.tour_cost(outcome.tour) == outcome.cost


@pytest.mark.parametrize(
    ("arcs", "reason"),
    [
        ("A>B, B>C, C>B", "no way in to A"),
        ("A>B, B>A, B>C", "no way out of C"),
        ("A>B, B>A, C>D, D>C, B>C", "no path leads from C to A"),
        ("A>B, B>A, B>C, C>B", "no cycle cover: A and C each need"),
        ("A>B, B>A, C>D, D>C, B>C, C>B", "search was exhausted"),
    ],
)
def test_no_tour_comes_with_the_plainest_reason(arcs, reason):
    outcome = run_algorithm(named(arcs), "branching")
    assert outcome.status == "no-tour"
    assert reason in outcome.reason
