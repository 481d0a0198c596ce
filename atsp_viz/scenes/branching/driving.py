"""You drive: the student picks each branch, and the rules do the rest."""

from collections.abc import Sequence

from atsp_viz.algorithms.branching import events
from atsp_viz.algorithms.branching.rules import follow_choices
from atsp_viz.algorithms.run import Recorder, Run
from atsp_viz.graph import Digraph
from atsp_viz.graph.digraph import cycle_arcs
from atsp_viz.scenes import marks
from atsp_viz.scenes.branching.scene import BranchingScene
from atsp_viz.scenes.panels import arc_ids, arc_of
from atsp_viz.scenes.recording import solution_of
from atsp_viz.scenes.storyboard import Storyboard
from atsp_viz.scenes.words import arcs_text, cycle_text


def driving_scene(graph: Digraph, clicks: Sequence[str] = ()) -> Storyboard:
    recorder, scene = Recorder(limit=10 * graph.n + graph.m), BranchingScene(graph)
    run, board = Run(recorder=recorder), scene.board
    choice = follow_choices(graph, [arc_of(click) for click in clicks], run)
    board.steps[0].say = (
        "The rules do whatever is forced. Whenever they have to guess, you choose the branch. "
        "Can you reach the optimum?"
    )
    for event in recorder.events:
        scene.add(event)
        if isinstance(event, events.BranchTried):
            board.opens_at = len(board.steps) - 1
    board.autoplay, board.pace, board.quiz = True, 1200, None
    if choice is None:
        _compare(board, graph, run.best_cost)
        return board
    asked = board.steps[-1]
    step = board.step(
        "Your turn",
        f"Which arc should the tour use? Click {arcs_text(graph, choice.arcs, 'or', most=8)}.",
        stop=True,
    )
    step.shown += [change for change in asked.shown if change[0] == "lit"]
    step.show("mark", marks.FOUND, arc_ids(choice.arcs))
    board.picks = arc_ids(choice.arcs)
    return board


def _compare(board: Storyboard, graph: Digraph, cost: int | None) -> None:
    best, last = solution_of(graph), board.steps[-1]
    yours = (
        "Your choices led to a dead end." if cost is None else f"Your tour weighs {graph.weight_text(cost)}."
    )
    step = board.step("Result", stop=True)
    step.shown += last.shown
    if best.status == "no-tour":
        step.say = f"{yours} So would all others: this graph has no tour."
    elif best.status != "optimal" or best.tour is None or best.cost is None:
        step.say = f"{yours} The optimum could not be found in the time allowed."
    elif cost == best.cost:
        step.say = (
            f"{yours} That is the optimum. The algorithm cannot know that until it has tried every branch."
        )
    else:
        step.say = (
            f"{yours} The optimum is {graph.weight_text(best.cost)}, by {cycle_text(graph, best.tour)}. "
            "Undo a choice to try again."
        )
        if cost is None:  # the optimum needs arcs that the dead end has removed
            step.base, step.shown = 0, []
        step.shown.insert(0, ["mark", marks.OTHER, *arc_ids(cycle_arcs(best.tour))])
        board.legend = [
            (mark, "other half, or optimum" if mark == marks.OTHER else text) for mark, text in board.legend
        ]
