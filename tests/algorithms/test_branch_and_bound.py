from collections import Counter

import pytest

from atsp_viz.algorithms import auto
from atsp_viz.algorithms.branch_and_bound import events
from atsp_viz.algorithms.solver import run_algorithm
from benchmarks.instances import full_matrix, sparse_instance
from tests.algorithms.helpers import all_covers, clustered, only, record
from tests.support import named, random_graphs

ENDINGS = events.Branched | events.TourFound | events.Pruned | events.DeadEnd


def test_every_claim_about_a_node_holds_for_the_covers_it_allows():
    seen = Counter()
    for graph in (clustered(6), *random_graphs(seed=71, how_many=150, smallest=5)):
        costs = {c: sum(graph.costs[arc] for arc in enumerate(c)) for c in all_covers(graph)}
        allowed = {0: set(costs)}
        for event in record(graph, "branch-and-bound")[1]:
            seen[type(event)] += 1
            if isinstance(event, events.Assigned):
                continue
            covers = allowed[event.node]
            if isinstance(event, events.Bounded):
                assert event.successor in covers
                assert event.cost == min(costs[c] for c in covers)
            elif isinstance(event, events.Pruned):
                assert all(costs[c] >= event.bound >= event.best for c in covers)
            elif isinstance(event, events.DeadEnd):
                assert not covers
            elif isinstance(event, events.Branched):
                for index, child in enumerate(event.children):
                    kept = set(event.kept_by(index))
                    arcs = {c: set(enumerate(c)) for c in covers}
                    allowed[child.node] = {
                        c for c in covers if kept <= arcs[c] and child.banned not in arcs[c]
                    }
                    assert all(costs[c] >= child.bound for c in allowed[child.node])
    assert len(seen) == 8


def test_every_node_ends_once_and_is_counted():
    for graph in (clustered(7), *random_graphs(seed=72, how_many=90, smallest=6, largest=12)):
        outcome, log = record(graph, "branch-and-bound")
        assert sorted(event.node for event in only(ENDINGS, log)) == list(range(outcome.stats["nodes"]))
        assert len(only(events.Pruned, log)) == outcome.stats["pruned"]
        assert len(only(events.DeadEnd, log)) == outcome.stats["dead_ends"]


def test_the_assignments_build_the_cover_of_the_root():
    log = record(full_matrix(9), "branch-and-bound")[1]
    successor = dict(arc for event in only(events.Assigned, log) for arc in event.taken)
    assert sorted(successor.items()) == only(events.Bounded, log)[0].arcs


@pytest.mark.parametrize(
    ("graph", "solver"),
    [
        (named("A>B, B>A, C>D, D>C, B>C"), "obstacles"),
        (named("A>B, B>A, B>C, C>B"), "obstacles"),
        (sparse_instance(60, 3, 1), "branch-and-bound"),
        (clustered(15), "held-karp"),
        (clustered(21), "cp-sat"),
    ],
)
def test_auto_says_which_solver_answered(graph, solver):
    outcome = run_algorithm(graph)
    assert outcome.stats["solver"] == solver
    assert outcome.cost == run_algorithm(graph, "cp-sat").cost


def test_the_arcs_that_auto_withholds_from_cp_sat_are_never_needed(monkeypatch):
    monkeypatch.setattr(auto, "SMALL", 0)
    monkeypatch.setattr(auto, "patience", lambda _: 0)
    handed_over = 0
    for graph in (*(full_matrix(10, seed) for seed in range(25)), *random_graphs(73, 45, 8, 10)):
        outcome = run_algorithm(graph)
        assert outcome.cost == run_algorithm(graph, "held-karp").cost
        handed_over += outcome.stats["solver"] == "cp-sat"
    assert handed_over > 20


def test_auto_proves_a_sparse_graph_of_2000_vertices():
    outcome = run_algorithm(sparse_instance(2000, 3, 0))
    assert (outcome.status, outcome.stats["solver"]) == ("optimal", "branch-and-bound")
