import json
import re
from xml.etree import ElementTree

import pytest

from atsp_viz.samples import samples
from atsp_viz.scenes.figures import FIGURE_WRITERS, figure_of
from atsp_viz.scenes.figures.tikz import tex_text
from atsp_viz.scenes.registry import SCENES, VIEWS, animate
from tests.support import HOSTILE_NAMES, hostile_graph


def figure(graph, name, step=-1):
    board = json.loads(animate(graph, name).to_json())
    return figure_of(board, step % len(board["steps"]))


@pytest.mark.parametrize("name", [*SCENES, *(name for name in VIEWS if name != "why-forced")])
def test_every_animation_gives_a_figure_that_stays_inside_its_frame(name):
    drawn = figure(samples()["degree-3"], name, 5)
    assert drawn.curves
    assert all(
        0 < pill.centre.real < drawn.size.real and 0 < pill.centre.imag < drawn.size.imag
        for pill in drawn.pills
    )
    assert ElementTree.fromstring(FIGURE_WRITERS[".svg"](drawn)).tag.endswith("svg")
    tex = FIGURE_WRITERS[".tex"](drawn)
    assert tex.count("{") == tex.count("}")
    assert "\\glyph{" not in tex


def test_a_contracted_vertex_is_drawn_once():
    assert "AE" in {pill.label for pill in figure(samples()["every-rule"], "branching", 2).pills}


def test_names_stay_text_in_svg_and_tikz():
    drawn = figure(hostile_graph(), "branching")
    assert set(HOSTILE_NAMES) <= set(ElementTree.fromstring(FIGURE_WRITERS[".svg"](drawn)).itertext())
    body = FIGURE_WRITERS[".tex"](drawn).split("begin{document}")[1]
    assert not re.search(r"(?<!\\)[$%&_#]", body)
    assert r"{a\_1 \& 50\%}" in body


def test_tex_cannot_be_given_commands_and_keeps_accents():
    assert tex_text(r"\input{x} Łódź 東") == r"\textbackslash{}input\{x\} Łódź \glyph{6771}{東}"
