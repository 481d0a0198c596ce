"""The player and one storyboard as a single HTML file."""

import json
import posixpath
import re
from base64 import b64encode
from functools import cache
from html import escape

from atsp_viz.player import assets

_IMPORT = re.compile(r'^(import [^;]*? from ")(\.[^"]+)(";)', re.MULTILINE)
_PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src data: 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>
body {{ margin: 0; padding: 8px; color: #1b2430; background: #fff; --player-height: calc(100vh - 16px); }}
@media (prefers-color-scheme: dark) {{ body {{ color: #e8edf3; background: #10151c; }} }}
{styles}
</style>
<script src="{vis}"></script>
<script type="importmap">{modules}</script>
</head>
<body>
<main></main>
<script type="application/json" id="board">{board}</script>
<script type="module">
import {{ Player }} from "atsp-viz/player.js";
const board = JSON.parse(document.getElementById("board").textContent);
Object.assign(board, {{ opensAt: {step}, autoplay: false, picks: [] }});
const player = new Player(document.querySelector("main"), board, {{ keysAnywhere: true }});
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.refresh());
</script>
</body>
</html>
"""


def single_file(board: str, step: int = 0) -> str:
    """`board` is a storyboard's JSON. It opens at `step`, counted from 0."""
    return _PAGE.format(
        title=escape(f"{json.loads(board)['title']} · atsp-viz"),
        styles=assets.player_styles(),
        vis=_data_address((assets.vis_folder() / "vis-network.min.js").read_text(encoding="utf-8")),
        modules=_import_map(),
        board=board.replace("<", "\\u003c"),  # so that no name can end the script element
        step=step,
    )


def _data_address(script: str) -> str:
    return f"data:text/javascript;charset=utf-8;base64,{b64encode(script.encode()).decode()}"


@cache
def _import_map() -> str:
    """A module at a data: address has no folder, so relative imports become names in the map."""
    addresses: dict[str, str] = {}
    waiting = ["player.js"]
    while waiting:
        name = waiting.pop()
        if f"atsp-viz/{name}" in addresses:
            continue

        def rename(match: re.Match[str], folder: str = posixpath.dirname(name)) -> str:
            waiting.append(posixpath.normpath(posixpath.join(folder, match[2])))
            return f"{match[1]}atsp-viz/{waiting[-1]}{match[3]}"

        source = (assets.WEB / name).read_text(encoding="utf-8")
        addresses[f"atsp-viz/{name}"] = _data_address(_IMPORT.sub(rename, source))
    return json.dumps({"imports": addresses})
