import subprocess
import sys
from math import log2

import pytest

from atsp_viz.algorithms.registry import ALGORITHMS, algorithm_named
from atsp_viz.algorithms.solver import run_algorithm
from atsp_viz.errors import InputError
from benchmarks.instances import full_matrix, sparse_instance


def test_only_two_algorithms_merely_decide():
    assert len(ALGORITHMS) == 11
    assert {a.name for a in ALGORITHMS.values() if a.decides_only} == {"algebraic", "inclusion-exclusion"}


def test_an_unknown_name_lists_the_known_ones():
    with pytest.raises(InputError, match="auto, branching, cycle-covers"):
        algorithm_named("greedy")


def test_bases_at_outdegree_three():
    expected = {
        "auto": None,
        "branching": 2.25,
        "cycle-covers": 1.81712,
        "branch-plus": 1.84261,
        "meet-in-the-middle": 1.73205,
        "algebraic": 1.875,
        "held-karp": 2,
        "gurevich-shelah": 4,
        "inclusion-exclusion": 2,
        "branch-and-bound": 1.81712,
        "cp-sat": None,
    }
    assert {name: a.base(3) for name, a in ALGORITHMS.items()} == pytest.approx(expected, abs=1e-5)


def test_a_graph_without_arcs_has_a_base_too():
    assert ALGORITHMS["cycle-covers"].base(0) == 1


@pytest.mark.parametrize("name", [name for name, a in ALGORITHMS.items() if a.base(3)])
def test_the_bound_for_one_graph_stays_under_the_base(name):
    algorithm, n = ALGORITHMS[name], 2000
    per_vertex = algorithm.work_bound_log2(sparse_instance(n, 2.5, 0)) / n
    assert per_vertex <= log2(algorithm.base(2.5)) + 0.04  # room for the factors that O* hides


@pytest.mark.parametrize("name", ["held-karp", "gurevich-shelah", "inclusion-exclusion"])
def test_the_complete_digraph_meets_the_bounds_that_depend_only_on_n(name):
    algorithm, graph = ALGORITHMS[name], full_matrix(8)
    work = run_algorithm(graph, name).stats[algorithm.work]
    assert work == round(2 ** algorithm.work_bound_log2(graph))


def test_solving_a_small_graph_does_not_import_ortools():
    program = (
        "import sys; from atsp_viz.algorithms.solver import run_algorithm;"
        "from tests.algorithms.helpers import clustered;"
        "print(run_algorithm(clustered(12)).status, 'ortools' in sys.modules)"
    )
    root = __file__.rpartition("tests")[0] or None
    printed = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, cwd=root)
    assert printed.stdout.split() == ["optimal", "False"]
