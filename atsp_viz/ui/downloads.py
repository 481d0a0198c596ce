"""Download buttons."""

import re
from collections.abc import Callable

import streamlit as st

from atsp_viz.formats.writers import WRITERS
from atsp_viz.graph import Digraph


def file_stem(graph: Digraph) -> str:
    return re.sub(r"[\W_]+", "-", graph.title.lower()).strip("-")[:60] or "graph"


def download(
    label: str, write: Callable[[], str], name: str, mime: str = "text/plain", key: str | None = None
) -> None:
    """The file is written only when the button is pressed."""
    st.download_button(label, write, name, mime, key=key, on_click="ignore", icon=":material/download:")


def download_button(graph: Digraph, kind: str, key: str) -> None:
    writer = WRITERS[kind]
    name = f"{file_stem(graph)}.{writer.extension.lstrip('.')}"
    download(writer.title, lambda: writer.write(graph), name, writer.mime, f"{key}-{kind}")
