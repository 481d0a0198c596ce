from collections.abc import Mapping
from typing import Any

from atsp_viz.formats.numerals import point
from atsp_viz.graph import Point


def position_in(fields: Mapping[Any, Any]) -> Point | None:
    return point(fields.get("x"), fields.get("y"))
