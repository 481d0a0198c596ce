"""The files that the browser needs, all from this machine."""

from functools import cache
from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path

WEB = Path(__file__).parent / "web"


def vis_folder() -> Path:
    """Where pyvis keeps vis-network. Importing pyvis to ask would also import IPython, which is slow."""
    spec = find_spec("pyvis")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("pyvis is not installed")
    return Path(spec.origin).parent / "lib" / "vis-9.1.2"


@cache
def styles(*names: str) -> str:
    return "\n".join((WEB / name).read_text(encoding="utf-8") for name in ("base.css", *names))


def player_styles() -> str:
    return styles("player.css", "panels/panels.css")


@cache
def version() -> str:
    """Part of each module's address, so that no browser mixes modules from two releases."""
    return sha256(b"".join(file.read_bytes() for file in sorted(WEB.rglob("*.js")))).hexdigest()[:12]
