"""JSON with exact numbers and bounded nesting."""

import json
from array import array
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
