"""The paper's Tables 1 and 2, as a reference."""

import streamlit as st

from atsp_viz.algorithms.registry import ALGORITHMS
from atsp_viz.bounds.literature import KNOWN, Known
from atsp_viz.ui.page import Page

_TABLES = {2: "Table 2: digraphs", 1: "Table 1: undirected graphs"}


def show(_: Page) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        table = st.selectbox(
            "Table", list(_TABLES), format_func=_TABLES.__getitem__, label_visibility="collapsed", width=230
        )
        rows = [row for row in KNOWN if row.table == table]
        problem = _menu("Problem", "both problems", [row.problem for row in rows])
        graphs = _menu("Class", "all classes", [row.graphs for row in rows])
        polynomial, certain, here = (
            st.checkbox(label) for label in ("Polynomial space", "Deterministic", "Runs here")
        )
    rows = [
        row
        for row in rows
        if problem in (None, row.problem)
        and graphs in (None, row.graphs)
        and not (polynomial and row.exponential_space)
        and not (certain and row.monte_carlo)
        and (row.runs_as or not here)
    ]
    header = ["| problem | graphs | time | space | kind | source | in this app |", "|---" * 7 + "|"]
    st.markdown(
        "\n".join([*header, *map(_line, rows)]) if rows else "No result in this table passes these filters."
    )
    st.caption("After Kowalik and Majewski, who give the full references. Numbered results are theirs.")


def _menu(label: str, everything: str, values: list[str]) -> str | None:
    options = [everything, *dict.fromkeys(values)]
    chosen = st.selectbox(label, options, label_visibility="collapsed", width=220)
    return None if chosen == everything else chosen


def _line(row: Known) -> str:
    space = "exponential" if row.exponential_space else "polynomial"
    kind = "Monte Carlo" if row.monte_carlo else "deterministic"
    here = f"**runs** as {ALGORITHMS[row.runs_as].title}" if row.runs_as else "only cited"
    return f"| {row.problem} | {row.graphs} | ${row.time}$ | {space} | {kind} | {row.source} | {here} |"
