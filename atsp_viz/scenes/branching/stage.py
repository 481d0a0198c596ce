"""The panels, pseudocode and quiz of the branching scene."""

from atsp_viz.graph import Digraph
from atsp_viz.scenes import marks
from atsp_viz.scenes.panels import Gauge, Line, code_panel, digraph_panel, interface_panel
from atsp_viz.scenes.recording import BEST, run_rows
from atsp_viz.scenes.search_tree import SearchTree
from atsp_viz.scenes.storyboard import Json

CONTRACTED = "c"  # the prefix of vertex ids in the contracted graph
# Arcs that have left the contracted graph but still show in the original one.
TAKEN, DROPPED = "taken", "dropped"
_GONE = {TAKEN: marks.HIDDEN, DROPPED: marks.HIDDEN}
_REMEMBERED = {TAKEN: marks.CHOSEN, DROPPED: marks.FADED}

LEGEND = [
    (marks.CANDIDATE, "candidate"),
    (marks.FOUND, "found by the rule"),
    (marks.OTHER, "its other half"),
    (marks.CHOSEN, "chosen"),
    (marks.REMOVED, "removed"),
    (marks.TOUR, "tour"),
]
_CODE = [
    Line("branch", 0, "Branch(G): use the first rule that fits"),
    Line("a", 1, "two vertices: close the tour if you can", "(a)"),
    Line("b", 1, "an empty interface: dead end", "(b)"),
    Line("c", 1, "an interface with one arc e: Force(e)", "(c)"),
    Line("d", 1, "a walk from an interface back to it: remove that interface’s other arcs", "(d)"),
    Line("e", 1, "an even walk: Force its first arc, or else its last", "(e)"),
    Line("f", 1, "all interfaces have two arcs:", "(f)"),
    Line("f-branch", 2, "a circuit of 6 or more: try both halves"),
    Line("f-cover", 2, "else take each circuit’s cheaper half"),
    Line("f-merge", 2, "and merge cycles by a spanning tree"),
    Line("g", 1, "3 or more ways out: Force each in turn", "(g)"),
    Line("force", 0, "Force(u→v)"),
    Line("remove", 1, "remove v→u, other u→…, other …→v"),
    Line("contract", 1, "contract u and v, then Branch"),
]
_GAUGES = [
    Gauge("n", "n", hint="Vertices left"),
    Gauge("S", "S", hint="Outgoing arcs beyond two a vertex, added over the vertices left"),
    BEST,
    Gauge(
        "leaves", "leaves, against 2^{(n−t₁)/3+βS}", "bar", "Theorem 3.3. t₁ counts vertices of outdegree 1"
    ),
    Gauge(
        "proof",
        "measure 2^{n/3+βS}: children ≤ parent",
        "formula",
        "Each child is measured after rules (c) and (d), and a finished one counts 1. β = log₂3 − 1 ≈ 0.585",
    ),
]

RULES = {
    "a": ("two vertices", "more than two vertices are left"),
    "b": ("empty interface", "every vertex still has a way in and a way out"),
    "c": ("single arc", "every interface has at least two arcs"),
    "d": ("walk back to its start", "no switching walk ends at the interface where it began"),
    "e": ("even walk", "no switching walk has even length"),
    "f": ("all of size 2", "some interface still has three arcs or more"),
    "g": ("3 or more ways out", ""),
}


def why_not(right: str, given: str) -> str:
    """What is wrong with naming rule `given` where rule `right` fires."""
    if given < right:
        return f"Rule ({given}) does not fit: {RULES[given][1]}."
    return f"The rules are tried in order, and one before ({given}) already fits."


QUIZ: Json = {
    "question": "Which rule fires next? They are tried in order, from (a) to (g).",
    "options": [(rule, f"({rule}) {name}") for rule, (name, _) in RULES.items()],
    "wrong": {right: {given: why_not(right, given) for given in RULES if given != right} for right in RULES},
}


def rows(graph: Digraph, tree: SearchTree) -> list[Json]:
    contracted = digraph_panel(
        graph, "The graph, as contracted so far", panel_id="contracted", prefix=CONTRACTED, restyle=_GONE
    )
    original = digraph_panel(graph, "Original graph", panel_id="original", restyle=_REMEMBERED)
    return run_rows(
        contracted,
        interface_panel(graph, restyle=_GONE),
        original,
        code=code_panel("Algorithm 1", _CODE),
        below=tree.panel(),
        gauges=_GAUGES,
    )
