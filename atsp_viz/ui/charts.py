"""The chart of the paper's four bounds, and how all charts are shown."""

from collections.abc import Mapping

import numpy as np
import pandas  # noqa: F401 - plotly fails if it meets pandas half imported by another visitor's thread
import plotly.graph_objects as go
import streamlit as st

from atsp_viz.bounds.formulas import BASES, SPARSE_BASES, TITLES
from atsp_viz.prose import superscript

# Colour and dash for each algorithm. The colours read on both a light and a dark page.
LINES = {
    "cycle-covers": ("#2b8cd8", "dash"),
    "branch-plus": ("#12a57c", "solid"),
    "meet-in-the-middle": ("#e0622a", "dashdot"),
    "algebraic": ("#c565b0", "dot"),
    "held-karp": ("#8793a3", "longdash"),
    "gurevich-shelah": ("#b09a20", "longdashdot"),
    "branching": ("#7c6fe0", "solid"),
    "branch-and-bound": ("#a0522d", "solid"),
    "inclusion-exclusion": ("#d6455d", "dot"),
}
NEUTRAL = "#8793a3"
BEST_BAND = {"color": "rgba(255,196,0,0.42)", "width": 13}  # along the lowest of several curves


def show_chart(figure: go.Figure, key: str, height: int) -> None:
    figure.update_layout(
        height=height,
        margin={"l": 0, "r": 10, "t": 30, "b": 0},
        legend={"orientation": "h", "y": 1.02, "yanchor": "bottom", "x": 0},
        font_size=13,
    )
    st.plotly_chart(figure, key=key, config={"displaylogo": False, "displayModeBar": False})


def power_axis(top: float) -> dict[str, object]:
    """An axis whose values are exponents of 10. A plain logarithmic one overflows on the larger bounds."""
    ticks = list(range(0, int(top) + 2, int(top / 8) + 1))
    return {
        "tickvals": ticks,
        "ticktext": [f"10{superscript(tick)}" for tick in ticks],
        "range": [0, top * 1.05 + 0.2],
    }


def line_of(algorithm: str) -> dict[str, object]:
    color, dash = LINES.get(algorithm, (NEUTRAL, "solid"))
    return {"color": color, "dash": dash, "width": 2.5}


def degree_grid(widest: float) -> list[float]:
    """From 1 to `widest`, with the whole numbers, where the curves have corners."""
    return sorted({*np.linspace(1, widest, 240).round(3).tolist(), *range(1, min(int(widest), 60) + 1)})


def bounds_figure(
    d: float, widest: float | None = None, curves: Mapping[str, object] = SPARSE_BASES
) -> go.Figure:
    """The base b of each bound O*(bⁿ) against the average outdegree, with this graph's d marked."""
    widest = widest or max(4.5, d * 1.15)
    grid = degree_grid(widest)
    top = max(
        2.4,
        min(SPARSE_BASES["cycle-covers"](widest), 1.3 * SPARSE_BASES["meet-in-the-middle"](widest)) * 1.08,
    )
    top = max(top, 4.3) if "gurevich-shelah" in curves and widest > 8 else top
    figure = go.Figure()
    for name in curves:
        bases = [BASES[name](x) for x in grid]
        figure.add_scatter(
            x=grid, y=bases, name=TITLES[name], meta=name, line=line_of(name), hovertemplate="%{y:.4f}"
        )
        if 1 <= d <= widest and BASES[name](d) <= top:
            dot = {"color": LINES[name][0], "size": 9}
            figure.add_scatter(x=[d], y=[BASES[name](d)], marker=dot, showlegend=False, hoverinfo="skip")
    if 1 <= d <= widest:
        figure.add_vline(d, line={"color": NEUTRAL, "width": 1.5})
        side = "right" if d > widest * 0.7 else "left"
        label = f" this graph: d = {round(d, 2):g} "
        figure.add_annotation(
            x=d, y=1, yref="paper", text=label, showarrow=False, xanchor=side, yanchor="top"
        )
    figure.update_xaxes(title="average outdegree d", range=[1, widest], hoverformat=".3f")
    figure.update_yaxes(title="base b in O*(bⁿ)", range=[1, top])
    return figure.update_layout(hovermode="x unified")
