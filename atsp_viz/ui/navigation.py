"""The pages, and the toolbar that they share."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import streamlit as st

from atsp_viz.ui import text
from atsp_viz.ui.address import keep_address
from atsp_viz.ui.glossary import glossary_button
from atsp_viz.ui.page import Page
from atsp_viz.ui.toolbar import best_answer, graph_chooser, graph_summary
from atsp_viz.ui.views import bounds, graph, learn, reductions, solve, structure
from atsp_viz.ui.workspace import workspace

_HERE = Path(__file__).parent
_PAGES: list[tuple[str, str, Callable[[Page], None]]] = [
    ("Graph", "polyline", graph.show),
    ("Structure", "hub", structure.show),
    ("Reductions", "transform", reductions.show),
    ("Solve", "account_tree", solve.show),
    ("Bounds", "show_chart", bounds.show),
    ("Learn", "school", learn.show),
]


def run_app() -> None:
    st.set_page_config(layout="wide", page_icon=str(_HERE / "icon.svg"))
    st.logo(str(_HERE / "icon.svg"))
    st.html(_HERE / "style.css")
    pages = [
        st.Page(
            partial(_run_page, title, show), title=title, icon=f":material/{icon}:", url_path=title.lower()
        )
        for title, icon, show in _PAGES
    ]
    st.navigation(pages, position="top").run()


def _run_page(title: str, show: Callable[[Page], None]) -> None:
    st.set_page_config(page_title=f"{title} · atsp-viz")
    work = workspace()
    toolbar = st.container(horizontal=True, vertical_alignment="center", key="toolbar")
    with toolbar:
        chooser, summary = st.container(width=210), st.container(width="content")
        tools = st.container(horizontal=True, vertical_alignment="center", key="page-tools")
        link = st.container(width=90, key="copy-link")
    # Always there, so that a message coming or going does not remount what is below it.
    messages, body = st.container(key="messages"), st.container()
    settings: dict[str, str] = {}
    if work.awaited:
        messages.caption("Opening the graph that this browser has kept…")
    else:
        with chooser:
            graph_chooser(work)
        with tools:
            answer = best_answer(work.graph)
        with summary:
            graph_summary(work.graph, answer)
        if work.problem:
            with messages:
                text.notice(work.problem, "bad")
        with body:
            show(Page(work, answer, tools, settings))
    with st.container(key="glossary"):
        glossary_button()
    with link:
        keep_address(work, title, settings)
