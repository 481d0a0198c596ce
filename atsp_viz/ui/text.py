"""Text that may hold users' names. Streamlit's own elements would read it as Markdown, LaTeX or emoji."""

from collections.abc import Iterable, Sequence
from html import escape
from typing import Literal

import streamlit as st


def plain(text: str, style: Literal["", "soft", "large"] = "") -> None:
    st.html(
        f'<p class="atsp-text {style}">{escape(text)}</p>', width="content" if len(text) < 60 else "stretch"
    )


def notice(text: str, tone: Literal["info", "good", "bad"] = "info") -> None:
    role = "alert" if tone == "bad" else "note"
    st.html(f'<p class="atsp-notice {tone}" role="{role}">{escape(text)}</p>')


def question(heading: str, text: str) -> None:
    st.html(f'<p class="atsp-text large"><b>{escape(heading)}:</b> {escape(text)}</p>')


def table(headers: Sequence[str], rows: Iterable[Sequence[str]], label: str) -> None:
    head = "".join(f'<th scope="col">{escape(header)}</th>' if header else "<td></td>" for header in headers)
    body = "".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)
    st.html(
        f'<div class="atsp-table" tabindex="0" role="group" aria-label="{escape(label)}">'
        f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )
