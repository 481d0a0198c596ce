from math import inf, log2

import pytest

from atsp_viz.algorithms.registry import ALGORITHMS
from atsp_viz.bounds.advice import recommendations
from atsp_viz.bounds.classes import classes_of
from atsp_viz.bounds.formulas import ALPHA, WORST_SHARE, branching_log2, bregman_log2, exponents_at_share, mu
from atsp_viz.bounds.literature import KNOWN, PATHWIDTH_BASES
from atsp_viz.samples import samples
from tests.support import numbered

THE_PAPERS = {
    ("atsp", "polynomial"): {"branch-plus": 2.746, "cycle-covers": 8.627, "gurevich-shelah": inf},
    ("atsp", "exponential"): {"branch-plus": 2.398, "meet-in-the-middle": 4, "held-karp": inf},
    ("hamiltonicity", "polynomial"): {"branch-plus": 2.746, "cycle-covers": 3.203, "algebraic": inf},
    ("hamiltonicity", "exponential"): {"branch-plus": 2.398, "meet-in-the-middle": 3.734, "algebraic": inf},
}


@pytest.mark.parametrize("case", THE_PAPERS)
def test_advice_reproduces_the_papers_recommendations(case):
    assert [(name, round(high, 3)) for _, high, name in recommendations(*case)] == list(
        THE_PAPERS[case].items()
    )


def test_f_and_g_cross_at_alpha():
    assert exponents_at_share(WORST_SHARE) == pytest.approx((ALPHA, ALPHA))
    degrees = [1, 1, 2, 2, 2, 3]
    graph = numbered(
        6, [(v, (v + k) % 6, 1) for v, degree in enumerate(degrees) for k in range(1, degree + 1)]
    )
    exponents = (branching_log2(graph) / (graph.m - graph.n), bregman_log2(graph) / (graph.m - graph.n))
    assert exponents_at_share(1 / 4) == pytest.approx(exponents)


def test_pathwidth_loses_to_cycle_covers():
    assert all(base(d / 10) > mu(d / 10) for base in PATHWIDTH_BASES.values() for d in range(10, 200))
    assert log2(PATHWIDTH_BASES["pathwidth of G, Hamiltonicity"](1)) == pytest.approx(log2(1.365), abs=1e-3)


def test_what_the_tables_say_runs_here_does_so_in_that_space():
    for row in KNOWN:
        assert not row.runs_as or (ALGORITHMS[row.runs_as].space == "exponential") == row.exponential_space


@pytest.mark.parametrize(
    ("name", "holds"), [("degree-3", [True, True]), ("two-two", [False, True]), ("rule-g", [False, False])]
)
def test_classes(name, holds):
    assert [item.holds for item in classes_of(samples()[name])[:2]] == holds
