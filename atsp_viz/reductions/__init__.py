"""The reductions of sections 2.1 and 2.3. Each gives the new instance, and maps tours both ways."""

from collections.abc import Callable

from atsp_viz.graph import Digraph
from atsp_viz.reductions.contraction import to_two_two
from atsp_viz.reductions.reduction import Reduction
from atsp_viz.reductions.splitting import to_bfm_tsp, to_degree_three, to_tsp

REDUCTIONS: dict[str, Callable[[Digraph], Reduction]] = {
    "bfm-tsp": to_bfm_tsp,
    "tsp": to_tsp,
    "degree-3": to_degree_three,
    "two-two": to_two_two,
}

__all__ = ["REDUCTIONS", "Reduction"]
