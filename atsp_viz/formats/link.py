"""A graph as a token for the address bar: the version, a full stop, and deflated JSON in URL-safe base 64."""

import base64
import json
import re
import zlib
from decimal import Decimal
from typing import Any

from atsp_viz.errors import InputError
from atsp_viz.formats.json_text import parse_json
from atsp_viz.formats.limits import MAX_UNPACKED_BYTES, check_arcs, check_file_size, check_unpacked_size
from atsp_viz.formats.numerals import compact, point
from atsp_viz.graph import Digraph, GraphBuilder

VERSION = 1
MAX_LINK_LENGTH = 8000  # of the whole address; common servers and proxies refuse longer ones

_TOKEN = re.compile(r"([1-9][0-9]{0,3})\.(.*)", re.DOTALL)
_MOST_VALUES = 1_000_000  # more than a graph within the limits has, even if its names are all commas
_DAMAGED = "The link is damaged, so its graph cannot be read. Ask for the link again, or for the file."
_CUT_OFF = "The link is cut off, so its graph cannot be read. Copy the whole address, or ask for the file."


def encode(graph: Digraph) -> str:
    """The token. Like values stand together, since they deflate better so."""
    fields = [
        graph.title,
        graph.description,
        graph.names,
        graph.successors,
        [arc.cost for arc in graph.arcs],
        graph.decimals,
        [[compact(x), compact(y)] for x, y in graph.positions or ()],
    ]
    packed = zlib.compress(json.dumps(fields, ensure_ascii=False, separators=(",", ":")).encode(), 9)
    return f"{VERSION}.{base64.urlsafe_b64encode(packed).decode().rstrip('=')}"


def decode(token: str) -> Digraph:
    check_file_size(len(token))
    match = _TOKEN.fullmatch(token.strip())
    if not match:
        raise InputError(_DAMAGED)
    if int(match[1]) > VERSION:
        raise InputError("The link was made by a newer version of atsp-viz. Update the app to open it.")
    payload = _unpack(match[2])
    if payload.count(b",") > _MOST_VALUES:
        raise InputError("The link holds more vertices or arcs than the limits allow.")
    try:
        fields = parse_json(payload.decode())
    except ValueError:
        raise InputError(_DAMAGED) from None
    try:
        return _graph(*fields)
    except InputError:
        raise
    except (TypeError, ValueError, LookupError, ArithmeticError):
        raise InputError(_DAMAGED) from None


def _unpack(text: str) -> bytes:
    # Mail programs wrap long addresses, and a sentence's punctuation sticks to their end.
    text = "".join(text.split()).rstrip(".,;:!?)]>\"'=")
    if len(text) % 4 == 1:
        text = text[:-1]
    inflater = zlib.decompressobj()
    try:
        packed = base64.b64decode(text + "=" * (-len(text) % 4), "-_", validate=True)
        payload = inflater.decompress(packed, MAX_UNPACKED_BYTES + 1)
    except (ValueError, zlib.error):
        raise InputError(_DAMAGED) from None
    check_unpacked_size(len(payload), "link")
    if not inflater.eof:
        raise InputError(_CUT_OFF)
    return payload


def _graph(
    title: Any, description: Any, names: Any, successors: Any, costs: Any, decimals: Any, positions: Any
) -> Digraph:
    check_arcs(len(costs))
    builder = GraphBuilder()
    for name, position in zip(names, positions or [None] * len(names), strict=True):
        builder.add_vertex(name, point(position[0], position[1]) if position else None)
    pairs = [(tail, head) for tail, heads in enumerate(successors) for head in heads]
    if not (
        all(type(text) is str for text in (title, description, *names))
        and all(type(number) is int for number in (decimals, *costs))
        and all(type(head) is int and 0 <= head < len(names) for _, head in pairs)
        and len(set(names)) == len(names) == len(successors)
    ):
        raise InputError(_DAMAGED)
    for (tail, head), cost in zip(pairs, costs, strict=True):
        builder.join(tail, head, Decimal(f"{cost}e-{decimals}") if decimals else cost)
    return builder.build(title, description)
