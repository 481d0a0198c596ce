"""Build the new instance, show a solution there, and map it back."""

from itertools import pairwise

from atsp_viz.graph import Digraph, Pair, Tour
from atsp_viz.graph.contracted import ContractedGraph
from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.graph.paths import Paths
from atsp_viz.prose import count
from atsp_viz.reductions import REDUCTIONS, Reduction
from atsp_viz.scenes import marks
from atsp_viz.scenes.morph import MORPH_MS, gather, part
from atsp_viz.scenes.panels import arc_id, arc_ids, vertex_id, vertex_ids
from atsp_viz.scenes.recording import solution_of
from atsp_viz.scenes.reductions import stage
from atsp_viz.scenes.reductions.stage import COPY, image_ids, link_ids
from atsp_viz.scenes.split_layout import split_places
from atsp_viz.scenes.storyboard import Step, Storyboard
from atsp_viz.scenes.words import arcs_text, cycle_text

_MOST_ONE_BY_ONE = 12
_FORCED_MEANS = {
    "bfm-tsp": "forced matching M",
    "tsp": "forced matching M",
    "degree-3": "in every tour",
    "two-two": "in every tour",
}


def reduction_scene(graph: Digraph, name: str) -> Storyboard:
    """Raises InputError if the graph is not in the class that the reduction starts from."""
    outcome = solution_of(graph)
    board = mapping_scene(graph, name, outcome.tour, is_optimal=outcome.status == "optimal")
    if outcome.status == "no-tour":
        say = f"{outcome.reason} The new instance has no solution either, as each would map back to a tour."
        board.step("No tour", say, stop=True)
    elif outcome.tour is None:
        board.step("Stopped", "No tour was found in the time allowed, so there is none to map.", stop=True)
    return board


def mapping_scene(graph: Digraph, name: str, tour: Tour | None, *, is_optimal: bool = False) -> Storyboard:
    reduction = REDUCTIONS[name](graph)
    board = built(reduction, name)
    stage.link_counterparts(board, reduction, split=name != "two-two")
    if tour:
        board.legend = [*board.legend, (marks.FOUND, "being mapped")]
        _solve(board, reduction, name, tour, is_optimal=is_optimal)
        _map_back(board, reduction, name, tour)
    return board


def built(reduction: Reduction, name: str) -> Storyboard:
    """The steps up to the finished new instance."""
    graph, title = reduction.source, stage.TITLES[name]
    right = stage.copy_panel(graph, title) if name == "two-two" else stage.split_panel(reduction, title)
    legend = [(marks.CANDIDATE, "arc or edge"), (marks.FORCED, _FORCED_MEANS[name]), (marks.TOUR, "tour")]
    board = Storyboard(title, stage.beside(graph, right), legend, "stage", tween=MORPH_MS, pace=2400)
    builders = {
        "bfm-tsp": _build_bfm,
        "tsp": _build_tsp,
        "degree-3": _build_degree_three,
        "two-two": _contract,
    }
    builders[name](board, reduction)
    return board


def _split(board: Storyboard, reduction: Reduction, opening: str) -> None:
    graph, nodes = reduction.source, stage.split_nodes(reduction)
    step = board.step("Start", f"{opening} On the right is a copy of G to work on.")
    step.set("arrow", True, image_ids(reduction.image))
    step.set("mark", marks.HIDDEN, link_ids(range(graph.n)))
    for copies, centre in zip(reduction.parts, split_places(graph)[0], strict=True):
        gather(step, [nodes[copy] for copy in reversed(copies)], centre)
    name = graph.names[0]
    say = (
        f"Each vertex splits in two. {name}-in keeps the arcs that enter {name}, "
        f"and {name}-out those that leave it."
    )
    part(board.step("Split", say), nodes)


def _build_bfm(board: Storyboard, reduction: Reduction) -> None:
    graph, target = reduction.source, reduction.target
    _split(
        board,
        reduction,
        "Many fast algorithms need undirected graphs. Lemma 2.1 gets rid of the arrows, and loses nothing.",
    )
    say = (
        "An edge of weight 0 joins the two copies of each vertex. These edges are the matching M, "
        "and a solution "
        "is forced to use them all: whoever enters a vertex must leave it."
    )
    board.step("Match", say).set("mark", marks.FORCED, link_ids(range(graph.n)))
    say = (
        "A cycle through all of M goes in, out, in, out, so it cannot run against an arc. The arrows can go. "
        f"This is BFM-TSP (bipartite, forced matching) on {target.n} vertices."
    )
    board.step("Undirect", say).set("arrow", False, image_ids(reduction.image))


def _build_tsp(board: Storyboard, reduction: Reduction) -> None:
    vertices, name = range(reduction.source.n), reduction.source.names[0]
    middles = vertex_ids((copies[1] for copies in reduction.parts), COPY)
    say = (
        "This is Ĝ from Lemma 2.1. An ordinary TSP solver cannot be told to use the edges of M, "
        "so Lemma 2.2 makes the graph insist."
    )
    step = board.step("Start", say)
    step.set("mark", marks.HIDDEN, middles + link_ids(vertices, halves=True))
    step.set("mark", marks.FORCED, link_ids(vertices))
    step = board.step("Subdivide", "Put a new vertex in the middle of each edge of M. Both halves weigh 0.")
    step.set("mark", marks.HIDDEN, link_ids(vertices))
    step.set("mark", marks.FORCED, link_ids(vertices, halves=True))
    step.set("mark", marks.CANDIDATE, middles)
    step.show("mark", marks.FOUND, middles)
    say = (
        f"{name}-mid has only two edges, so a cycle that visits it uses both. "
        "The same goes for every middle, "
        f"and nothing needs forcing: this is plain TSP on {reduction.target.n} vertices."
    )
    board.step("Release", say).set("mark", marks.CANDIDATE, link_ids(vertices, halves=True))


def _build_degree_three(board: Storyboard, reduction: Reduction) -> None:
    _split(
        board,
        reduction,
        "In a (2,2)-graph up to four arcs meet at a vertex. Lemma 2.10 brings that down to three.",
    )
    say = (
        "An arc of weight 0 leads from each in-copy to its out-copy. It is the only way on, "
        "so every tour uses it. "
        "Each copy has that arc and at most two others: total degree 3."
    )
    board.step("Link", say).set("mark", marks.FORCED, link_ids(range(reduction.source.n)))


def _contract(board: Storyboard, reduction: Reduction) -> None:
    graph = reduction.source
    rest, paths = ContractedGraph(graph), Paths.uncontracted(graph)
    board.step(
        "Start",
        "With total degree 3, every vertex has only one way in or only one way out. "
        "Every tour uses those arcs, so Lemma 2.10 contracts them.",
    )
    for tail, head in reduction.paid:
        arc, closing = (tail, head), rest.closing_arc((tail, head))
        dropped = [*rest.rivals(arc), *([closing] if closing else [])]
        is_only_exit = not any(rival[0] == tail for rival in rest.rivals(arc))
        only = f"out of {paths.name(tail)}" if is_only_exit else f"into {paths.name(head)}"
        also = f" That rules out {arcs_text(graph, dropped)}." if dropped else ""
        step = board.step("Forced", f"{graph.arc_name(*arc)} is the only way {only}.{also}")
        step.set("mark", marks.FORCED, [arc_id(arc), *image_ids([arc])])
        step.set("mark", marks.FADED, arc_ids(dropped))
        step.show("mark", marks.REMOVED, arc_ids(dropped) + image_ids(dropped))
        rest.contract(arc)
        paths = paths.joined(*arc)
        host = vertex_id(paths.host(tail), COPY)
        step = board.step(
            "Contract",
            f"Its ends become the vertex {paths.name(tail)}. "
            f"The weight paid so far is {graph.weight_text(rest.cost)}.",
        )
        step.set("mark", marks.HIDDEN, image_ids([arc, *dropped]))
        step.set("into", host, vertex_id(head, COPY))
        step.set("label", paths.name(tail), host)
    if any(reduction.members):
        board.step(
            "Built",
            f"{graph.n} vertices have become {reduction.target.n}, "
            "each with at most two arcs in and two out.",
        )
    else:
        board.step(
            "Stuck",
            "Some vertex now has no way in or no way out, so any instance without a tour is equivalent.",
        )


def _on_target(reduction: Reduction, arcs: list[Pair]) -> list[str]:
    return image_ids(arc for arc in arcs if arc in reduction.image)


def _solve(board: Storyboard, reduction: Reduction, name: str, tour: Tour, *, is_optimal: bool) -> None:
    target, cycle = reduction.target, reduction.forward(tour)
    weight = target.weight_text(reduction.as_digraph().tour_cost(cycle))
    what = {"bfm-tsp": "Hamiltonian cycle that contains M", "tsp": "Hamiltonian cycle"}.get(name, "tour")
    quality = "a lightest" if is_optimal else "this"
    step = board.step(
        "Solve",
        f"In the new instance, {quality} {what} visits all {target.n} vertices and weighs {weight}.",
        stop=True,
    )
    step.set("mark", marks.TOUR, _on_target(reduction, cycle_arcs(tour)))
    if name == "tsp":
        step.set("mark", marks.TOUR, link_ids(tour, halves=True))


def _map_back(board: Storyboard, reduction: Reduction, name: str, tour: Tour) -> None:
    graph, names = reduction.source, reduction.target.names
    arcs = [arc for arc in cycle_arcs(tour) if arc in reduction.image]
    for index, arc in enumerate(arcs if len(arcs) <= _MOST_ONE_BY_ONE else arcs[:3]):
        one, other = reduction.image[arc]
        say = f"The step from {names[one]} to {names[other]} is the arc {graph.arc_name(*arc)} of G."
        step = board.step("Map back", f"{say} {_passing(reduction, name, arc[1])}", stop=index == 0)
        step.set("mark", marks.TOUR, arc_id(arc))
        step.show("mark", marks.FOUND, [arc_id(arc), *image_ids([arc])])
    cost = graph.tour_cost(tour)
    same = "The weights are equal, so solving one instance solves the other."
    paid = (
        f"That is {graph.weight_text(cost - reduction.offset)} there, and "
        f"{graph.weight_text(reduction.offset)} for the {count(len(reduction.paid), 'contracted arc')}."
    )
    say = (
        f"In G this is the tour {cycle_text(graph, tour)}, of weight {graph.weight_text(cost)}. "
        f"{paid if reduction.paid else same}"
    )
    _mark_tour(board.step("Done", say, stop=True), tour)


def _passing(reduction: Reduction, name: str, vertex: int) -> str:
    graph = reduction.source
    if name != "two-two":
        return f"The copies of {graph.names[vertex]} that follow are a single visit."
    path = reduction.members[reduction.parts[vertex][0]]
    lead = "Then come the contracted arcs" if path[2:] else "Then comes the contracted arc"
    return f"{lead} {arcs_text(graph, pairwise(path))}." if path[1:] else ""


def _mark_tour(step: Step, tour: Tour) -> None:
    step.set("mark", marks.TOUR, arc_ids(cycle_arcs(tour)) + vertex_ids(tour))
