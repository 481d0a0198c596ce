"""The Solve page: the player, then the result and the bounds."""

import streamlit as st

from atsp_viz.algorithms.registry import ALGORITHMS
from atsp_viz.errors import InputError
from atsp_viz.player.mount import show_player
from atsp_viz.scenes.registry import SCENES, check_drawable
from atsp_viz.ui import text
from atsp_viz.ui.charts import bounds_figure, show_chart
from atsp_viz.ui.jobs import result_of
from atsp_viz.ui.page import PLAYER_HEIGHT, Page
from atsp_viz.ui.result import show_result
from atsp_viz.ui.verdict import hint_for
from atsp_viz.work.boards import animation_board, is_small
from atsp_viz.work.solving import solve_within
from atsp_viz.work.task import task

_TIME_LIMITS = (5, 20, 60, 300)


def show(page: Page) -> None:
    names = [*SCENES, *(name for name in ALGORITHMS if name not in SCENES)]
    name = page.choose("algorithm", "Algorithm", {name: ALGORITHMS[name].title for name in names}, width=200)
    with page.tools:
        text.plain(ALGORITHMS[name].when_it_wins, "soft")
    if hint := hint_for(page.graph):
        text.notice(hint)
        if page.graph.n < 2:
            return
    with st.container():
        if name in SCENES:
            _animation(page, name)
    result, bounds = st.columns(2, gap="large")
    with result:
        _result(page, name)
    with bounds:
        st.subheader("Worst-case bounds", anchor=False)
        st.caption(
            "Each algorithm takes time O*(bⁿ) at worst. The lower its curve at this graph’s d, the better."
        )
        show_chart(bounds_figure(page.graph.average_outdegree), "bounds", 420)


def _animation(page: Page, name: str) -> None:
    try:
        check_drawable(page.graph)
        board = result_of(task(animation_board, page.graph, name), "Recording", quick=is_small(page.graph))
    except InputError as error:
        text.notice(str(error))
        return
    if board:
        show_player(board, "player", PLAYER_HEIGHT, main=True)


def _result(page: Page, name: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.subheader("Result", anchor=False)
        seconds = st.selectbox(
            "Time limit",
            _TIME_LIMITS,
            1,
            lambda s: f"time limit {s} s",
            label_visibility="collapsed",
            width=160,
        )
    try:
        outcome = result_of(task(solve_within, page.graph, name, seconds), "Solving")
    except InputError as error:
        text.notice(str(error), "bad")
        return
    if outcome:
        show_result(page.graph, outcome, "380px")
