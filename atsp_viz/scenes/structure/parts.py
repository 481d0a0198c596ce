"""What the structure scenes share: the stage, and words for a switching walk or circuit."""

from collections.abc import Sequence

from atsp_viz.graph import Digraph, Pair
from atsp_viz.graph.switching import Switching, interface_graph, switching_partition
from atsp_viz.scenes.layout import interface_places
from atsp_viz.scenes.panels import (
    digraph_panel,
    graph_panel,
    interface_edges,
    interface_nodes,
    interface_panel,
)
from atsp_viz.scenes.storyboard import Json, cell, row
from atsp_viz.scenes.words import interface_text, route_text


def stage(graph: Digraph, table: Json) -> list[Json]:
    nodes = interface_nodes(graph, interface_places(graph))
    untangled = graph_panel("untangled", "Untangled", nodes, interface_edges(graph), weights=False)
    columns = interface_panel(graph, "Interface graph, in columns")
    digraph = digraph_panel(graph, "The digraph G")
    return [row(cell(digraph, share=36), cell(columns, untangled, share=37), cell(table, share=27))]


def part_id(index: int) -> str:
    return f"p{index}"


def kind_of(part: Switching) -> str:
    return "circuit" if part.is_circuit else "walk"


def parity_of(part: Switching) -> str:
    return "odd" if len(part) % 2 else "even"


def ends_of(graph: Digraph, part: Switching) -> str:
    ends = (part.interfaces[0], part.interfaces[-1])
    return "none" if part.is_circuit else ", ".join(interface_text(graph, end) for end in ends)


def half_weight(graph: Digraph, half: Sequence[Pair]) -> str:
    return graph.weight_text(sum(graph.costs[arc] for arc in half)) if half else "–"


class Partition:
    """The switching walks and circuits of one graph, and sentences about them."""

    def __init__(self, graph: Digraph) -> None:
        self.graph, self.parts = graph, switching_partition(graph)
        self.neighbours = interface_graph(graph)
        self.sizes = [len(others) for others in self.neighbours]

    def rule(self, part: Switching) -> str:
        """The rule of Algorithm 1 that this part would set off."""
        first, last = part.interfaces[0], part.interfaces[-1]
        if part.is_circuit:
            return "f"
        if 1 in (self.sizes[first], self.sizes[last]):
            return "c"
        return "d" if first == last else "g" if len(part) % 2 else "e"

    def meaning(self, part: Switching) -> str:
        graph, ends = self.graph, (part.interfaces[0], part.interfaces[-1])
        first, last = (interface_text(graph, end) for end in ends)
        lone = first if self.sizes[ends[0]] == 1 else last
        return {
            "c": (
                f"Its end {lone} has a single arc, which every tour must use. "
                "That decides the whole walk: rule (c)."
            ),
            "d": (
                f"Both ends are {first}, and a tour uses the first or the last arc, "
                "so no other arc there: rule (d)."
            ),
            "e": (
                f"It is even, so a tour uses its arc at {first} or its arc at {last}, but not both: rule (e)."
            ),
            "f": "It has no ends, and a tour takes one of its two alternating halves: rule (f).",
            "g": (
                f"It is odd and runs between {first} and {last}, which have 3 arcs or more. "
                "Only rule (g) settles it."
            ),
        }[self.rule(part)]

    def description(self, part: Switching) -> str:
        return (
            f"The switching {kind_of(part)} {route_text(self.graph, part.arcs)} has length {len(part)}. "
            f"{self.meaning(part)}"
        )
