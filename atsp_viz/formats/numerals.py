"""Numbers as people and programs write them."""

import re
from collections.abc import Collection
from decimal import Decimal
from numbers import Real

from atsp_viz.errors import InputError
from atsp_viz.graph import Point

INFINITIES = frozenset({"inf", "+inf", "infinity", "+infinity", "∞", "+∞", "infty", "\\infty", "oo"})

_DRESS = str.maketrans(
    {**dict.fromkeys("−–‐‑－", "-"), **dict.fromkeys("\u00a0\u202f\u2009'’", " "), "．": ".", "٫": "."}
    | dict.fromkeys("$€£¥₹")
)


def _spelling(mark: str, group: str) -> re.Pattern[str]:
    whole = rf"(?:[1-9]\d{{0,2}}(?:[{group} ]\d{{3}}){{1,9}}|\d{{1,400}})"
    return re.compile(rf"[-+]?(?:{whole}(?:[{mark}]\d{{0,400}})?|[{mark}]\d{{1,400}})(?:[eE][-+]?\d{{1,4}})?")


_SPELLINGS = {".": _spelling(".", ","), ",": _spelling(",", ".")}
_PLAIN = {".": str.maketrans("", "", ", "), ",": str.maketrans(",", ".", ". ")}


def parse_number(text: str, mark: str = ".") -> int | Decimal | None:
    """The number that `text` spells with this decimal mark, if any.

    >>> parse_number("1,234.5"), parse_number("−1,5", ","), parse_number("1,5")
    (Decimal('1234.5'), Decimal('-1.5'), None)
    """
    if text.isdecimal() and len(text) < 100:
        return int(text)
    text = text.translate(_DRESS).strip()
    return Decimal(text.translate(_PLAIN[mark])) if _SPELLINGS[mark].fullmatch(text) else None


def is_number(text: str) -> bool:
    """Whether `text` is a number with either decimal mark."""
    if text.isdecimal():
        return True
    text = text.translate(_DRESS).strip()
    return bool(_SPELLINGS["."].fullmatch(text) or _SPELLINGS[","].fullmatch(text))


def is_count(text: str) -> bool:
    return text.isdecimal() and len(text) < 100


def is_numeric(value: object) -> bool:
    """Whether an attribute could be a weight. An infinite one stands for a missing arc."""
    if isinstance(value, str):
        return is_number(value) or value.strip().lower() in INFINITIES
    return isinstance(value, Real | Decimal) and not isinstance(value, bool)


def marks_that_fit(texts: Collection[str]) -> list[str]:
    """The decimal marks with which the most of `texts` are numbers. Both, if nothing tells them apart."""
    plain = [text.translate(_DRESS).strip() for text in texts]
    fits = {mark: sum(map(bool, map(pattern.fullmatch, plain))) for mark, pattern in _SPELLINGS.items()}
    return [mark for mark in fits if fits[mark] == max(fits.values())]


def whole_number(text: str, what: str, line: int | None = None) -> int:
    if not is_count(text):
        raise InputError(f"{what} should be a whole number, not {quoted(text)}.", line)
    return int(text)


def point(x: object, y: object, upwards: bool = False) -> Point | None:
    """A position from two coordinates of any type. `upwards` says that the file's y grows upwards."""
    try:
        across, down = float(str(x)), float(str(y))
    except ValueError:
        return None
    return across, 0.0 - down if upwards else down


def compact(coordinate: float) -> int | float:
    return int(coordinate) if coordinate == int(coordinate) else coordinate


def quoted(value: object) -> str:
    """A piece of the user's file, short and printable enough for a message."""
    text = str(value)
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:40])
    return f"“{shown}{'…' if len(text) > 40 else ''}”"


def vertex_number(text: str, n: int, line: int, first: int = 1) -> int:
    """The index of a vertex in a format that numbers its n vertices from `first`."""
    if not is_count(text) or not first <= int(text) < first + n:
        raise InputError(
            f"There is no vertex {quoted(text)}: they are numbered {first} to {first + n - 1}.", line
        )
    return int(text) - first
