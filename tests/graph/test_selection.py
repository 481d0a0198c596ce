import pytest

from atsp_viz.graph.selection import judge, toggled
from tests.support import named

GRAPH = named("A>B 1, B>C 2, C>A 3, B>A 4, A>C 5")


@pytest.mark.parametrize(
    ("taken", "refused", "kind", "said"),
    [
        ([(0, 1), (1, 2), (2, 0)], [], "tour", "A→B→C→A is a tour of weight 6"),
        ([(0, 1), (0, 2)], [], "clash", "A→B and A→C both leave A"),
        ([(1, 0), (2, 0)], [], "clash", "both enter A"),
        ([(0, 1), (1, 0)], [], "subtour", "it misses C"),
        ([(0, 1)], [(2, 0)], "stranded", "No arc is left out of C"),
        ([(0, 1)], [], "unfinished", "2 more arcs"),
    ],
)
def test_a_selection_is_told_what_it_lacks(taken, refused, kind, said):
    verdict = judge(GRAPH, taken, refused)
    assert verdict.kind == kind
    assert said in verdict.text


def test_a_second_click_takes_an_arc_back():
    assert toggled([(0, 1), (1, 2), (0, 1), (2, 0), (2, 0), (2, 0)]) == [(1, 2), (2, 0)]
