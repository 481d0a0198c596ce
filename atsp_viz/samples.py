"""The gallery: the files in sample_graphs/, in the order of their numbers."""

from functools import cache

from atsp_viz.errors import InputError
from atsp_viz.formats import read_file
from atsp_viz.graph import Digraph
from atsp_viz.resources import bundled

DEFAULT_SAMPLE = "every-rule"


@cache
def samples() -> dict[str, Digraph]:
    """By name: the file 01-every-rule.json is "every-rule". Links use these names, so they never change."""
    files = sorted(bundled("sample_graphs").glob("*.json"))
    return {file.stem.lstrip("0123456789-"): read_file(file).graph for file in files}


def sample_named(name: str) -> Digraph:
    if name not in samples():
        raise InputError(f"There is no sample {name[:40]!r}. There are: {', '.join(samples())}.")
    return samples()[name]
