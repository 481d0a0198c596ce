"""Time limits, the memory cap, warnings and refusals."""

from dataclasses import replace
from itertools import count

import pytest

from atsp_viz.algorithms import limits
from atsp_viz.algorithms import run as run_module
from atsp_viz.algorithms.registry import ALGORITHMS
from atsp_viz.algorithms.run import Run
from atsp_viz.algorithms.solver import run_algorithm
from atsp_viz.errors import InputError
from benchmarks.instances import full_matrix, sparse_instance
from tests.algorithms.helpers import clustered, ring
from tests.support import numbered, random_graphs

IN_PYTHON = sorted(set(ALGORITHMS) - {"cp-sat"})


@pytest.fixture
def _stepped_clock(monkeypatch):
    """Each look at the clock takes 1/64 s, so a limit falls at the same point on every machine."""
    readings = count()
    monkeypatch.setattr(run_module, "monotonic", lambda: next(readings) / 64)


@pytest.mark.usefixtures("_stepped_clock")
@pytest.mark.parametrize("name", IN_PYTHON)
def test_a_time_limit_stops_it_and_progress_shows_its_work_growing(name):
    work, seen = ALGORITHMS[name].work, []
    seconds = 0.6 if name == "held-karp" else 30 if name == "algebraic" else 3
    run = Run(time_limit=seconds, on_progress=lambda run: seen.append(run.stats[work]))
    outcome = run_algorithm(clustered(18), name, run)
    assert (outcome.status, outcome.reason) == ("stopped", "The time limit was reached.")
    assert seen == sorted(seen)
    assert seen[-1] > seen[0]


@pytest.mark.usefixtures("_stepped_clock")
@pytest.mark.parametrize("name", ["auto", "branch-and-bound"])
def test_a_stopped_search_brackets_the_optimum(name):
    graph = clustered(15)
    outcome = run_algorithm(graph, name, Run(time_limit=1))
    assert outcome.status == "stopped"
    assert outcome.lower_bound <= run_algorithm(graph, "held-karp").cost <= outcome.cost


def test_cp_sat_stops_at_a_time_limit():
    outcome = run_algorithm(sparse_instance(1500, 4, 0), "cp-sat", Run(time_limit=0.3))
    assert (outcome.status, outcome.reason) == ("stopped", "The time limit was reached.")


@pytest.mark.parametrize("name", ["meet-in-the-middle", "held-karp", "branch-and-bound"])
def test_memory_that_was_not_foreseen_stops_at_the_cap(name, monkeypatch):
    monkeypatch.setattr(limits, "MEMORY_CAP", 150_000)
    monkeypatch.setitem(ALGORITHMS, name, replace(ALGORITHMS[name], risk=lambda _: None))
    outcome = run_algorithm(clustered(14), name)
    assert outcome.status == "stopped"
    assert "memory limit" in outcome.reason
    assert "Try auto" in outcome.reason


def test_cp_sat_stops_at_the_memory_cap(monkeypatch):
    monkeypatch.setattr(limits, "MEMORY_CAP", -(10**12))
    assert "memory limit" in run_algorithm(sparse_instance(1500, 4, 0), "cp-sat").reason


@pytest.mark.parametrize("name", ALGORITHMS)
def test_small_graphs_get_no_warning(name):
    for graph in (numbered(0, []), numbered(1, []), full_matrix(8), *random_graphs(seed=21, how_many=9)):
        assert ALGORITHMS[name].warning(graph) is None


@pytest.mark.parametrize("graph", [full_matrix(26), sparse_instance(200, 3, 0)], ids=["dense", "sparse"])
def test_a_table_that_cannot_fit_is_refused_even_with_a_time_limit(graph):
    with pytest.raises(InputError, match=r"Held–Karp would run out of memory .* Try auto") as refusal:
        run_algorithm(graph, "held-karp", Run(time_limit=1))
    assert str(refusal.value) == ALGORITHMS["held-karp"].warning(graph)


@pytest.mark.parametrize(
    "name", ["meet-in-the-middle", "algebraic", "gurevich-shelah", "inclusion-exclusion"]
)
def test_a_hopeless_run_is_refused_unless_it_has_a_time_limit(name):
    graph = sparse_instance(100, 4, 0)
    with pytest.raises(InputError, match=r"would never finish .* Try auto"):
        run_algorithm(graph, name)
    assert run_algorithm(graph, name, Run(time_limit=0.01)).status == "stopped"


def test_a_long_run_is_only_warned_about():
    risk = ALGORITHMS["inclusion-exclusion"].risk(sparse_instance(32, 3, 0))
    assert "many minutes" in risk.predicate
    assert not risk.never_finishes


def one_way_street(n):
    """Arcs lead back to every earlier vertex, yet only the cycle in order is a tour."""
    return numbered(n, [(u, v, 1) for u in range(n) for v in range(min(u + 2, n))])


@pytest.mark.parametrize("name", ["branching", "branch-plus", "cycle-covers"])
def test_a_pessimistic_bound_warns_but_never_refuses(name):
    # Every vertex has arcs into the first ten, which forced arcs already enter.
    forced = [(v, (v + 1) % 60, 1) for v in range(60)]
    graph = numbered(60, forced + [(u, v, 1) for u in range(10, 60) for v in range(1, 11)])
    assert "may never finish" in ALGORITHMS[name].warning(graph)
    assert run_algorithm(graph, name).cost == 60


def test_few_reachable_states_are_not_refused():
    for graph in (ring(300, chords=12), one_way_street(60)):
        assert ALGORITHMS["held-karp"].warning(graph) is None
        assert run_algorithm(graph, "held-karp").cost == run_algorithm(graph).cost


def test_few_light_paths_are_not_refused():
    graph = ring(201, chords=10)
    assert ALGORITHMS["meet-in-the-middle"].warning(graph) is None
    assert run_algorithm(graph, "meet-in-the-middle").cost == run_algorithm(graph).cost
