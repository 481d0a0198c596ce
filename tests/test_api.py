from decimal import Decimal
from html import unescape

import networkx as nx
import pytest

import atsp_viz


def test_load_and_solve(tmp_path):
    (tmp_path / "g.txt").write_text("A -> B: 0.1\nB -> C: 0.2\nC -> A: 1\nB -> A: 9")
    result = atsp_viz.solve(atsp_viz.load(tmp_path / "g.txt"), algorithm="branching", time_limit=5, seed=1)
    assert (result.status, result.weight, result.tour) == ("optimal", Decimal("1.3"), ["A", "B", "C"])
    assert result.stats["leaves"] == 1


def test_a_networkx_graph_gets_its_own_nodes_back():
    result = atsp_viz.solve(nx.grid_2d_graph(2, 3))
    assert (result.weight, sorted(result.tour)) == (6, sorted(nx.grid_2d_graph(2, 3)))


def test_statuses():
    assert atsp_viz.solve(nx.path_graph(3)).status == "no-tour"
    assert atsp_viz.solve(nx.cycle_graph(4), "algebraic").status == "tour-exists"
    assert atsp_viz.solve(nx.complete_graph(30), "branching", time_limit=0).status == "stopped"


def test_bad_arguments_raise_input_error(tmp_path):
    for call in (
        lambda: atsp_viz.load(tmp_path / "missing"),
        lambda: atsp_viz.solve("a -> b"),
        lambda: atsp_viz.solve(nx.cycle_graph(3), "greedy"),
        lambda: atsp_viz.solve(nx.complete_graph(60), "held-karp"),
        lambda: atsp_viz.show(nx.cycle_graph(3), "cp-sat"),
    ):
        with pytest.raises(atsp_viz.InputError):
            call()


def test_show_gives_jupyter_the_player():
    html = atsp_viz.show(nx.cycle_graph(4), algorithm="held-karp")._repr_html_()
    assert html.startswith("<iframe")
    assert "The optimal tour is 0→" in unescape(html)
