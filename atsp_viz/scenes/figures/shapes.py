"""The graph panels of one step as plain shapes, side by side. Points are complex numbers, y downwards.

Arcs bend and weights move by the same rules as in player/web/drawing/routes.js, which needs a browser.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import combinations
from typing import NamedTuple
from unicodedata import east_asian_width

import numpy as np

from atsp_viz.scenes import marks
from atsp_viz.scenes.marks import Look
from atsp_viz.scenes.storyboard import Json, State, state_at

TYPE_SIZE = 15
TAG_SIZE = 0.72
_RADIUS = 16
_PANEL = 460 + 360j
_TOP = 30
_BENDS = (0.14, 0.24, 0.36, 0.5, 0.7)
_PLACES = (0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8)
_MOST_GROWTH = 4
_MOST_AVOIDED = 300


class Pill(NamedTuple):
    centre: complex
    half_width: float
    label: str
    tag: str
    look: Look

    def reach(self, point: complex) -> float:
        """How far outside the outline a point is."""
        offset = point - self.centre
        return abs(complex(max(0, abs(offset.real) - self.half_width + _RADIUS), offset.imag)) - _RADIUS


class Curve(NamedTuple):
    start: complex
    control: complex  # of a quadratic Bézier curve
    end: complex
    head: tuple[complex, ...]  # the corners of the arrowhead, if there is one
    look: Look
    label: str
    label_at: complex


@dataclass
class Figure:
    caption: str
    size: complex = 0j
    radius: int = _RADIUS
    headings: list[tuple[complex, str]] = field(default_factory=list)
    pills: list[Pill] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)
    legend: list[tuple[Look, str]] = field(default_factory=list)

    @property
    def looks(self) -> set[Look]:
        return {pill.look for pill in self.pills} | {curve.look for curve in self.curves}


def text_width(text: str, size: float = TYPE_SIZE) -> float:
    return size * sum(
        1 if east_asian_width(letter) in "WF" else 0.7 if letter.isupper() else 0.56 for letter in text
    )


def figure_of(board: Json, step: int) -> Figure:
    """`board` is a storyboard's parsed JSON. Of tabs, the one in front is drawn."""
    state, told = state_at(board["steps"], step), board["steps"][step]
    figure = Figure(": ".join(filter(None, (told["lead"], told["say"]))))
    for place in (place for line in board["rows"] for place in line["cells"]):
        panel = next((p for p in place["panels"] if state.get(("front", p["id"]))), place["panels"][0])
        if panel["kind"] == "graph":
            _add_panel(figure, panel, state)
    used = figure.looks
    figure.legend = [
        (look, text) for mark, text in board["legend"] if (look := marks.look_of(mark)) in used and look
    ]
    figure.curves.sort(key=lambda curve: curve.look.rank)
    return figure


def _add_panel(figure: Figure, panel: Json, state: State) -> None:
    def look_of(item: str) -> Look | None:
        mark = state.get(("mark", item), marks.CANDIDATE)
        mark = panel["restyle"].get(mark, mark)
        return None if mark == marks.HIDDEN else marks.look_of(mark) or marks.look_of(marks.CANDIDATE)

    def host_of(item: str) -> str:
        while state.get(("into", item)):
            item = state["into", item]
        return item

    pills = {}
    for node in panel["nodes"]:
        item = node["id"]
        if host_of(item) == item and (look := look_of(item)):
            label, tag = state.get(("label", item), node["label"]), state.get(("tag", item), node["tag"])
            half = max(_RADIUS, (text_width(label) + text_width(tag, TYPE_SIZE * TAG_SIZE)) / 2 + 7)
            pills[item] = Pill(
                complex(*state.get(("at", item), (node["x"], node["y"]))), half, label, tag, look
            )
    pills, size = _fitted(pills, [complex(node["x"], node["y"]) for node in panel["nodes"]], figure.size.real)
    figure.headings.append((complex(figure.size.real + 8, 14), panel["title"]))
    figure.size = complex(figure.size.real + size.real, max(figure.size.imag, size.imag))
    figure.pills += pills.values()

    drawn = [
        (edge, host_of(edge["from"]), host_of(edge["to"]), look_of(edge["id"])) for edge in panel["edges"]
    ]
    links = {(tail, head) for _, tail, head, look in drawn if look}
    obstacles = list(pills.values()) if len(drawn) <= _MOST_AVOIDED else []
    curves, routes = [], []
    for edge, tail, head, look in drawn:
        if look and tail != head and tail in pills and head in pills:
            ends = pills[tail], pills[head]
            bend = _bend(*ends, (head, tail) in links, [] if panel["columns"] else obstacles)
            curve = _curve(
                *ends, bend, look, has_arrow=state.get(("arrow", edge["id"]), bool(edge["arrows"]))
            )
            shown = look.rank > 1 or (look.rank == 1 and panel["weights"])
            curves.append(
                curve._replace(label=state.get(("label", edge["id"]), edge["weight"]) if shown else "")
            )
            routes.append(partial(_point_on, ends[0].centre, ends[1].centre, bend))
    figure.curves += _with_labels_placed(curves, routes, obstacles)


def _with_labels_placed(
    curves: list[Curve], routes: Sequence[Callable[[float], complex]], pills: list[Pill]
) -> list[Curve]:
    """Each weight goes where it is clear of vertices, other weights and other arcs."""
    if not pills:
        return [curve._replace(label_at=route(0.5)) for curve, route in zip(curves, routes, strict=True)]
    ink = np.array([[route(t / 40) for t in range(41)] for route in routes])
    placed: list[Curve] = []
    for index, (curve, route) in enumerate(zip(curves, routes, strict=True)):
        others, labels = np.delete(ink, index, axis=0), [other.label_at for other in placed if other.label]
        costs = {
            at: _crowding(at, pills, labels) + max(0, 14 - np.abs(others - at).min(initial=14))
            for at in map(route, _PLACES)
        }
        placed.append(curve._replace(label_at=min(costs, key=costs.__getitem__)))
    return placed


def _fitted(pills: dict[str, Pill], layout: list[complex], left: float) -> tuple[dict[str, Pill], complex]:
    """The layout stretched over a panel, which grows until no two vertices touch."""
    xs, ys = [point.real for point in layout], [point.imag for point in layout]
    margin = complex(max((pill.half_width for pill in pills.values()), default=0) + 24, _RADIUS + 20)

    def placed(room: complex) -> dict[str, Pill]:
        def place(point: complex) -> complex:
            across = (point.real - min(xs)) / (max(xs) - min(xs)) if max(xs) > min(xs) else 0.5
            down = (point.imag - min(ys)) / (max(ys) - min(ys)) if max(ys) > min(ys) else 0.5
            return complex(left + across * room.real, _TOP + down * room.imag) + margin

        return {item: pill._replace(centre=place(pill.centre)) for item, pill in pills.items()}

    growth = 1.0
    while growth < _MOST_GROWTH and any(
        one._replace(half_width=one.half_width + other.half_width - _RADIUS).reach(other.centre)
        < _RADIUS + 14
        for one, other in combinations(placed(_PANEL * growth).values(), 2)
    ):
        growth *= 1.2
    return placed(_PANEL * growth), _PANEL * growth + 2 * margin + _TOP * 1j


def _point_on(start: complex, end: complex, bend: float, t: float) -> complex:
    return start + (end - start) * (t - 2j * t * (1 - t) * bend)


def _bend(tail: Pill, head: Pill, paired: bool, pills: list[Pill]) -> float:
    """The gentlest that clears the other vertices. Opposite arcs each bend to their own left."""
    length = abs(head.centre - tail.centre) + 1e-9
    apart = min(0.45, 30 / length)
    bends = (
        [apart, *(apart + b for b in _BENDS)] if paired else [0, *(s * b for b in _BENDS for s in (1, -1))]
    )
    near = [
        p for p in pills if p not in (tail, head) and abs(p.centre - (tail.centre + head.centre) / 2) < length
    ]

    def penalty(bend: float) -> float:
        points = [_point_on(tail.centre, head.centre, bend, t / 24) for t in range(2, 23)]
        return sum(max(0, 9 - min(map(pill.reach, points))) for pill in near) + abs(bend) * 12

    return bends[0] if penalty(bends[0]) == bends[0] * 12 else min(bends, key=penalty)


def _crowding(point: complex, pills: list[Pill], labels: list[complex]) -> float:
    return sum(max(0, 22 - pill.reach(point)) for pill in pills) + sum(
        max(0, 24 - abs(point - at)) for at in labels
    )


def _curve(tail: Pill, head: Pill, bend: float, look: Look, *, has_arrow: bool) -> Curve:
    """The part of the curve between the two outlines."""

    def at(t: float) -> complex:
        return _point_on(tail.centre, head.centre, bend, t)

    def rim(pill: Pill, inside: float, gap: float) -> float:
        outside = 1 - inside
        for _ in range(16):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if pill.reach(at(middle)) < gap else (inside, middle)
        return outside

    length = 9 + 1.4 * look.width if has_arrow else 0
    first, last = rim(tail, 0, 0), rim(head, 1, length * 0.8)
    start, end, tip = at(first), at(last), at(rim(head, 1, 1))
    control = 2 * at((first + last) / 2) - (start + end) / 2
    back = (end - tip) / (abs(end - tip) or 1) * length
    corners = (tip, tip + back * (1 + 0.4j), tip + back * (1 - 0.4j)) if has_arrow else ()
    return Curve(start, control, end, corners, look, "", 0j)
