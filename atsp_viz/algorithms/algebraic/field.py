"""The field GF(2³²) on numpy arrays. Addition is exclusive or.

An element is high·y + low, with 16-bit halves in GF(2¹⁶) and y² = y + c. The small field multiplies by
tables of logarithms, which for the large one would not fit in memory.
"""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Elements = NDArray[np.integer[Any]]  # always uint32, which the types of numpy's operators lose

ORDER = 2**32
_UNITS = 2**16 - 1
_MODULUS = 0x1100B  # x¹⁶ + x¹² + x³ + x + 1, which is primitive
_C = 0x2000  # its trace is 1, so y² + y + c has no root in the small field


@cache
def _tables() -> tuple[NDArray[np.intp], NDArray[np.uint16]]:
    """Logarithms and powers of x. The logarithm of 0 is so large that any sum with it finds a 0."""
    powers = [1]
    for _ in range(_UNITS - 1):
        doubled = powers[-1] << 1
        powers.append(doubled ^ _MODULUS if doubled > _UNITS else doubled)
    logs = np.full(_UNITS + 1, 2 * _UNITS, np.intp)
    logs[powers] = np.arange(_UNITS)
    return logs, np.concatenate([np.array(powers * 2, np.uint16), np.zeros(2 * _UNITS + 1, np.uint16)])


def _small_product(one: Elements, other: Elements) -> NDArray[np.uint16]:
    logs, powers = _tables()
    return powers.take(logs.take(one) + logs.take(other))


def _times_c(small: Elements) -> Elements:
    return _small_product(small, np.array(_C, np.uint32)).astype(np.uint32)


def multiply(one: Elements, other: Elements) -> Elements:
    """Elementwise, with broadcasting. Three small products suffice (Karatsuba)."""
    high, low, other_high, other_low = one >> 16, one & _UNITS, other >> 16, other & _UNITS
    lows = _small_product(low, other_low)
    new_high = _small_product(high ^ low, other_high ^ other_low) ^ lows
    new_low = _small_product(_times_c(high), other_high) ^ lows
    return new_high.astype(np.uint32) << 16 | new_low


def inverse(elements: Elements) -> Elements:
    """The conjugate over the norm, which lies in the small field. 0 gives 0."""
    logs, powers = _tables()
    conjugate = elements ^ elements >> 16
    norm = multiply(elements, conjugate)
    return multiply(conjugate, powers.take(-logs.take(norm) % _UNITS).astype(np.uint32))


def product(elements: Elements) -> Elements:
    """The product along the first axis."""
    while len(elements) > 1:
        half = len(elements) // 2
        elements = np.concatenate(
            [multiply(elements[:half], elements[half : 2 * half]), elements[2 * half :]]
        )
    return np.asarray(elements[0])


def determinants(matrices: Elements, tick: Callable[[], None]) -> Elements:
    """Gaussian elimination of a stack of matrices, in place. In characteristic 2 there are no signs."""
    each, n = np.arange(len(matrices)), matrices.shape[1]
    pivots = np.empty((n, len(matrices)), np.uint32)
    for k in range(n):
        tick()
        rest = matrices[:, k:, k:]
        chosen = (rest[:, :, 0] != 0).argmax(axis=1)
        pivot_row = rest[each, chosen]
        rest[each, chosen] = rest[:, 0]
        pivots[k] = pivot_row[:, 0]
        rows = 1 + np.flatnonzero(rest[:, 1:, 0].any(axis=0))  # sparse matrices leave many rows alone
        factors = multiply(rest[:, rows, 0], inverse(pivots[k])[:, None])
        rest[:, rows, 1:] ^= multiply(factors[:, :, None], pivot_row[:, None, 1:])
    return product(pivots)
