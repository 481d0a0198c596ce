"""The Structure page: interfaces, switching walks and circuits, and degrees."""

from collections import Counter

import plotly.graph_objects as go
import streamlit as st

from atsp_viz.bounds.classes import classes_of
from atsp_viz.bounds.formulas import branching_log2
from atsp_viz.errors import InputError
from atsp_viz.graph import Digraph
from atsp_viz.graph.degrees import indegrees, outdegrees, single_exits, surplus
from atsp_viz.prose import magnitude
from atsp_viz.scenes.registry import VIEWS, animate
from atsp_viz.scenes.structure.by_hand import by_hand_scene
from atsp_viz.ui import text
from atsp_viz.ui.boards import picks_for, show_board, start_over_button
from atsp_viz.ui.charts import show_chart
from atsp_viz.ui.page import Page

_VIEWS = {"explore": "Explore", "split": "Split", "trace": "Trace the walks", "by-hand": "Lemma 3.1 by hand"}


def show(page: Page) -> None:
    view = page.switch("view", "View", _VIEWS)
    if page.is_half_drawn():
        return
    with st.container():
        try:
            if view in VIEWS:
                show_board(animate, page.graph, view)
            else:
                picks = picks_for("structure", page.graph)
                with page.tools:
                    start_over_button(picks)
                show_board(by_hand_scene, page.graph, picks=picks)
        except InputError as error:
            text.notice(str(error))
    degrees, classes = st.columns([2, 3], gap="large")
    with degrees:
        _degrees(page.graph)
    with classes:
        st.subheader("The paper’s classes", anchor=False)
        rows = [
            (item.name, "yes" if item.holds else "no", item.why, item.bound)
            for item in classes_of(page.graph)
        ]
        text.table(["class", "this graph", "because", "time, less polynomial factors"], rows, "Classes")


def _degrees(graph: Digraph) -> None:
    st.subheader("Degrees", anchor=False)
    text.plain(
        f"t₁ = {single_exits(graph)} counts the vertices of outdegree 1. "
        f"S = {surplus(graph)} counts the outgoing arcs "
        "beyond two a vertex. "
        f"So branching has at most {magnitude(branching_log2(graph))} leaves here (Theorem 3.3)."
    )
    figure = go.Figure()
    sides = (("outdegree", outdegrees(graph), "#2b8cd8", ""), ("indegree", indegrees(graph), "#e08a00", "/"))
    for name, degrees, color, pattern in sides:
        tally = Counter(degrees)
        marker = {"color": color, "pattern": {"shape": pattern}}
        figure.add_bar(x=list(tally), y=list(tally.values()), name=name, marker=marker)
    widest = max(outdegrees(graph) + indegrees(graph))
    figure.update_xaxes(title="degree", dtick=1 if widest < 20 else None)
    figure.update_yaxes(title="vertices", dtick=1 if graph.n < 12 else None)
    show_chart(figure, "degrees", 260)
