"""The glossary, one button away on every page."""

import streamlit as st

from atsp_viz.lessons.glossary import glossary
from atsp_viz.ui import text


def glossary_button() -> None:
    if st.button("Glossary", type="tertiary", icon=":material/menu_book:"):
        _dialog()


@st.dialog("Glossary", width="medium")
def _dialog() -> None:
    text.table(["term", "meaning"], glossary().items(), "Glossary")
