"""How large the table can be, and when it is sure to be too large."""

import random
from math import lgamma, log, log2

from atsp_viz.algorithms import limits
from atsp_viz.algorithms.vertex_sets import members, set_of
from atsp_viz.graph import Digraph
from atsp_viz.graph.degrees import outdegrees
from atsp_viz.prose import magnitude

_STATE_BYTES = 8  # the least that a state takes
_PROBES = 16
_MARGIN = 8  # an estimate overshoots this many times with probability at most 1/8, and in practice never


def states_log2(graph: Digraph) -> float:
    """The complete digraph reaches all (n − 1)·2^(n−2) states."""
    return log2(graph.n - 1) + graph.n - 2 if graph.n > 1 else 0.0


def risk(graph: Digraph) -> limits.Risk | None:
    room_log2 = log2(limits.MEMORY_CAP / _STATE_BYTES)
    if states_log2(graph) <= room_log2:
        return None
    # With δ ways out of every vertex there are δ!/(δ−k)! paths of k arcs, and (k−1)! share a state.
    fewest = min(outdegrees(graph))
    needed_log2 = log2(fewest) + fewest - 1 if fewest else 0.0
    if needed_log2 <= room_log2:
        rng, enough = random.Random(0), room_log2 + log2(_PROBES * _MARGIN)
        exits = [set_of(heads) for heads in graph.successors]
        needed_log2 = max(_probe(exits, enough, rng) for _ in range(_PROBES)) - log2(_PROBES * _MARGIN)
    if needed_log2 <= room_log2:
        return None
    return limits.memory_risk(f"its table needs more than {magnitude(needed_log2)} states")


def _probe(exits: list[int], enough: float, rng: random.Random) -> float:
    """log₂ of an estimate, too low on average, of the states in one layer, from one random path.

    The product of the choices on the way estimates the number of paths (Knuth). Bregman's bound on the
    arcs within the path's set limits how many of those share its state.
    """
    path, visited, paths_log2, best = [0], 1, 0.0, 0.0
    next_look = enough
    while best <= enough and (free := exits[path[-1]] & ~visited):
        choices = members(free) if free.bit_count() > 1 else (free.bit_length() - 1,)
        path.append(rng.choice(choices))
        visited |= 1 << path[-1]
        paths_log2 += log2(len(choices))
        if paths_log2 > next_look:
            degrees = [(exits[tail] & visited & ~1).bit_count() for tail in path[:-1]]
            best = max(best, paths_log2 - sum(lgamma(d + 1) / d for d in degrees) / log(2))
            next_look = 1.05 * paths_log2
    return best
