"""Rules (a)–(g) of Algorithm 1, and the search that applies them. Ties go to the lowest vertex."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from atsp_viz.algorithms.branching import events, spanning_tree
from atsp_viz.algorithms.branching.events import BranchingRule
from atsp_viz.algorithms.run import Run
from atsp_viz.graph import Digraph, Pair
from atsp_viz.graph.contracted import ContractedGraph, Measure
from atsp_viz.graph.digraph import cycles_of
from atsp_viz.graph.switching import Switching, arc_between, circuits_among, follow, is_out

Found = tuple[int, list[int]] | None  # a tour's cost, and each vertex's successor on it


@dataclass
class Choice:
    """Every tour uses exactly one of `arcs`, or (for rules e and f) the half of `switching` it lies in."""

    rule: BranchingRule
    interface: int
    switching: Switching | None
    arcs: list[Pair]
    checkpoint: int = 0
    tried: int = 0


def solve(graph: Digraph, run: Run) -> None:
    for _ in search(graph, run):
        run.tick()


def search(original: Digraph, run: Run) -> Iterator[None]:
    """Depth-first search on its own stack. It yields after each node, so that branch+ can interleave it."""
    run.stats.update(leaves=0, branchings=0)
    if original.n < 2:
        return
    graph = ContractedGraph(original)
    open_choices: list[Choice] = []
    leaves = branchings = 0
    while True:
        verdict = apply_rules(graph, run)
        if isinstance(verdict, Choice):
            run.stats["branchings"] = branchings = branchings + 1
            verdict.checkpoint = graph.checkpoint()
            open_choices.append(verdict)
            if run.recording:
                _report_choice(graph, verdict, run)
        else:
            run.stats["leaves"] = leaves = leaves + 1
            _close_leaf(verdict, run)
            while open_choices and open_choices[-1].tried == len(open_choices[-1].arcs):
                open_choices.pop()
            if not open_choices:
                return
        yield
        choice = open_choices[-1]
        graph.undo_to(choice.checkpoint)
        if run.recording:
            run.record(events.BranchTried(len(open_choices) - 1, choice.tried))
        force(graph, choice.arcs[choice.tried], run)
        choice.tried += 1


def follow_choices(original: Digraph, arcs: Iterable[Pair], run: Run) -> Choice | None:
    """Go down one path of the search, taking at each branching the next of `arcs` that it offers.

    Returns the choice at which they run out, or None at a leaf.
    """
    graph, remaining, depth = ContractedGraph(original), iter(arcs), 0
    while isinstance(verdict := apply_rules(graph, run), Choice):
        verdict.checkpoint = graph.checkpoint()
        _report_choice(graph, verdict, run)
        arc = next(filter(verdict.arcs.__contains__, remaining), None)
        if arc is None:
            return verdict
        run.record(events.BranchTried(depth, verdict.arcs.index(arc)))
        force(graph, arc, run)
        depth += 1
    _close_leaf(verdict, run)
    return None


def apply_rules(graph: ContractedGraph, run: Run) -> Choice | Found:
    """Apply the first rule that fits, again and again, until one ends the branch or has to choose."""
    even_walk = reduce(graph, run)
    if graph.n == 2:
        return rule_a_close_tour(graph, run)
    if graph.small:
        rule_b_give_up(graph, run)
        return None
    if even_walk:
        return rule_e_branch_on_even_walk(even_walk)
    wide = [i for i in graph.interfaces if len(graph.neighbours[i]) > 2 and is_out(i)]
    if not wide:
        return rule_f_solve_two_two(graph, run)
    return rule_g_branch_on_interface(graph, min(wide))


def reduce(graph: ContractedGraph, run: Run) -> Switching | None:
    """Apply rules (c) and (d) until (a) or (b) fits or neither does. Returns a walk for rule (e), if any."""
    neighbours, small = graph.neighbours, graph.small
    while graph.n > 2:
        if small:
            for interface in small:
                if not neighbours[interface]:
                    return None
            rule_c_take_single_arc(graph, min(small), run)
            continue
        walk = _find_even_walk(graph)
        if walk is None or walk.interfaces[0] != walk.interfaces[-1]:
            return walk
        rule_d_trim_interface(graph, walk, run)
    return None


def rule_a_close_tour(graph: ContractedGraph, run: Run) -> Found:
    """Two vertices are left: the tour goes there and back, if both arcs exist."""
    one, other = sorted(filter(is_out, graph.interfaces))
    needed = arc_between(one, graph.other_end[other]), arc_between(other, graph.other_end[one])
    present = bool(graph.neighbours[one]), bool(graph.neighbours[other])
    if run.recording:
        run.record(events.TwoVerticesLeft(needed, present))
    if not all(present):
        return None
    for tail, head in needed:
        graph.successor[tail] = head
    return graph.cost + graph.costs[needed[0]] + graph.costs[needed[1]], graph.successor


def rule_b_give_up(graph: ContractedGraph, run: Run) -> None:
    """A vertex cannot be entered or cannot be left."""
    if run.recording:
        run.record(events.EmptyInterface(min(i for i in graph.small if not graph.neighbours[i])))


def rule_c_take_single_arc(graph: ContractedGraph, interface: int, run: Run) -> None:
    """A tour uses one arc of every interface, so it uses the only one."""
    (other,) = graph.neighbours[interface]
    arc = arc_between(interface, other)
    if run.recording:
        run.record(events.SingleArc(interface, arc))
    force(graph, arc, run)


def rule_d_trim_interface(graph: ContractedGraph, walk: Switching, run: Run) -> None:
    """A tour uses the first or the last arc of an even walk. Both lie in one interface: drop its others."""
    arcs = walk.arcs
    removed = tuple(arc for arc in graph.arcs_of(walk.interfaces[0]) if arc not in (arcs[0], arcs[-1]))
    for arc in removed:
        graph.remove(arc)
    if run.recording:
        run.record(events.ClosedWalk(walk, removed, graph.measure()))


def rule_e_branch_on_even_walk(walk: Switching) -> Choice:
    """A tour uses the first or the last arc of an even walk, never both."""
    path = walk.interfaces
    return Choice("e", path[0], walk, [arc_between(path[0], path[1]), arc_between(path[-2], path[-1])])


def rule_f_solve_two_two(graph: ContractedGraph, run: Run) -> Choice | Found:
    """Only circuits are left (Corollary 2.9). Either half of one of length 6 or more settles three arcs."""
    circuits = []
    for circuit in circuits_among(graph.neighbours, sorted(graph.interfaces)):
        if len(circuit) >= 6:
            arcs = circuit.arcs
            return Choice("f", circuit.interfaces[0], circuit, [arcs[0], arcs[-1]])
        circuits.append(circuit)
    return spanning_tree.finish(graph, circuits, run)


def rule_g_branch_on_interface(graph: ContractedGraph, interface: int) -> Choice:
    """Try each arc of an out-interface of size 3 or more."""
    return Choice("g", interface, None, graph.arcs_of(interface))


def force(graph: ContractedGraph, arc: Pair, run: Run) -> None:
    """AtspForcedEdge in the paper."""
    run.tick()
    if not run.recording:
        graph.contract(arc)
        return
    rivals, closing = graph.rivals(arc), graph.closing_arc(arc)
    graph.contract(arc)
    run.record(events.Contracted(arc, rivals, closing, graph.measure()))


def _find_even_walk(graph: ContractedGraph) -> Switching | None:
    """The first walk that ends where it began, else the first of even length. No interface is small."""
    neighbours = graph.neighbours
    # An even walk has an inner interface, so the many walks of length 1 need no look.
    first_edges = [
        (start, second)
        for second in graph.interfaces
        if len(neighbours[second]) == 2
        for start in neighbours[second]
        if len(neighbours[start]) > 2
    ]
    even, followed = None, set()
    for start, second in sorted(first_edges):
        if second in followed:  # from its other end
            continue
        path = follow(neighbours, start, second)
        followed.add(path[-2])
        if path[-1] == start:
            return Switching(tuple(path), is_circuit=False)
        if even is None and len(path) % 2:
            even = path
    return Switching(tuple(even), is_circuit=False) if even else None


def _close_leaf(found: Found, run: Run) -> None:
    if found is None:
        if run.recording:
            run.record(events.Leaf(None, None, False))
        return
    cost, successor = found
    if run.recording or run.best_cost is None or cost < run.best_cost:  # others need not be spelt out
        tour = cycles_of(successor)[0]
        run.record(events.Leaf(tour, cost, run.offer(cost, tour)))


def _report_choice(graph: ContractedGraph, choice: Choice, run: Run) -> None:
    """Look one level ahead, because the proof's inequality is about the children once reduced."""
    unrecorded = Run()
    children: list[Measure | None] = []
    for arc in choice.arcs:
        run.tick()
        graph.contract(arc)
        reduce(graph, unrecorded)
        children.append(None if graph.n == 2 or graph.small else graph.measure())
        graph.undo_to(choice.checkpoint)
    arcs = tuple(choice.arcs)
    run.record(
        events.Branched(
            choice.rule, choice.interface, choice.switching, arcs, graph.measure(), tuple(children)
        )
    )
