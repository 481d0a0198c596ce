"""The player in a Jupyter notebook."""

from dataclasses import dataclass, field
from html import escape


@dataclass(frozen=True)
class Animation:
    """Displays itself as the value of a notebook cell."""

    _page: str = field(repr=False)
    _height: int = field(repr=False)

    def _repr_html_(self) -> str:
        frame = f'allow="fullscreen" style="width:100%;height:{self._height}px;border:0"'
        return f'<iframe title="atsp-viz" srcdoc="{escape(self._page)}" {frame}></iframe>'
