from functools import reduce
from itertools import permutations, product
from operator import xor
from statistics import mean

import numpy as np
import pytest

from atsp_viz.algorithms.algebraic import determinants_log2, events, field
from atsp_viz.algorithms.algebraic.assignments import choice_order
from atsp_viz.algorithms.run import Run
from atsp_viz.algorithms.solver import run_algorithm
from atsp_viz.graph.digraph import cycles_of
from benchmarks.instances import sparse_instance
from tests.algorithms.helpers import all_covers, only, record
from tests.support import named, numbered, random_graphs


def elements(seed, *shape):
    """Random elements, of which many have a zero half or are zero."""
    rng = np.random.default_rng(seed)
    masks = np.array([0, 0xFFFF, 0xFFFF0000, 0xFFFFFFFF, 0xFFFFFFFF], np.uint32)
    return rng.integers(field.ORDER, size=shape, dtype=np.uint32) & rng.choice(masks, shape)


def test_the_field_axioms_hold():
    a, b, c = elements(51, 3, 5000)
    times = field.multiply
    assert (times(a, b) == times(b, a)).all()
    assert (times(times(a, b), c) == times(a, times(b, c))).all()
    assert (times(a, b ^ c) == times(a, b) ^ times(a, c)).all()
    assert (times(a, field.inverse(a)) == (a != 0)).all()


def test_no_element_is_a_zero_divisor():
    # Every element is a multiple of 1 or of some y + low by an element of the small field.
    lines = np.arange(2**16, 2**17, dtype=np.uint32)
    assert (field.multiply(lines, field.inverse(lines)) == 1).all()


def test_elimination_agrees_with_the_sum_over_permutations():
    matrices = elements(52, 300, 4, 4)
    terms = (field.product(matrices[:, range(4), order].T) for order in permutations(range(4)))
    assert (reduce(xor, terms) == field.determinants(matrices.copy(), lambda: None)).all()


def test_only_the_terms_of_tours_survive():
    for seed, graph in enumerate(random_graphs(seed=53, how_many=45, largest=6)):
        log = record(graph, "algebraic", seed=seed)[1]
        tours = [cover for cover in all_covers(graph) if len(cycles_of(cover)) == 1]
        assert log[-1].total == reduce(xor, map(log[0].matrix.term, tours), 0)
        assert log[-1].total == reduce(xor, (e.determinant for e in only(events.DeterminantAdded, log)), 0)
        assert all(e.copies == 2 ** (len(e.cycles) - 1) for e in only(events.CoverExplained, log))


def test_exactly_the_assignments_with_a_zero_column_are_skipped():
    for graph in random_graphs(seed=54, how_many=30, largest=6):
        log = record(graph, "algebraic")[1]
        matrix, met = log[0].matrix, [event.bits for event in only(events.DeterminantAdded, log)]
        for x in met:
            assert all(any(x[k] != a for k, a in matrix.clause(j).items()) for j in range(graph.n))
        for event in only(events.AssignmentsSkipped, log):
            skipped = list(product(*((0, 1) if bit is None else (bit,) for bit in event.bits)))
            assert len(skipped) == event.skipped
            assert not matrix.at(skipped)[:, :, event.column].any()
            met += skipped
        assert sorted(met) == list(product((0, 1), repeat=graph.n))


def test_the_mean_number_of_determinants_is_the_bound():
    graph = sparse_instance(8, 2, 0)
    counts = [run_algorithm(graph, "algebraic", Run(seed=seed)).stats["determinants"] for seed in range(150)]
    assert mean(counts) == pytest.approx(2 ** determinants_log2(graph), rel=0.05)
    assert len(set(counts)) > 1


def test_a_bit_that_is_in_every_clause_is_not_chosen_last():
    wheel = numbered(21, [(v, head, 1) for v in range(20) for head in ((v + 1) % 20, 20)] + [(20, 0, 1)])
    assert choice_order(wheel, Run()).index(20) < 8


def test_no_comes_with_its_error_bound_and_yes_with_none():
    outcome = run_algorithm(named("A>B, B>A, C>D, D>C, B>C, C>B"), "algebraic", Run(seed=7))
    assert outcome.status == "no-tour"
    assert (outcome.stats["seed"], outcome.stats["error_bound"]) == (7, 8 / (2**32 - 1))
    assert "1 in 5.4×10⁸" in outcome.reason
    assert run_algorithm(named("A>B, B>A"), "algebraic").stats["error_bound"] == 0
