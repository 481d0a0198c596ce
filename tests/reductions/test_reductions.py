import random

import networkx as nx
import pytest

from atsp_viz import InputError
from atsp_viz.graph.degrees import has_total_degree_three, is_two_two
from atsp_viz.graph.generators import generate
from atsp_viz.reductions import REDUCTIONS
from atsp_viz.reductions.sizes import sizes
from tests.support import all_tours, brute_force, named, numbered, random_graphs


def solutions(document):
    """Every Hamiltonian cycle through the forced edges, by networkx, from the printed instance alone."""
    graph = nx.DiGraph() if document["directed"] else nx.Graph()
    graph.add_nodes_from(document["vertices"])
    graph.add_weighted_edges_from(document["edges"])
    for cycle in nx.simple_cycles(graph):
        edges = list(nx.utils.pairwise(cycle, cyclic=True))
        if len(cycle) == len(graph) and {*map(frozenset, document["forced"])} <= {*map(frozenset, edges)}:
            yield cycle, sum(graph.edges[edge]["weight"] for edge in edges) + document["offset"]


def thinned(family, sizes):
    rng = random.Random(7)
    for seed in range(150):
        graph = generate(family, n=rng.choice(sizes), planted=seed % 2 == 0, seed=seed)
        yield numbered(graph.n, [(u, v, cost - 8) for u, v, cost in graph.arcs if rng.random() > 0.04])


CASES = {
    "bfm-tsp": lambda: random_graphs(1, 120, largest=5),
    "tsp": lambda: random_graphs(2, 120, largest=5),
    "degree-3": lambda: thinned("two-two", [3, 4, 5, 6]),
    "two-two": lambda: thinned("degree-3", [3, 4, 5, 6, 7, 8]),
}


@pytest.mark.parametrize("name", REDUCTIONS)
def test_the_new_instance_has_exactly_the_tours_of_the_old_at_the_same_weights(name):
    answers = set()
    for graph in CASES[name]():
        reduction = REDUCTIONS[name](graph)
        number = {vertex: at for at, vertex in enumerate(reduction.target.names)}
        found = [(tuple(map(number.get, cycle)), cost) for cycle, cost in solutions(reduction.document())]
        assert sorted((reduction.backward(cycle), cost) for cycle, cost in found) == sorted(all_tours(graph))
        answers.add(brute_force(graph) is None)
    assert answers == {True, False}


@pytest.mark.parametrize("name", REDUCTIONS)
def test_tours_map_there_and_back_unchanged(name):
    for graph in CASES[name]():
        reduction = REDUCTIONS[name](graph)
        for tour, cost in all_tours(graph):
            cycle = reduction.forward(tour)
            assert reduction.as_digraph().tour_cost(cycle) + reduction.offset == cost
            assert reduction.backward(cycle[1:] + cycle[:1]) == tour
            assert reduction.directed or reduction.backward(cycle[::-1]) == tour


@pytest.mark.parametrize("name", REDUCTIONS)
def test_sizes_are_what_the_lemma_promises(name):
    for graph in CASES[name]():
        reduction = REDUCTIONS[name](graph)
        for size in sizes(name, reduction):
            assert size.after <= size.promised + 1e-9
            assert size.formula.startswith("≤") or not graph.m or size.after == pytest.approx(size.promised)
        assert name != "degree-3" or has_total_degree_three(reduction.target)
        assert name != "two-two" or is_two_two(reduction.target)


def test_contraction_undoes_the_split():
    graph = generate("two-two", n=9, seed=4)
    back = REDUCTIONS["two-two"](REDUCTIONS["degree-3"](graph).target)
    assert (back.target.arcs, back.offset) == (graph.arcs, 0)


def test_a_graph_outside_the_class_is_refused_with_the_vertex_at_fault():
    graph = named("A>B, A>C, A>D, B>A")
    with pytest.raises(InputError, match="A has outdegree 3"):
        REDUCTIONS["degree-3"](graph)
    with pytest.raises(InputError, match="4 arcs meet at A"):
        REDUCTIONS["two-two"](graph)
