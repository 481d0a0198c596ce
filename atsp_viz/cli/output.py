"""What the commands share: the file argument, notes, exact JSON and exit statuses."""

import argparse
import json
import sys
from collections.abc import Mapping
from decimal import Decimal

from atsp_viz.cli.reading import add_reading_arguments, read_from_arguments
from atsp_viz.graph import Digraph

ANSWERED, BAD_INPUT, STOPPED = 0, 2, 3


def add_file_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="a graph in any supported format, or - for standard input"
    )
    add_reading_arguments(parser)


def add_json_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def read_graph(arguments: argparse.Namespace) -> Digraph:
    graph = read_from_arguments(arguments).graph
    for note in graph.notes:
        print(f"note: {note}", file=sys.stderr)
    return graph


def exact_json(value: object) -> str:
    """Like json.dumps, but a Decimal becomes a number with exactly its digits.

    >>> exact_json({"weight": Decimal("1.3"), "tour": ("A", "B")})
    '{"weight": 1.3, "tour": ["A", "B"]}'
    """
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{json.dumps(key)}: {exact_json(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(exact_json, value)) + "]"
    return json.dumps(value, ensure_ascii=False)
