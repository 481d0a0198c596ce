import gzip
from decimal import Decimal

import networkx as nx
import pytest

import atsp_viz
from atsp_viz import InputError
from atsp_viz.formats import NONE, ReadOptions, read
from tests.formats import examples
from tests.formats.examples import TRIANGLE, arcs, arcs_of, graph_in, lines, tsplib, workbook


@pytest.mark.parametrize(("text", "expected"), examples.EVERY_EXAMPLE)
def test_each_kind_of_file_gives_its_arcs_however_it_was_saved(text, expected):
    text = lines(text)
    saved = [
        text,
        f"\n{text}\n\n".replace("\n", "\r\n").encode("utf-8-sig"),
        text.replace("\n", "\r").encode("utf-16"),
        text.encode("utf-16-be"),
        gzip.compress(text.encode()),
    ]
    for data in saved:
        assert arcs_of(read(data).graph) == arcs(expected)


@pytest.mark.parametrize(
    ("text", "weight"),
    [
        ("A -> B: 3 / B → C 4 / # loop / C, A, 5", 12),
        ("A>B 2, B>A 3", 5),
        ("A>B 9, A>B 2, B>A 1, A>A 4", 3),
        ("A>B 0.9, B>C 0.9, C>A 0.9, A>C 1.1, C>B 0.1, B>A 0.1", Decimal("1.3")),
        ("A>B -1, B>C 0, C>A 2", 1),
        ("A>B 1, B>A 1, B>C 1, C>B 1", None),
        ("inf 0 5 / 5 inf 0 / 0 5 inf", 0),
        ("origen;destino;peso / A;B;1,5 / B;A;2,25", Decimal("3.75")),
    ],
)
def test_optima_are_exact(text, weight):
    result = atsp_viz.solve(graph_in(text))
    assert result.weight == weight
    assert bool(result.reason) == (weight is None)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("a b / b c / c a", "every arc weighs 1"),
        ("A>B 9, A>B 2, B>A 1", "only the lightest was kept: A→B"),
        ("A>B 2, B>A 1, A>A 4", "Dropped 1 loop"),
        (",A,B,C / A,0,2,0 / B,0,0,3 / C,4,0,0", "0 was taken to mean “no arc”"),
        ("inf 0 5 / 5 inf 0 / 0 5 inf", "0 was taken to mean a weight"),
        ("0 1 9999 / 9999 0 2 / 3 9999 0", "9999 was taken to mean “no arc”"),
        ("1 2 5 / 2 3 6 / 3 1 7", "as a list of arcs, not as a matrix"),
        ("0 1 9 / 9 0 2 / 3 9 0", "as a matrix, not as a list of arcs"),
        ("3 3 / 1 2 5 / 2 3 6 / 3 1 7", "Line 1 was taken as the size of the graph"),
        ("from,to,lanes,km / A,B,2,3 / B,A,1,4", "taken from “km”. Not used: “lanes”"),
        ("digraph { a -> b [capacity=2] }", "attribute “capacity”"),
        ("graph { a -- b [label=2] }", "each edge became both arcs"),
        ('{"links": [{"source": 1, "target": 2}]}', "It was read as directed"),
        ("p sp 2 9 / a 1 2 5", "promises 9 arcs"),
    ],
)
def test_a_note_says_what_the_reader_chose(text, said):
    assert said in " ".join(graph_in(text).notes)


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("0 2 / 0 0", {"zero": "weight"}, "1>2 2, 2>1 0"),
        ("inf 0 / 5 inf", {"zero": "no-arc"}, "2>1 5"),
        ("A,B,0 / B,A,5", {"zero": "no-arc"}, "B>A 5"),
        ("-1 -1 / 5 -1", {"no_arc": "none"}, "1>2 -1, 2>1 5"),
        ("0 7 / 5 0", {"no_arc": "7"}, "2>1 5"),
        ("0 1 9 / 9 0 2 / 3 9 0", {"format": "edge-list"}, "0>1 9, 9>0 2, 3>9 0"),
        ("1 2 / 3 1", {"format": "matrix"}, "1>2 2, 2>1 3"),
        ("from,to,lanes,km / A,B,2,3", {"weight": "LANES"}, "A>B 2"),
        ("A B 2 3", {"weight": "4"}, "A>B 3"),
        ("A B 2", {"weight": NONE, "directed": False}, "A>B 1, B>A 1"),
        ("from,to / A,B", {"header": False}, "from>to 1, A>B 1"),
        ("A,B,3", {"tail": "2", "head": "1"}, "B>A 3"),
        ("A;B;1.250", {"decimal": "."}, "A>B 1.25"),
        ("A,B,0.123456", {"places": 2}, "A>B 0.12"),
        ("2 1 / 1 2", {"size_line": False}, "2>1 1, 1>2 1"),
        (examples.YED_GML, {"names": "ids"}, "0>1 4, 1>0 6"),
        ("é,B,1".encode("cp1252"), {"encoding": "cp1251"}, "й>B 1"),
    ],
)
def test_the_user_can_override_each_choice(text, options, expected):
    assert arcs_of(graph_in(text, **options)) == arcs(expected)


@pytest.mark.parametrize(("text", "_"), examples.EVERY_EXAMPLE)
def test_setting_each_choice_to_what_was_chosen_changes_nothing(text, _):
    reading = read(lines(text))
    for choice in reading.choices:
        assert read(lines(text), ReadOptions(**{choice.option: choice.value})).graph == reading.graph


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("A B 3 / B C four / C A 5", "Line 2: The weight “four” is not a number"),
        ("A B x / B A 2", "Line 1: The weight “x”"),
        ("A,B,3 /  / B / C,A,5", "Line 3: An arc needs two vertices"),
        ("A,B,3 / B,C / C,A,5", "Line 2: The arc from “B” to “C” has no weight"),
        ("A,B,3 / B,C,1,5 / C,A,5", "Line 2: This line has 4 cells"),
        ("A -> B: 3 / B -> / C -> A: 1", "Line 2: “B ->” is not an arc"),
        ("A -> B, C / B -> A", "Line 1"),
        ("A -> B: far", "Line 1: The weight “far”"),
        ('A,B,1 / "B,C,2 / C,A,3', "Line 2: A quotation mark"),
        ("A,B,nan / B,A,1", "Line 1"),
        ("0 1 9 / 9 0 / 3 9 0", "Line 2: This row of the matrix has 2 entries, not 3"),
        ("0 1 9 / 9 0 abc / 3 9 0", "Line 2: The weight “abc”"),
        ("0 1 2 3 / 1 0 2 3 / 1 2 0 3", "A matrix is square, but this has 3 rows of 4"),
        (",A,B,C / A,0,1,1 / B,1,0,1 / D,1,1,0", "The column “C” has no row"),
        (tsplib("ATSP", 2, "EDGE_WEIGHT_SECTION / 0 1 / 2"), "Line 6: .* has 4 entries, but 3"),
        (tsplib("TOUR", 2, "TOUR_SECTION / 1 / 2"), "type TOUR"),
        ("p sp 2 1 / a 1 3 1", "Line 2: There is no vertex “3”"),
        ("digraph { / a -> ; }", "Line 2: Expected a name"),
        ("graph [ / node [ id 1 ] / edge [ source 1 ] ]", "Line 3: This edge has no “target”"),
        ("<graphml> / <graph> / </graphml>", "Line 3: This is not valid XML"),
        ('<?xml version="1.0"?><!DOCTYPE g [<!ENTITY a "b">]><graphml>&a;</graphml>', "entities"),
        ('{"links": [ / {"source": 1,}]}', "Line 2: This is not valid JSON"),
        ('{"format": "atsp-viz", "version": 2}', "newer atsp-viz"),
        ("<!DOCTYPE html><html>", "web page"),
        ("A,,B,C / 0,A,3,0 / 0,B,0,4 / 5,C,0,0", "not in the first column"),
        ("Łódź,Kraków,1\n".encode() + b"x\xff,y,2", "Line 2: The text is not valid utf-8"),
        (b"%PDF-1.7", "a PDF"),
        (b"PK\x03\x04junk", "workbook is damaged"),
        (bytes(range(256)), "not a text file"),
    ],
)
def test_an_error_names_the_line_and_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        graph_in(text)


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        (("Zürich", "Köln"), "cp1252"),
        (("São Paulo", "Málaga"), "cp1252"),
        (("Genève", "Besançon"), "cp1252"),
        (("Łódź", "Gdańsk"), "cp1250"),
        (("Plzeň", "Třebíč"), "cp1250"),
        (("Київ", "Львів"), "cp1251"),
        (("İzmir", "Muğla"), "cp1254"),
        (("東京", "大阪"), "cp932"),
    ],
)
def test_windows_code_pages_are_recognised_with_a_note(names, encoding):
    graph = graph_in("{0};{1};1\r\n{1};{0};2\r\n".format(*names).encode(encoding))
    assert graph.names == names
    assert "not UTF-8" in graph.notes[0]


def test_a_workbook_reads_like_the_clean_file():
    listed = [
        ["Roads"],
        [],
        [None, "from", "to", "km"],
        [None, "A", "B", 3],
        [None, "B", "C", 4.0],
        [None, "C", "A", "5"],
    ]
    matrix = [[None, "A", "B", "C"], ["A", None, 3], ["B", None, None, 4], ["C", 5]]
    for rows in (listed, matrix, [["A,B,3"], ["B,C,4"], ["C,A,5"]]):
        assert arcs_of(graph_in(workbook(Cover=[["Read me"]], Data=rows))) == arcs(TRIANGLE)
    book = workbook(One=listed, Two=[["X", "Y", 0.1 + 0.2], ["Y", "X", 1]])
    assert arcs_of(graph_in(book, sheet="Two")) == arcs("X>Y 0.3, Y>X 1")


def test_a_formula_that_was_never_calculated_is_not_read_as_a_blank():
    with pytest.raises(InputError, match="never calculated"):
        graph_in(workbook(Data=[[0, "=1+1"], [2, 0]]))


@pytest.mark.parametrize("text", [examples.YED_GRAPHML, examples.YED_GML])
def test_saved_positions_are_kept(text):
    assert graph_in(text).positions == ((100, 0), (300, 50))


@pytest.mark.parametrize(
    ("form", "entries"),
    [
        ("LOWER_ROW", "1 2 4 8 16 32"),
        ("UPPER_COL", "1 2 4 8 16 32"),
        ("UPPER_ROW", "1 2 8 4 16 32"),
        ("LOWER_COL", "1 2 8 4 16 32"),
        ("LOWER_DIAG_ROW", "0 1 0 2 4 0 8 16 32 0"),
        ("UPPER_DIAG_COL", "0 1 0 2 4 0 8 16 32 0"),
        ("UPPER_DIAG_ROW", "0 1 2 8 0 4 16 0 32 0"),
        ("LOWER_DIAG_COL", "0 1 2 8 0 4 16 0 32 0"),
    ],
)
def test_triangular_forms(form, entries):
    graph = graph_in(tsplib("TSP", 4, f"EDGE_WEIGHT_FORMAT: {form}", "EDGE_WEIGHT_SECTION", entries))
    below = {(1, 0): 1, (2, 0): 2, (2, 1): 4, (3, 0): 8, (3, 1): 16, (3, 2): 32}
    assert graph.costs == below | {(v, u): cost for (u, v), cost in below.items()}


def test_a_declared_vertex_without_arcs_counts():
    assert graph_in("3 2 / 1 2 5 / 2 1 6").n == 3


@pytest.mark.parametrize("write", [nx.write_graphml, nx.write_gml, nx.write_pajek, nx.write_edgelist])
def test_what_networkx_writes_is_read_by_its_content(write, tmp_path):
    source = nx.DiGraph()
    source.add_weighted_edges_from([("Łódź", "B", 0.1), ("B", "C", -4), ("C", "Łódź", 5)])
    write(source, tmp_path / "wrong.gml")
    assert arcs_of(atsp_viz.load(tmp_path / "wrong.gml")) == arcs("Łódź>B 0.1, B>C -4, C>Łódź 5")
