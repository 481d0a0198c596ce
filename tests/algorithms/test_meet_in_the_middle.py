import random
from itertools import pairwise, permutations

from atsp_viz.algorithms.meet_in_the_middle import events
from atsp_viz.algorithms.meet_in_the_middle.meeting import cuts
from tests.algorithms.helpers import only, path_cost, record
from tests.support import named, random_graphs

NAME = "meet-in-the-middle"


def test_lemma_4_1_some_cut_leaves_both_halves_light():
    rng, heavy = random.Random(41), 0
    for _ in range(2000):
        n = 2 * rng.randint(1, 8)
        outdegrees = [rng.choice([1, 1, 1, 2, 3, 15]) for _ in range(n)]
        tried = list(cuts(tuple(rng.sample(range(n), n)), outdegrees))
        for cut in tried:
            assert cut.loads == tuple(sum(outdegrees[v] for v in half[1:-1]) for half in cut.halves)
            assert cut.is_light == (2 * max(cut.loads) <= sum(outdegrees))
        assert any(cut.is_light for cut in tried)
        heavy += not all(cut.is_light for cut in tried)
    assert heavy


def test_lists_exactly_the_light_paths_each_once():
    pruned = 0
    for graph in random_graphs(seed=42, how_many=18, smallest=8, largest=8):
        outcome, log = record(graph, NAME)
        light = [
            path
            for path in permutations(range(8), 5)
            if all(arc in graph.costs for arc in pairwise(path))
            and 2 * sum(len(graph.successors[v]) for v in path[1:-1]) <= graph.m
        ]
        listed = only(events.PathStored | events.PartnerMissing | events.HalvesMet, log)
        assert [event.path for event in listed] == light
        assert all(event.cost == path_cost(graph, event.path) for event in listed)
        assert outcome.stats["paths"] == len(light)
        assert all(event.least_final_load > graph.m // 2 for event in only(events.PathPruned, log))
        pruned += len(only(events.PathPruned, log))
    assert pruned


def test_an_odd_graph_is_split_and_the_tour_hides_it():
    outcome, log = record(named("A>B 1, B>C 2, C>A 4, A>C 1"), NAME)
    assert log[:2] == [events.VertexSplit(0, 3), events.BudgetSet(2, 2, (1, 1, 1, 2))]
    assert (outcome.tour, outcome.cost) == ((0, 1, 2), 7)
    assert all(sorted(event.tour) == [0, 1, 2] for event in only(events.HalvesMet, log))


def test_halves_meet_in_tours_and_the_dictionary_ends_empty():
    met = 0
    for graph in random_graphs(seed=43, how_many=45):
        outcome, log = record(graph, NAME)
        for event in only(events.HalvesMet, log):
            assert graph.tour_cost(event.tour) == event.stored_cost + event.cost
            met += 1
        assert only(events.FamilyFinished, log)[-1].entries == 0
        assert any(cut.is_light for cut in only(events.CutTried, log)) == (outcome.status == "optimal")
    assert met
