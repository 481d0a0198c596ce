"""Make a seeded random graph."""

import streamlit as st

from atsp_viz.errors import InputError
from atsp_viz.graph.builder import MAX_VERTICES
from atsp_viz.graph.generators import GENERATORS, generate
from atsp_viz.ui import text
from atsp_viz.ui.page import Page


def generator_form(page: Page) -> None:
    name = st.selectbox(
        "Family",
        GENERATORS,
        format_func=lambda key: GENERATORS[key].title,
        key="family",
        persist_state="session",
    )
    family = GENERATORS[name]
    st.caption(family.summary)
    with st.form("generate", border=False):
        n = st.number_input("Vertices", 2, MAX_VERTICES, 12, key="generate-n", persist_state="session")
        d, length = 2.5, 4
        if "d" in family.parameters:
            d = st.number_input(
                "Average outdegree d", 1.0, 20.0, d, 0.25, key="generate-d", persist_state="session"
            )
        if "circuit_length" in family.parameters:
            length = st.number_input("Circuit length", 4, 100, length, 2, key="generate-length")
        seed = st.number_input("Seed", 0, 10**9, 1, key="generate-seed", persist_state="session")
        planted = st.checkbox("Plant a tour", value=True, help="Without one, the graph may have no tour.")
        if st.form_submit_button("Generate graph", type="primary"):
            try:
                page.work.open(generate(name, n=n, d=d, circuit_length=length, planted=planted, seed=seed))
            except InputError as error:
                text.notice(str(error), "bad")
            else:
                st.rerun()
