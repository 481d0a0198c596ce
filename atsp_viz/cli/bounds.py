"""Compare the running-time bounds at an average outdegree."""

import argparse

from atsp_viz.bounds.advice import PROBLEMS, advice
from atsp_viz.bounds.crossovers import crossovers
from atsp_viz.bounds.formulas import BASES
from atsp_viz.cli.output import ANSWERED, add_json_flag
from atsp_viz.errors import InputError
from atsp_viz.formats.json_text import exact_json
from atsp_viz.graph.builder import MAX_VERTICES


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("d", metavar="D", type=float, help="the average outdegree, at least 1")
    add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    d = arguments.d
    if not 1 <= d <= MAX_VERTICES:
        raise InputError(
            f"D must be from 1 to {MAX_VERTICES:,}, not {d:g}. Below 1 some vertex has no way out."
        )
    bases = {name: base(d) for name, base in BASES.items()}
    if arguments.json:
        crossings = [crossover._asdict() for crossover in crossovers()]
        best = [item._asdict() for item in advice(d)]
        print(exact_json({"d": d, "bases": bases, "crossovers": crossings, "advice": best}))
        return ANSWERED
    print(f"Worst-case time O*(b^n) at average outdegree {d:g}:")
    for name, base in bases.items():
        print(f"  {name:20} b = {base:.6g}")
    print("Crossovers (the first is better below):")
    for (first, second), at in crossovers():
        print(f"  {f'{first} / {second}':36} d = {at:.4f}")
    print("Best bound:")
    for item in advice(d):
        print(f"  {f'{PROBLEMS[item.problem]}, {item.space} space':36} {item.algorithm}")
    return ANSWERED
