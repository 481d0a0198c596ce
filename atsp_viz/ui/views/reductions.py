"""The Reductions page."""

import streamlit as st

from atsp_viz.errors import InputError
from atsp_viz.formats import tsplib
from atsp_viz.formats.json_text import exact_json
from atsp_viz.formats.writers import WRITERS
from atsp_viz.graph.builder import MAX_VERTICES
from atsp_viz.reductions import REDUCTIONS, Reduction
from atsp_viz.reductions.sizes import sizes
from atsp_viz.samples import samples
from atsp_viz.scenes.reductions.picking import picking_scene
from atsp_viz.scenes.registry import animate
from atsp_viz.ui import text
from atsp_viz.ui.boards import picks_for, show_board, start_over_button
from atsp_viz.ui.downloads import download, file_stem
from atsp_viz.ui.jobs import result_of
from atsp_viz.ui.page import Page
from atsp_viz.work.task import task

_VIEWS = {
    "bfm-tsp": "ATSP → BFM-TSP (Lemma 2.1)",
    "tsp": "BFM-TSP → TSP (Lemma 2.2)",
    "degree-3": "(2,2) → degree 3 (Lemma 2.10)",
    "two-two": "Degree 3 → (2,2) (Lemma 2.10)",
    "covers": "Cycle covers as matchings",
    "why-forced": "Why the matching is forced",
}
_FITTING_SAMPLES = {"degree-3": "two-two", "two-two": "degree-3", "why-forced": "forced-matching"}
_QUICK_ARCS = 3_000


def show(page: Page) -> None:
    view = page.choose("reduction", "Reduction", _VIEWS, width=270)
    by_hand = (
        view in REDUCTIONS and page.switch("mode", "Mode", {"watch": "Watch", "pick": "Pick edges"}) == "pick"
    )
    if page.is_half_drawn():
        return None
    graph, name = page.graph, view if view in REDUCTIONS else "bfm-tsp"
    with st.container():
        try:
            reduction = result_of(task(REDUCTIONS[name], graph), "Reducing", quick=graph.m < _QUICK_ARCS)
        except InputError as error:
            return _refuse(page, view, error)
        try:
            _board(page, view, by_hand)
        except InputError as error:
            _refuse(page, view, error)
    if reduction:
        table, files = st.columns([3, 2], gap="large")
        with table:
            _sizes(name, reduction)
        with files:
            _downloads(name, reduction)
    return None


def _board(page: Page, view: str, by_hand: bool) -> None:
    graph, answer = page.graph, page.answer
    if by_hand:
        picks = picks_for("reduction", graph, view)
        with page.tools:
            start_over_button(picks)
        optimum = answer.cost if answer and answer.status == "optimal" else None
        show_board(picking_scene, graph, view, optimum, picks=picks)
    else:
        show_board(animate, graph, view, quick=graph.n <= 7 if view == "why-forced" else None)


def _refuse(page: Page, view: str, error: InputError) -> None:
    text.notice(str(error))
    if view in _FITTING_SAMPLES:
        sample = samples()[_FITTING_SAMPLES[view]]
        st.button(
            f"Open the sample “{sample.title}”", on_click=page.work.open, args=(sample,), type="primary"
        )


def _sizes(name: str, reduction: Reduction) -> None:
    st.subheader("Sizes and degrees", anchor=False)
    rows = []
    for what, before, after, formula, promised in sizes(name, reduction):
        before_text, after_text, limit = (
            f"{round(value, 2):,}".removesuffix(".0") for value in (before, after, promised)
        )
        promise = formula if formula.endswith(f" {limit}") else f"{formula}: {limit}"
        rows.append((what, before_text, after_text, promise))
    text.table(["", "G", "new instance", "the lemma promises"], rows, "Sizes and degrees")


def _downloads(name: str, reduction: Reduction) -> None:
    st.subheader("Download the new instance", anchor=False)
    stem, target = f"{file_stem(reduction.source)}-{name}", reduction.target
    with st.container(horizontal=True):
        download("JSON", lambda: exact_json(reduction.document()), f"{stem}.json", "application/json")
        if reduction.directed:
            download("CSV", lambda: WRITERS["csv"].write(target), f"{stem}.csv", "text/csv")
        if not reduction.forced and target.n <= MAX_VERTICES:
            symmetric = not reduction.directed
            file = f"{stem}.{'tsp' if symmetric else 'atsp'}"
            download("TSPLIB", lambda: tsplib.write(reduction.as_digraph(), symmetric=symmetric), file)
    if reduction.forced:
        text.plain(
            "A symmetric solver knows no forced edges. For one, download the instance of Lemma 2.2.", "soft"
        )
    elif target.n > MAX_VERTICES:
        text.plain(f"TSPLIB needs a full matrix, so it is offered up to {MAX_VERTICES:,} vertices.", "soft")
    elif not reduction.directed:
        text.plain(
            "In the TSPLIB file the vth vertex has the copies 2v − 1 (out), 2v (in) and 2n + v (mid).", "soft"
        )
    elif reduction.paid:
        text.plain(
            f"Add {target.weight_text(reduction.offset)} to its optimum for the contracted arcs.", "soft"
        )
