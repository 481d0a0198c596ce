from decimal import Decimal
from fractions import Fraction

import pytest

from atsp_viz import InputError
from tests.support import named, numbered


def test_decimal_weights_add_exactly():
    graph = named("A>C 1.1, C>B 0.1, B>A 0.1")
    assert graph.weight(graph.tour_cost([0, 1, 2])) == Decimal("1.3")


@pytest.mark.parametrize(
    ("weight", "text"),
    [
        (0.1, "0.1"),
        ("2.50", "2.5"),
        (Fraction(1, 8), "0.125"),
        ("1e3", "1000"),
        (1e-9, "0.000000001"),
        (-3, "-3"),
    ],
)
def test_weights_print_in_plain_digits(weight, text):
    graph = numbered(2, [(0, 1, weight)])
    assert graph.weight_text(graph.arcs[0].cost) == text


def test_loops_and_heavier_parallel_arcs_go_with_notes():
    graph = named("A>B 9, A>B 2, B>A 1, A>A 4")
    assert graph.costs == {(0, 1): 2, (1, 0): 1}
    assert ["parallel" in graph.notes[0], "loop" in graph.notes[1]] == [True, True]


@pytest.mark.parametrize("weight", ["abc", None, float("nan"), float("inf"), 10**12 + 1, "1e999999", 2**0.5])
def test_unusable_weights_are_refused(weight):
    with pytest.raises(InputError, match="weight"):
        numbered(2, [(0, 1, weight)])


@pytest.mark.parametrize("tour", [[0, 1], [0, 1, 1], [0, 2, 1]])
def test_only_hamiltonian_cycles_have_a_tour_cost(tour):
    with pytest.raises(ValueError, match=r"exactly once|no arc"):
        named("A>B, B>C, C>A").tour_cost(tour)
