"""The Solve page: the player, then the result and the bounds."""

import streamlit as st

from atsp_viz.algorithms.limits import Risk
from atsp_viz.algorithms.registry import ALGORITHMS, risk_of
from atsp_viz.algorithms.solver import Outcome
from atsp_viz.errors import InputError
from atsp_viz.prose import magnitude
from atsp_viz.scenes.branching.driving import driving_scene
from atsp_viz.scenes.registry import SCENES, animate
from atsp_viz.ui import text
from atsp_viz.ui.boards import picks_for, show_board, start_over_button
from atsp_viz.ui.charts import bounds_figure, show_chart
from atsp_viz.ui.jobs import quickly, result_of
from atsp_viz.ui.page import Page
from atsp_viz.ui.result import show_result
from atsp_viz.ui.views.comparing import show_comparison
from atsp_viz.work.boards import is_small
from atsp_viz.work.solving import solve_within
from atsp_viz.work.task import task

_TIME_LIMITS = (5, 20, 60, 300)
_MODES = {"watch": "Watch", "drive": "You drive", "compare": "Compare"}


def show(page: Page) -> None:
    mode = page.switch("mode", "Mode", _MODES)
    if mode == "watch":
        _watch(page)
    elif page.is_half_drawn():
        return
    elif mode == "drive":
        _drive(page)
    else:
        show_comparison(page.graph)


def _watch(page: Page) -> None:
    names = [*SCENES, *(name for name in ALGORITHMS if name not in SCENES)]
    name = page.choose("algorithm", "Algorithm", {name: ALGORITHMS[name].title for name in names}, width=170)
    algorithm = ALGORITHMS[name]
    seed = page.number("seed", "Seed") if name == "algebraic" else 0
    page.remark(algorithm.when_it_wins)
    if page.is_half_drawn():
        return
    risk = quickly(task(risk_of, page.graph, name))
    with st.container():
        if not _may_run(page, name, risk):
            return
    with st.container():
        try:
            if name in SCENES:
                show_board(animate, page.graph, name, seed)
        except InputError as error:
            text.notice(str(error))
    result, bounds = st.columns(2, gap="large")
    with result:
        _result(page, name, seed, risk)
    with bounds:
        st.subheader(algorithm.title, anchor=False)
        text.plain(f"{algorithm.explanation} It needs {algorithm.space} space.")
        st.caption(
            "The paper’s bounds have the form O*(bⁿ). The lower a curve is at this graph’s d, the better."
        )
        show_chart(bounds_figure(page.graph.average_outdegree), "bounds", 380)


def _may_run(page: Page, name: str, risk: Risk | None) -> bool:
    """A hopeless run is announced first, and starts only if the user insists."""
    insisted = page.graph.fingerprint, name
    if risk is None or not risk.is_certain or st.session_state.get("insisted") == insisted:
        return True
    text.notice(ALGORITHMS[name].describe(risk), "bad")
    with st.container(horizontal=True):
        st.button(
            "Use branch and bound",
            type="primary",
            on_click=page.remember,
            args=("algorithm", "branch-and-bound"),
        )
        if not risk.exhausts_memory:
            st.button(
                "Run it anyway, with a time limit",
                on_click=lambda: st.session_state.update(insisted=insisted),
            )
    return False


def _drive(page: Page) -> None:
    picks = picks_for("drive", page.graph)
    with page.tools:
        st.button("Undo a choice", on_click=picks.undo, disabled=not picks.clicks)
        start_over_button(picks)
    try:
        show_board(driving_scene, page.graph, picks=picks)
    except InputError as error:
        text.notice(str(error))


def _result(page: Page, name: str, seed: int, risk: Risk | None) -> None:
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
    if risk and not risk.is_certain:
        text.notice(ALGORITHMS[name].describe(risk))
    try:
        quick = is_small(page.graph) and name in SCENES
        outcome = result_of(task(solve_within, page.graph, name, seconds, seed), "Solving", quick=quick)
    except InputError as error:
        text.notice(str(error), "bad")
        return
    if outcome:
        show_result(page.graph, outcome, "380px")
        text.plain(_work_done(page, outcome), "soft")


def _work_done(page: Page, outcome: Outcome) -> str:
    algorithm, stats = ALGORITHMS[outcome.algorithm], outcome.stats
    bound = algorithm.work_bound_log2(page.graph)
    against = (
        ""
        if bound is None
        else f", against a {'mean' if algorithm.bound_is_expected else 'bound'} of {magnitude(bound)}"
    )
    others = "; ".join(
        f"{key.replace('_', ' ')}: "
        f"{value if isinstance(value, str) else format(value, ',' if isinstance(value, int) else '.2g')}"
        for key, value in stats.items()
        if key != algorithm.work
    )
    counted = f"{int(stats.get(algorithm.work, 0)):,} {algorithm.work}"
    work = f"Work: {counted}{against}, in {outcome.seconds * 1000:,.1f} ms."
    return f"{work} {others[0].upper()}{others[1:]}." if others else work
