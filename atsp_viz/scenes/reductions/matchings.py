"""Two lessons on Ĝ: its matchings are G's cycle covers, and without M forced it can cheat."""

from itertools import islice

from atsp_viz.algorithms.cycle_covers import covers
from atsp_viz.algorithms.run import Run
from atsp_viz.errors import InputError
from atsp_viz.graph import Digraph, Pair
from atsp_viz.graph.digraph import cycle_arcs, cycles_of
from atsp_viz.graph.selection import judge
from atsp_viz.prose import count, listing
from atsp_viz.reductions.splitting import to_bfm_tsp
from atsp_viz.scenes import marks
from atsp_viz.scenes.drawing import cycle_mark
from atsp_viz.scenes.panels import Row, arc_ids, table_panel, vertex_ids
from atsp_viz.scenes.recording import solution_of
from atsp_viz.scenes.reductions import stage
from atsp_viz.scenes.reductions.stage import image_ids, link_ids
from atsp_viz.scenes.storyboard import Storyboard
from atsp_viz.scenes.words import cycle_text, cycles_text

_MOST_COVERS = 300


def covers_scene(graph: Digraph) -> Storyboard:
    reduction = to_bfm_tsp(graph)
    legend = [(marks.FORCED, "matching M"), (marks.hue(0), "a colour for each cycle"), (marks.TOUR, "tour")]
    board = Storyboard("Cycle covers as matchings", legend=legend, stop_name="tour")
    start = board.step(
        "Start",
        "A cycle cover gives each vertex one successor and one predecessor. "
        "In Ĝ − M, the interface graph, that is one edge at every copy: "
        "a perfect matching. Step through them, or click a row.",
    )
    start.set("mark", marks.FORCED, link_ids(range(graph.n)))
    rows, tours = [], 0
    listed = [tuple(successor) for successor, _ in islice(covers(graph, Run()), _MOST_COVERS + 1)]
    for number, successor in enumerate(listed[:_MOST_COVERS], 1):
        cycles, weight = (
            cycles_of(successor),
            graph.weight_text(sum(graph.costs[arc] for arc in enumerate(successor))),
        )
        is_tour = len(cycles) == 1
        tours += is_tour
        say = (
            f"With M this matching closes into {len(cycles)} separate cycles, so it is no tour: "
            f"{cycles_text(graph, cycles)}."
        )
        if is_tour:
            say = (
                "With M this matching closes into one cycle, so it is a tour: "
                f"{cycle_text(graph, cycles[0])}, of weight {weight}."
            )
        step = board.step(f"Cover {number}", say, base=start, stop=is_tour)
        for index, cycle in enumerate(cycles):
            arcs = cycle_arcs(cycle)
            step.show("mark", cycle_mark(cycles, index), arc_ids(arcs) + image_ids(arcs) + vertex_ids(cycle))
        step.show("current", f"r{number}", "covers")
        start.set("mark", marks.TOUR, [f"r{number}"] * is_tour)
        rows.append(
            Row(f"r{number}", [str(number), "one tour" if is_tour else f"{len(cycles)} cycles", weight])
        )
        board.jumps[f"r{number}"] = step.index
    closing = f"{tours or 'none'} {'close' if tours > 1 else 'closes'}"
    say = (
        f"Ĝ − M has {count(len(rows), 'perfect matching')}, one for each cycle cover of G, "
        f"and {closing} into a tour."
    )
    if len(listed) > _MOST_COVERS:
        board.notice = f"Only the first {_MOST_COVERS} covers are shown."
        say = f"Of the first {_MOST_COVERS} matchings, {closing} into a tour. There are more."
    board.step("Done", say, base=start)
    table = table_panel(
        "covers",
        "Perfect matchings of Ĝ − M",
        ["cover", "closes into", "weight"],
        rows,
        empty="There are none.",
    )
    board.rows = stage.beside(graph, stage.split_panel(reduction, stage.TITLES["bfm-tsp"]), table)
    stage.link_counterparts(board, reduction, split=True)
    return board


def why_forced_scene(graph: Digraph) -> Storyboard:
    """Raises InputError if forcing M makes no difference on this graph."""
    reduction = to_bfm_tsp(graph)
    honest, free = solution_of(graph), solution_of(reduction.as_digraph())
    if honest.status == "stopped" or free.status == "stopped":
        raise InputError("This graph is too large to find the lightest cycle of Ĝ in a few seconds.")
    if free.tour is None or free.cost is None or free.cost == honest.cost:
        raise InputError("On this graph no Hamiltonian cycle of Ĝ gains anything by skipping an edge of M.")
    edges = {frozenset(edge) for edge in cycle_arcs(free.tour)}
    arcs: list[Pair] = [arc for arc, edge in reduction.image.items() if frozenset(edge) in edges]
    skipped = [vertex for vertex, edge in enumerate(reduction.forced) if frozenset(edge) not in edges]
    legend = [
        (marks.FORCED, "matching M"),
        (marks.TOUR, "tour"),
        (marks.OTHER, "the cheaper cycle"),
        (marks.REMOVED, "skipped"),
    ]
    board = Storyboard(
        "Why M is forced", stage.beside(graph, stage.split_panel(reduction, "Ĝ")), legend, pace=3000
    )
    start = board.step(
        "Start", "Ĝ is undirected. Could we hand it to a TSP solver and forget about forcing the matching M?"
    )
    start.set("mark", marks.FORCED, link_ids(range(graph.n)))
    if honest.tour and honest.cost is not None:
        step = board.step(
            "With M",
            f"The lightest cycle through all of M weighs {graph.weight_text(honest.cost)}. "
            "It is the optimal tour of G.",
        )
        step.show("mark", marks.TOUR, arc_ids(cycle_arcs(honest.tour)) + image_ids(cycle_arcs(honest.tour)))
    else:
        board.step("With M", "G has no tour, and Ĝ has no Hamiltonian cycle through all of M.")
    names = listing(graph.names[vertex] for vertex in skipped)
    say = (
        f"This cycle visits every vertex of Ĝ and weighs {graph.weight_text(free.cost)}, "
        f"but it skips the edge of M at {names}."
    )
    step = board.step("Without", say)
    step.set("mark", marks.OTHER, image_ids(arcs) + link_ids(range(graph.n)))
    step.set("mark", marks.REMOVED, link_ids(skipped))
    step = board.step(
        "Map back", f"In G those edges are {count(len(arcs), 'arc')}, and no tour: {judge(graph, arcs).text}"
    )
    step.set("mark", marks.OTHER, arc_ids(arcs))
    step.set("mark", marks.REMOVED, vertex_ids(skipped))
    board.step(
        "So",
        "A cycle that skips an edge of M turns round there and runs against the arcs. "
        "M must be forced, or subdivided as in Lemma 2.2.",
    )
    stage.link_counterparts(board, reduction, split=True)
    return board
