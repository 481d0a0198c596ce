"""The Graph page: draw, load, generate and save."""

from typing import Any

import streamlit as st

from atsp_viz.errors import InputError
from atsp_viz.graph.generators import keep_lightest
from atsp_viz.samples import samples
from atsp_viz.scenes.panels import MAX_DRAWN_ARCS, MAX_DRAWN_VERTICES, is_drawable
from atsp_viz.ui import text
from atsp_viz.ui.editor import editor_document, editor_verdict, graph_in, show_editor, tidied
from atsp_viz.ui.jobs import result_of
from atsp_viz.ui.page import Page
from atsp_viz.ui.result import show_result
from atsp_viz.ui.views.generating import generator_form
from atsp_viz.ui.views.loading import loading_form
from atsp_viz.ui.views.saving import saving_form
from atsp_viz.ui.workspace import Workspace
from atsp_viz.work.boards import is_small
from atsp_viz.work.task import task


def show(page: Page) -> None:
    page.remark(
        "Draw or load a digraph, then open Solve to watch an algorithm find its lightest tour. "
        "New to this? Start with Learn."
    )
    main, side = st.columns([73, 27])
    with main:
        if is_drawable(page.graph):
            _editor(page)
        else:
            _large_graph(page)
    with side:
        forms = {"Samples": _gallery, "Load": loading_form, "Generate": generator_form, "Save": saving_form}
        # Only the open tab is built, which keeps the rerun after an edit short.
        for tab, form in zip(
            st.tabs(list(forms), key="source", on_change="rerun"), forms.values(), strict=True
        ):
            if tab.open:
                with tab:
                    form(page)


def _editor(page: Page) -> None:
    work = page.work

    def on_edit(message: dict[str, Any]) -> None:
        if message["origin"] != work.origin:
            return
        title = work.opened.title.removesuffix(" (edited)")
        try:
            work.edit(graph_in(message, title and f"{title} (edited)"), message["revision"])
            st.session_state.tidying = work.graph if message["tidy"] else None
            st.session_state.edit_error = None
        except InputError as error:
            work.revision = message["revision"]
            st.session_state.edit_error = (work.origin, f"{error} Undo or correct the last edit.")

    with page.tools:
        _finish_tidying(work)
    placed = is_small(work.opened) or bool(work.opened.positions)
    document = result_of(task(editor_document, work.opened), "Laying out", quick=placed)
    if document is None:
        return
    verdict = editor_verdict(work.graph, page.answer)
    origin, error = st.session_state.get("edit_error") or ("", "")
    if origin == work.origin:
        verdict |= {"text": error, "tone": "bad", "tour": []}
    state = {"origin": work.origin, "session": work.session, "revision": work.revision}
    show_editor("editor", state | {"document": document, "verdict": verdict}, on_edit)


def _finish_tidying(work: Workspace) -> None:
    if st.session_state.get("tidying") is work.graph:
        tidy = result_of(task(tidied, work.graph), "Tidying", quick=is_small(work.graph))
        if tidy:
            work.open(tidy)


def _large_graph(page: Page) -> None:
    graph = page.graph
    text.plain(
        f"Above {MAX_DRAWN_VERTICES} vertices or {MAX_DRAWN_ARCS:,} arcs a graph is solved and summarised, "
        "and only its tour is drawn."
    )
    if graph.m > MAX_DRAWN_ARCS:
        with st.container(horizontal=True, vertical_alignment="center"):
            k = st.number_input(
                "Arcs to keep at each vertex", 1, 50, 4, width=110, label_visibility="collapsed"
            )
            st.button(
                f"Keep each vertex’s {k} lightest arcs",
                on_click=lambda: page.work.open(keep_lightest(graph, k)),
            )
            text.plain("This may change the optimum, or leave no tour.", "soft")
    if page.answer:
        show_result(graph, page.answer, "max(360px, 100vh - 300px)")


def _gallery(page: Page) -> None:
    gallery = samples()
    st.session_state.gallery = page.work.sample
    with st.container(height=570, border=False):
        st.radio(
            "Samples",
            gallery,
            format_func=lambda name: gallery[name].title,
            captions=[graph.description for graph in gallery.values()],
            index=None,
            key="gallery",
            on_change=lambda: page.work.open(gallery[st.session_state.gallery]),
            label_visibility="collapsed",
        )
