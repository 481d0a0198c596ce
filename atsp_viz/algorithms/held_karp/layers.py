"""One layer of the table, and the step to the next, in numpy.

A layer is cut into blocks by a hash of the vertex set. All states of one set share a block, so blocks
extend independently and no array operation is long enough to overrun a time limit.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from atsp_viz.graph import Digraph

Ints = NDArray[np.signedinteger[Any]]
Sets = NDArray[np.uint64]  # one set a row, in words of 64 vertices

BLOCK_LOAD = 3_000_000  # a block holds about this many words to be read or written when it is extended
_STATE_LOAD = 12  # what a state costs beside its arcs


class States(NamedTuple):
    sets: Sets
    last: Ints
    cost: Ints


class Block(NamedTuple):
    """States whose sets are stored once each."""

    sets: Sets
    row: Ints  # of each state's set in `sets`
    last: Ints
    cost: Ints


def size_of(states: States | Block) -> int:
    return sum(array.nbytes for array in states)


def block_number(sets: Sets, blocks: int) -> Ints:
    mixed = np.zeros(len(sets), np.uint64)
    for word in sets.T:
        mixed = (mixed ^ mixed >> 29 ^ word) * 0x9E3779B97F4A7C15  # 2⁶⁴ over the golden ratio
    return ((mixed >> 40) % blocks).astype(np.int16)


class Extender:
    """Makes each layer from the one before."""

    def __init__(self, graph: Digraph) -> None:
        self.n, self.words = graph.n, (graph.n + 63) // 64
        self.tails, self.heads, costs = np.array(graph.arcs, np.int64).reshape(-1, 3).T
        # The narrowest type in which "no path" plus an arc neither overflows nor looks like a path.
        self.dearest_path = graph.n * int(np.abs(costs).max(initial=1))
        self.no_path = 2 * self.dearest_path + 1
        self.costs = costs.astype(np.min_scalar_type(-2 * self.no_path))
        self.outdegree = np.bincount(self.tails, minlength=graph.n)
        self.first_arc = np.cumsum(self.outdegree) - self.outdegree

    def first_layer(self) -> list[Block]:
        zero = np.zeros(1, np.int16)
        return [Block(self.pack(1)[None, :], zero, zero, zero.astype(self.costs.dtype))]

    def pack(self, vertices: int) -> Sets:
        return np.frombuffer(vertices.to_bytes(8 * self.words, "little"), "<u8")

    def next_layer(self, layer: list[Block], check: Callable[[int], None]) -> list[Block]:
        """`check` is called often, with the bytes that the new layer holds so far."""
        pieces, size, load = [], 0, 0
        for block in layer:
            # Where sets are reached at many last vertices, a full table wastes little and needs no sorting.
            is_full = 10 * len(block.last) >= self.n * len(block.sets)
            piece = self._extend_as_table(block) if is_full else self._extend_arc_by_arc(block)
            pieces.append(piece)
            size += size_of(piece)
            load += int(np.bincount(piece.last, minlength=self.n) @ (self.outdegree + _STATE_LOAD))
            check(size)
        count = -(-load * self.words // BLOCK_LOAD)
        shares: list[list[States]] = [[] for _ in range(count)]
        while pieces and count:
            for share, part in zip(shares, _deal(pieces.pop(), count), strict=True):
                share.append(part)
            check(size)
        blocks = []
        while shares:
            blocks.append(_group_by_set(shares.pop()))
            check(size)
        return blocks[::-1]

    def _extend_as_table(self, block: Block) -> States:
        table = np.full((self.n, len(block.sets)), self.no_path, self.costs.dtype)
        table[block.last, block.row] = block.cost
        parts = []
        for head in range(self.n):
            arcs, word, bit = self.heads == head, head // 64, np.uint64(1 << head % 64)
            arriving = table[self.tails[arcs]] + self.costs[arcs, None]
            cheapest = arriving.min(axis=0, initial=self.no_path)
            rows = np.flatnonzero((cheapest <= self.dearest_path) & (block.sets[:, word] & bit == 0))
            sets = block.sets.take(rows, axis=0)
            sets[:, word] |= bit
            parts.append(States(sets, np.full(len(rows), head, np.int16), cheapest[rows]))
        return _join(parts)

    def _extend_arc_by_arc(self, block: Block) -> States:
        degree = self.outdegree[block.last]
        state = np.repeat(np.arange(len(degree)), degree)
        arc = np.arange(len(state)) + (self.first_arc[block.last] - np.cumsum(degree) + degree)[state]
        row, head = block.row[state].astype(np.int64), self.heads[arc]
        fresh = np.flatnonzero(block.sets[row, head >> 6] & _bit(head) == 0)
        target = (row * self.n + head)[fresh]
        order = np.argsort(target)
        target, fresh = target[order], fresh[order]
        starts = np.flatnonzero(np.diff(target, prepend=-1))
        cost = np.minimum.reduceat(block.cost[state[fresh]] + self.costs[arc[fresh]], starts)
        row, head = np.divmod(target[starts], self.n)
        sets = block.sets[row]
        sets[np.arange(len(head)), head >> 6] |= _bit(head)
        return States(sets, head.astype(np.int16), cost)


def _bit(vertices: Ints) -> Sets:
    return np.uint64(1) << (vertices & 63).astype(np.uint64)


def _join(parts: list[States]) -> States:
    return parts[0] if len(parts) == 1 else States(*map(np.concatenate, zip(*parts, strict=True)))


def _deal(states: States, blocks: int) -> list[States]:
    """The states of each block, as copies, so that each can be freed by itself."""
    if blocks == 1:
        return [states]
    number = block_number(states.sets, blocks)
    chosen = np.split(np.argsort(number, kind="stable"), np.bincount(number, minlength=blocks).cumsum()[:-1])
    return [States(states.sets.take(rows, axis=0), states.last[rows], states.cost[rows]) for rows in chosen]


def _group_by_set(parts: list[States]) -> Block:
    sets, last, cost = _join(parts)
    order = np.lexsort(sets.T)
    sets = sets.take(order, axis=0)
    is_new = np.ones(len(sets), bool)
    is_new[1:] = (sets[1:] != sets[:-1]).any(axis=1)
    row = np.cumsum(is_new, dtype=np.int32) - 1
    return Block(sets.compress(is_new, axis=0), row, last[order], cost[order])
