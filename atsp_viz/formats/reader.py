"""From a file or pasted text to a graph."""

import os
import re
from collections.abc import Callable
from pathlib import Path

from atsp_viz.errors import InputError
from atsp_viz.formats import dimacs, dot, gml, graphml, node_link, pajek, tsplib
from atsp_viz.formats.decoding import decode, gunzip, tidy
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import MAX_FILE_BYTES, check_file_size
from atsp_viz.formats.numerals import quoted
from atsp_viz.formats.options import Choice, Reading, ReadOptions
from atsp_viz.formats.sniffing import sniff
from atsp_viz.formats.tables import read_table
from atsp_viz.formats.tables.splitting import split_rows
from atsp_viz.formats.tables.workbook import is_workbook, workbook_rows

FORMATS = {
    "edge-list": "Edge list",
    "matrix": "Matrix",
    "tsplib": "TSPLIB",
    "dimacs": "DIMACS",
    "graphml": "GraphML",
    "gml": "GML",
    "dot": "DOT",
    "pajek": "Pajek",
    "json": "JSON",
}
_READERS: dict[str, Callable[[str, Draft], None]] = {
    "tsplib": tsplib.read,
    "dimacs": dimacs.read,
    "graphml": graphml.read,
    "gml": gml.read,
    "dot": dot.read,
    "pajek": pajek.read,
    "json": node_link.read,
}
_MOST_PLACES = 12
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)  # around text copied from Markdown


def read(data: bytes | str, options: ReadOptions | None = None) -> Reading:
    """Raises InputError, which names the cause, and the line where there is one."""
    draft = Draft(options)
    _check(draft.options)
    check_file_size(len(data))
    if isinstance(data, bytes) and is_workbook(data):
        name = read_table(workbook_rows(data, draft), draft)
    else:
        text = tidy(data if isinstance(data, str) else decode(gunzip(data), draft))
        text = _FENCE.sub("", text) if "```" in text else text
        if not text.strip():
            raise InputError("There is nothing to read: the text is empty.")
        name = draft.options.format or sniff(text)
        if name in _READERS:
            _READERS[name](text, draft)
        else:
            name = read_table(split_rows(text, draft), draft)
    graph = draft.finish()
    taken = Choice("format", "Format", name, tuple(FORMATS.items()))
    return Reading(graph, name, (taken, *draft.choices.values()))


def read_file(path: str | os.PathLike[str], options: ReadOptions | None = None) -> Reading:
    try:
        with Path(path).open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    return read(data, options)


def _check(options: ReadOptions) -> None:
    if options.format is not None and options.format not in FORMATS:
        raise InputError(f"There is no format {quoted(options.format)}. Choose from {', '.join(FORMATS)}.")
    if options.places is not None and not 0 <= options.places <= _MOST_PLACES:
        raise InputError(f"Weights can be rounded to 0 to {_MOST_PLACES} places, not {options.places}.")
