"""Starting the server."""

import sys
import threading
import tomllib
import webbrowser
from collections.abc import AsyncIterator, Iterator, Mapping
from contextlib import asynccontextmanager
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

import streamlit as st

from atsp_viz.graph import Digraph
from atsp_viz.player.mount import asset_routes
from atsp_viz.resources import bundled
from atsp_viz.ui.entry import page_routes
from atsp_viz.work.pool import Pool

SCRIPT = Path(__file__).parent / "script.py"
_FAULT = "Something went wrong in the app. Your graph is unchanged; the server's log has the details."

opening_graphs: list[Digraph] = []  # the FILE on the command line, if there was one


@cache
def pool() -> Pool:
    return Pool(modules=("atsp_viz.scenes.registry", "atsp_viz.work.solving"))


@asynccontextmanager
async def _lifespan(_: object) -> AsyncIterator[None]:
    workers = pool()
    # The first visitor would otherwise wait for these imports.
    threading.Thread(target=import_module, args=("atsp_viz.ui.navigation",), daemon=True).start()
    try:
        yield
    finally:
        workers.close()


def _on_script_error(_: Exception) -> bool:
    st.error(_FAULT)
    return True


def app_options(base_path: str) -> dict[str, Any]:
    routes = asset_routes(base_path) + page_routes(base_path)
    return {"routes": routes, "lifespan": _lifespan, "on_script_error": _on_script_error}


def serve(host: str, port: int, base_path: str, graph: Digraph | None, *, open_browser: bool) -> None:
    opening_graphs[:] = [graph] if graph else []
    base_path = base_path.strip("/")
    settings = tomllib.loads((bundled(".streamlit") / "config.toml").read_text(encoding="utf-8"))
    config = dict(_flatten(settings)) | {
        "server.address": host,
        "server.port": port,
        "server.baseUrlPath": base_path,
        "server.headless": True,
        # Printing its own welcome would make Streamlit ask an outside service for this machine's address.
        "logger.hideWelcomeMessage": True,
    }
    shown = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    address = f"http://{shown}:{port}/{base_path}"
    print(f"atsp-viz is at {address}  (Ctrl+C stops it)", file=sys.stderr, flush=True)
    if open_browser:
        opener = threading.Timer(1.0, webbrowser.open, [address])
        opener.daemon = True
        opener.start()
    st.App(SCRIPT, **app_options(base_path)).run(config=config)


def _flatten(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in table.items():
        if isinstance(value, dict):
            yield from _flatten(value, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", value
