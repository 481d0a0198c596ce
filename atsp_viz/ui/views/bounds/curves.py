"""The paper's Figure 1, and the advice that follows from it."""

from math import inf

import plotly.graph_objects as go
import streamlit as st

from atsp_viz.bounds.advice import CANDIDATES, PROBLEMS, Problem, Space, best_bound, recommendations
from atsp_viz.bounds.crossovers import crossovers
from atsp_viz.bounds.formulas import BASES, TITLES, mu
from atsp_viz.bounds.literature import PATHWIDTH_BASES
from atsp_viz.ui.charts import BEST_BAND, NEUTRAL, bounds_figure, degree_grid, show_chart
from atsp_viz.ui.page import Page

FORMULAS = {
    "branch-plus": r"2^{\alpha(d-1)}",
    "cycle-covers": r"\mu(d)",
    "meet-in-the-middle": r"\sqrt{\tau(d)}",
    "algebraic": "2-2^{-d}",
    "held-karp": "2",
    "gurevich-shelah": "4",
}
_BEYOND = {
    (
        "atsp",
        "exponential",
    ): "Above 4 the paper names Cygan and Pilipczuk’s algorithm, whose base is a hair under Held–Karp’s 2.",
    ("hamiltonicity", "polynomial"): "For very large d, a later algorithm of Björklund’s is better still.",
    (
        "hamiltonicity",
        "exponential",
    ): "For very large d, an algorithm of Björklund and Williams is better still.",
}


def show(page: Page) -> None:
    chart, side = st.columns([5, 3], gap="large")
    d = page.graph.average_outdegree
    with side:
        with st.container(horizontal=True):
            problem: Problem = st.radio(
                "Problem", list(PROBLEMS), format_func=PROBLEMS.__getitem__, key="problem"
            )
            spaces: list[Space] = ["polynomial", "exponential"]
            space = st.radio("Space", spaces, key="space")
            with st.container():
                wide = st.toggle("Up to d = 10", value=d > 4.5, key="wide")
                pathwidth = st.toggle("Pathwidth bounds", key="pathwidth")
        _advice(d, problem, space)
        _special_classes()
    with chart:
        show_chart(
            _figure(d, problem, space, max(10, d * 1.1) if wide else 4.5, pathwidth),
            "curves",
            500 if pathwidth else 560,
        )
        if pathwidth:
            st.caption(
                "Dynamic programming over a path decomposition wins on sparse undirected graphs. "
                "But a digraph’s dn arcs are dn edges, "
                "and the reduction adds n more. These curves of section 2.6 lie above cycle covers, "
                "and need exponential space too."
            )


def _figure(d: float, problem: Problem, space: Space, widest: float, pathwidth: bool) -> go.Figure:
    figure, grid = bounds_figure(d, widest, BASES), degree_grid(widest)
    for trace in figure.data:
        if trace.meta and trace.meta not in CANDIDATES[problem, space]:
            trace.opacity = 0.4
    envelope = [best_bound(x, problem, space).base for x in grid]
    figure.add_scatter(
        x=grid, y=envelope, name="best allowed", line=BEST_BAND, zorder=-1, hovertemplate="%{y:.4f}"
    )
    shown = [crossover for crossover in crossovers() if crossover.d < widest]
    figure.add_scatter(
        x=[at for _, at in shown],
        y=[BASES[first](at) for (first, _), at in shown],
        text=[f"{at:.3f}" for _, at in shown],
        customdata=[" / ".join(TITLES[name] for name in pair) for pair, _ in shown],
        name="crossover",
        mode="markers+text",
        textposition=[
            "top left" if "algebraic" not in pair or "cycle-covers" in pair else "bottom right"
            for pair, _ in shown
        ],
        marker={"symbol": "diamond-open", "size": 10, "color": NEUTRAL, "line": {"width": 2}},
        hovertemplate="%{customdata}",
    )
    for (name, base), dash in zip(
        PATHWIDTH_BASES.items() if pathwidth else (), ("solid", "dash", "dot"), strict=False
    ):
        line = {"color": "#a0522d", "width": 1.5, "dash": dash}
        figure.add_scatter(x=grid, y=[base(x) for x in grid], name=name, line=line, hovertemplate="%{y:.4f}")
    return figure


def _advice(d: float, problem: Problem, space: Space) -> None:
    lines = ["| average outdegree | use | base $b$ |", "| --- | --- | --- |"]
    for low, high, name in recommendations(problem, space):
        span = (
            f"above {low:.3f}"
            if high == inf
            else f"below {high:.3f}"
            if low == 1
            else f"{low:.3f} to {high:.3f}"
        )
        lines.append(
            f"| {span} | {f'**{TITLES[name]}**' if low <= d < high else TITLES[name]} | ${FORMULAS[name]}$ |"
        )
    st.markdown("\n".join(lines))
    if d >= 1:
        best = best_bound(d, problem, space)
        st.markdown(
            f"At this graph’s $d = {round(d, 2):g}$ that is **{TITLES[best.algorithm]}**, "
            f"in time $O^*({best.base:.4f}^n)$."
        )
    st.caption(_BEYOND.get((problem, space), ""))


def _special_classes() -> None:
    st.markdown(
        f"""**Bounded degrees**
- total degree 3: $2^{{n/6}} \\approx {2 ** (1 / 6):.3f}^n$, by branching
- (2,2)-graphs: $2^{{n/3}} \\approx {2 ** (1 / 3):.3f}^n$, by branching
- outdegree $\\le D$: $(D!)^{{n/D}}$ by cycle covers, or $D^{{n/2}}$ in exponential space.
  For $D = 3$: ${mu(3):.3f}^n$ and ${3**0.5:.3f}^n$

$\\mu$ and $\\tau$ are $(d!)^{{1/d}}$ and $d$ at whole $d$, with geometric interpolation between."""
    )
