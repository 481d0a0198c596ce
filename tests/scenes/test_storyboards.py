import json
import re
from itertools import chain

import pytest

from atsp_viz import InputError
from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.graph.generators import generate
from atsp_viz.samples import samples
from atsp_viz.scenes.branching.driving import driving_scene
from atsp_viz.scenes.panels import arc_ids, arc_of
from atsp_viz.scenes.reductions.picking import picking_scene
from atsp_viz.scenes.registry import SCENES, VIEWS, animate
from atsp_viz.scenes.storyboard import state_at
from atsp_viz.scenes.structure.by_hand import by_hand_scene
from tests.support import all_tours, brute_force, named, numbered, random_graphs

GRAPHS = [
    *(graph for graph in samples().values() if graph.n <= 10),
    *random_graphs(11, 15, largest=6),
    numbered(2, []),
    numbered(3, [(0, 1, 1), (1, 0, 1)]),
]


def items_of(board):
    for panel in board.panels:
        yield panel["id"]
        for item in chain.from_iterable(
            panel.get(kind, ()) for kind in ("nodes", "edges", "lines", "gauges", "rows")
        ):
            yield item.get("id")
            yield from (f"{item['id']}.{column}" for column in range(len(item.get("cells", ()))))


def marked(board, mark, step=-1):
    steps = json.loads(board.to_json())["steps"]
    state = state_at(steps, step % len(steps))
    return {item for (name, item), value in state.items() if (name, value) == ("mark", mark)}


def arcs_marked(board, mark, step=-1):
    return {arc_of(item) for item in marked(board, mark, step) if re.fullmatch(r"\d+>\d+", item)}


@pytest.mark.parametrize("name", [*SCENES, *VIEWS])
def test_every_step_speaks_and_changes_only_what_is_on_stage(name):
    shown = 0
    for graph in GRAPHS:
        try:
            board = animate(graph, name)
        except InputError:
            assert name in ("degree-3", "two-two", "why-forced")
            continue
        shown, items = shown + 1, set(items_of(board))
        for step in board.steps:
            assert name == "auto" or (step.lead and step.say.rstrip()[-1] in ".?" and "None" not in step.say)
            assert len(step.say) < 290, step.say
            assert {
                item for change in step.inherited + step.kept + step.shown for item in change[2:]
            } <= items
        assert {*board.picks, *board.jumps} <= items
    assert shown


@pytest.mark.parametrize("name", [*(name for name in SCENES if name != "algebraic"), "bfm-tsp", "tsp"])
def test_the_last_picture_is_an_optimal_tour(name):
    for graph in GRAPHS:
        if graph.n > 8:
            continue
        optimum, drawn = brute_force(graph), arcs_marked(animate(graph, name), "tour")
        drawn = {(tail % graph.n, head % graph.n) for tail, head in drawn} - {(0, 0)}  # a split vertex is one
        optimal = [set(cycle_arcs(tour)) for tour, cost in all_tours(graph) if cost == optimum]
        assert drawn in (optimal or [set()])


@pytest.mark.parametrize("name", [name for name in SCENES if name != "branch-and-bound"])
def test_a_long_run_says_that_its_recording_ends_and_stays_small(name):
    board = animate(generate("sparse", n=22, d=5, seed=1), name)
    assert (board.steps[-1].lead, bool(board.notice)) == (
        "Recording ends",
        True,
    )
    assert len(board.to_json().encode()) <= 3_000_000


def test_the_winner_of_the_race_fills_its_bar():
    for graph in GRAPHS:
        steps = json.loads(animate(graph, "branch-plus").to_json())["steps"]
        state = state_at(steps, len(steps) - 1)
        assert "100%" in (state["label", "branching"], state["label", "cycle-covers"])


def test_by_hand_a_choice_takes_one_half_of_its_circuit():
    graph = named("A>C 1, A>D 2, B>C 3, B>D 4, C>A, D>B")
    assert arcs_marked(by_hand_scene(graph, ["0>1"]), "chosen") == {(0, 1), (3, 2)}
    assert arcs_marked(by_hand_scene(graph, ["0>1", "0>1"]), "chosen") == {(0, 2), (3, 1)}
    assert arcs_marked(by_hand_scene(graph, ["0>1"] * 3), "chosen") == set()
    assert "(weight 5)" in by_hand_scene(graph, ["0>1"]).steps[-1].say
    assert by_hand_scene(graph, ["0>1", "1>0"]).steps[-1].lead == "Contradiction"
    assert by_hand_scene(graph, ["0>2", "1>0", "2>3"]).steps[-1].lead == "A tour"


def test_picks_on_either_side_of_a_reduction_show_on_both():
    graph = samples()["greedy-fails"]
    tour, cost = min(all_tours(graph), key=lambda item: item[1])
    ids = arc_ids(cycle_arcs(tour))
    board = picking_scene(graph, "tsp", cost, [*ids[:2], *(f"t{item}" for item in ids[2:])])
    assert marked(board, "tour") == {*ids, *(f"t{item}" for item in ids)}
    assert board.steps[0].say.endswith("It is optimal.")


def test_some_way_of_driving_reaches_the_optimum_and_the_others_are_told_it():
    def endings(graph, clicks):
        board = driving_scene(graph, clicks)
        if not board.picks:
            return [board.steps[-1].say]
        return [ending for pick in board.picks for ending in endings(graph, [*clicks, pick])]

    said = endings(samples()["every-rule"], [])
    assert sum("That is the optimum" in ending for ending in said) == 1
    assert sum("The optimum is 28" in ending for ending in said) == len(said) - 1 == 4
