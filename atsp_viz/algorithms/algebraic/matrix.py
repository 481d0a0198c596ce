"""The random matrix M(x). Column j is the out-copy of vertex j, and row k the in-copy of vertex k."""

import random
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from atsp_viz.algorithms.algebraic import field
from atsp_viz.algorithms.algebraic.field import Elements
from atsp_viz.graph import Digraph

Assignment = tuple[int, ...]  # the bit x[k] of each vertex


class RandomMatrix:
    """A nonzero z[j, k] and a bit a[j, k] for each arc j→k and each j = k, and one more value z*.

    With t[j, k] = z[j, k] where a[j, k] ≠ x[k] and 0 elsewhere, each arc j→k puts z[j, k]·t[j, j] in
    row k of column j, and adds z[j, j]·t[j, k] to the diagonal. For j = 0 that z[j, j] is z* instead.
    """

    def __init__(self, graph: Digraph, seed: int) -> None:
        rng = random.Random(seed)
        self.n = graph.n
        self.tails = np.repeat(np.arange(graph.n), [len(heads) for heads in graph.successors])
        self.heads = np.array([arc.head for arc in graph.arcs], np.intp)
        self.z_vertex, self.z_arc = _nonzero_values(graph.n, rng), _nonzero_values(graph.m, rng)
        self.z_star = rng.randrange(1, field.ORDER)
        self.a_vertex, self.a_arc = _bits(graph.n, rng), _bits(graph.m, rng)
        leading = self.z_vertex.copy()
        leading[0] = self.z_star
        self._off_diagonal = field.multiply(self.z_arc, self.z_vertex[self.tails])
        self._on_diagonal = field.multiply(self.z_arc, leading[self.tails])
        self._first_arc = np.searchsorted(self.tails, np.arange(graph.n + 1))

    def clause(self, column: int) -> dict[int, int]:
        """a[column, k] by k. The column is zero when x agrees with all of these."""
        arcs = slice(*self._first_arc[column : column + 2])
        bits = zip(self.heads[arcs].tolist(), self.a_arc[arcs].tolist(), strict=True)
        return {column: int(self.a_vertex[column]), **dict(bits)}

    def at(self, assignments: Sequence[Assignment]) -> Elements:
        """M(x) for each x, indexed by [x, row, column]."""
        x = np.array(assignments, np.uint8).reshape(-1, self.n)
        matrices = np.zeros((len(x), self.n, self.n), np.uint32)
        matrices[:, self.heads, self.tails] = self._off_diagonal * (x != self.a_vertex)[:, self.tails]
        terms = self._on_diagonal * (x[:, self.heads] != self.a_arc)
        columns = np.flatnonzero(np.diff(self._first_arc))
        matrices[:, columns, columns] = np.bitwise_xor.reduceat(terms, self._first_arc[columns], axis=1)
        return matrices

    def term(self, successor: Sequence[int]) -> int:
        """What a cycle cover adds to the sum, once for each way to place its cycles that avoid vertex 0.

        A cycle can be read off the diagonal or from outside it. Both give the same product, except
        that the cycle through vertex 0 has z* in one and z[0, 0] in the other.
        """
        on_cover = self.heads == np.array(successor)[self.tails]
        factors = np.concatenate([self.z_vertex, self.z_arc[on_cover]])
        factors[0] ^= self.z_star
        return int(field.product(factors))


def _nonzero_values(how_many: int, rng: random.Random) -> Elements:
    values = np.frombuffer(rng.randbytes(4 * how_many), "<u4").copy()
    for index in np.flatnonzero(values == 0):
        values[index] = rng.randrange(1, field.ORDER)
    return values


def _bits(how_many: int, rng: random.Random) -> NDArray[np.uint8]:
    return np.frombuffer(rng.randbytes(how_many), np.uint8) & np.uint8(1)
