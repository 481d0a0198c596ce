"""The flags that override how a graph file is read."""

import argparse
import sys
from dataclasses import fields

from atsp_viz.errors import InputError
from atsp_viz.formats import FORMATS, NONE, Reading, ReadOptions, read, read_file
from atsp_viz.formats.limits import MAX_FILE_BYTES


def add_reading_arguments(parser: argparse.ArgumentParser) -> None:
    """Add one flag for each field of `ReadOptions`."""
    group = parser.add_argument_group("reading the file", "Each is decided from the content unless given.")
    add, switch = group.add_argument, argparse.BooleanOptionalAction
    add("--format", choices=list(FORMATS), metavar="FORMAT", help=f"one of {', '.join(FORMATS)}")
    add("--weight", metavar="NAME", help="the column (name or number) or attribute that holds the weights")
    add("--unweighted", dest="weight", action="store_const", const=NONE, help="every arc weighs 1")
    add("--zero", choices=["weight", "no-arc"], help="what a 0 means")
    add("--no-arc", metavar="NUMBER", help="the number that marks a missing arc in a matrix, or 'none'")
    add("--directed", action="store_const", const=True, help="each edge is one arc")
    add("--undirected", dest="directed", action="store_const", const=False, help="each edge is both arcs")
    add("--encoding", metavar="NAME", help="the text encoding, such as utf-8 or cp1250")
    add("--delimiter", choices=["comma", "semicolon", "tab", "bar", "space"], help="what separates cells")
    add("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, '.' or ','")
    add("--header", action=switch, help="whether the first row names the columns")
    add("--size-line", action=switch, help="whether the first row gives the size of the graph")
    add("--tail", metavar="COLUMN", help="the column (name or number) of the vertices that arcs leave")
    add("--head", metavar="COLUMN", help="the column (name or number) of the vertices that arcs enter")
    add("--sheet", metavar="NAME", help="the sheet of a workbook")
    add("--names", choices=["labels", "ids"], help="what names the vertices when they have both")
    add("--round", dest="places", type=int, metavar="PLACES", help="round weights to so many decimal places")


def read_from_arguments(arguments: argparse.Namespace) -> Reading:
    """Read `arguments.file`, where "-" is standard input."""
    options = ReadOptions(
        **{field.name: getattr(arguments, field.name, None) for field in fields(ReadOptions)}
    )
    if str(arguments.file) != "-":
        return read_file(arguments.file, options)
    if sys.stdin is None:
        raise InputError("Standard input is closed, so there is no graph to read.")
    return read(sys.stdin.buffer.read(MAX_FILE_BYTES + 1), options)
