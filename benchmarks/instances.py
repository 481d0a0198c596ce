"""Seeded instances for the benchmarks, with weights from 1 to 100."""

import random
from collections.abc import Iterable

from atsp_viz.graph import Digraph, GraphBuilder


def sparse_instance(n: int, d: float, seed: int) -> Digraph:
    """⌊d⌋ random permutations without their loops and repeats, then random arcs until there are dn."""
    rng = random.Random(f"{n} {d:g} {seed}")
    pairs: set[tuple[int, int]] = set()
    for _ in range(int(d)):
        pairs.update((tail, head) for tail, head in enumerate(rng.sample(range(n), n)) if tail != head)
    while len(pairs) < min(round(d * n), n * (n - 1)):
        tail, head = rng.sample(range(n), 2)
        pairs.add((tail, head))
    return _weighted(n, sorted(pairs), rng)


def full_matrix(n: int = 17, seed: int = 0) -> Digraph:
    """Every possible arc. Held–Karp does the same work on it as on any other full matrix of this size."""
    pairs = [(tail, head) for tail in range(n) for head in range(n) if tail != head]
    return _weighted(n, pairs, random.Random(seed))


def _weighted(n: int, pairs: Iterable[tuple[int, int]], rng: random.Random) -> Digraph:
    builder = GraphBuilder()
    for vertex in range(n):
        builder.add_vertex(str(vertex))
    for tail, head in pairs:
        builder.join(tail, head, rng.randint(1, 100))
    return builder.build()
