import pytest

from atsp_viz.bounds.advice import best_bound
from atsp_viz.bounds.crossovers import crossovers
from atsp_viz.bounds.formulas import ALPHA, BETA, SPARSE_BASES


def test_constants():
    assert (round(ALPHA, 6), round(BETA, 6)) == (0.440874, 0.584963)


@pytest.mark.parametrize(
    ("d", "bases"),
    [
        (1.5, [1.18921, 1.16509, 1.18921, 1.64645]),
        (2, [1.41421, 1.35743, 1.41421, 1.75]),
        (2.5, [1.60306, 1.58152, 1.56508, 1.82322]),
        (3, [1.81712, 1.84261, 1.73205, 1.875]),
        (4, [2.21336, 2.50120, 2, 1.9375]),
    ],
)
def test_bases(d, bases):
    assert [base(d) for base in SPARSE_BASES.values()] == pytest.approx(bases, abs=1e-5)


def test_crossovers():
    expected = [2.3984, 2.7464, 3.2032, 3.7337, 4, 8.6269]
    assert [crossover.d for crossover in crossovers()] == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("problem", "space", "order", "changes"),
    [
        ("atsp", "polynomial", ["branch-plus", "cycle-covers", "gurevich-shelah"], [2.746, 8.627]),
        ("atsp", "exponential", ["branch-plus", "meet-in-the-middle", "held-karp"], [2.398, 4]),
        ("hamiltonicity", "polynomial", ["branch-plus", "cycle-covers", "algebraic"], [2.746, 3.203]),
        ("hamiltonicity", "exponential", ["branch-plus", "meet-in-the-middle", "algebraic"], [2.398, 3.734]),
    ],
)
def test_advice_changes_where_the_paper_says(problem, space, order, changes):
    for index, d in enumerate(changes):
        assert best_bound(d - 0.002, problem, space).algorithm == order[index]
        assert best_bound(d + 0.002, problem, space).algorithm == order[index + 1]
