import random
import zipfile
from contextlib import suppress
from io import BytesIO

import pytest

from atsp_viz import InputError
from atsp_viz.formats import FORMATS, ReadOptions, link, read
from atsp_viz.formats.writers import WRITERS
from tests.formats.examples import EVERY_EXAMPLE, lines, tsplib, workbook
from tests.support import named

_SPLINTERS = [
    *(bytes([byte]) for byte in b'\n\t ,;"[]{}<>-:=#*0\\\0\xff'),
    b"-1",
    b"1e999",
    b"9" * 30,
    b"nan",
    b"null",
]


def mutated(data, rng):
    data = bytearray(data)
    for _ in range(rng.randint(1, 3)):
        at, length = rng.randint(0, len(data)), rng.choice([0, 1, 1, 2, 9, 1000])
        data[at : at + length] = rng.choice([b"", rng.choice(_SPLINTERS), data[rng.randint(0, at) : at]])
    return bytes(data)


def test_a_mutated_file_gives_a_graph_or_an_input_error():
    rng, graph, survivors = random.Random(0), named("A>B 1.5, B>C -2, C>A 3"), 0
    files = [lines(text).encode() for text, _ in EVERY_EXAMPLE]
    files += [writer.write(graph).encode() for writer in WRITERS.values()]
    files.append(workbook(Data=[["A", "B", 1], ["B", "A", 2]]))
    for data in files * 80:
        options = ReadOptions(format=rng.choice(list(FORMATS)) if rng.random() < 0.15 else None)
        with suppress(InputError):
            result = read(mutated(data, rng), options).graph
            assert len(set(result.names)) == result.n
            assert all(0 <= u < result.n and 0 <= v < result.n and u != v for u, v, _ in result.arcs)
            survivors += 1
    assert survivors > 1000


def test_a_mutated_link_gives_the_graph_or_an_input_error():
    rng, graph = random.Random(1), named("A>B 1.5, B>C -2, C>A 3")
    for _ in range(1000):
        with suppress(InputError):
            assert link.decode(mutated(link.encode(graph).encode(), rng).decode("latin-1")) == graph


def _swollen_workbook():
    with zipfile.ZipFile(file := BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * (51 << 20))
    return file.getvalue()


def _pairs(pattern):
    return "".join(pattern % (at % 600, at // 600) for at in range(253_000))


PAST_A_LIMIT = {
    "file": (lambda: b"a b\n" * (3 << 20), "10 MB"),
    "workbook": (_swollen_workbook, "50 MB"),
    "listed vertices": (lambda: "".join(f"v{at} v{at + 1}\n" for at in range(2_001)), "2,000 vertices"),
    "listed arcs": (lambda: _pairs("%d %d 1\n"), "250,000 arcs"),
    "typed arcs": (lambda: _pairs("%d -> %d: 1\n"), "250,000 arcs"),
    "matrix": (lambda: ("7 " * 600 + "\n") * 600, "250,000 arcs"),
    "contest": (lambda: "999999999 1\n1 2 3", "2,000 vertices"),
    "dimension": (lambda: lines(tsplib("ATSP", 10**9, "EDGE_WEIGHT_SECTION")), "2,000 vertices"),
    "coordinates": (
        lambda: lines(tsplib("TSP", 501, "EDGE_WEIGHT_TYPE: GEO", "NODE_COORD_SECTION")),
        "250,000",
    ),
    "dimacs": (lambda: "p sp 999999999 1", "2,000 vertices"),
    "pajek": (lambda: "*Vertices 999999999", "2,000 vertices"),
    "dot arcs": (lambda: "digraph {" + _pairs("%d->%d;") + "}", "250,000 arcs"),
    "gml arcs": (lambda: "graph [" + _pairs("edge [source %d target %d]") + "]", "250,000 arcs"),
    "json arcs": (lambda: '{"links": [' + _pairs("[%d,%d],") + "[0,1]]}", "250,000 arcs"),
    "json nesting": (lambda: "[" * 10_000, "100 deep"),
    "dot nesting": (lambda: "digraph " + "{" * 10_000, "100 deep"),
    "gml nesting": (lambda: "graph [" + " a [" * 10_000, "100 deep"),
    "xml nesting": (lambda: "<graphml>" + "<a>" * 10_000, "100 deep"),
    "weight": (lambda: "A B 1000000000001", "10¹²"),
    "exponent": (lambda: "A B 1e9999", "10¹²"),
    "scaled weight": (lambda: "A B 1000000\nB A 0.0000001", "scaled to integers"),
}


@pytest.mark.parametrize("case", PAST_A_LIMIT)
def test_input_past_a_limit_is_refused(case):
    make, limit = PAST_A_LIMIT[case]
    with pytest.raises(InputError, match=limit):
        read(make())
