"""Where α comes from: f and g cross as outdegree 3 takes over from outdegree 2."""

import plotly.graph_objects as go
import streamlit as st

from atsp_viz.bounds.formulas import ALPHA, WORST_SHARE, exponents_at_share
from atsp_viz.ui.charts import BEST_BAND, NEUTRAL, line_of, show_chart
from atsp_viz.ui.page import Page


def show(_: Page) -> None:
    chart, side = st.columns([5, 3], gap="large")
    with side:
        share = st.slider("Share of outdegree 3, among the vertices of outdegree 2 or 3", 0.0, 1.0, 0.4, 0.01)
        f, g = exponents_at_share(share)
        st.markdown(
            rf"""
Branch+ stops with the quicker of its two searches, so it takes $\min(f, g)$:

$$f = 2^{{(n-t_1)/3+\beta S}} \qquad g = \prod_v (d_v!)^{{1/d_v}}$$

Keep the number of arcs fixed. Two vertices of outdegree 2 can be traded for one of
outdegree 3 and one of outdegree 1. That makes branching's bound $f$ worse,
and the bound $g$ on cycle covers better.

At this share the exponents are **{f:.4f}** and **{g:.4f}**,
so {"branching" if f <= g else "the listing"} has the better bound.

The worst graphs sit where the curves cross, at a share of {WORST_SHARE:.3f}. There

$$\alpha = \tfrac{{7}}{{12}} - \tfrac{{1}}{{12\beta}} = {ALPHA:.6f}, \qquad \beta = \log_2 3 - 1.$$

Higher outdegrees only lower $g$ further.
"""
        )
    with chart:
        figure = alpha_figure()
        figure.add_vline(share, line={"color": NEUTRAL, "width": 1.5})
        show_chart(figure, "alpha", 560)


def alpha_figure() -> go.Figure:
    shares = sorted([WORST_SHARE, *(step / 100 for step in range(101))])
    f, g = zip(*map(exponents_at_share, shares), strict=True)
    figure, hover = go.Figure(), "%{y:.4f}"
    figure.add_scatter(
        x=shares, y=list(map(min, f, g)), name="branch+: the smaller", line=BEST_BAND, hovertemplate=hover
    )
    figure.add_scatter(x=shares, y=f, name="f: branching", line=line_of("branching"), hovertemplate=hover)
    figure.add_scatter(
        x=shares, y=g, name="g: cycle covers", line=line_of("cycle-covers"), hovertemplate=hover
    )
    figure.add_annotation(x=WORST_SHARE, y=ALPHA, text=f"α = {ALPHA:.4f}", ax=0, ay=-50)
    figure.update_xaxes(title="share of outdegree 3", tickformat=".0%")
    return figure.update_yaxes(title="log₂ of the bound, divided by (d − 1)n").update_layout(
        hovermode="x unified"
    )
