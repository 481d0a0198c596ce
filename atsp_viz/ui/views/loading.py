"""Upload or paste a graph, see how it was read, and override that."""

from dataclasses import dataclass, replace
from pathlib import PurePath
from uuid import uuid4

import streamlit as st

from atsp_viz.errors import InputError
from atsp_viz.formats import FORMATS, Choice, Reading, ReadOptions, read
from atsp_viz.prose import count
from atsp_viz.ui import text
from atsp_viz.ui.jobs import result_of
from atsp_viz.ui.page import Page
from atsp_viz.work.task import task

_QUICK_BYTES = 3_000
_EXAMPLE = "A -> B: 3\nB -> C: 4\nC -> A: 5"


@dataclass
class _Source:
    """What was given last. It stays, so that it can be read again in another way."""

    data: bytes | str
    name: str
    options: ReadOptions
    reading: Reading | None = None  # the last one that worked
    error: str = ""
    pending: bool = True
    attempt: str = ""


def loading_form(page: Page) -> None:
    kinds = "Edge lists, matrices (text, CSV, Excel), TSPLIB, DIMACS, GraphML, GML, DOT, Pajek or JSON."
    st.file_uploader("Upload a file", key="upload", on_change=_take_upload, help=kinds)
    with st.form("paste", border=False):
        st.text_area(
            "Or paste a graph", placeholder=_EXAMPLE, key="pasted", height=110, persist_state="session"
        )
        st.form_submit_button("Load text", on_click=lambda: _take(st.session_state.pasted, ""))
    source: _Source | None = st.session_state.get("graph-source")
    if source is None:
        st.caption(kinds)
        return
    if source.pending:
        _read(page, source)
    if not source.pending:
        _report(source)


def _take_upload() -> None:
    if upload := st.session_state.upload:
        _take(upload.getvalue(), upload.name)


def _take(data: bytes | str, name: str) -> None:
    st.session_state["graph-source"] = _Source(data, name, ReadOptions())


def _read(page: Page, source: _Source) -> None:
    try:
        reading = task(read, source.data, source.options)
        # A small workbook can unpack to a large one.
        quick = len(source.data) < _QUICK_BYTES and isinstance(source.data, str)
        result = result_of(reading, "Reading", quick=quick)
    except InputError as error:
        source.error, source.pending, source.attempt = str(error), False, uuid4().hex
        return
    if result:
        source.reading, source.error, source.pending, source.attempt = result, "", False, uuid4().hex
        page.work.open(replace(result.graph, title=result.graph.title or PurePath(source.name).stem))
        st.rerun()


def _report(source: _Source) -> None:
    if source.error:
        text.notice(f"{source.error} The current graph is unchanged.", "bad")
    elif source.reading:
        graph = source.reading.graph
        size = f"{count(graph.n, 'vertex', 'vertices')} and {count(graph.m, 'arc')}"
        text.notice(" ".join([f"{FORMATS[source.reading.format]}: read {size}.", *graph.notes]), "good")
    choices = [
        choice for choice in (source.reading.choices if source.reading else ()) if choice.option != "format"
    ]
    found = source.options.format or (source.reading.format if source.reading else "")
    formats = (("", "decide from the content"), *FORMATS.items())
    with st.expander("How it was read", expanded=True):
        for choice in [Choice("format", "Format", found, formats), *choices]:
            _override_menu(source, choice)
        if "Round the weights" in source.error:
            st.button("Round weights to 4 places", on_click=_override, args=(source, "places", 4))


def _override_menu(source: _Source, choice: Choice) -> None:
    values, labels = zip(*choice.alternatives, strict=True)
    given = getattr(source.options, choice.option)
    key = f"override-{source.attempt}-{choice.option}"
    st.selectbox(
        choice.label,
        range(len(values)),
        index=values.index(given if given in values else choice.value),
        format_func=labels.__getitem__,
        key=key,
        on_change=lambda: _override(source, choice.option, values[st.session_state[key]]),
    )


def _override(source: _Source, option: str, value: object) -> None:
    if option == "format":
        # The other overrides were about the old format's columns and markers.
        source.options = ReadOptions(format=str(value) or None, encoding=source.options.encoding)
    else:
        source.options = replace(source.options, **{option: value})  # type: ignore[arg-type]
    source.pending = True
