from dataclasses import replace
from hashlib import sha256
from itertools import combinations, permutations

import pytest

from atsp_viz.algorithms.solver import run_algorithm
from atsp_viz.bounds.formulas import TITLES
from atsp_viz.graph import Arc
from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.lessons.exercises import KINDS, Answer, exercise
from atsp_viz.lessons.worksheet import worksheet
from tests.support import all_tours, brute_force, named

SEEDS = range(40)


def each(kind):
    return [exercise(kind, seed) for seed in SEEDS]


def picking(arcs):
    return Answer(frozenset(arcs))


def refusal(item, answer):
    grade = item.grade(answer)
    assert not grade.is_right
    return grade.text


@pytest.mark.parametrize("kind", KINDS)
def test_the_model_answer_passes_and_no_answer_does_not(kind):
    for item in each(kind):
        assert item.grade(item.model).is_right
        assert refusal(item, Answer())
    for item in each(kind)[:4]:
        assert all(step.say for step in item.worked().steps)
    assert len({(item.question, item.graph) for item in each(kind)}) >= 12


def test_a_seed_keeps_its_exercise_because_links_and_worksheets_name_it():
    made = [(item.question, item.graph and item.graph.arcs) for kind in KINDS for item in each(kind)[:5]]
    assert sha256(ascii(made).encode()).hexdigest()[:12] == "dbca8518fcc3"


def test_any_tour_below_the_target_passes():
    for item in each("tour"):
        tours = list(all_tours(item.graph))
        for tour, cost in tours:
            grade = item.grade(picking(cycle_arcs(tour)))
            assert grade.is_right == (cost < item.target) != ("not below" in grade.text)
        assert sum(cost < item.target for _, cost in tours) >= 2
        assert "1 more arc" in refusal(item, picking(sorted(item.model.taken)[1:]))


def test_any_cover_that_is_no_tour_passes():
    for item in each("cover")[:15]:
        tours = {frozenset(cycle_arcs(tour)) for tour, _ in all_tours(item.graph)}
        covers = {frozenset(enumerate(heads)) for heads in permutations(range(6))}
        covers = {cover for cover in covers if cover <= item.graph.costs.keys()}
        assert len(covers - tours) >= 2
        assert all(item.grade(Answer(cover)).is_right for cover in covers - tours)
        assert all("single cycle" in refusal(item, Answer(tour)) for tour in tours)
        assert "none yet for A" in refusal(item, picking(sorted(item.model.taken)[1:]))


def test_a_walk_that_stops_early_or_goes_too_far_is_told_where():
    for item in each("walk"):
        assert item.grade(picking(item.walk.arcs)).is_right
        assert "exactly two arcs" in refusal(item, picking(item.walk.arcs[:-1]))
        for arc in item.graph.costs.keys() - set(item.walk.arcs):
            text = refusal(item, picking([*item.walk.arcs, arc]))
            assert "ends there" in text or "shares no interface" in text


def test_consequences_are_true_of_every_tour_and_further_true_ones_pass():
    further = 0
    for item in each("consequences"):
        tours = [
            set(cycle_arcs(tour)) for tour, _ in all_tours(item.graph) if item.given[0] in cycle_arcs(tour)
        ]
        always, never = set.intersection(*tours), item.graph.costs.keys() - set.union(*tours)
        assert item.model.taken <= always
        assert item.model.removed <= never
        assert item.grade(Answer(frozenset(always), frozenset(never))).is_right
        further += item.model.removed != never
        assert "Look again at" in refusal(item, replace(item.model, taken=frozenset()))
        assert "is not forced" in refusal(item, picking(item.model.removed))
        assert "is not removed" in refusal(item, Answer(removed=item.model.taken))
    assert further


def test_clicks_take_then_remove_then_clear():
    answer = exercise("consequences", 1).answer_from(["0>1", "1>2", "1>2", "2>3", "2>3", "2>3"])
    assert (answer.taken, answer.removed) == ({(0, 1)}, {(1, 2)})


def test_mapping_another_tour_is_told_the_edge():
    for item in each("map"):
        other = next(tour for tour, _ in all_tours(item.graph) if tour != item.tour)
        assert "neither is on the marked cycle" in refusal(item, picking(cycle_arcs(other)))
        assert "from A is missing" in refusal(item, picking(sorted(item.model.taken)[1:]))


def test_the_rule_is_the_one_that_the_algorithm_fires():
    for item in each("rule"):
        assert item.worked().steps[1].lead == f"Rule ({item.rule})"
        for rule in set("abcdefg") - {item.rule}:
            assert ("does not fit" if rule < item.rule else "tried in order") in refusal(
                item, Answer(choice=rule)
            )
    assert {item.rule for item in each("rule")} == set("bcdefg")


def test_the_bound_may_be_rounded_but_not_miscounted():
    for item in each("bound"):
        t1, total, bound = item.model.numbers
        assert run_algorithm(item.graph, "branching").stats["leaves"] <= bound
        assert item.grade(Answer(numbers=(t1, total, float(f"{bound:.2g}")))).is_right
        assert "t₁ counts" in refusal(item, Answer(numbers=(t1 + 1, total, bound)))
        assert "adds 0 to S" in refusal(item, Answer(numbers=(t1, total - t1, bound)))
        assert "bound is not" in refusal(item, Answer(numbers=(t1, total, bound * 1.25)))


def test_every_light_cut_passes():
    several = 0
    for item in each("cut"):
        degrees = [len(item.graph.successors[tail]) for tail, _ in item.given] * 2
        light = [
            k
            for k in range(4)
            if max(sum(degrees[k + 1 : k + 4]), sum(degrees[k + 5 : k + 8])) <= item.graph.m / 2
        ]
        assert [k for k in range(4) if item.grade(Answer(choice=str(k))).is_right] == light
        assert all(
            "over the budget" in refusal(item, Answer(choice=str(k))) for k in range(4) if k not in light
        )
        several += len(light) > 1
    assert several


def test_a_tie_between_algorithms_passes_both_and_a_forbidden_one_is_told_why():
    items = [exercise("algorithm", seed) for seed in range(300)]
    tie = next(item for item in items if (item.d, item.problem, item.space) == (4, "atsp", "exponential"))
    assert {name for name in TITLES if tie.grade(Answer(choice=name)).is_right} == {
        "held-karp",
        "meet-in-the-middle",
    }
    for item in items:
        assert item.problem != "atsp" or "only decides" in refusal(item, Answer(choice="algebraic"))
        assert item.space != "polynomial" or "exponential space" in refusal(item, Answer(choice="held-karp"))


def test_any_drawing_with_the_property_passes():
    cover_but_no_tour, two_tours = exercise("draw", 0), exercise("draw", 3)
    blank, pairs = named("A>B, C>D"), list(permutations(range(4), 2))
    for arcs in combinations(pairs, 7):
        graph = replace(blank, arcs=tuple(Arc(*arc, 1) for arc in arcs))
        assert two_tours.grade(Answer(drawing=graph)).is_right == (len(list(all_tours(graph))) == 2)
        if brute_force(graph):
            assert "has a tour" in refusal(cover_but_no_tour, Answer(drawing=graph))
    assert cover_but_no_tour.grade(Answer(drawing=named("A>B, B>A, C>D, D>C, A>C, C>A"))).is_right
    assert "not strongly connected" in refusal(cover_but_no_tour, Answer(drawing=named("A>B, B>A, C>D, D>C")))
    assert "should have 4 vertices" in refusal(two_tours, Answer(drawing=named("A>B, B>A")))
    assert "no switching circuit" in refusal(exercise("draw", 1), Answer(drawing=named("A>B, B>C, C>D, D>A")))
    assert "1 cycle cover" in refusal(exercise("draw", 2), Answer(drawing=named("A>B, B>C, C>D, D>A")))


def test_the_worksheet_has_the_questions_and_only_the_key_has_the_answers():
    sheet, key, item = worksheet(2), worksheet(2, answers=True), exercise("tour", 2)
    assert f"lighter than {item.target}" in sheet
    assert (item.solution in sheet, item.solution in key) == (False, True)
    assert "click" not in sheet.lower()
