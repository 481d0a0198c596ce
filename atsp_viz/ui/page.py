"""What each page is handed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from atsp_viz.algorithms.solver import Outcome
from atsp_viz.graph import Digraph
from atsp_viz.ui import text
from atsp_viz.ui.verdict import hint_for
from atsp_viz.ui.workspace import Workspace

PLAYER_HEIGHT = "max(540px, 100vh - var(--above-page))"  # set in style.css


@dataclass(frozen=True)
class Page:
    work: Workspace
    answer: Outcome | None  # from `auto`; None until it is known
    tools: DeltaGenerator  # the page's part of the toolbar
    linked: dict[str, str]  # the settings that go into the address

    @property
    def graph(self) -> Digraph:
        return self.work.graph

    def setting(self, name: str, default: str = "") -> str:
        """A value from the link that opened the app, or as last chosen."""
        return self.work.settings.get(name, default)

    def remember(self, name: str, value: str) -> None:
        self.work.settings[name] = self.linked[name] = value

    def remark(self, sentence: str) -> None:
        """A line in whatever room the toolbar has left."""
        with self.tools.container(key="remark"):
            text.plain(sentence, "soft")

    def show_hint(self) -> None:
        """What to do next, if the graph is unfinished."""
        with st.container():
            if hint := hint_for(self.graph):
                text.notice(hint)

    def is_half_drawn(self) -> bool:
        """Show the hint, and say whether the graph is too little to work on."""
        self.show_hint()
        return self.graph.n < 2

    def choose(self, name: str, label: str, options: Mapping[str, str], width: int = 230) -> str:
        """A menu in the toolbar whose choice is part of the address. The first option is the default."""
        return self._linked(partial(self.tools.selectbox, width=width), name, label, options)

    def switch(self, name: str, label: str, options: Mapping[str, str]) -> str:
        """The same as a row of buttons."""
        return self._linked(partial(self.tools.segmented_control, required=True), name, label, options)

    def number(self, name: str, label: str) -> int:
        """A seed in the toolbar, which is part of the address too."""
        given, key = self.setting(name), f"number-{name}"
        st.session_state[key] = int(given) if given.isdecimal() and len(given) < 10 else 0
        with self.tools:
            text.plain(label, "soft")
            chosen = st.number_input(
                label,
                0,
                10**9 - 1,
                key=key,
                on_change=lambda: self.work.settings.update({name: str(st.session_state[key])}),
                label_visibility="collapsed",
                width=70,
            )
        self.remember(name, str(chosen))
        return chosen

    def _linked(self, widget: Callable[..., Any], name: str, label: str, options: Mapping[str, str]) -> str:
        if self.setting(name) not in options:
            self.work.settings[name] = next(iter(options))
        key = f"choose-{name}"
        st.session_state[key] = self.setting(name)
        chosen: str = widget(
            label,
            list(options),
            format_func=options.__getitem__,
            key=key,
            on_change=lambda: self.work.settings.update({name: st.session_state[key]}),
            label_visibility="collapsed",
        )
        self.remember(name, chosen)
        return chosen
