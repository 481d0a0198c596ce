"""Build the plain JSON that the player shows. player/web/types.js describes the format.

State is a value for each (property, item id). Items with the same id in two panels share it.
"""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from atsp_viz.scenes import marks

Json = dict[str, Any]
Change = list[Any]  # [property, value, *ids]
State = dict[tuple[str, str], Any]


@dataclass
class Step:
    index: int
    lead: str
    say: str
    base: int
    stop: bool = False
    ask: str | None = None
    inherited: list[Change] = field(default_factory=list)
    kept: list[Change] = field(default_factory=list)
    shown: list[Change] = field(default_factory=list)

    def set(self, name: str, value: object, ids: Iterable[str] | str) -> None:
        """Change the state here and in the steps built on this one. Backtracking undoes it."""
        _append(self.inherited, name, value, ids)

    def keep(self, name: str, value: object, ids: Iterable[str] | str) -> None:
        """Change the state for the rest of the run, as for a counter. Backtracking leaves it."""
        _append(self.kept, name, value, ids)

    def show(self, name: str, value: object, ids: Iterable[str] | str) -> None:
        """Change the state for this step alone."""
        _append(self.shown, name, value, ids)

    def light(self, *lines: str) -> None:
        """Light lines of the pseudocode."""
        self.show("lit", True, lines)

    def as_json(self) -> Json:
        optional = {"set": self.inherited, "keep": self.kept, "show": self.shown}
        step: Json = {"lead": self.lead, "say": self.say}
        step |= {
            key: value for key, value in (optional | {"stop": self.stop, "ask": self.ask}).items() if value
        }
        if self.base != self.index - 1:
            step["base"] = self.base
        return step


def _append(changes: list[Change], name: str, value: object, ids: Iterable[str] | str) -> None:
    items = [ids] if isinstance(ids, str) else list(ids)
    if items:
        changes.append([name, value, *items])


def cell(*panels: Json, share: float = 1) -> Json:
    """A place on the stage. Several panels in one place are tabs."""
    return {"share": share, "panels": list(panels)}


def row(*cells: Json, share: float = 1) -> Json:
    return {"share": share, "cells": list(cells)}


@dataclass
class Storyboard:
    title: str
    rows: list[Json] = field(default_factory=list)
    legend: Sequence[tuple[str, str]] = ()
    stop_name: str = ""  # what the skip button skips to
    notice: str = ""
    steps: list[Step] = field(default_factory=list)
    probes: dict[str, Json] = field(default_factory=dict)
    jumps: dict[str, int] = field(default_factory=dict)
    picks: list[str] = field(default_factory=list)
    opens_at: int = 0
    autoplay: bool = False
    quiz: Json | None = None
    pace: int = 1700  # milliseconds a step when playing
    tween: int = 450  # milliseconds a change
    steady: bool = False  # keep the controls even with one step, as a click may add more

    def step(self, lead: str = "", say: str = "", *, base: Step | None = None, stop: bool = False) -> Step:
        """Add a step that builds on `base`, by default the step before."""
        index = len(self.steps)
        self.steps.append(Step(index, lead, say, base.index if base else index - 1, stop))
        return self.steps[-1]

    def probe(self, item: str, say: str, glow: Iterable[str] = ()) -> None:
        """Pointing at `item` says a sentence and lights other items."""
        self.probes[item] = {"say": say, "glow": list(glow)}

    @property
    def panels(self) -> list[Json]:
        return [panel for line in self.rows for place in line["cells"] for panel in place["panels"]]

    def still(self) -> "Storyboard":
        """A storyboard of one step, which shows where this one has got to."""
        changes = [change for step in self.steps for change in step.inherited]
        return replace(self, steps=[Step(0, "", "", -1, inherited=changes)], stop_name="")

    def to_json(self) -> str:
        document = {
            "title": self.title,
            "rows": self.rows,
            "steps": [step.as_json() for step in self.steps],
            "looks": self._looks(),
            "legend": self.legend,
            "probes": self.probes,
            "jumps": self.jumps,
            "picks": self.picks,
            "stopName": self.stop_name,
            "notice": self.notice,
            "opensAt": self.opens_at,
            "autoplay": self.autoplay,
            "quiz": self.quiz,
            "pace": self.pace,
            "tween": self.tween,
            "steady": self.steady,
        }
        return json.dumps(document, ensure_ascii=False, separators=(",", ":"))

    def _looks(self) -> Json:
        used = {marks.CANDIDATE, *(mark for mark, _ in self.legend)}
        used.update(mark for panel in self.panels for mark in panel.get("restyle", {}).values())
        for step in self.steps:
            used.update(
                change[1] for change in step.inherited + step.kept + step.shown if change[0] == "mark"
            )
        return {mark: look._asdict() for mark in sorted(used) if (look := marks.look_of(mark))}


def state_at(steps: Sequence[Json], index: int) -> State:
    """The state that the player computes in timeline.js, from steps as JSON. None resets a value."""
    path, at = [], index
    while at >= 0:
        path.append(steps[at])
        at = steps[at].get("base", at - 1)
    changes = [change for step in reversed(path) for change in step.get("set", ())]
    changes += [change for step in steps[: index + 1] for change in step.get("keep", ())]
    changes += steps[index].get("show", ())
    values = {(name, item): value for name, value, *items in changes for item in items}
    return {key: value for key, value in values.items() if value is not None}
