"""Small helpers for sentences."""

from collections.abc import Iterable
from math import log2


def count(number: int, noun: str, plural: str | None = None) -> str:
    """A number with its noun.

    >>> count(1, "arc"), count(1200, "vertex", "vertices")
    ('1 arc', '1,200 vertices')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listing(items: Iterable[str], conjunction: str = "and", most: int = 5) -> str:
    """Items as a phrase, cut short after `most`.

    >>> listing("ABC"), listing("ABCD", "or", most=3)
    ('A, B and C', 'A, B or 2 more')
    """
    words = list(items)
    if len(words) > most:
        words = [*words[: most - 1], f"{len(words) - most + 1:,} more"]
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}"


def magnitude(exponent: float) -> str:
    """A number given by its base-2 logarithm, which may be far too large for a float.

    >>> magnitude(3), magnitude(3.5), magnitude(12), magnitude(4000)
    ('8', '11.3', '4,096', '1.3×10¹²⁰⁴')
    """
    if exponent < 20:
        value = 2.0**exponent
        return f"{value:.3g}" if value < 100 else f"{value:,.0f}"
    digits, fraction = divmod(exponent * 0.30102999566398120, 1)
    mantissa, carry = f"{10**fraction:.1e}".split("e")
    return f"{mantissa}×10{superscript(int(digits) + int(carry))}"


def superscript(number: int) -> str:
    return str(number).translate(str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"))


def whole(number: int) -> str:
    """An exact count, unless it is too long to read."""
    return f"{number:,}" if number < 10**9 else magnitude(log2(number))
