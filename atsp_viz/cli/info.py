"""Describe a graph and its switching walks and circuits."""

import argparse

from atsp_viz.cli.output import ANSWERED, add_file_argument, add_json_flag, read_graph
from atsp_viz.formats.json_text import exact_json
from atsp_viz.graph.degrees import single_exits, surplus
from atsp_viz.graph.switching import switching_partition
from atsp_viz.prose import listing

_MOST_LISTED = 40


def configure(parser: argparse.ArgumentParser) -> None:
    add_file_argument(parser)
    add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    graph = read_graph(arguments)
    parts = switching_partition(graph)
    groups = {
        "walks": [part.arcs for part in parts if not part.is_circuit],
        "circuits": [part.arcs for part in parts if part.is_circuit],
    }
    facts = {
        "vertices": graph.n,
        "arcs": graph.m,
        "total_weight": graph.weight(sum(arc.cost for arc in graph.arcs)),
        "average_outdegree": graph.average_outdegree,
        "t1": single_exits(graph),
        "S": surplus(graph),
    }
    if arguments.json:
        named = {
            kind: [[(graph.names[tail], graph.names[head]) for tail, head in arcs] for arcs in group]
            for kind, group in groups.items()
        }
        print(exact_json({**facts, **named, "notes": graph.notes}))
        return ANSWERED
    for name, value in (facts | {"average_outdegree": round(graph.average_outdegree, 4)}).items():
        print(f"{name.replace('_', ' ')}: {exact_json(value)}")
    for kind, group in groups.items():
        print(f"switching {kind}: {len(group)}")
        for arcs in group[:_MOST_LISTED]:
            print(f"  {listing((graph.arc_name(*arc) for arc in arcs), most=_MOST_LISTED)}")
        if len(group) > _MOST_LISTED:
            print(f"  and {len(group) - _MOST_LISTED:,} more (--json lists them all)")
    return ANSWERED
