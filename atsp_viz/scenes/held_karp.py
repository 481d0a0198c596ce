"""The animation of Held–Karp: the table fills layer by layer."""

from itertools import pairwise

from atsp_viz.algorithms.held_karp import events, states_log2
from atsp_viz.graph import Digraph, Tour
from atsp_viz.prose import count, listing, magnitude, whole
from atsp_viz.scenes import marks
from atsp_viz.scenes.panels import (
    Gauge,
    Line,
    Row,
    arc_ids,
    code_panel,
    digraph_panel,
    table_panel,
    vertex_ids,
)
from atsp_viz.scenes.recording import Recording, closing_step, count_against, run_rows
from atsp_viz.scenes.storyboard import Json, Step, Storyboard
from atsp_viz.scenes.words import path_text, set_text

_LEGEND = [
    (marks.CANDIDATE, "arc"),
    (marks.CHOSEN, "lightest path"),
    (marks.FOUND, "its last arc"),
    (marks.REMOVED, "a heavier way in"),
    (marks.TOUR, "tour"),
]
_CODE = [
    Line("state", 0, "T[X, v]: the lightest path from the start through exactly X to v"),
    Line("layer", 1, "for each size of X, in turn:"),
    Line("fill", 2, "T[X, v] = the least T[X − v, u] + w(u→v)"),
    Line("close", 1, "the optimum is the least T[all, u] + w(u→start)"),
    Line("trace", 1, "follow the choices back to get the tour"),
]
_GAUGES = [
    Gauge("size", "size of X"),
    Gauge("states", "states, against (n−1)·2^{n−2}", "bar", "A complete digraph reaches them all"),
]


def held_karp_scene(recording: Recording) -> Storyboard:
    scene = _Scene(recording.graph)
    for event in recording.events:
        scene.add(event)
    summary = (
        f"It reached {count(len(scene.states), 'state')} of the {magnitude(scene.bound)} that a complete "
        "digraph has."
    )
    closing_step(scene.board, recording, summary)
    scene.board.rows = scene.rows()
    return scene.board


def _row_id(visited: int, last: int) -> str:
    return f"s{visited:x}-{last}"


class _Scene:
    def __init__(self, graph: Digraph) -> None:
        self.graph, self.bound = graph, states_log2(graph)
        self.states: list[Row] = []
        self._layers: list[Row] = []
        self._paths: dict[tuple[int, int], Tour] = {(1, 0): (0,)}
        self.board = Storyboard("Held–Karp", legend=_LEGEND, stop_name="layer")
        say = (
            f"Paths from {graph.names[0]} that visit the same vertices and end at the same one can be "
            "finished in the same ways. "
            "So only the lightest of them matters, and the table keeps just that."
        )
        start = self.board.step("Start", say)
        start.light("state")
        start.set("mark", marks.CHOSEN, vertex_ids([0]))
        count_against(start, "states", 0, self.bound)

    def rows(self) -> list[Json]:
        table = table_panel(
            "states", "The table T", ["weight", "last", "visited X"], self.states, empty="Empty so far."
        )
        headers = ["size of X", "states reached", "in a complete digraph", "share"]
        layers = table_panel(
            "layers",
            "Layers",
            headers,
            self._layers,
            empty="A sparse graph reaches few of the possible states.",
        )
        graph = digraph_panel(self.graph, "The path behind the state")
        return run_rows(graph, table, code=code_panel("Held–Karp", _CODE), below=layers, gauges=_GAUGES)

    def add(self, event: object) -> None:
        match event:
            case events.StateFilled():
                self._fill(event)
            case events.LayerFilled():
                self._finish_layer(event)
            case events.TourClosed():
                self._close(event)
            case events.TracedBack():
                graph = self.graph
                say = (
                    f"The optimal tour reaches {graph.names[event.last]} with weight "
                    f"{graph.weight_text(event.cost)}, "
                    f"and ends {path_text(graph, [*event.suffix, 0])}."
                )
                step = self.board.step("Trace back", say)
                step.light("trace")
                step.show(
                    "mark", marks.TOUR, arc_ids(pairwise([*event.suffix, 0])) + vertex_ids(event.suffix)
                )
                step.show("current", _row_id(event.visited, event.last), "states")

    def _ways(self, step: Step, visited: int, last: int, options: tuple[events.Option, ...]) -> str:
        """Draw the ways into `last` from states on `visited`, and list them."""
        best, *rivals = options
        path = self._paths[visited, best.previous]
        step.show("mark", marks.CHOSEN, arc_ids(pairwise(path)) + vertex_ids(path))
        step.show("mark", marks.REMOVED, arc_ids((rival.previous, last) for rival in rivals))
        step.show("mark", marks.FOUND, arc_ids([(best.previous, last)]) + vertex_ids([last]))
        step.show("mark", marks.CHOSEN, [_row_id(visited, best.previous)] if best.previous else [])
        return listing(
            (f"from {self.graph.names[o.previous]} ({self.graph.weight_text(o.cost)})" for o in options),
            "or",
            4,
        )

    def _fill(self, event: events.StateFilled) -> None:
        graph, before, name = self.graph, event.visited ^ 1 << event.last, self.graph.names[event.last]
        path = self._paths[event.visited, event.last] = (
            *self._paths[before, event.options[0].previous],
            event.last,
        )
        step = self.board.step(f"Layer {len(path)}")
        ways, visited = self._ways(step, before, event.last, event.options), set_text(graph, event.vertices)
        keeps = "The table keeps the lightest" if event.options[1:] else "That is the only way"
        step.say = f"A path through {visited} can reach {name} {ways}. {keeps}: {path_text(graph, path, 9)}."
        step.light("layer", "fill")
        self.states.append(
            Row(
                _row_id(event.visited, event.last), [graph.weight_text(event.cost), name, visited], step.index
            )
        )
        step.show("current", self.states[-1].id, "states")
        step.keep("label", str(len(path)), "size")
        count_against(step, "states", len(self.states), self.bound)

    def _finish_layer(self, event: events.LayerFilled) -> None:
        say = (
            f"Paths through {event.size} vertices reach {count(event.states, 'state')}. "
            f"A complete digraph would have {whole(event.possible)}."
        )
        step = self.board.step(f"Layer {event.size}", say, stop=True)
        step.light("layer")
        cells = [
            str(event.size),
            f"{event.states:,}",
            whole(event.possible),
            f"{event.states / event.possible:.1%}",
        ]
        self._layers.append(Row(f"l{event.size}", cells, step.index))
        step.keep("current", self._layers[-1].id, "layers")
        step.show("current", self.states[-1].id if self.states else "", "states")

    def _close(self, event: events.TourClosed) -> None:
        start = self.graph.names[0]
        step = self.board.step(
            "Close", f"No path through all the vertices ends where an arc leads back to {start}.", stop=True
        )
        step.light("close")
        if event.options:
            everything = (1 << self.graph.n) - 1
            step.say = (
                f"A path through all the vertices can return to {start} "
                f"{self._ways(step, everything, 0, event.options)}."
            )
            step.show("current", _row_id(everything, event.options[0].previous), "states")
