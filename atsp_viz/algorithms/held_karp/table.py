"""Fill the table layer by layer, close the tour and trace it back. Ties go to the lowest vertex."""

from math import comb

import numpy as np

from atsp_viz.algorithms.held_karp import events
from atsp_viz.algorithms.held_karp.events import Option
from atsp_viz.algorithms.held_karp.layers import Block, Extender, block_number, size_of
from atsp_viz.algorithms.limits import check_memory
from atsp_viz.algorithms.run import Run
from atsp_viz.graph import Digraph


class Table:
    """The cost of the cheapest path from vertex 0 through each set to each last vertex."""

    def __init__(self, graph: Digraph, run: Run) -> None:
        self.graph, self.run = graph, run
        self.extender = Extender(graph)
        self.layers = [self.extender.first_layer()]  # layers[k] has the sets of k + 1 vertices
        self.size = 0

    def add_layer(self) -> list[Block]:
        layer = self.extender.next_layer(self.layers[-1], self._check_limits)
        self.layers.append(layer)
        self.size += sum(map(size_of, layer))
        return layer

    def options(self, visited: int, head: int) -> tuple[Option, ...]:
        """The ways to go on to `head` from a path through `visited`, which some path does pass through."""
        layer, wanted = self.layers[visited.bit_count() - 1], self.extender.pack(visited)
        block = layer[block_number(wanted[None, :], len(layer))[0] if len(layer) > 1 else 0]
        states = block.row == np.argmax((block.sets == wanted).all(axis=1))
        costs = self.graph.costs
        options = (
            Option(last, cost + costs[last, head])
            for last, cost in zip(block.last[states].tolist(), block.cost[states].tolist(), strict=True)
            if (last, head) in costs
        )
        return tuple(sorted(options, key=lambda option: (option.cost, option.previous)))

    def _check_limits(self, growing: int) -> None:
        self.run.tick()
        check_memory(self.size + growing, "the table")


def solve(graph: Digraph, run: Run) -> None:
    run.stats.update(states=0, layers=0)
    if graph.n < 2:
        return
    table, total = Table(graph, run), 0
    for size in range(2, graph.n + 1):
        layer = table.add_layer()
        states = sum(len(block.last) for block in layer)
        total += states
        run.stats.update(states=total, layers=size - 1)
        if run.recording:
            _report_states(table, layer, run)
            run.record(events.LayerFilled(size, states, (size - 1) * comb(graph.n - 1, size - 1)))
        if not states:
            return
    closings = table.options((1 << graph.n) - 1, 0)
    if run.recording:
        run.record(events.TourClosed(closings))
    if closings:
        _trace_back(table, closings[0], run)


def _trace_back(table: Table, closing: Option, run: Run) -> None:
    visited, last = (1 << table.graph.n) - 1, closing.previous
    backwards = []
    while last:
        run.tick()
        backwards.append(last)
        best = table.options(visited ^ 1 << last, last)[0]
        if run.recording:
            run.record(events.TracedBack(visited, last, best.cost, tuple(reversed(backwards))))
        visited, last = visited ^ 1 << last, best.previous
    run.offer(closing.cost, (0, *reversed(backwards)))


def _report_states(table: Table, layer: list[Block], run: Run) -> None:
    for block in layer:
        for state in np.lexsort((block.last, block.row)):
            if not run.recording:
                return
            run.tick()
            visited = int.from_bytes(block.sets[block.row[state]].astype("<u8").tobytes(), "little")
            last = int(block.last[state])
            options = table.options(visited ^ 1 << last, last)
            run.record(events.StateFilled(visited, last, int(block.cost[state]), options))
