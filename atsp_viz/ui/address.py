"""The address holds the work: graph, page, settings and step."""

from typing import Any

import streamlit as st

from atsp_viz.errors import InputError
from atsp_viz.formats import link
from atsp_viz.player import assets
from atsp_viz.player.mount import mount
from atsp_viz.ui.downloads import download_button
from atsp_viz.ui.jobs import quickly
from atsp_viz.ui.workspace import Workspace
from atsp_viz.work.task import task

_ROOM_FOR_THE_REST = 250  # host, page, settings and step
TOO_LARGE = (
    f"This graph is too large for a link, which holds about {link.MAX_LINK_LENGTH:,} characters. "
    "This browser keeps it over a reload. To share it, download the file."
)
_NOT_KEPT = (
    "The graph behind this address was too large for a link, and this browser has not kept it. "
    "Load its file on the Graph page."
)


def token_of(work: Workspace) -> str:
    return quickly(task(link.encode, work.graph))


def fits_in_link(work: Workspace) -> bool:
    return len(token_of(work)) + _ROOM_FOR_THE_REST <= link.MAX_LINK_LENGTH


def query_for(work: Workspace, settings: dict[str, str]) -> dict[str, str]:
    if work.sample:
        return {"sample": work.sample, **settings}
    return (
        {"g": token_of(work), **settings}
        if fits_in_link(work)
        else {"kept": work.graph.fingerprint, **settings}
    )


def keep_address(work: Workspace, page: str, settings: dict[str, str]) -> None:
    def restore(message: dict[str, Any]) -> None:
        if message["session"] != work.session or work.revision:  # the editor's copy is the newer
            return
        work.awaited = ""
        try:
            work.open(link.decode(message["token"]))
        except InputError:
            work.problem = _NOT_KEPT

    data = {
        # A damaged link stays in the address bar, where it can be mended.
        "settings": None if work.awaited or work.problem else query_for(work, settings),
        "page": page,
        "session": work.session,
        "token": token_of(work),
        "fingerprint": work.graph.fingerprint,
        "wanted": work.awaited,
        "edited": bool(work.revision),
    }
    mount("link", assets.styles(), data, "link", restore)
    if not fits_in_link(work):
        with st.popover("Share"):
            st.write(TOO_LARGE)
            download_button(work.graph, "atsp-viz", "share")
