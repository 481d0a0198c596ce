"""Turn a graph into an equivalent instance of another problem."""

import argparse

from atsp_viz.cli.output import ANSWERED, add_file_argument, add_json_flag, read_graph
from atsp_viz.formats.json_text import exact_json
from atsp_viz.reductions import REDUCTIONS


def configure(parser: argparse.ArgumentParser) -> None:
    add_file_argument(parser)
    parser.add_argument("--to", required=True, choices=list(REDUCTIONS), help="the kind of instance to make")
    add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    reduction = REDUCTIONS[arguments.to](read_graph(arguments))
    if arguments.json:
        print(exact_json(reduction.document()))
        return ANSWERED
    target, forced = reduction.target, set(reduction.forced)
    link, noun = ("->", "arcs") if reduction.directed else ("--", "edges")
    print(
        f"# {target.n} vertices, {target.m} {noun}, "
        f"weight already paid {target.weight_text(reduction.offset)}"
    )
    for tail, head, cost in target.arcs:
        edge = f'"{target.names[tail]}" {link} "{target.names[head]}": {target.weight_text(cost)}'
        print(f"{edge}{' (forced)' if (tail, head) in forced else ''}")
    return ANSWERED
