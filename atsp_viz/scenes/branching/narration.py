"""What each branching event means, in a sentence or two. Arcs keep the names of their original ends."""

import numpy as np

from atsp_viz.algorithms.branching import events
from atsp_viz.bounds.formulas import measure_log2
from atsp_viz.graph import Digraph, Pair
from atsp_viz.graph.contracted import Measure
from atsp_viz.graph.paths import Paths
from atsp_viz.graph.switching import is_out, vertex_of
from atsp_viz.prose import listing, magnitude
from atsp_viz.scenes.words import arcs_text, cycles_text, route_text

_MOST_TERMS = 4


def opening(graph: Digraph) -> str:
    return (
        f"We want the lightest tour through these {graph.n} vertices. "
        "The arcs that leave a vertex, or that enter it, "
        "form an interface, and a tour uses exactly one arc of every interface. "
        "Press → to step or space to play."
    )


def _side(paths: Paths, interface: int) -> str:
    return f"{'out of' if is_out(interface) else 'into'} {paths.name(vertex_of(interface))}"


def two_vertices(paths: Paths, event: events.TwoVerticesLeft) -> str:
    left = f"Only {listing(paths.name(tail) for tail, _ in event.needed)} are left"
    missing = [arc for arc, present in zip(event.needed, event.present, strict=True) if not present]
    if not missing:
        return f"{left}, and {arcs_text(paths.graph, event.needed)} join them both ways. That closes a tour."
    return f"{left}, but a tour would need {arcs_text(paths.graph, missing)} to get there and back. Dead end."


def empty_interface(paths: Paths, event: events.EmptyInterface) -> str:
    return f"No arc is left {_side(paths, event.interface)}, so no tour can pass through it. Dead end."


def single_arc(paths: Paths, event: events.SingleArc) -> str:
    verb = "leaves" if is_out(event.interface) else "enters"
    name = paths.name(vertex_of(event.interface))
    return f"Only one arc {verb} {name}, so every tour from here uses {paths.graph.arc_name(*event.arc)}."


def ruled_out(paths: Paths, event: events.Contracted) -> str:
    graph, (tail, head) = paths.graph, event.arc
    reasons = []
    for end, verb, vertex in ((0, "left", tail), (1, "entered", head)):
        if rivals := [arc for arc in event.rivals if arc[end] == vertex]:
            reasons.append(f"{arcs_text(graph, rivals, most=3)} ({graph.names[vertex]} is {verb} only once)")
    if event.closing:
        reasons.append(f"{graph.arc_name(*event.closing)} (it would close a cycle too early)")
    return f"That rules out {listing(reasons)}." if reasons else "No other arc competes with it."


def contraction(before: Paths, after: Paths, event: events.Contracted) -> str:
    tail, head = event.arc
    path, names, is_first = after.through[tail], after.graph.names, event.after.n == after.graph.n - 1
    return (
        f"{before.name(tail)} and {before.name(head)} are now visited in a row, so they become one vertex, "
        f"{after.name(tail)}, entered at {names[path[0]]} and left at {names[path[-1]]}. "
        f"{'Its arcs keep their old names.' if is_first else f'{event.after.n} vertices remain.'}"
    )


def _switching(graph: Digraph, arcs: list[Pair]) -> str:
    return f"A tour takes every second arc of the switching walk {route_text(graph, arcs)}."


def closed_walk(paths: Paths, event: events.ClosedWalk) -> str:
    graph, arcs = paths.graph, event.walk.arcs
    return (
        f"{_switching(graph, arcs)} So it takes the first or the last, "
        f"and both lead {_side(paths, event.walk.interfaces[0])}."
    )


def trimmed(paths: Paths, event: events.ClosedWalk) -> str:
    graph, arcs = paths.graph, event.walk.arcs
    return (
        f"The way {_side(paths, event.walk.interfaces[0])} is {arcs_text(graph, (arcs[0], arcs[-1]), 'or')}, "
        f"so no tour uses {arcs_text(graph, event.removed, 'or')}. "
        f"Remove {'it' if len(event.removed) == 1 else 'them'}."
    )


def branching(paths: Paths, event: events.Branched) -> str:
    graph = paths.graph
    options = arcs_text(graph, event.arcs, "or")
    if event.switching is None:
        return (
            f"No earlier rule fits, and {paths.name(vertex_of(event.interface))} "
            f"has {len(event.arcs)} ways out. "
            f"A tour uses exactly one of {options}, so we try each in turn."
        )
    arcs = event.switching.arcs
    if event.rule == "e":
        return (
            f"{_switching(graph, arcs)} The walk is even, so that means {options} but not both. We try each."
        )
    one, other = (arcs_text(graph, half, most=4) for half in event.switching.halves)
    return (
        f"Every interface has two arcs, and {len(arcs)} arcs form a switching circuit. "
        "A tour takes every second one: "
        f"either {one}, or {other}. We try both halves."
    )


def cover(graph: Digraph, event: events.CoverChosen) -> str:
    shape = "a single cycle" if len(event.cycles) == 1 else f"{len(event.cycles)} cycles"
    return (
        "Take the cheaper half of each circuit. "
        f"No choice can weigh less than this {graph.weight_text(event.cost)}, "
        f"and it makes {shape}: {cycles_text(graph, event.cycles)}."
    )


def swap(graph: Digraph, event: events.Swapped) -> str:
    return (
        f"{arcs_text(graph, event.dropped)} lie on different cycles, and swapping them for "
        f"{arcs_text(graph, event.taken)} joins the two. At {graph.weight_text(event.extra)} extra, "
        "it is the cheapest swap that does."
    )


def merged(graph: Digraph, event: events.Swapped) -> str:
    if len(event.cycles) == 1:
        return (
            "One cycle is left. Always taking the cheapest joining swap builds a minimum spanning tree "
            "over the cycles, so no tour in this branch is lighter."
        )
    return f"Two cycles have merged, which leaves {len(event.cycles)}: {cycles_text(graph, event.cycles)}."


def inequality(event: events.Branched) -> tuple[str, list[float]]:
    """The proof's inequality with this node's numbers, and each child's share of the parent."""
    parent = measure_log2(*event.measure)
    exponents = [measure_log2(*child) if child else 0 for child in event.children]
    shares = [2 ** (exponent - parent) for exponent in exponents]
    total = float(np.logaddexp2.reduce(exponents))
    terms = [_power(child) if child else "1" for child in event.children]
    if len(terms) > _MOST_TERMS:
        terms = [*terms[:2], f"{len(terms) - 2} more"]
    text = f"{' + '.join(terms)} = {magnitude(total)}\n≤ {_power(event.measure)} = {magnitude(parent)}"
    return text, [round(share, 3) for share in shares]


def _power(measure: Measure) -> str:
    return f"2^{{{measure.n}/3+{measure.surplus}β}}"
