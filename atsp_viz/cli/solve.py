"""Find a lightest tour."""

import argparse
import sys
from dataclasses import asdict

from atsp_viz.algorithms.registry import ALGORITHMS
from atsp_viz.api import Result, solve
from atsp_viz.cli.output import ANSWERED, STOPPED, add_file_argument, add_json_flag, read_graph
from atsp_viz.formats.json_text import exact_json

_HEADLINES = {
    "optimal": "optimal",
    "no-tour": "no tour",
    "tour-exists": "a tour exists",
    "stopped": "stopped",
}


def configure(parser: argparse.ArgumentParser) -> None:
    add_file_argument(parser)
    parser.add_argument("--algorithm", default="auto", metavar="A", help=f"one of {', '.join(ALGORITHMS)}")
    parser.add_argument("--time-limit", type=float, metavar="S", help="stop after S seconds")
    parser.add_argument("--seed", type=int, help="for the algorithms that use chance")
    add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    result = solve(read_graph(arguments), arguments.algorithm, arguments.time_limit, arguments.seed)
    print(exact_json(asdict(result)) if arguments.json else _report(result))
    if result.status != "stopped":
        return ANSWERED
    print(f"atsp-viz: {result.reason}", file=sys.stderr)
    return STOPPED


def _report(result: Result) -> str:
    lines = {"status": _HEADLINES[result.status]}
    if result.status == "no-tour":
        lines["reason"] = str(result.reason)
    if result.tour:
        lines["weight" if result.status == "optimal" else "best so far"] = exact_json(result.weight)
        lines["tour"] = " → ".join(map(str, [*result.tour, result.tour[0]]))
    if result.status == "stopped" and result.lower_bound is not None:
        lines["lower bound"] = exact_json(result.lower_bound)
    lines["algorithm"] = result.algorithm
    lines |= {name.replace("_", " "): str(value) for name, value in result.stats.items()}
    return "\n".join(f"{name}: {value}" for name, value in lines.items())
