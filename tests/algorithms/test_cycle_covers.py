import pytest

from atsp_viz.algorithms import branch_plus
from atsp_viz.algorithms.cycle_covers import events
from atsp_viz.algorithms.solver import run_algorithm
from tests.algorithms.helpers import all_covers, only, record
from tests.support import OPTIMA, named, random_graphs, reference_graph


def test_visits_the_stated_numbers_of_covers_and_tours():
    for case in OPTIMA:
        stats = run_algorithm(reference_graph(case), "cycle-covers").stats
        assert stats == {"covers": case["cycle_covers"], "tours": case["tours"]}


def test_visits_each_cover_once():
    for graph in random_graphs(seed=31, how_many=90, largest=6):
        visited = only(events.CoverVisited, record(graph, "cycle-covers")[1])
        assert sorted(event.successor for event in visited) == sorted(all_covers(graph))
        for event in visited:
            assert event.is_tour == (len(event.cycles) == 1)
            assert event.cost == sum(graph.costs[arc] for arc in event.arcs)


def test_no_branch_is_a_dead_end_and_at_most_n_splits_lie_between_covers():
    for graph in random_graphs(seed=32, how_many=90):
        outcome, log = record(graph, "cycle-covers")
        assert len(only(events.Split, log)) == max(outcome.stats["covers"] - 1, 0)
        splits = 0
        for event in only(events.Split | events.CoverVisited, log):
            splits = splits + 1 if isinstance(event, events.Split) else 0
            assert splits < graph.n


def test_every_cover_obeys_the_sides_taken_above_it():
    for graph in random_graphs(seed=33, how_many=45, smallest=5):
        splits, sides = [], []
        for event in record(graph, "cycle-covers")[1]:
            if isinstance(event, events.Split):
                splits[event.depth :] = [event]
            elif isinstance(event, events.SideEntered):
                sides[event.depth :] = [event]
                split = splits[event.depth]
                exchanged = set(split.arcs) - set(split.dropped) | set(split.taken)
                assert set(event.arcs) == (set(split.arcs) if event.is_kept else exchanged)
            elif isinstance(event, events.CoverVisited):
                assert all((side.arc in event.arcs) == side.is_kept for side in sides)


def test_a_graph_without_a_cover_says_so():
    assert record(named("A>B, B>A, B>C, C>B"), "cycle-covers")[1] == [events.NoCover()]


def test_branch_plus_stops_when_the_shorter_search_ends():
    winners = set()
    # Four vertices that share three successors: only a matching sees at once that there is no cover.
    crowded = named(", ".join(f"{u}>{v}, {v}>{u}" for u in "ABCD" for v in "XYZ"))
    for graph in [crowded, *random_graphs(seed=34, how_many=150, smallest=5, largest=7)]:
        leaves = run_algorithm(graph, "branching").stats["leaves"]
        covers = max(run_algorithm(graph, "cycle-covers").stats["covers"], 1)
        stats = run_algorithm(graph, "branch-plus").stats
        assert stats["rounds"] == min(leaves, covers)
        assert stats["winner"] == ("branching" if leaves <= covers else "cycle-covers")
        winners.add(stats["winner"])
    assert len(winners) == 2


def test_branch_plus_reports_the_racers_in_turn():
    outcome, log = record(reference_graph(OPTIMA[1]), "branch-plus")
    turns = [(turn.racer, turn.leaves, turn.covers) for turn in only(branch_plus.TurnTaken, log)]
    assert turns[:3] == [("branching", 1, 0), ("cycle-covers", 1, 1), ("branching", 2, 1)]
    # Six vertices have outdegree 3, and five have outdegree 2.
    assert (2 ** log[0].f_log2, 2 ** log[0].g_log2) == pytest.approx((2 ** (11 / 3) * 1.5**6, 36 * 2**2.5))
    assert log[-1] == branch_plus.RaceWon(outcome.stats["winner"], outcome.stats["rounds"])
