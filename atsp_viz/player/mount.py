"""Serving the browser code from Streamlit, and putting it on a page."""

import mimetypes
from collections.abc import Callable, Sequence
from hashlib import sha256
from typing import Any

import streamlit as st
from starlette.routing import BaseRoute, Mount
from starlette.staticfiles import StaticFiles

from atsp_viz.player import assets


def url_prefix(base_path: str) -> str:
    """Empty, or with a slash in front of each part and none at the end."""
    return "".join(f"/{part}" for part in base_path.split("/") if part)


def _address(base_path: str) -> str:
    return f"{url_prefix(base_path)}/atsp-viz/{assets.version()}"


def asset_routes(base_path: str) -> list[BaseRoute]:
    # Some Windows registries say text/plain, which modules refuse.
    mimetypes.add_type("text/javascript", ".js")
    return [
        Mount(f"{_address(base_path)}/vis", StaticFiles(directory=assets.vis_folder())),
        Mount(_address(base_path), StaticFiles(directory=assets.WEB)),
    ]


def mount(
    name: str,
    css: str,
    data: dict[str, Any],
    key: str,
    on_message: Callable[[Any], None] | None = None,
    on_signal: Callable[[Any], None] | None = None,
    **layout: Any,
) -> None:
    """Show web/mounts/<name>.js. What it sends or signals arrives before the page runs again."""
    # Registering the same definition again changes nothing, and suits any number of runtimes in a process.
    component = st.components.v2.component(
        f"atsp_viz_{name}", js=(assets.WEB / "mounts" / "loader.js").read_text(encoding="utf-8"), css=css
    )

    def receive(channel: str, take: Callable[[Any], None] | None) -> None:
        value = st.session_state[key].get(channel)
        if take and value is not None:
            take(value)

    source = {"root": _address(st.get_option("server.baseUrlPath") or ""), "module": name}
    component(
        key=key,
        data=source | data,
        on_message_change=lambda: receive("message", on_message),
        on_signal_change=lambda: receive("signal", on_signal),
        **layout,
    )


def show_player(
    board: str,
    key: str,
    height: str,
    *,
    main: bool,
    clicks: tuple[str, Sequence[str], Callable[[list[str]], None]] | None,
    on_export: Callable[[int], None],
) -> None:
    """Show a storyboard, given as JSON, at a CSS height.

    The `main` player of a page takes the keys wherever the focus is, and keeps its step in the address.
    `clicks` is a topic, the clicks on the board's picks so far, and what to call with them after the next.
    The browser sends all those of one topic each time, so none is lost while Python is busy.
    """
    topic, so_far, on_clicks = clicks or ("", (), None)

    def receive(message: dict[str, Any]) -> None:
        if on_clicks and message.get("topic") == topic:
            on_clicks([str(item) for item in message["clicks"]])

    data = {"board": board, "digest": sha256(board.encode()).hexdigest(), "height": height, "main": main}
    data |= {"clicks": list(so_far), "topic": topic}
    mount("player", assets.player_styles(), data, key, receive, lambda signal: on_export(int(signal["step"])))
