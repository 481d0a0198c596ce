"""A result in words."""

from typing import Literal, NamedTuple

from atsp_viz.algorithms.solver import Outcome
from atsp_viz.graph import Digraph
from atsp_viz.prose import count
from atsp_viz.scenes.words import cycle_text


class Verdict(NamedTuple):
    text: str
    tone: Literal["info", "good", "bad"]


def hint_for(graph: Digraph, click: str = "On the Graph page, click") -> str | None:
    """What to do next with a half-drawn graph."""
    if graph.n == 0:
        return f"The graph is empty. {click} the canvas to add vertices, or choose a sample."
    if graph.n == 1:
        return f"A tour needs at least two vertices. {click} the canvas to add another."
    for vertex, name in enumerate(graph.names):
        if not graph.successors[vertex] and not graph.predecessors[vertex]:
            return (
                f"{name} has no arcs yet, so there is no tour. "
                f"{click} and drag from one vertex to another to draw one."
            )
    return None


def verdict_on(graph: Digraph, outcome: Outcome, most_names: int = 30) -> Verdict:
    if outcome.status == "no-tour":
        return Verdict(f"No tour. {outcome.reason}", "bad")
    if outcome.status == "tour-exists":
        if "tours" in outcome.stats:
            counted = count(int(outcome.stats["tours"]), "tour")
            return Verdict(f"This graph has {counted}. The algorithm counts without finding any.", "good")
        return Verdict("A tour exists. This algorithm decides that without finding one.", "good")
    found = "No tour has been found yet."
    if outcome.tour and outcome.cost is not None:
        found = f"weight {graph.weight_text(outcome.cost)}: {cycle_text(graph, outcome.tour, most_names)}"
        if outcome.status == "optimal":
            return Verdict(f"Optimal tour, {found}", "good")
        found = f"The best tour found, which may not be the lightest, has {found}."
    if outcome.lower_bound is not None:
        found += f" No tour weighs less than {graph.weight_text(outcome.lower_bound)}."
    return Verdict(f"Stopped. {outcome.reason} {found}", "info")
