"""G beside its interface graph: to explore by pointing, and with the partition traced part by part."""

from atsp_viz.graph import Digraph
from atsp_viz.graph.switching import (
    Switching,
    arc_between,
    in_interface,
    is_out,
    out_interface,
    vertex_of,
)
from atsp_viz.prose import count
from atsp_viz.scenes import marks
from atsp_viz.scenes.panels import Row, arc_id, arc_ids, interface_id, table_panel, vertex_id
from atsp_viz.scenes.storyboard import Json, Storyboard
from atsp_viz.scenes.structure.parts import Partition, ends_of, kind_of, parity_of, part_id, stage
from atsp_viz.scenes.words import arcs_text, interface_text

_MOST_ARCS_ONE_BY_ONE = 80


def exploring_scene(graph: Digraph) -> Storyboard:
    partition = Partition(graph)
    board = Storyboard("Switching walks and circuits", stage(graph, _table(partition)))
    say = (
        f"{_tally(partition.parts)} Point at a vertex, an interface, an arc or a row to see its counterparts."
    )
    step = board.step(
        "Explore", f"An interface is all the arcs out of one vertex, or all the arcs into it. {say}"
    )
    for index, part in enumerate(partition.parts):
        step.set("mark", marks.hue(index), [part_id(index), *arc_ids(part.arcs)])
    _add_probes(board, partition)
    return board


def tracing_scene(graph: Digraph) -> Storyboard:
    partition = Partition(graph)
    legend = [(marks.CANDIDATE, "not traced yet"), (marks.FOUND, "the interface reached")]
    board = Storyboard("Tracing the partition", legend=legend, stop_name="walk")
    board.step(
        "Start",
        "Start at an interface that does not have exactly two arcs, and follow one of its arcs. "
        "At an interface with two arcs there is only one way on. Stop at any other.",
    )
    finished = []
    for index, part in enumerate(partition.parts):
        lead, arcs = f"{kind_of(part).capitalize()} {index + 1}", part.arcs
        one_by_one = range(len(part)) if graph.m <= _MOST_ARCS_ONE_BY_ONE else ()
        for at in one_by_one:
            step = board.step(lead, _tracing(partition, part, at), stop=at == 0)
            step.set("mark", marks.hue(index), arc_id(arcs[at]))
            step.show("mark", marks.FOUND, interface_id(part.interfaces[at + 1]))
        if not one_by_one:
            step = board.step(lead, partition.description(part), stop=True)
        step.set("mark", marks.hue(index), [part_id(index), *arc_ids(arcs)])
        step.show("current", part_id(index), "parts")
        board.jumps[part_id(index)] = step.index
        finished.append(step.index)
    board.step(
        "Done", f"Every arc was traced exactly once, in linear time (Lemma 3.2). {_tally(partition.parts)}"
    )
    board.rows = stage(graph, _table(partition, finished))
    return board


def _tally(parts: list[Switching]) -> str:
    circuits = sum(part.is_circuit for part in parts)
    return (
        f"The arcs fall into {count(len(parts) - circuits, 'switching walk')} and "
        f"{count(circuits, 'circuit')}."
    )


def _table(partition: Partition, since: list[int] | None = None) -> Json:
    rows = [
        Row(
            part_id(index),
            [
                kind_of(part),
                f"{len(part)} {parity_of(part)}",
                ends_of(partition.graph, part),
                f"({partition.rule(part)})",
            ],
            since[index] if since else None,
        )
        for index, part in enumerate(partition.parts)
    ]
    headers = ["kind", "length", "ends", "rule"]
    return table_panel(
        "parts", "Switching walks and circuits", headers, rows, swatches=True, empty="None yet."
    )


def _tracing(partition: Partition, part: Switching, at: int) -> str:
    graph, (here, there) = partition.graph, part.interfaces[at : at + 2]
    start, reached = interface_text(graph, here), interface_text(graph, there)
    move = f"{graph.arc_name(*part.arcs[at])} to {reached}"
    if at:
        say = f"{start} has two arcs, so go on along the other one, {move}."
    elif part.is_circuit:
        say = f"The arcs left over all lie between interfaces of size 2. From {start}, follow {move}."
    else:
        say = f"{start} has {count(partition.sizes[here], 'arc')}, so a walk starts here. Follow {move}."
    if at + 1 < len(part):
        return say
    if part.is_circuit:
        return f"{say} That is where we began: a circuit of length {len(part)}."
    return (
        f"{say} That has {count(partition.sizes[there], 'arc')}, so the walk ends, with length {len(part)}."
    )


def _add_probes(board: Storyboard, partition: Partition) -> None:
    graph, neighbours, names = partition.graph, partition.neighbours, partition.graph.names
    for vertex, name in enumerate(names):
        leaving, entering = out_interface(vertex), in_interface(vertex)
        say = (
            f"The vertex {name} has two interfaces: {name}-out, "
            f"with the {count(len(neighbours[leaving]), 'arc')} "
            f"leaving it, and {name}-in, with the {count(len(neighbours[entering]), 'arc')} entering it."
        )
        board.probe(vertex_id(vertex), say, [interface_id(leaving), interface_id(entering)])
    for interface, others in enumerate(neighbours):
        arcs, vertex = [arc_between(interface, other) for other in others], vertex_of(interface)
        use = (
            "A tour uses exactly one of them."
            if arcs[1:]
            else "Every tour uses it."
            if arcs
            else "So no tour exists."
        )
        say = (
            f"The interface {interface_text(graph, interface)} holds the arcs that "
            f"{'leave' if is_out(interface) else 'enter'} {names[vertex]}: "
            f"{arcs_text(graph, arcs) or 'none'}. {use}"
        )
        board.probe(interface_id(interface), say, [vertex_id(vertex), *arc_ids(arcs)])
    for index, part in enumerate(partition.parts):
        board.probe(part_id(index), partition.description(part), arc_ids(part.arcs))
        for tail, head in part.arcs:
            say = (
                f"The arc {graph.arc_name(tail, head)} of G is the edge between {names[tail]}-out and "
                f"{names[head]}-in. It lies on a switching {kind_of(part)} of length {len(part)}."
            )
            ends = [interface_id(out_interface(tail)), interface_id(in_interface(head))]
            board.probe(arc_id((tail, head)), say, [part_id(index), *ends])
