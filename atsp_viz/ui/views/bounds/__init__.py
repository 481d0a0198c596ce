"""The Bounds page, a laboratory with one module a view."""

from atsp_viz.ui import text
from atsp_viz.ui.page import Page
from atsp_viz.ui.views.bounds import alpha, curves, experiment, growth, tables

_VIEWS = {
    "curves": ("Curves", curves.show),
    "growth": ("What a base means", growth.show),
    "alpha": ("Where α comes from", alpha.show),
    "tables": ("Tables", tables.show),
    "experiment": ("Experiment", experiment.show),
}


def show(page: Page) -> None:
    view = page.switch("view", "View", {name: title for name, (title, _) in _VIEWS.items()})
    page.show_hint()
    _VIEWS[view][1](page)
    text.plain(
        "These bounds are worst cases, and O* hides factors that are polynomial in n. "
        "On an ordinary graph the algorithms do far less work, and may rank differently.",
        "soft",
    )
