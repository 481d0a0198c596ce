"""The HTML that a link to a page opens with."""

import json
from pathlib import Path

import streamlit
from starlette.requests import Request
from starlette.responses import HTMLResponse
from starlette.routing import BaseRoute, Route

from atsp_viz.player.mount import url_prefix

PAGE_PATHS = ("structure", "reductions", "solve", "bounds", "learn")


def page_routes(base_path: str) -> list[BaseRoute]:
    """Streamlit's page, told where its server is. Left to guess, it asks under /solve/ and logs 404s."""
    base = url_prefix(base_path)
    script = (
        f"<script>window.__streamlit = {{BACKEND_BASE_URL: location.origin + {json.dumps(base)}}}</script>"
    )
    page = (Path(streamlit.__file__).parent / "static" / "index.html").read_text(encoding="utf-8")

    async def respond(_: Request) -> HTMLResponse:
        return HTMLResponse(
            page.replace("</head>", f"{script}</head>", 1), headers={"Cache-Control": "no-cache"}
        )

    return [Route(f"{base}/{path}", respond) for path in PAGE_PATHS]
