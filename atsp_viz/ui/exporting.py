"""Take an animation, or one step of it, away."""

import json

import streamlit as st

from atsp_viz.graph import Digraph
from atsp_viz.player.export import single_file
from atsp_viz.scenes.figures import FIGURE_WRITERS, figure_of
from atsp_viz.ui import text
from atsp_viz.ui.downloads import download, file_stem


@st.dialog("Export")
def export_dialog(board: str, step: int, graph: Digraph) -> None:
    stem = file_stem(graph)
    text.plain(
        "The whole animation, as one file that plays with no network and can be embedded in a course page:"
    )
    download("HTML", lambda: single_file(board, step), f"{stem}.html", "text/html")
    text.plain(f"The pictures of step {step + 1}, for slides and notes:")
    with st.container(horizontal=True):
        for title, suffix, mime in (("SVG", ".svg", "image/svg+xml"), ("TikZ", ".tex", "application/x-tex")):

            def write(suffix: str = suffix) -> str:
                return FIGURE_WRITERS[suffix](figure_of(json.loads(board), step))

            download(title, write, f"{stem}-step-{step + 1}{suffix}", mime)
