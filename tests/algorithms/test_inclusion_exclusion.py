from math import factorial

from atsp_viz.algorithms import inclusion_exclusion
from atsp_viz.algorithms.solver import run_algorithm
from benchmarks.instances import full_matrix
from tests.support import OPTIMA, reference_graph


def tours(graph):
    return run_algorithm(graph, "inclusion-exclusion").stats["tours"]


def test_counts_the_stated_tours():
    assert [tours(reference_graph(case)) for case in OPTIMA] == [case["tours"] for case in OPTIMA]


def test_stays_exact_when_the_walks_outgrow_64_bits():
    assert tours(full_matrix(17)) == factorial(16)


def test_puts_a_count_together_from_several_moduli(monkeypatch):
    monkeypatch.setattr(inclusion_exclusion, "_LARGEST_MODULUS", 1000)
    assert tours(full_matrix(12)) == factorial(11)
