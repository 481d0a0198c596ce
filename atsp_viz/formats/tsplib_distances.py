"""TSPLIB's distance functions. Published optima depend on their exact rounding."""

from collections.abc import Callable, Sequence
from math import acos, ceil, cos, dist, sqrt

Place = Sequence[float]

_PI = 3.141592  # as the format fixes it
_EARTH_RADIUS = 6378.388


def _nearest(value: float) -> int:
    return int(value + 0.5)


def _gaps(one: Place, other: Place) -> list[float]:
    return [abs(a - b) for a, b in zip(one, other, strict=True)]


def _radians(coordinate: float) -> float:
    """The digits after the point are minutes."""
    degrees = int(coordinate)
    return _PI * (degrees + 5 * (coordinate - degrees) / 3) / 180


def _geographical(one: Place, other: Place) -> int:
    (north, east), (other_north, other_east) = map(_radians, one), map(_radians, other)
    across, apart, summed = cos(east - other_east), cos(north - other_north), cos(north + other_north)
    cosine = ((1 + across) * apart - (1 - across) * summed) / 2
    return int(_EARTH_RADIUS * acos(max(-1, min(1, cosine))) + 1)


DISTANCES: dict[str, Callable[[Place, Place], int]] = {
    **dict.fromkeys(("EUC_2D", "EUC_3D"), lambda a, b: _nearest(dist(a, b))),
    **dict.fromkeys(("MAN_2D", "MAN_3D"), lambda a, b: _nearest(sum(_gaps(a, b)))),
    **dict.fromkeys(("MAX_2D", "MAX_3D"), lambda a, b: _nearest(max(_gaps(a, b)))),
    "CEIL_2D": lambda a, b: ceil(dist(a, b)),
    "ATT": lambda a, b: ceil(sqrt(sum(gap * gap for gap in _gaps(a, b)) / 10)),
    "GEO": _geographical,
}
