"""JSON with exact numbers and bounded nesting."""

import json
from array import array
from collections.abc import Mapping
from decimal import Decimal
from itertools import accumulate
from typing import Any

from atsp_viz.errors import InputError
from atsp_viz.formats.limits import MAX_NESTING, check_nesting

_STEPS = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")  # +1 and −1 as signed bytes
_IRRELEVANT = bytes(set(range(256)) - set(b'[]{}"'))


def parse_json(text: str) -> Any:
    unescaped = text.encode(errors="replace").replace(b"\\\\", b"").replace(b'\\"', b"")
    outside_strings = unescaped.translate(_STEPS, _IRRELEVANT).replace(b'""', b"").split(b'"')[::2]
    depths = accumulate(array("b", b"".join(outside_strings)))
    check_nesting(next(filter(MAX_NESTING.__lt__, depths), 0))
    try:
        return json.loads(text, parse_float=Decimal, strict=False)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at")
        raise InputError(f"This is not valid JSON: {cause} at column {error.colno}.", error.lineno) from None
    except (ValueError, ArithmeticError):
        raise InputError("The JSON holds a number that is far too large.") from None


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
