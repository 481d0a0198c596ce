"""The cheapest cycle cover under constraints, by shortest augmenting paths in exact integers.

Each head has a price, and each tail takes a head that minimises cost − price, which proves the cover
cheapest. Banning an arc leaves the prices valid, so one augmenting path repairs the cover.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from heapq import heappop, heappush

from atsp_viz.algorithms.branch_and_bound.events import Assigned
from atsp_viz.algorithms.run import Run
from atsp_viz.graph import Digraph

UNBOUNDED = 1 << 80  # beyond any sum of costs: the cost of a cover that does not exist
_FREE = -1


@dataclass(slots=True)
class Assignment:
    options: list[dict[int, int]]  # each tail's arcs that are not banned, as head → cost
    fixed: tuple[int, ...]  # the heads whose arc must stay
    successor: list[int]
    tail_of: list[int]
    price: list[int]
    cost: int = 0
    scanned: int = 0  # how many arcs were looked at to find this cover

    def reduced_cost(self, tail: int, head: int) -> int:
        """The least that a cover with this arc costs beyond this one."""
        options, price, taken = self.options[tail], self.price, self.successor[tail]
        return options[head] - price[head] - options[taken] + price[taken]

    def without(self, tail: int, keeping: Iterable[int], cutoff: int) -> "Assignment":
        """The cheapest cover that drops the arc out of `tail` and keeps the arcs out of `keeping`.

        The search ends once the cost is known to reach `cutoff`. Only `cost` then means anything,
        as a lower bound.
        """
        options, head = self.options.copy(), self.successor[tail]
        options[tail] = options[tail].copy()
        saved = options[tail].pop(head)
        fixed = (*self.fixed, *(self.successor[kept] for kept in keeping))
        child = Assignment(options, fixed, self.successor.copy(), self.tail_of.copy(), self.price.copy())
        child.tail_of[head] = child.successor[tail] = _FREE
        child.cost = child.augment(tail, self.cost - saved + self.price[head], cutoff)
        return child

    def augment(self, start: int, offset: int, cutoff: int) -> int:
        """Give `start` a head by Dijkstra's algorithm. Returns `offset` plus the length of the path."""
        options, price, tail_of, successor = self.options, self.price, self.tail_of, self.successor
        distance = [UNBOUNDED] * len(price)
        for head in self.fixed:
            distance[head] = -UNBOUNDED  # no path can improve on this, so none passes through
        reached_from: dict[int, int] = {}
        queue: list[tuple[int, bool, int]] = []  # among equals a free head comes first and ends the search
        settled = []
        tail = start
        while True:
            self.scanned += len(options[tail])
            for head, cost in options[tail].items():
                length = offset + cost - price[head]
                if length < distance[head]:
                    distance[head], reached_from[head] = length, tail
                    heappush(queue, (length, tail_of[head] != _FREE, head))
            while queue and queue[0][0] > distance[queue[0][2]]:
                heappop(queue)
            if not queue:
                return UNBOUNDED
            length, is_taken, head = heappop(queue)
            if length >= cutoff:
                return length
            if not is_taken:
                break
            settled.append(head)
            tail = tail_of[head]
            offset = length - options[tail][head] + price[head]
        for other in settled:
            price[other] += distance[other] - length
        while head != _FREE:
            tail = tail_of[head] = reached_from[head]
            successor[tail], head = head, successor[tail]
        return length


def cheapest_cover(graph: Digraph, run: Run) -> Assignment:
    """The cover with no constraints. Its cost is UNBOUNDED if there is none."""
    options: list[dict[int, int]] = [{} for _ in range(graph.n)]
    price = [UNBOUNDED] * graph.n
    for tail, head, cost in graph.arcs:
        options[tail][head] = cost
        if cost < price[head]:
            price[head] = cost
    cover = Assignment(options, (), [_FREE] * graph.n, [_FREE] * graph.n, price, UNBOUNDED)
    if UNBOUNDED in price:
        return cover
    run.lower_bound = sum(price)  # a tour enters every vertex
    for tail in range(graph.n):
        run.tick()
        before = cover.successor.copy() if run.recording else []
        if cover.augment(tail, 0, UNBOUNDED) == UNBOUNDED:
            return cover
        if run.recording:
            run.record(
                Assigned(tail, tuple(arc for arc in enumerate(cover.successor) if arc[1] != before[arc[0]]))
            )
    cover.cost = sum(options[tail][head] for tail, head in enumerate(cover.successor))
    return cover
