"""The running times in the paper's Tables 1 and 2, and the pathwidth bounds of its section 2.6."""

from collections.abc import Callable
from typing import NamedTuple


class Known(NamedTuple):
    table: int  # 1 is undirected, 2 is directed
    problem: str
    graphs: str
    time: str  # LaTeX, less polynomial factors
    exponential_space: bool
    monte_carlo: bool
    source: str
    runs_as: str  # the algorithm here, or "" if it is only cited


_CKN, _BCKN = "Cygan, Kratsch and Nederlof", "Bodlaender, Cygan, Kratsch and Nederlof"
_BHKK, _CUT_AND_COUNT = "Björklund, Husfeldt, Kaski and Koivisto", "Cygan and others"
_AVERAGE, _AVERAGE_OUT = "average degree ≤ d", "average outdegree ≤ d"
# Class, time, marks (E: exponential space, M: Monte Carlo), source, and the algorithm that runs here.
_ROWS: dict[tuple[int, str], list[tuple[str, ...]]] = {
    (2, "ATSP"): [
        ("any", "2^n", "E", "Bellman; Held and Karp", "held-karp"),
        ("any", r"4^n n^{\log n}", "", "Gurevich and Shelah", "gurevich-shelah"),
        ("bipartite", "2^n", "E", "Bellman; Held and Karp", "held-karp"),
        ("bipartite", "4^n", "", "Othman and others"),
        ("(2,2)-graphs", "1.26^n", "", "Corollary 2.9", "branching"),
        ("outdegree ≤ 3", "1.74^n", "E", "Theorem 2.12, after Gebauer", "meet-in-the-middle"),
        ("total degree ≤ 3", "1.13^n", "", "Corollary 2.11", "branching"),
        ("total degree ≤ Δ", r"(2-\varepsilon'_\Delta)^n", "E", _BHKK),
        (_AVERAGE_OUT, r"\mu(d)^n", "", "Corollary 2.7", "cycle-covers"),
        (_AVERAGE_OUT, "2^{0.441(d-1)n}", "", "Theorem 1.1", "branch-plus"),
        (_AVERAGE_OUT, r"\tau(d)^{n/2}", "E", "Theorem 1.2", "meet-in-the-middle"),
        (_AVERAGE_OUT, r"2^{(1-\varepsilon_{2d})n}", "E", "Cygan and Pilipczuk"),
    ],
    (2, "Hamiltonicity"): [
        ("any", "2^n", "", "Kohn, Gottlieb and Kohn; Karp; Bax", "inclusion-exclusion"),
        ("bipartite", "1.74^n", "M", "Björklund, Kaski and Koutis"),
        ("(2,2)-graphs", "1.26^n", "", "Corollary 2.9", "branching"),
        ("outdegree ≤ 3", "1.74^n", "E", "Theorem 2.12, after Gebauer", "meet-in-the-middle"),
        ("total degree ≤ 3", "1.13^n", "", "Corollary 2.11", "branching"),
        ("total degree ≤ Δ", r"(2-2^{-\Delta/2})^n", "M", "Theorem 2.14", "algebraic"),
        (_AVERAGE_OUT, r"\mu(d)^n", "", "Corollary 2.7", "cycle-covers"),
        (_AVERAGE_OUT, "2^{0.441(d-1)n}", "", "Theorem 1.1", "branch-plus"),
        (_AVERAGE_OUT, r"\tau(d)^{n/2}", "E", "Theorem 1.2", "meet-in-the-middle"),
        (_AVERAGE_OUT, "(2-2^{-d})^n", "M", "Theorem 2.14", "algebraic"),
        (_AVERAGE_OUT, r"2^{(1-\Omega(1/d))n}", "M", "Björklund"),
        ("treewidth tw", "6^{tw}", "EM", _CUT_AND_COUNT),
    ],
    (1, "TSP"): [
        ("any", "2^n", "E", "Bellman; Held and Karp", "held-karp"),
        ("any", r"4^n n^{\log n}", "", "Gurevich and Shelah", "gurevich-shelah"),
        ("bipartite", "2^n", "E", "Bellman; Held and Karp", "held-karp"),
        ("bipartite", "4^n", "", "Othman and others"),
        ("degree ≤ 3", "1.22^n", "E", _BCKN),
        ("degree ≤ 3", "1.24^n", "", "Xiao and Nagamochi"),
        ("degree ≤ 4", "1.63^n", "E", f"{_BCKN}, with Fomin and others"),
        ("degree ≤ 4", "1.70^n", "", "Xiao and Nagamochi"),
        ("degree ≤ 5", "1.88^n", "E", f"{_BCKN}, with Fomin and others"),
        ("degree ≤ 5", "2.35^n", "", "Yunos and others"),
        ("degree ≤ Δ", r"(2-\varepsilon'_\Delta)^n", "E", _BHKK),
        (_AVERAGE, "1.14^{dn}", "E", f"{_BCKN}, with Kneis and others"),
        (_AVERAGE, r"2^{(1-\varepsilon_d)n}", "E", "Cygan and Pilipczuk"),
        ("pathwidth pw", "4.28^{pw}", "E", _BCKN),
        ("treewidth tw", "9.56^{tw}", "E", _BCKN),
    ],
    (1, "Hamiltonicity"): [
        ("any", "1.66^n", "M", "Björklund"),
        ("bipartite", "1.42^n", "M", "Björklund"),
        ("degree ≤ 3", "1.16^n", "EM", _CKN),
        ("degree ≤ 3", "1.24^n", "", "Xiao and Nagamochi"),
        ("degree ≤ 4", "1.51^n", "EM", f"{_CKN}, with Fomin and others"),
        ("degree ≤ 4", "1.59^n", "M", "Björklund and others"),
        ("degree ≤ 5", "1.63^n", "M", "Björklund and others"),
        (_AVERAGE, "1.12^{dn}", "EM", f"{_CKN}, with Kneis and others"),
        (f"bipartite, {_AVERAGE}", "(2-2^{1-d})^{n/2}", "M", "Björklund"),
        ("pathwidth pw", "3.42^{pw}", "EM", _CKN),
        ("treewidth tw", "4^{tw}", "EM", _CUT_AND_COUNT),
    ],
}
KNOWN = [
    Known(table, problem, graphs, time, "E" in marks, "M" in marks, source, "".join(runs_as))
    for (table, problem), rows in _ROWS.items()
    for graphs, time, marks, source, *runs_as in rows
]

_EDGES_PER_WIDTH = 5.769  # a graph with m edges has pathwidth at most m/5.769 + o(n) (Kneis and others)
# Directly, the underlying graph has dn edges. After Lemma 2.2, (d + 1)n of them count.
PATHWIDTH_BASES: dict[str, Callable[[float], float]] = {
    "pathwidth of G, Hamiltonicity": lambda d: float(6 ** (d / _EDGES_PER_WIDTH)),
    "pathwidth after Lemma 2.2, Hamiltonicity": lambda d: float((2 + 2**0.5) ** ((d + 1) / _EDGES_PER_WIDTH)),
    "pathwidth after Lemma 2.2, ATSP": lambda d: float(4.28 ** ((d + 1) / _EDGES_PER_WIDTH)),
}
