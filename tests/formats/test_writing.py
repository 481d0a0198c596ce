import csv
import random
from dataclasses import replace
from decimal import Decimal
from io import StringIO

import networkx as nx
import pydot
import pytest

from atsp_viz import InputError
from atsp_viz.formats import link, read, read_file, tsplib
from atsp_viz.formats.writers import WRITERS, tour_as_text
from atsp_viz.graph import GraphBuilder
from tests.formats.examples import arcs, arcs_of
from tests.support import DATA, HOSTILE_NAMES, brute_force, named, numbered, random_graphs

NAMES = [
    *HOSTILE_NAMES,
    *(
        "Łódź",
        "東京",
        "New York",
        "NA",
        "007",
        "7",
        "1.5",
        "-3",
        "x",
        "inf",
        "source",
        "weight",
        "n0",
        "node",
    ),
    *(
        "a,b",
        "a;b",
        'say "hi"',
        "it's",
        "'=1",
        "@me",
        "#1",
        "%",
        "//",
        "a -> b",
        "back\\",
        "\\N",
        "&amp;",
        "{",
        "---",
    ),
]


def awkward_graphs(how_many):
    rng = random.Random(3)
    for _ in range(how_many):
        builder, names = GraphBuilder(), rng.sample(NAMES, rng.randint(1, 6))
        placed, scale = rng.random() < 0.5, Decimal(rng.choice(["1", "1", "0.1", "0.001", "1000000"]))
        for at, name in enumerate(names):
            builder.add_vertex(name, (at * 10.5, rng.randint(-99, 99)) if placed and names[1:] else None)
        for _ in range(rng.randint(0, 12)):
            builder.add_arc(rng.choice(names), rng.choice(names), rng.randint(-9, 2000) * scale)
        yield builder.build(rng.choice(["", *HOSTILE_NAMES]))


@pytest.mark.parametrize("kind", WRITERS)
def test_every_writer_round_trips_through_its_reader(kind):
    for graph in awkward_graphs(400):
        back = read(WRITERS[kind].write(graph).encode()).graph
        if kind == "csv":
            assert (set(back.names), arcs_of(back)) == (set(graph.names), arcs_of(graph))
        elif kind == "tsplib":
            assert (back.n, back.arcs, back.decimals) == (graph.n, graph.arcs, graph.decimals)
        else:
            assert back == graph


def test_links_round_trip():
    for graph in awkward_graphs(200):
        assert link.decode(link.encode(graph)) == graph


def test_other_programs_read_what_is_written():
    for graph in awkward_graphs(15):
        weights = sorted(float(graph.weight(arc.cost)) for arc in graph.arcs)
        parsed = nx.parse_graphml(WRITERS["graphml"].write(graph))
        assert list(parsed) == list(graph.names)
        assert sorted(weight for *_, weight in parsed.edges(data="weight")) == weights
        [drawing] = pydot.graph_from_dot_data(WRITERS["dot"].write(graph))
        assert sorted(float(edge.get_label().strip('"')) for edge in drawing.get_edges()) == weights


def test_no_name_becomes_a_spreadsheet_formula():
    for graph in awkward_graphs(100):
        for tail, head, _ in csv.reader(StringIO(WRITERS["csv"].write(graph))):
            assert not {tail[:1], head[:1]} & set("=+-@")


def test_a_solver_that_takes_the_tsplib_matrix_literally_finds_the_same_optimum():
    for graph in random_graphs(5, 60, largest=6):
        rows = tsplib.write(graph).split("EDGE_WEIGHT_SECTION\n")[1].splitlines()[:-1]
        full = numbered(
            graph.n, [(u, v, int(w)) for u, row in enumerate(rows) for v, w in enumerate(row.split())]
        )
        assert brute_force(graph) in (None, brute_force(full))


def test_tours_are_written_in_order():
    graph = named("A>C 1.5, C>B 2, B>A 3, A>B 9")
    assert arcs_of(read(tour_as_text(graph, (0, 1, 2))).graph) == arcs("A>C 1.5, C>B 2, B>A 3")
    assert tsplib.write_tour(graph, (0, 1, 2)).endswith("weight 6.5\nTOUR_SECTION\n1\n2\n3\n-1\nEOF\n")


def test_version_1_of_the_file_and_the_link_still_open():
    stored = [read_file(DATA / "version-1.json").graph, link.decode((DATA / "version-1.link").read_text())]
    for graph in stored:
        assert arcs_of(graph) == arcs("Łódź>New York 1.25, New York></script> -3, </script>>Łódź 0")
        assert graph.positions == ((0, 0), (120.5, -40), (60, 90))
        assert (graph.title, graph.description) == ("Three stops", "Kept as saved by version 1.")


def test_a_damaged_link_says_so():
    token = link.encode(replace(named("A>B 1, B>A 2"), title="Two"))
    for damaged, cause in [
        (token[:-6], "cut off"),
        ("1.a!b!c", "damaged"),
        ("", "damaged"),
        (f"2{token[1:]}", "newer"),
    ]:
        with pytest.raises(InputError, match=cause):
            link.decode(damaged)
