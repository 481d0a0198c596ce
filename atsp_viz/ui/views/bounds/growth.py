"""What a base means: operations against n."""

from math import log10

import plotly.graph_objects as go
import streamlit as st

from atsp_viz.bounds.formulas import BASES, TITLES
from atsp_viz.ui import text
from atsp_viz.ui.charts import NEUTRAL, line_of, power_axis, show_chart
from atsp_viz.ui.page import Page

_LARGEST = 120
_TOP = 22
_PER_SECOND = 9  # powers of ten, as are the rest
_SPANS = {"a second": 0.0, "an hour": log10(3_600), "a year": log10(31_557_600)}


def show(page: Page) -> None:
    chart, side = st.columns([5, 3], gap="large")
    with side:
        start = min(10.0, max(1.1, round(page.graph.average_outdegree, 1)))
        d = st.slider("Average outdegree d", 1.1, 10.0, start, 0.1, "%.1f")
        st.markdown(
            "On a logarithmic scale $b^n$ is a straight line, and the base sets its slope. "
            "A faster computer lifts the grey lines a little. "
            "A smaller base tilts the whole line. "
            "This is the largest $n$ within reach at $10^9$ operations a second:"
        )
        rows = [
            (
                TITLES[name],
                f"{base(d):.3f}",
                *(str(int((_PER_SECOND + span) / log10(base(d)))) for span in _SPANS.values()),
            )
            for name, base in sorted(BASES.items(), key=lambda item: item[1](d))
        ]
        text.table(["algorithm", "b", *_SPANS], rows, "The largest n within reach")
    with chart:
        show_chart(growth_figure(d), "growth", 560)


def growth_figure(d: float) -> go.Figure:
    figure, sizes = go.Figure(), list(range(_LARGEST + 1))
    for name, base in BASES.items():
        powers = [n * log10(base(d)) for n in sizes]
        figure.add_scatter(
            x=sizes, y=powers, name=TITLES[name], line=line_of(name), hovertemplate="10<sup>%{y:.1f}</sup>"
        )
    for label, span in _SPANS.items():
        line = {"color": NEUTRAL, "width": 1}
        figure.add_hline(_PER_SECOND + span, line=line, annotation_text=label, annotation_position="top left")
    figure.update_xaxes(title="vertices n", range=[0, _LARGEST])
    figure.update_yaxes(title=f"operations bⁿ at d = {d:g}", **power_axis(_TOP))
    return figure.update_layout(hovermode="x unified")
