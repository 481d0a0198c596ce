import pytest

from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.graph.switching import interface_graph, switching_partition
from tests.support import OPTIMA, all_tours, random_graphs, reference_graph


@pytest.mark.parametrize("case", OPTIMA)
def test_partition_matches_the_reference(case):
    parts = switching_partition(reference_graph(case))
    assert sorted(len(part) for part in parts if not part.is_circuit) == case["walk_lengths"]
    assert sorted(len(part) for part in parts if part.is_circuit) == case["circuit_lengths"]


def test_every_arc_lies_in_one_part_whose_inner_interfaces_have_size_two():
    for graph in random_graphs(seed=1, how_many=300, largest=12):
        parts, sizes = switching_partition(graph), [len(adjacent) for adjacent in interface_graph(graph)]
        assert sorted(arc for part in parts for arc in part.arcs) == list(graph.costs)
        for part in parts:
            first, *inner, last = (sizes[interface] for interface in part.interfaces)
            assert set(inner) <= {2}
            assert (first == 2) == (last == 2) == part.is_circuit


def test_every_tour_takes_exactly_one_half_of_each_part():
    tours = 0
    for graph in random_graphs(seed=2, how_many=200):
        parts = switching_partition(graph)
        for tour, _ in all_tours(graph):
            tours += 1
            used = set(cycle_arcs(tour))
            assert all([arc for arc in part.arcs if arc in used] in part.halves for part in parts)
    assert tours > 500
