import pytest

from atsp_viz.algorithms.held_karp import events, layers
from atsp_viz.algorithms.solver import run_algorithm
from benchmarks.instances import full_matrix, sparse_instance
from tests.algorithms.helpers import only, path_cost, record, reweighted, ring
from tests.support import random_graphs


def cheapest_paths(graph):
    """The cost of each reachable state, from all simple paths that leave vertex 0."""
    paths, best = [(0,)], {}
    for path in paths:
        paths += [(*path, head) for head in graph.successors[path[-1]] if head not in path]
    for path in paths[1:]:
        state, cost = (tuple(sorted(path)), path[-1]), path_cost(graph, path)
        best[state] = min(cost, best.get(state, cost))
    return best


def test_fills_exactly_the_reachable_states():
    for graph in (*random_graphs(seed=61, how_many=45), sparse_instance(16, 2.5, 0), ring(70, chords=9)):
        outcome, log = record(graph, "held-karp")
        filled, expected = only(events.StateFilled, log), cheapest_paths(graph)
        assert {(event.vertices, event.last): event.cost for event in filled} == expected
        assert all(event.options[0].cost == event.cost for event in filled)
        layer_sizes = [event.states for event in only(events.LayerFilled, log)]
        assert len(filled) == len(expected) == outcome.stats["states"] == sum(layer_sizes)


def test_the_trace_grows_into_the_tour():
    outcome, log = record(full_matrix(5), "held-karp")
    assert only(events.TourClosed, log)[0].options[0] == (outcome.tour[-1], outcome.cost)
    assert [e.suffix for e in only(events.TracedBack, log)] == [outcome.tour[k:] for k in (4, 3, 2, 1)]
    assert all(event.states == event.possible for event in only(events.LayerFilled, log))


@pytest.mark.parametrize("graph", [full_matrix(9), sparse_instance(18, 2.5, 1), ring(130, chords=14)])
def test_cutting_layers_into_blocks_changes_nothing(graph, monkeypatch):
    whole = run_algorithm(graph, "held-karp")
    monkeypatch.setattr(layers, "BLOCK_LOAD", 300)
    cut = run_algorithm(graph, "held-karp")
    assert whole.status == "optimal"
    assert (cut.tour, cut.stats) == (whole.tour, whole.stats)


@pytest.mark.parametrize("bits", [7, 15, 31])
def test_costs_at_the_edge_of_each_integer_type(bits):
    graph = sparse_instance(8, 3, 0)
    for largest in range(2**bits // 32 - 2, 2**bits // 32 + 2):
        for sign in (1, -1):
            edge = reweighted(graph, lambda cost, top=largest, sign=sign: sign * (top - cost % 2))
            assert run_algorithm(edge, "held-karp").cost == run_algorithm(edge, "branching").cost
