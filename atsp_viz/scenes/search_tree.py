"""The search tree panel, grown alongside the steps of a scene."""

from typing import Literal

from atsp_viz.scenes.storyboard import Json, Step

_PANEL = "tree"


class SearchTree:
    def __init__(self) -> None:
        self._nodes: list[Json] = [{"parent": -1, "via": "", "born": 0, "entered": 0}]
        self.current = 0

    def panel(self, title: str = "Search tree") -> Json:
        return {"kind": "tree", "id": _PANEL, "title": title, "nodes": self._nodes}

    def add_child(self, step: Step, via: str) -> int:
        """A child of the current node, not tried yet. `via` names the choice that leads to it."""
        self._nodes.append({"parent": self.current, "via": via, "born": step.index})
        return len(self._nodes) - 1

    def enter(self, step: Step, node: int) -> None:
        self._nodes[node].setdefault("entered", step.index)
        self.current = node
        step.keep("current", node, _PANEL)

    def settle(
        self,
        step: Step,
        outcome: Literal["branch", "tour", "dead", "rejected", "pruned"],
        text: str = "",
        *,
        is_best: bool = False,
    ) -> None:
        """Say what the current node has turned out to be."""
        self._nodes[self.current] |= {"settled": step.index, "outcome": outcome, "text": text}
        if is_best:
            step.keep("best", self.current, _PANEL)
