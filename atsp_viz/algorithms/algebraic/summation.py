"""Sum det M(x) over all x. Only the terms of tours survive, so the sum is zero if there is none."""

from collections.abc import Iterator
from itertools import islice
from math import log2

from atsp_viz.algorithms import cycle_covers, limits
from atsp_viz.algorithms.algebraic import events, field
from atsp_viz.algorithms.algebraic.assignments import choice_order, surviving
from atsp_viz.algorithms.algebraic.matrix import Assignment, RandomMatrix
from atsp_viz.algorithms.run import Run
from atsp_viz.graph.degrees import outdegrees
from atsp_viz.graph.digraph import Digraph, cycles_of
from atsp_viz.prose import magnitude

_ENTRIES_PER_BATCH = 2**17
_PRODUCTS_PER_SECOND = 3e8
_COVERS_SEARCHED, _EXAMPLES_OF_A_KIND = 40, 2


def determinants_log2(graph: Digraph) -> float:
    """log₂ of the expected number of determinants, ∏ (2 − 2^−outdeg)."""
    return sum(log2(2 - 2.0**-degree) for degree in outdegrees(graph))


def risk(graph: Digraph) -> limits.Risk | None:
    return limits.time_risk(
        determinants_log2(graph), "determinants", 3 * _PRODUCTS_PER_SECOND / (graph.n**3 + 1)
    )


def solve(graph: Digraph, run: Run) -> None:
    """Without a seed it uses 0, so that runs repeat."""
    seed = run.seed or 0
    # The sum is a polynomial of degree 2n in the nonzero z (Schwartz–Zippel).
    error_bound = 2 * graph.n / (field.ORDER - 1)
    run.stats.update(determinants=0, seed=seed, error_bound=error_bound)
    if graph.n < 2:
        return
    matrix, order = RandomMatrix(graph, seed), choice_order(graph, run)
    if run.recording:
        run.record(events.ValuesDrawn(seed, order, matrix))
        _explain_cancelling(graph, matrix, run)
    total, count = _sum_determinants(matrix, surviving(matrix, order, run), run)
    if run.recording:
        run.record(events.SumFinished(total, count, 2**graph.n - count, error_bound))
    if total:
        run.tour_exists = True
        run.stats["error_bound"] = 0.0
    else:
        run.doubt = (
            "The determinants sum to zero. If there were a tour, the chance of that would be at most "
            f"about 1 in {magnitude(-log2(error_bound))}. Another seed gives an independent test."
        )


def _sum_determinants(
    matrix: RandomMatrix, search: Iterator[Assignment | events.AssignmentsSkipped], run: Run
) -> tuple[int, int]:
    """The sum, and its number of terms. They are computed in batches and reported in order."""
    total = count = 0
    while batch := list(islice(search, max(_ENTRIES_PER_BATCH // matrix.n**2, 1))):
        assignments = [item for item in batch if isinstance(item, tuple)]
        values = iter(field.determinants(matrix.at(assignments), run.tick).tolist() if assignments else ())
        for item in batch:
            if isinstance(item, events.AssignmentsSkipped):
                run.record(item)
                continue
            determinant = next(values)
            total, count = total ^ determinant, count + 1
            if run.recording:
                run.record(events.DeterminantAdded(count, item, determinant, total))
        run.stats["determinants"] = count
    return total, count


def _explain_cancelling(graph: Digraph, matrix: RandomMatrix, run: Run) -> None:
    """Report a few covers that cancel, then a few that do not."""
    examples: dict[bool, list[events.CoverExplained]] = {False: [], True: []}
    unrecorded = Run(time_limit=run.seconds_left)
    for successor, _ in islice(cycle_covers.covers(graph, unrecorded), _COVERS_SEARCHED):
        copies = 2 ** (len(cycles_of(successor)) - 1)
        if len(alike := examples[copies == 1]) < _EXAMPLES_OF_A_KIND:
            alike.append(events.CoverExplained(tuple(successor), matrix.term(successor), copies))
    for example in (*examples[False], *examples[True]):
        run.record(example)
