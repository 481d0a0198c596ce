import math
from itertools import product

import networkx as nx
import pytest

from atsp_viz.errors import InputError
from atsp_viz.formats.networkx_graphs import to_networkx
from atsp_viz.graph.degrees import indegrees, outdegrees
from atsp_viz.graph.generators import GENERATORS, generate, keep_lightest
from atsp_viz.graph.switching import switching_partition
from tests.support import named


def has_tour(graph, path=(0,)):
    heads = graph.successors[path[-1]]
    if len(path) == graph.n:
        return 0 in heads
    return any(has_tour(graph, (*path, head)) for head in heads if head not in path)


@pytest.mark.parametrize("name", GENERATORS)
def test_a_planted_tour_is_there(name):
    for n, seed in product(range(4, 16), range(4)):
        graph = generate(name, n=n, seed=seed)
        assert (graph.n, graph.notes) == (n, ())
        assert has_tour(graph)


@pytest.mark.parametrize("name", GENERATORS)
def test_some_graphs_without_a_planted_tour_have_none(name):
    options = {"d": 1.5, "circuit_length": 6, "planted": False}
    graphs = (generate(name, n=n, seed=seed, **options) for n in (12, 24) for seed in range(60))
    assert not all(map(has_tour, graphs))


@pytest.mark.parametrize("name", GENERATORS)
def test_the_seed_decides_the_graph(name):
    assert generate(name, n=12, seed=1) == generate(name, n=12, seed=1)
    assert generate(name, n=12, seed=1).arcs != generate(name, n=12, seed=2).arcs


@pytest.mark.parametrize("name", GENERATORS)
def test_the_smallest_and_largest_sizes_work(name):
    for n, planted in product((GENERATORS[name].smallest, 2000), (True, False)):
        assert generate(name, n=n, d=1, circuit_length=6, planted=planted).n == n


def test_a_seed_gives_the_same_graph_on_every_python():
    assert generate("sparse", n=4, d=1.5, seed=7).arcs == (
        (0, 2, 9),
        (1, 0, 17),
        (2, 0, 3),
        (2, 1, 5),
        (2, 3, 13),
        (3, 1, 19),
    )


@pytest.mark.parametrize("name", ["sparse", "unbalanced"])
@pytest.mark.parametrize("d", [1, 1.5, 2.75, 19])
def test_the_average_outdegree_is_met(name, d):
    assert generate(name, n=20, d=d).average_outdegree == d


def test_most_vertices_of_an_unbalanced_graph_have_one_way_out():
    assert outdegrees(generate("unbalanced", n=40)).count(1) >= 30


@pytest.mark.parametrize("planted", [True, False])
def test_degrees_are_as_the_family_says(planted):
    for n in range(3, 30):
        graph = generate("two-two", n=n, planted=planted, seed=n)
        assert outdegrees(graph) == indegrees(graph) == [2] * n
        graph = generate("degree-3", n=n, planted=planted, seed=n)
        totals = sorted(map(sum, zip(outdegrees(graph), indegrees(graph), strict=True)))
        assert totals == [2] * (n % 2) + [3] * (n - n % 2)


@pytest.mark.parametrize(
    ("n", "length", "lengths"), [(12, 4, [4] * 6), (12, 8, [8] * 3), (11, 6, [6, 6, 10]), (5, 10, [10])]
)
def test_circuits_have_the_chosen_length(n, length, lengths):
    parts = switching_partition(generate("circuits", n=n, circuit_length=length))
    assert all(part.is_circuit for part in parts)
    assert sorted(map(len, parts)) == lengths


@pytest.mark.parametrize("planted", [True, False])
def test_streets_are_one_way_and_join_nearby_crossings(planted):
    for n in range(4, 60):
        graph = generate("streets", n=n, planted=planted, seed=n)
        assert len(set(graph.positions)) == n
        assert nx.is_strongly_connected(to_networkx(graph))
        for tail, head, _ in graph.arcs:
            assert (head, tail) not in graph.costs
            assert math.dist(graph.positions[tail], graph.positions[head]) < 2 * 120


def test_names_are_letters_while_they_last():
    assert generate("sparse", n=26).names[-1] == "Z"
    assert generate("sparse", n=27).names[::26] == ("1", "27")


@pytest.mark.parametrize(
    ("name", "settings", "advice"),
    [
        ("sparse", {"n": 4, "d": 3.5}, "from 1 to 3"),
        ("sparse", {"n": 4, "d": float("nan")}, "from 1 to 3"),
        ("unbalanced", {"n": 2000, "d": 200}, "from 1 to 125"),
        ("two-two", {"n": 2}, "from 3 to 2,000"),
        ("streets", {"n": 2001}, "from 4 to 2,000"),
        ("circuits", {"n": 6, "circuit_length": 5}, "even number from 4 to 12"),
        ("circuits", {"n": 3}, "length 6"),
        ("dense", {"n": 5}, "sparse, two-two"),
    ],
)
def test_impossible_parameters_say_what_would_work(name, settings, advice):
    with pytest.raises(InputError, match=advice):
        generate(name, **settings)


def test_keeping_the_lightest_arcs_warns_about_the_optimum():
    graph = named("A>B 2, A>C 1.5, B>A 3, B>C 3, C>A 1")
    thinned = keep_lightest(graph, 1)
    assert thinned.arcs == ((0, 2, 15), (1, 0, 30), (2, 0, 10))
    assert "may change the optimum" in thinned.notes[-1]
    assert keep_lightest(graph, 2) is graph
    with pytest.raises(InputError, match="at least one"):
        keep_lightest(graph, 0)
