"""The entry point for `streamlit run app.py`."""

import streamlit as st

from atsp_viz.ui.server import SCRIPT, app_options

# Streamlit looks for this very call in the file's text, so it cannot move into the package.
app = st.App(SCRIPT, **app_options(st.get_option("server.baseUrlPath") or ""))
