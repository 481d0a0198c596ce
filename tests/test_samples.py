"""Each sample shows what its description says."""

from itertools import combinations
from math import dist

import pytest

from atsp_viz.algorithms.solver import run_algorithm
from atsp_viz.graph.degrees import has_total_degree_three, is_two_two
from atsp_viz.samples import DEFAULT_SAMPLE, samples
from atsp_viz.scenes.registry import animate
from tests.support import brute_force

# Links name samples, so none of these may go.
NAMES = """every-rule one-way-town greedy-fails covers-but-no-tour rule-a rule-b rule-c rule-d rule-e
    rule-f-circuits rule-f-spanning-tree rule-g two-two degree-3 forced-matching two-hubs larger-search"""


def leads(name):
    return [step.lead for step in animate(samples()[name], "branching").steps]


def test_every_sample_has_a_title_a_sentence_and_room_for_its_vertices():
    assert set(NAMES.split()) <= set(samples())
    for graph in samples().values():
        assert graph.title
        assert graph.description.endswith(".")
        assert min(dist(*pair) for pair in combinations(graph.positions, 2)) >= 60
        assert graph.notes == ()


def test_the_default_fires_every_rule_and_both_parts_of_f():
    board = animate(samples()[DEFAULT_SAMPLE], "branching")
    lit = {line for step in board.steps for change in step.shown if change[0] == "lit" for line in change[2:]}
    assert lit >= {*"abcdefg", "f-branch", "f-cover"}
    assert samples()[DEFAULT_SAMPLE].n <= 8


@pytest.mark.parametrize("name", [name for name in NAMES.split() if name.startswith("rule-")])
def test_each_rule_sample_fires_its_rule(name):
    assert f"Rule ({name[5]})" in (leads(name) if name == "rule-b" else leads(name)[1:2])


def test_the_other_claims():
    gallery = samples()
    assert leads("rule-f-spanning-tree").count("Merge") == 2
    assert not [lead for lead in leads("rule-c") if lead.startswith("Branch")]
    assert not [arc for arc in gallery["one-way-town"].costs if arc[::-1] in gallery["one-way-town"].costs]
    assert [
        step for step in animate(gallery["two-hubs"], "meet-in-the-middle").steps if "too heavy" in step.say
    ]
    assert is_two_two(gallery["two-two"])
    assert has_total_degree_three(gallery["degree-3"])
    assert brute_force(gallery["covers-but-no-tour"]) is None
    assert run_algorithm(gallery["covers-but-no-tour"], "cycle-covers").stats["covers"] > 1


def test_greedy_fails_from_every_start():
    graph = samples()["greedy-fails"]
    for start in range(graph.n):
        path = [start]
        while fresh := [head for head in graph.successors[path[-1]] if head not in path]:
            path.append(min(fresh, key=lambda head, last=path[-1]: graph.costs[last, head]))
        assert (
            len(path) < graph.n
            or (path[-1], start) not in graph.costs
            or graph.tour_cost(path) > brute_force(graph)
        )
