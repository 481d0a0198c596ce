"""Graphs and ways to run that the tests of several algorithms share."""

import random
from itertools import permutations

from atsp_viz.algorithms.run import Recorder, Run
from atsp_viz.algorithms.solver import run_algorithm
from tests.support import numbered


def record(graph, name, limit=10**6, seed=None):
    """The outcome and the events."""
    recorder = Recorder(limit)
    return run_algorithm(graph, name, Run(seed=seed, recorder=recorder)), recorder.events


def only(kind, events):
    return [event for event in events if isinstance(event, kind)]


def all_covers(graph):
    """Every cycle cover as each vertex's successor, by trying all permutations."""
    return {p for p in permutations(range(graph.n)) if all(arc in graph.costs for arc in enumerate(p))}


def path_cost(graph, path):
    return sum(graph.costs[path[i], path[i + 1]] for i in range(len(path) - 1))


def reweighted(graph, weight_of):
    return numbered(graph.n, [(tail, head, weight_of(cost)) for tail, head, cost in graph.arcs])


def ring(n, chords=0):
    """A cycle through the vertices in order, and some random arcs."""
    rng = random.Random(n)
    pairs = [(v, (v + 1) % n) for v in range(n)] + [rng.sample(range(n), 2) for _ in range(chords)]
    return numbered(n, [(tail, head, rng.randint(1, 9)) for tail, head in pairs])


def clustered(n, seed=0):
    """Triples of near vertices, far apart. Cheap triangles make the assignment bound useless."""
    rng = random.Random(seed)
    pairs = permutations(range(n), 2)
    return numbered(n, [(u, v, rng.randint(0, 2) + (0 if u // 3 == v // 3 else 100)) for u, v in pairs])
