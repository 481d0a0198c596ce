"""From bytes to a graph."""

import os
import re
from pathlib import Path

from atsp_viz.errors import InputError
from atsp_viz.formats import native
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.json_text import parse_json
from atsp_viz.formats.options import Reading, ReadOptions

FORMATS = {"atsp-viz": "This app's JSON", "edge-list": "Edge list"}


def read(data: bytes | str, options: ReadOptions | None = None, filename: str = "") -> Reading:
    text = data if isinstance(data, str) else data.decode("utf-8-sig", "replace")
    draft = Draft(options)
    name = draft.choose("format", "Format", "atsp-viz" if text.lstrip()[:1] == "{" else "edge-list", FORMATS)
    if name == "atsp-viz":
        native.read_document(parse_json(text), draft)
    else:
        for line, row in enumerate(text.splitlines(), 1):
            if cells := re.findall(r"[^\s,>]+", row):
                if len(cells) not in (2, 3):
                    raise InputError("Expected two vertices and a weight.", line)
                draft.builder.add_arc(*cells)
    return Reading(draft.finish(), name, tuple(draft.choices.values()))


def read_file(path: str | os.PathLike[str], options: ReadOptions | None = None) -> Reading:
    try:
        return read(Path(path).read_bytes(), options)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
