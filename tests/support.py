"""Graphs and independent answers that many tests share."""

import json
import random
from itertools import permutations
from pathlib import Path

from atsp_viz.graph import GraphBuilder

DATA = Path(__file__).parent / "data"
# Generated digraphs with optimum, counts and switching partition, worked out by independent programs.
OPTIMA = json.loads((DATA / "optima.json").read_text())
HOSTILE_NAMES = ["<b>x</b>", "</script>", "$a_1$", "*x*", "=1+1", "a_1 & 50%"]


def numbered(n, arcs):
    """A graph on vertices named 0…n−1 from (tail, head, weight) triples."""
    builder = GraphBuilder()
    for vertex in range(n):
        builder.add_vertex(str(vertex))
    for tail, head, weight in arcs:
        builder.join(tail, head, weight)
    return builder.build()


def named(text):
    """A graph from 'A>B 3, B>A 1'. A missing weight is 1."""
    builder = GraphBuilder()
    for item in text.split(","):
        arc, _, weight = item.strip().partition(" ")
        builder.add_arc(*arc.split(">"), weight or 1)
    return builder.build()


def hostile_graph():
    """A ring through the names that markup, formulas or TeX would swallow."""
    builder = GraphBuilder()
    for tail, head in zip(HOSTILE_NAMES, HOSTILE_NAMES[1:] + HOSTILE_NAMES[:1], strict=True):
        builder.add_arc(tail, head, 2)
    return builder.build("<i>$t$</i> *&*")


def reference_graph(case):
    return numbered(case["vertices"], case["arcs"])


def all_tours(graph):
    """Every tour from vertex 0 with its cost, by trying all orders."""
    costs = {(tail, head): cost for tail, head, cost in graph.arcs}
    for rest in permutations(range(1, graph.n)):
        tour = (0, *rest)
        arcs = list(zip(tour, (*rest, 0), strict=True))
        if all(arc in costs for arc in arcs):
            yield tour, sum(costs[arc] for arc in arcs)


def brute_force(graph):
    return min((cost for _, cost in all_tours(graph)), default=None)


def _uniform(rng, n):
    density = rng.uniform(0.25, 0.9)
    return [(u, v) for u in range(n) for v in range(n) if rng.random() < density]


def _permutations(rng, n):
    pairs = [pair for _ in range(rng.choice([2, 2, 3])) for pair in enumerate(rng.sample(range(n), n))]
    return pairs + [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.randrange(3))]


def _circuits(rng, n):
    """Circuits of length 4 or 6. Uniform digraphs almost never reach rule (d) or the spanning tree."""
    for _ in range(50):
        tails, heads, pairs = rng.sample(range(n), n), rng.sample(range(n), n), []
        while tails:
            size = len(tails) if len(tails) <= 3 else 2 if len(tails) == 4 else rng.choice([2, 2, 3])
            pairs += [(tails[i], heads[(i + shift) % size]) for i in range(size) for shift in (0, 1)]
            tails, heads = tails[size:], heads[size:]
        if all(tail != head for tail, head in pairs):
            break
    return pairs + [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.choice([0, 0, 1, 3]))]


def random_graphs(seed, how_many, smallest=2, largest=7):
    """Seeded graphs from three families, with negative, zero and tied weights."""
    rng = random.Random(seed)
    for index in range(how_many):
        n = rng.randint(smallest, largest)
        pairs = (_uniform, _permutations, _circuits)[index % 3](rng, n)
        yield numbered(n, [(tail, head, rng.randint(-9, 20)) for tail, head in pairs])
