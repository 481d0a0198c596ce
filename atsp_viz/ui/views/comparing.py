"""Every algorithm on the current graph."""

from math import log10

import plotly.graph_objects as go
import streamlit as st

from atsp_viz.algorithms.registry import ALGORITHMS
from atsp_viz.graph import Digraph
from atsp_viz.prose import count, magnitude
from atsp_viz.ui import text
from atsp_viz.ui.charts import NEUTRAL, power_axis, show_chart
from atsp_viz.ui.jobs import result_of
from atsp_viz.work.comparing import SECONDS_EACH, Trial, compare
from atsp_viz.work.task import task


def show_comparison(graph: Digraph) -> None:
    trials = result_of(task(compare, graph), "Comparing")
    if trials is None:
        return
    table, chart = st.columns([3, 2], gap="large")
    with table:
        text.table(
            ["algorithm", "answer", "work", "its bound", "time"],
            [_row(graph, trial) for trial in trials],
            "Comparison",
        )
        text.plain(
            f"Each gets {SECONDS_EACH} seconds. A unit of work costs more in some algorithms than in others. "
            "The algebraic test’s bound is a mean over seeds.",
            "soft",
        )
        for trial in trials:
            if trial.outcome is None:
                text.plain(trial.warning or "", "soft")
    with chart:
        show_chart(
            _figure([trial for trial in trials if trial.outcome and trial.bound_log2 is not None]),
            "comparison",
            440,
        )


def _row(graph: Digraph, trial: Trial) -> list[str]:
    algorithm, outcome = ALGORITHMS[trial.algorithm], trial.outcome
    bound = "none" if trial.bound_log2 is None else magnitude(trial.bound_log2)
    if outcome is None:
        return [algorithm.title, "not run", "", bound, ""]
    weight = "" if outcome.cost is None else graph.weight_text(outcome.cost)
    answer = {
        "optimal": f"optimum {weight}",
        "no-tour": "no tour",
        "tour-exists": count(int(outcome.stats["tours"]), "tour")
        if "tours" in outcome.stats
        else "a tour exists",
        "stopped": f"stopped; best so far {weight}" if weight else "stopped",
    }[outcome.status]
    return [
        algorithm.title,
        answer,
        f"{trial.work:,} {algorithm.work}",
        bound,
        f"{outcome.seconds * 1000:,.1f} ms",
    ]


def _figure(trials: list[Trial]) -> go.Figure:
    titles = [ALGORITHMS[trial.algorithm].title for trial in trials]
    bounds = [(trial.bound_log2 or 0) * log10(2) for trial in trials]
    figure = go.Figure()
    done = [log10(max(1, trial.work)) for trial in trials]
    figure.add_bar(
        y=titles, x=done, name="work done", orientation="h", marker_color="#2b8cd8", hoverinfo="skip"
    )
    mark = {"symbol": "line-ns", "size": 22, "line": {"width": 4, "color": NEUTRAL}}
    figure.add_scatter(y=titles, x=bounds, name="proven bound", mode="markers", marker=mark, hoverinfo="skip")
    figure.update_xaxes(title="work", **power_axis(max(bounds + done, default=1)))
    return figure.update_yaxes(autorange="reversed")
