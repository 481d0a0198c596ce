"""Measured work against the proven bounds."""

from collections import defaultdict
from math import log10
from statistics import mean

import plotly.graph_objects as go
import streamlit as st

from atsp_viz.algorithms.registry import ALGORITHMS
from atsp_viz.errors import InputError
from atsp_viz.formats.writers import csv_document
from atsp_viz.graph.generators import GENERATORS
from atsp_viz.ui import text
from atsp_viz.ui.charts import line_of, power_axis, show_chart
from atsp_viz.ui.downloads import download
from atsp_viz.ui.jobs import result_of, resume
from atsp_viz.ui.page import Page
from atsp_viz.work.comparing import SECONDS_EACH, Experiment, Trial, conduct, fitted_line, work_points
from atsp_viz.work.task import task

_BOUNDED = [name for name in ALGORITHMS if name not in ("auto", "cp-sat")]
_USUAL = ["branching", "cycle-covers", "meet-in-the-middle"]


def show(_: Page) -> None:
    main, side = st.columns([5, 2], gap="large")
    with side:
        _form()
    with main:
        experiment: Experiment | None = st.session_state.get("experiment")
        if experiment is None or not experiment.algorithms:
            text.notice(
                "How close do random graphs come to the worst case? Choose a family and some "
                "algorithms, and run the experiment."
            )
            return
        try:
            trials = result_of(task(conduct, experiment), "Measuring")
        except InputError as error:
            text.notice(str(error), "bad")
            return
        if trials is not None:
            _results(experiment, trials)


def _form() -> None:
    family = st.selectbox("Family", list(GENERATORS), format_func=lambda name: GENERATORS[name].title)
    with st.form("experiment-form", border=False):
        d = st.slider(
            "Average outdegree d", 1.0, 6.0, 3.5, 0.25, disabled="d" not in GENERATORS[family].parameters
        )
        smallest, largest = st.slider("Vertices n", 4, 60, (8, 24))
        names = st.multiselect(
            "Algorithms", _BOUNDED, _USUAL, format_func=lambda name: ALGORITHMS[name].title
        )
        if st.form_submit_button("Run the experiment", type="primary"):
            st.session_state.experiment = Experiment(family, d, smallest, largest, tuple(names))
            resume(task(conduct, st.session_state.experiment))
    st.caption(
        "Three seeded graphs with a planted tour for each size. "
        f"An algorithm drops out when a run needs over {SECONDS_EACH} s."
    )


def _results(experiment: Experiment, trials: list[Trial]) -> None:
    figure, rows = go.Figure(), []
    for name in experiment.algorithms:
        own, algorithm = [trial for trial in trials if trial.algorithm == name], ALGORITHMS[name]
        bounds = [(trial.n, trial.bound_log2 or 0.0) for trial in own]
        measured, proven = fitted_line(work_points(own)), fitted_line(bounds)
        _plot(figure, name, own, measured)
        bases = [f"{line[0]:.3f}" if line else "too few sizes" for line in (measured, proven)]
        rows.append([algorithm.title, algorithm.work, *bases, str(own[-1].n) if own else "none"])
    highest = max((max(trace.y, default=1) for trace in figure.data), default=1)
    figure.update_xaxes(title="vertices n").update_yaxes(
        title="work (dots), fit (solid), bound (dashed)", **power_axis(highest)
    )
    show_chart(figure, "experiment", 390)
    text.table(
        ["algorithm", "counts", "fitted base", "base of its bound on these graphs", "largest n"],
        rows,
        "Fitted bases",
    )
    download("CSV", lambda: _as_csv(experiment, trials), "experiment.csv", "text/csv")


def _plot(figure: go.Figure, name: str, trials: list[Trial], fit: tuple[float, float] | None) -> None:
    color, title = line_of(name)["color"], ALGORITHMS[name].title
    bounds: dict[int, list[float]] = defaultdict(list)
    for trial in trials:
        bounds[trial.n].append((trial.bound_log2 or 0) * log10(2))
    sizes, extra = (
        list(bounds),
        {"legendgroup": name, "showlegend": False, "hoverinfo": "skip", "mode": "lines"},
    )
    figure.add_scatter(
        x=[trial.n for trial in trials],
        y=[log10(max(1, trial.work)) for trial in trials],
        customdata=[trial.work for trial in trials],
        name=title,
        legendgroup=name,
        mode="markers",
        marker={"color": color, "size": 8, "symbol": _BOUNDED.index(name)},
        hovertemplate="n = %{x}: %{customdata:,}",
    )
    figure.add_scatter(
        x=sizes, y=list(map(mean, bounds.values())), line={"color": color, "dash": "dash"}, **extra
    )
    if fit:
        figure.add_scatter(
            x=sizes, y=[log10(fit[1]) + n * log10(fit[0]) for n in sizes], line={"color": color}, **extra
        )


def _as_csv(experiment: Experiment, trials: list[Trial]) -> str:
    rows = [["generator", "d", "n", "seed", "algorithm", "counts", "work", "log2_bound", "seconds"]]
    d = f"{experiment.d:g}" if "d" in GENERATORS[experiment.generator].parameters else ""
    for trial in trials:
        seconds = trial.outcome.seconds if trial.outcome else 0
        counts = [
            ALGORITHMS[trial.algorithm].work,
            str(trial.work),
            f"{trial.bound_log2:.4f}",
            f"{seconds:.6f}",
        ]
        rows.append([experiment.generator, d, str(trial.n), str(trial.seed), trial.algorithm, *counts])
    return csv_document(rows)
