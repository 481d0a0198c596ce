"""Save an animation as HTML, one step of it as SVG or TikZ, or a worksheet."""

import argparse
import json
from pathlib import Path

from atsp_viz.cli.output import ANSWERED, add_file_argument, read_graph, write_file
from atsp_viz.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    add_file_argument(parser, optional=True)
    parser.add_argument(
        "--worksheet", action="store_true", help="write exercises to OUT and answers to OUT-key"
    )
    parser.add_argument(
        "--algorithm",
        default="branching",
        metavar="A",
        help="an animated algorithm, or a view such as bfm-tsp or trace",
    )
    parser.add_argument(
        "--step", type=int, metavar="K", help="from 1, as in the player; default: the last for a figure"
    )
    parser.add_argument(
        "--seed", type=int, default=0, help="for a worksheet, or an algorithm that uses chance"
    )
    parser.add_argument(
        "-o", "--output", required=True, type=Path, metavar="OUT", help="a .html, .svg or .tex file"
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.worksheet == bool(arguments.file):
        raise InputError("Give either a FILE to animate, or --worksheet.")
    (_worksheet if arguments.worksheet else _animation)(arguments)
    return ANSWERED


def _worksheet(arguments: argparse.Namespace) -> None:
    from atsp_viz.lessons.worksheet import worksheet

    sheet: Path = arguments.output
    if sheet.suffix.lower() not in (".html", ".htm") or arguments.seed < 0:
        raise InputError("A worksheet needs an output that ends in .html, and a seed of 0 or more.")
    write_file(sheet, worksheet(arguments.seed))
    write_file(sheet.with_stem(f"{sheet.stem}-key"), worksheet(arguments.seed, answers=True))


def _animation(arguments: argparse.Namespace) -> None:
    # The scenes bring in networkx and pyvis, which the other commands do without.
    from atsp_viz.player.export import single_file
    from atsp_viz.scenes.figures import FIGURE_WRITERS, figure_of
    from atsp_viz.scenes.registry import animate

    suffix = arguments.output.suffix.lower()
    if suffix not in (".html", ".htm", *FIGURE_WRITERS):
        raise InputError(f"The output must end in .html, .svg or .tex, not {arguments.output.name!r}.")
    board = animate(read_graph(arguments), arguments.algorithm, arguments.seed)
    last = len(board.steps)
    step = arguments.step if arguments.step is not None else last if suffix in FIGURE_WRITERS else 1
    if not 1 <= step <= last:
        raise InputError(f"There is no step {step}: this animation has steps 1 to {last}.")
    if suffix in FIGURE_WRITERS:
        write_file(arguments.output, FIGURE_WRITERS[suffix](figure_of(json.loads(board.to_json()), step - 1)))
    else:
        write_file(arguments.output, single_file(board.to_json(), step - 1))
