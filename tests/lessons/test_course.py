import re
from pathlib import Path

import pytest

from atsp_viz import InputError
from atsp_viz.bounds.formulas import BASES, BETA
from atsp_viz.graph.switching import switching_partition
from atsp_viz.lessons import course
from atsp_viz.lessons.course import FOLDER_VARIABLE, ExerciseBlock, PlayerBlock, lessons
from atsp_viz.lessons.facts import with_facts
from atsp_viz.lessons.glossary import glossary, with_terms
from atsp_viz.samples import samples
from atsp_viz.scenes.registry import animate

NAMES = [
    "tours",
    "interfaces",
    "reductions",
    "cycle-covers",
    "branching",
    "measure",
    "meet-in-the-middle",
    "algebra",
]


def test_every_lesson_loads_with_players_that_play_and_exercises_of_its_own():
    assert list(lessons()) == NAMES
    for lesson in lessons().values():
        assert not [block for block in lesson.blocks if isinstance(block, InputError)]
        assert not [
            block for block in lesson.blocks if isinstance(block, str) and re.search(r"\{\{\w|```", block)
        ]
        players = [block for block in lesson.blocks if isinstance(block, PlayerBlock)]
        assert players
        assert lesson.exercises
        assert all(
            view == "by-hand" or step < len(animate(graph, view).steps) for graph, view, step in players
        )
    keys = [block.key for lesson in lessons().values() for block in lesson.exercises]
    assert len(keys) == len(set(keys))


def test_no_lesson_states_a_result_that_is_not_computed():
    """What is left are inputs, a year, and the numbers of the paper's results."""
    for file in (Path(course.__file__).parent / "texts").glob("*.md"):
        prose = re.sub(
            r"\{\{.*?\}\}|```.*?```|(Lemma|Theorem) \d\.\d", "", file.read_text("utf-8"), flags=re.DOTALL
        )
        assert set(re.findall(r"\d+\.\d+|\d\d+", prose)) <= {"2.5", "60", "1962"}


def test_the_small_numbers_and_claims_in_the_lessons():
    assert pytest.approx(3) == 2 * 2**BETA
    assert BASES["meet-in-the-middle"](4) == pytest.approx(2)
    assert all(part.is_circuit for part in switching_partition(samples()["two-two"]))
    town = samples()["one-way-town"]
    assert sum(len(heads) <= 2 for heads in town.successors) > town.n / 2


def test_facts_are_computed():
    assert with_facts("{{optimum rule-a}}, {{orders rule-e}}, ${{base cycle-covers 3}}$") == "5, 24, $1.817$"
    with pytest.raises(InputError, match="no sample 'nowhere'"):
        with_facts("{{optimum nowhere}}")


def test_terms_are_marked_once_and_never_inside_formulas_or_headings():
    marked = with_terms("## A tour\nTours and a tour, $\\text{arc}$, an interface\ngraph.")
    assert re.findall(r">([^<]+)</span>", marked) == ["Tours", "interface\ngraph"]
    assert glossary()["interface graph"] in marked


def test_a_lecturer_adds_and_replaces_lessons_with_files(tmp_path, monkeypatch):
    (tmp_path / "roads.csv").write_text("X,Y,1\nY,X,2")
    own = (
        "# Zürich\n\n```player\nfile: roads.csv\n```\n\n```exercise\nkind: "
        "walk\n```\n\n```player\nsampel: x\n```\n"
    )
    (tmp_path / "03a-ours.md").write_bytes(own.replace("\n", "\r\n").encode("utf-16"))
    (tmp_path / "01-tours.md").write_text("# Our own start\n")
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path))
    titles = [lesson.title for lesson in lessons().values()]
    assert (titles[0], titles[3], len(titles)) == ("Our own start", "Zürich", 9)
    _, player, question, fault = lessons()["ours"].blocks
    assert (player.graph.names, question) == (("X", "Y"), ExerciseBlock("walk", 1))
    assert str(fault).startswith("03a-ours.md, line 11: A player block has no setting “sampel”")
