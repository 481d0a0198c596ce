"""The animation of the algebraic test."""

from collections.abc import Sequence

from atsp_viz.algorithms.algebraic import determinants_log2, events
from atsp_viz.algorithms.algebraic.matrix import RandomMatrix
from atsp_viz.graph import Digraph
from atsp_viz.prose import count, listing, magnitude, whole
from atsp_viz.scenes import marks
from atsp_viz.scenes.drawing import cycle_mark, show_cycles
from atsp_viz.scenes.panels import (
    Gauge,
    Line,
    Row,
    arc_ids,
    code_panel,
    digraph_panel,
    table_panel,
    vertex_id,
    vertex_ids,
)
from atsp_viz.scenes.recording import Recording, closing_step, count_against, run_rows
from atsp_viz.scenes.storyboard import Json, Step, Storyboard
from atsp_viz.scenes.words import cycle_text, cycles_text

_MOST_WITH_DIGITS = 8
_MOST_SHOWN = 16
_LEGEND = [
    (marks.CANDIDATE, "arc"),
    (marks.CHOSEN, "its entry is not 0"),
    (marks.REMOVED, "zero column"),
    (marks.hue(1), "subtour"),
    (marks.TOUR, "tour"),
]
_CODE = [
    Line("draw", 0, "draw a random value and a random bit for each arc and each vertex"),
    Line("cancel", 1, "a determinant has a term for each cycle cover, and z + z = 0 in this field"),
    Line("each", 0, "for each way x to give each vertex a bit:"),
    Line("skip", 1, "a column of M(x) is zero: skip"),
    Line("add", 1, "else add det M(x) to the sum"),
    Line("yes", 0, "sum ≠ 0: there is a tour"),
    Line("no", 0, "sum = 0: almost surely none"),
]
_GAUGES = [
    Gauge("sum", "sum"),
    Gauge(
        "computed",
        "determinants, against the mean ∏(2−2^{−dᵢ})",
        "bar",
        "One run may exceed the mean over all seeds",
    ),
    Gauge("done", "assignments dealt with, of 2^{n}", "bar"),
]


def algebraic_scene(recording: Recording) -> Storyboard:
    scene = _Scene(recording.graph)
    for event in recording.events:
        scene.add(event)
    summary = (
        f"It took {count(scene.computed, 'determinant')} in place of {magnitude(recording.graph.n)}. "
        "The test itself never built a tour."
    )
    closing_step(scene.board, recording, summary)
    scene.board.rows = scene.rows()
    return scene.board


def _hex(value: int) -> str:
    return f"{value:08x}" if value else "0"


class _Scene:
    def __init__(self, graph: Digraph) -> None:
        self.graph, self.expected = graph, determinants_log2(graph)
        self.computed = self._done = 0
        self._shown = min(graph.n, _MOST_SHOWN)
        self._log: list[Row] = []
        self._matrix: RandomMatrix | None = None
        self.board = Storyboard("Algebraic test", legend=_LEGEND, stop_name="stage")
        say = (
            "This test decides whether a tour exists without looking for one. "
            "It adds up determinants in which everything but tours cancels."
        )
        self._count(self.board.step("Start", say), 0)

    def rows(self) -> list[Json]:
        room = 4 if self.graph.n <= _MOST_WITH_DIGITS else 2
        names = [name[:room] for name in self.graph.names[: self._shown]]
        part = (
            "first digits"
            if self.graph.n <= _MOST_WITH_DIGITS
            else "● is not 0"
            if self.graph.n == self._shown
            else "top left corner"
        )
        cells = [Row(f"k{at}", [name, *["·"] * self._shown]) for at, name in enumerate(names)]
        matrix = table_panel(
            "matrix", f"M(x), from column to row ({part})", ["", *names], cells, compact=True
        )
        log = table_panel(
            "log",
            "The sum",
            ["x", "det M(x)", "running sum"],
            self._log,
            empty="Values are 32-bit numbers, and adding is exclusive or.",
        )
        graph = digraph_panel(self.graph, "The graph, with each vertex’s bit x")
        return run_rows(graph, matrix, code=code_panel("Algebraic test", _CODE), below=log, gauges=_GAUGES)

    def add(self, event: object) -> None:
        match event:
            case events.ValuesDrawn():
                self._matrix = event.matrix
                say = (
                    f"With seed {event.seed}, each arc j→k gets a random value for column j, row k, "
                    "and for column j’s diagonal. "
                    "The bits x, compared with random bits, switch these entries on and off."
                )
                step = self.board.step("Draw", say)
                step.light("draw")
                cells = self._cells(
                    [(tail, head) for tail, head, _ in self.graph.arcs] + [(v, v) for v in range(self._shown)]
                )
                step.show("label", "●", cells)
            case events.CoverExplained():
                self._explain(event)
            case events.AssignmentsSkipped():
                self._skip(event)
            case events.DeterminantAdded():
                self._add(event)
            case events.SumFinished():
                say = (
                    f"The sum is {_hex(event.total)}, not 0. Only a tour can leave something, "
                    "so this yes is certain."
                )
                if not event.total:
                    say = (
                        "The sum is 0. The terms of real tours could cancel by bad luck, "
                        f"but with a chance below {event.error_bound:.1e}."
                    )
                step = self.board.step("Sum", say, stop=True)
                step.light("yes" if event.total else "no")

    def _cells(self, arcs: Sequence[tuple[int, int]]) -> list[str]:
        return [f"k{row}.{column + 1}" for column, row in arcs if max(column, row) < self._shown]

    def _explain(self, event: events.CoverExplained) -> None:
        graph, cycles = self.graph, event.cycles
        say = (
            f"In the cover {cycles_text(graph, cycles)}, "
            f"a cycle that avoids {graph.names[0]} can be read off the diagonal or off its arcs. "
            f"So the term {_hex(event.term)} comes {whole(event.copies)} times, and cancels."
        )
        if event.copies == 1:
            say = (
                f"The tour {cycle_text(graph, cycles[0])} has only the cycle through "
                f"{graph.names[0]}, whose two readings use different values. "
                f"Its term {_hex(event.term)} stays."
            )
        step = self.board.step("Why it works", say)
        step.light("cancel")
        show_cycles(step, cycles)
        step.show("label", "●", self._cells(event.arcs))
        for index, cycle in enumerate(cycles):
            cells = self._cells([arc for arc in event.arcs if arc[0] in cycle])
            step.show("mark", cycle_mark(cycles, index), cells)

    def _assignment(self, lead: str, say: str, bits: Sequence[int | None], *cells: str) -> Step:
        step = self.board.step(lead, say, stop=not self._log)
        for bit in (0, 1):
            step.show("tag", str(bit), vertex_ids(vertex for vertex, own in enumerate(bits) if own == bit))
        word = "".join("∗" if bit is None else str(bit) for bit in bits)
        self._log.append(
            Row(f"x{step.index}", [word if len(word) <= 40 else f"…{word[-39:]}", *cells], step.index)
        )
        step.keep("current", self._log[-1].id, "log")
        return step

    def _skip(self, event: events.AssignmentsSkipped) -> None:
        graph, column = self.graph, event.column
        involved = listing(graph.names[vertex] for vertex in (column, *graph.successors[column]))
        what = (
            "this assignment is"
            if event.skipped == 1
            else f"the {whole(event.skipped)} assignments with these bits are"
        )
        say = (
            f"The bits of {involved} switch off all of column {graph.names[column]}. "
            f"The determinant would be 0, so {what} skipped."
        )
        step = self._assignment("Skip", say, event.bits, f"0 ({whole(event.skipped)} skipped)", "")
        step.light("each", "skip")
        cells = self._cells([(column, row) for row in range(self._shown)])
        step.show(
            "mark",
            marks.REMOVED,
            [*cells, vertex_id(column), *arc_ids((column, head) for head in graph.successors[column])],
        )
        step.show("label", "0", cells)
        self._done += event.skipped
        self._count(step)

    def _add(self, event: events.DeterminantAdded) -> None:
        assert self._matrix is not None
        change = (
            f"which makes the sum {_hex(event.total)}"
            if event.determinant
            else "which leaves the sum as it is"
        )
        say = f"No column is zero, so we compute the determinant. It is {_hex(event.determinant)}, {change}."
        step = self._assignment(
            f"Determinant {event.number}", say, event.bits, _hex(event.determinant), _hex(event.total)
        )
        step.light("each", "add")
        values = self._matrix.at([event.bits])[0][: self._shown, : self._shown]
        entries = [(int(column), int(row)) for row, column in zip(*values.nonzero(), strict=True)]
        step.show("mark", marks.CHOSEN, arc_ids(arc for arc in entries if arc[0] != arc[1]))
        if self.graph.n > _MOST_WITH_DIGITS:
            step.show("label", "●", self._cells(entries))
        else:
            for column, row in entries:
                step.show("label", _hex(int(values[row, column]))[:4], self._cells([(column, row)]))
        self.computed, self._done = event.number, self._done + 1
        self._count(step, event.total)

    def _count(self, step: Step, total: int | None = None) -> None:
        if total is not None:
            step.keep("label", _hex(total), "sum")
        count_against(step, "computed", self.computed, self.expected, sign="/")
        count_against(step, "done", self._done, self.graph.n, sign="of")
