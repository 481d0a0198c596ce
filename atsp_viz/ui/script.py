"""What Streamlit runs for each visitor, on each rerun."""

from atsp_viz.ui.navigation import run_app

run_app()
