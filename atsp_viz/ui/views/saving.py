"""Download the graph and its tour."""

import streamlit as st

from atsp_viz.formats import tsplib
from atsp_viz.formats.writers import WRITERS, tour_as_text
from atsp_viz.ui import text
from atsp_viz.ui.address import TOO_LARGE, fits_in_link
from atsp_viz.ui.downloads import download, download_button, file_stem
from atsp_viz.ui.page import Page


def saving_form(page: Page) -> None:
    graph, answer = page.graph, page.answer
    if fits_in_link(page.work):
        text.plain("The address bar holds this graph, so “Copy link” or a bookmark saves it and shares it.")
    else:
        text.notice(TOO_LARGE)
    st.markdown("**The graph**")
    with st.container(horizontal=True):
        for kind in WRITERS:
            download_button(graph, kind, "save")
    if answer and (tour := answer.tour):
        st.markdown("**The optimal tour**" if answer.status == "optimal" else "**The best tour found**")
        with st.container(horizontal=True):
            download("Text", lambda: tour_as_text(graph, tour), f"{file_stem(graph)}-tour.txt")
            download("TSPLIB tour", lambda: tsplib.write_tour(graph, tour), f"{file_stem(graph)}.tour")
