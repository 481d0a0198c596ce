"""What the commands share: the file argument, notes, output files and exit statuses."""

import argparse
import sys
from pathlib import Path

from atsp_viz.cli.reading import add_reading_arguments, read_from_arguments
from atsp_viz.errors import InputError
from atsp_viz.graph import Digraph

ANSWERED, BAD_INPUT, STOPPED = 0, 2, 3


def add_file_argument(parser: argparse.ArgumentParser, *, optional: bool = False) -> None:
    parser.add_argument(
        "file",
        metavar="FILE",
        nargs="?" if optional else None,
        help="a graph in any supported format, or - for standard input",
    )
    add_reading_arguments(parser)


def add_json_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def read_graph(arguments: argparse.Namespace) -> Digraph:
    graph = read_from_arguments(arguments).graph
    for note in graph.notes:
        print(f"note: {note}", file=sys.stderr)
    return graph


def write_file(path: Path, text: str) -> None:
    try:
        path.write_text(text, encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
