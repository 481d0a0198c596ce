import json
import os
import socket
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from atsp_viz.cli import main

GRAPH = "Łódź -> B: 0.9\nB -> C: 0.2\nC -> Łódź: 0.2\nB -> Łódź: 4\nC -> C: 1"


@pytest.fixture
def file(tmp_path):
    (tmp_path / "graph.txt").write_text(GRAPH, encoding="utf-8")
    return str(tmp_path / "graph.txt")


@pytest.fixture
def printed(capsys):
    def run(*words):
        assert main([*words, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def test_solve(file, printed):
    result = printed("solve", file, "--algorithm", "cycle-covers")
    assert (result["status"], result["weight"], result["tour"]) == ("optimal", 1.3, ["Łódź", "B", "C"])
    assert (result["algorithm"], result["stats"]["covers"]) == ("cycle-covers", 1)
    assert printed("solve", file, "--unweighted", "--undirected")["weight"] == 3


def test_info(file, printed):
    info = printed("info", file)
    assert (info["vertices"], info["arcs"], info["total_weight"], info["circuits"]) == (3, 4, 5.3, [])
    assert sorted(map(len, info["walks"])) == [1, 3]
    assert "loop" in " ".join(info["notes"])


def test_reduce(file, printed, capsys):
    instance = printed("reduce", file, "--to", "bfm-tsp")
    assert (instance["directed"], len(instance["vertices"]), instance["offset"]) == (False, 6, 0)
    assert ["Łódź-out", "B-in", 0.9] in instance["edges"]
    assert ["B-in", "B-out"] in instance["forced"]
    assert printed("reduce", file, "--to", "two-two")["offset"] == 0.9
    assert main(["reduce", file, "--to", "tsp"]) == 0
    assert capsys.readouterr().out.startswith("# 9 vertices, 10 edges")


def test_bounds(printed):
    bounds = printed("bounds", "2.5")
    assert bounds["bases"]["meet-in-the-middle"] == pytest.approx(1.56508, abs=1e-5)
    assert [round(item["d"], 4) for item in bounds["crossovers"]] == [
        2.3984,
        2.7464,
        3.2032,
        3.7337,
        4,
        8.6269,
    ]
    assert bounds["advice"][0]["algorithm"] == "branch-plus"


def test_export(file, tmp_path):
    for name in ("run.html", "run.svg", "run.tex"):
        assert (
            main(["export", file, "--algorithm", "held-karp", "--step", "2", "-o", str(tmp_path / name)]) == 0
        )
        assert "Layer 2" in (tmp_path / name).read_text(encoding="utf-8")
    assert "Łódź" in ElementTree.parse(tmp_path / "run.svg").getroot().itertext()
    assert main(["export", "--worksheet", "--seed", "3", "-o", str(tmp_path / "sheet.html")]) == 0
    assert "Answer." not in (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert (tmp_path / "sheet-key.html").read_text(encoding="utf-8").count("Answer.") == 10


@pytest.mark.parametrize(
    ("words", "status", "said"),
    [
        ("solve missing.txt", 2, "Cannot read"),
        ("solve FILE --algorithm greedy", 2, "no algorithm 'greedy'"),
        ("solve FILE --algorithm branching --time-limit 0", 3, "time limit"),
        ("bounds 0.5", 2, "from 1"),
        ("export FILE -o out.png", 2, ".html, .svg or .tex"),
        ("export FILE --step 99 -o out.svg", 2, "no step 99"),
        ("export FILE -o no/such/folder.svg", 2, "Cannot write"),
        ("--lessons nowhere", 2, "no folder"),
    ],
)
def test_exit_statuses_and_messages(words, status, said, file, capsys):
    assert main([file if word == "FILE" else word for word in words.split()]) == status
    assert said in capsys.readouterr().err


def test_a_taken_port_is_explained(capsys):
    with socket.create_server(("localhost", 0)) as taken:
        assert main(["--port", str(taken.getsockname()[1]), "--no-browser"]) == 2
    assert "in use" in capsys.readouterr().err


def test_names_survive_standard_input_and_an_ascii_locale():
    environment = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "atsp_viz", "solve", "-"]
    done = subprocess.run(
        command, input=GRAPH.encode("utf-16"), env=environment, capture_output=True, check=True
    )
    assert "Łódź → B → C → Łódź" in done.stdout.decode()
    assert "note: Dropped 1 loop" in done.stderr.decode()
