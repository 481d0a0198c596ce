"""One step of a storyboard as a figure for print."""

from collections.abc import Callable

from atsp_viz.scenes.figures.shapes import Figure, figure_of
from atsp_viz.scenes.figures.svg import as_svg
from atsp_viz.scenes.figures.tikz import as_tikz

FIGURE_WRITERS: dict[str, Callable[[Figure], str]] = {".svg": as_svg, ".tex": as_tikz}

__all__ = ["FIGURE_WRITERS", "Figure", "figure_of"]
