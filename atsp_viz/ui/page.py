"""What each page is handed."""

from collections.abc import Mapping
from dataclasses import dataclass

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from atsp_viz.algorithms.solver import Outcome
from atsp_viz.graph import Digraph
from atsp_viz.ui.workspace import Workspace

PLAYER_HEIGHT = "max(540px, 100vh - 116px)"  # the window, less the menu and the toolbar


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

    def choose(self, name: str, label: str, options: Mapping[str, str], width: int = 230) -> str:
        """A menu in the toolbar whose choice is part of the address. The first option is the default."""
        if self.setting(name) not in options:
            self.work.settings[name] = next(iter(options))
        key = f"choose-{name}"
        st.session_state[key] = self.setting(name)
        chosen = self.tools.selectbox(
            label,
            options,
            format_func=options.__getitem__,
            key=key,
            on_change=lambda: self.work.settings.update({name: st.session_state[key]}),
            label_visibility="collapsed",
            width=width,
        )
        self.remember(name, chosen)
        return chosen
