"""Copies of a vertex that start as one and slide apart."""

from collections.abc import Sequence

from atsp_viz.graph import Point
from atsp_viz.scenes.panels import Node
from atsp_viz.scenes.storyboard import Step

MORPH_MS = 900


def gather(step: Step, copies: Sequence[Node], place: Point) -> None:
    first, *others = copies
    step.set("at", place, first.id)
    step.set("tag", "", first.id)
    step.set("into", first.id, [node.id for node in others])


def part(step: Step, copies: Sequence[Node]) -> None:
    """Back to what the panel's specification says."""
    for name in ("at", "tag", "into"):
        step.set(name, None, [node.id for node in copies])
