"""The part of the toolbar that every page has: which graph, its size and its optimum."""

from html import escape

import streamlit as st

from atsp_viz.algorithms.solver import Outcome
from atsp_viz.graph import Digraph
from atsp_viz.samples import samples
from atsp_viz.ui.jobs import result_of
from atsp_viz.ui.workspace import Workspace
from atsp_viz.work.solving import solve_within
from atsp_viz.work.task import task

_OWN = ""
_AUTO_SECONDS = 60
_INSTANT_VERTICES = 14


def graph_chooser(work: Workspace) -> None:
    own = work.graph if work.sample is None else work.own
    graphs = ({_OWN: own} if own else {}) | samples()
    st.session_state["graph-chooser"] = work.sample or _OWN
    st.selectbox(
        "Graph",
        graphs,
        format_func=lambda name: graphs[name].title if name else "Your graph",
        key="graph-chooser",
        on_change=lambda: work.open(graphs[st.session_state["graph-chooser"]]),
        label_visibility="collapsed",
    )


def best_answer(graph: Digraph) -> Outcome | None:
    solving = task(solve_within, graph, "auto", _AUTO_SECONDS)
    return result_of(solving, "Finding the optimum", quick=graph.n <= _INSTANT_VERTICES)


def graph_summary(graph: Digraph, answer: Outcome | None) -> None:
    facts = [
        ("n", f"{graph.n:,}", "vertices"),
        ("m", f"{graph.m:,}", "arcs"),
        ("d", f"{round(graph.average_outdegree, 2):g}", "average outdegree, m/n"),
        (*_optimum(graph, answer), "the weight of a lightest tour"),
    ]
    spans = (f'<span title="{hint}">{name} <b>{escape(value)}</b></span>' for name, value, hint in facts)
    st.html(f'<p class="atsp-summary">{" ".join(spans)}</p>', width="content")


def _optimum(graph: Digraph, answer: Outcome | None) -> tuple[str, str]:
    if answer is not None and answer.status == "no-tour":
        return "", "no tour"
    if answer is None or answer.cost is None:
        return "optimum", "unknown"
    return "optimum" if answer.status == "optimal" else "best found", graph.weight_text(answer.cost)
