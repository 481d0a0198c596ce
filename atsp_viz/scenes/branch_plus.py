"""The race of branch+: one step for each turn of either search."""

from dataclasses import dataclass, field

from atsp_viz.algorithms import branch_plus
from atsp_viz.algorithms.branching import events as branching
from atsp_viz.algorithms.cycle_covers import events as listing
from atsp_viz.bounds.formulas import branching_log2, bregman_log2
from atsp_viz.graph import Digraph, Pair
from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.prose import count, magnitude
from atsp_viz.scenes import marks
from atsp_viz.scenes.drawing import show_cycles
from atsp_viz.scenes.panels import Gauge, arc_ids, digraph_panel, meter_panel
from atsp_viz.scenes.recording import BEST, Best, Recording, closing_step, count_against
from atsp_viz.scenes.storyboard import Step, Storyboard, cell, row
from atsp_viz.scenes.words import cycle_text

_LEFT = "b"  # in front of the ids in branching's picture
_LEGEND = [
    (marks.CANDIDATE, "candidate"),
    (marks.CHOSEN, "chosen"),
    (marks.hue(1), "a colour for each subtour"),
    (marks.TOUR, "tour"),
]
_EXPLORED = "A node's share of the tree is divided equally among its children"


def branch_plus_scene(recording: Recording) -> Storyboard:
    scene = _Scene(recording.graph)
    for event in recording.events:
        scene.add(event)
    rounds = int(recording.outcome.stats["rounds"])
    summary = (
        f"It took {count(rounds, 'round')}; "
        f"the smaller of f(t) and g(t) allows {magnitude(min(scene.f, scene.g))}."
    )
    step = closing_step(scene.board, recording, summary)
    if recording.outcome.tour and not recording.truncated:
        step.show("mark", marks.TOUR, arc_ids(cycle_arcs(recording.outcome.tour), _LEFT))
    return scene.board


@dataclass
class _Position:
    """Where a depth-first search is in its tree: at each level, which child of how many."""

    levels: list[tuple[int, int]] = field(default_factory=list)

    def enter(self, depth: int, index: int, children: int) -> None:
        self.levels[depth:] = [(index, children)]

    @property
    def share_done(self) -> float:
        done, share = 0.0, 1.0
        for index, children in self.levels:
            share /= children
            done += index * share
        return round(done + share, 12)


class _Scene:
    def __init__(self, graph: Digraph) -> None:
        self.graph, self.best = graph, Best(graph)
        self.f, self.g = branching_log2(graph), bregman_log2(graph)
        self._positions = {"branching": _Position(), "cycle-covers": _Position()}
        self._chosen: list[Pair] = []
        self._branchings: list[
            tuple[int, int]
        ] = []  # how many arcs were chosen before each, and its children
        self._latest: branching.Leaf | listing.CoverVisited | None = None
        self._pictures: dict[str, Step] = {}  # each search's last turn, which stays up during the other's
        left = [
            Gauge("branching", "search tree explored", "bar", _EXPLORED),
            Gauge("leaves", "leaves, against f(t) = 2^{(n−t₁)/3+βS}", "bar"),
        ]
        right = [
            Gauge("cycle-covers", "search tree explored", "bar", _EXPLORED),
            Gauge("covers", "covers, against g(t) = ∏(dᵢ!)^{1/dᵢ}", "bar"),
        ]
        pictures = (
            digraph_panel(
                graph, "Branching: its latest leaf", panel_id="left", prefix=_LEFT, arc_prefix=_LEFT
            ),
            digraph_panel(graph, "Cycle covers: the latest one"),
        )
        meters = (
            meter_panel("Branching", left, panel_id="left-meter"),
            meter_panel("Both", [Gauge("round", "round"), BEST]),
            meter_panel("Cycle covers", right, panel_id="right-meter"),
        )
        rows = [
            row(*map(cell, pictures), share=76),
            row(*(cell(m, share=s) for m, s in zip(meters, (43, 14, 43), strict=True)), share=24),
        ]
        self.board = Storyboard("Branch+", rows, _LEGEND)
        say = (
            "Two complete searches take turns, and the first to finish has the answer. "
            "On this graph branching has at most "
            f"f(t) = {magnitude(self.f)} leaves, "
            f"and there are at most g(t) = {magnitude(self.g)} cycle covers."
        )
        start = self.board.step("Start", say)
        start.keep("label", "0%", list(self._positions))
        count_against(start, "leaves", 0, self.f)
        count_against(start, "covers", 0, self.g)

    def add(self, event: object) -> None:
        match event:
            case branching.Contracted():
                self._chosen.append(event.arc)
            case branching.Branched():
                self._branchings.append((len(self._chosen), len(event.arcs)))
            case branching.BranchTried():
                del self._branchings[event.depth + 1 :]
                chosen, children = self._branchings[-1]
                del self._chosen[chosen:]
                self._positions["branching"].enter(event.depth, event.index, children)
            case listing.SideEntered():
                self._positions["cycle-covers"].enter(event.depth, int(not event.is_kept), 2)
            case branching.Leaf() | listing.CoverVisited():
                self._latest = event
            case branch_plus.TurnTaken():
                self._turn(event)
            case branch_plus.RaceWon():
                winner, loser = (
                    ("Branching", "listing") if event.winner == "branching" else ("The listing", "branching")
                )
                self._step(
                    "Finish",
                    f"{winner} has been through its whole tree, so it has missed no tour. "
                    f"The {loser} is abandoned.",
                )

    def _step(self, lead: str, say: str = "") -> Step:
        step = self.board.step(lead, say)
        step.shown += [change for picture in self._pictures.values() for change in picture.shown]
        return step

    def _turn(self, event: branch_plus.TurnTaken) -> None:
        graph, latest = self.graph, self._latest
        picture = self._pictures[event.racer] = Step(0, "", "", -1)
        cost, self._latest = None, None
        if isinstance(latest, listing.CoverVisited):
            show_cycles(picture, latest.cycles)
            cost = latest.cost if latest.is_tour else None
            found = (
                f"the tour {cycle_text(graph, latest.cycles[0])}"
                if latest.is_tour
                else f"{len(latest.cycles)} subtours, which are rejected"
            )
            say = f"The listing takes its turn. Cover {event.covers} is {found}"
        elif latest is None:
            say = "The listing takes its turn, and finds that there is no cycle cover at all"
        elif latest.tour:
            picture.show("mark", marks.TOUR, arc_ids(cycle_arcs(latest.tour), _LEFT))
            cost, say = (
                latest.cost,
                f"Branching runs on to leaf {event.leaves}, the tour {cycle_text(graph, latest.tour)}",
            )
        else:
            picture.show("mark", marks.CHOSEN, arc_ids(self._chosen, _LEFT))
            say = (
                f"Branching runs on to leaf {event.leaves}, "
                f"a dead end after {count(len(self._chosen), 'chosen arc')}"
            )
        step = self._step(f"Round {event.leaves}", f"{say}.")
        if cost is not None:
            step.say = f"{say}, of weight {graph.weight_text(cost)}. {self.best.offer(step, cost)}"
        share = self._positions[event.racer].share_done
        step.keep(
            "label", f"{share:.0%}" if share == 1 or 0.01 < share < 0.99 else f"{share:.3%}", event.racer
        )
        step.keep("shares", [round(share, 3)], event.racer)
        step.keep("label", f"{event.leaves:,}", "round")
        count_against(step, "leaves", event.leaves, self.f)
        count_against(step, "covers", event.covers, self.g)
