"""Folders that sit at the top of a checkout and inside the installed package."""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def bundled(folder: str) -> Path:
    installed = _PACKAGE / "bundled" / folder
    return installed if installed.exists() else _PACKAGE.parent / folder
