"""Graphviz's DOT language.

pydot needs seconds for a thousand edges and leaves chains, defaults and subgraphs for its caller to resolve.
"""

import re
from html import unescape
from itertools import pairwise

from atsp_viz.formats.attributed import Edge, Node, assemble
from atsp_viz.formats.draft import Draft
from atsp_viz.formats.limits import check_arcs, check_nesting, check_vertices
from atsp_viz.formats.numerals import compact, point
from atsp_viz.formats.tokens import Tokens
from atsp_viz.graph import Digraph

_TOKEN = re.compile(
    r"(?P<skip>//[^\n]*|/\*.*?(?:\*/|\Z)|#[^\n]*)"
    r'|(?P<string>"(?:[^"\\]|\\.)*+")'
    r"|(?P<link>->|--)"
    r"|(?P<word>-?[\d.]+(?:[eE][-+]?\d+)?(?!\w)|(?:\w|[^\s\x00-\x7f])+)"
    r"|(?P<mark>\S)",
    re.DOTALL,
)
_QUOTED_OR_COMMENT = re.compile(r'"(?:[^"\\]|\\.)*+"|//[^\n]*|/\*.*?(?:\*/|\Z)', re.DOTALL)
_ANGLE = re.compile(r"[<>]")
_ESCAPE = re.compile(r"\\(.)|&#?\w{1,10};", re.DOTALL)

Attributes = dict[str, str]


def read(text: str, draft: Draft) -> None:
    bare = _QUOTED_OR_COMMENT.sub("", text)
    check_arcs(bare.count("->") + bare.count("--"))
    parser = _Parser(Tokens(text, _TOKEN))
    directed = parser.graph()
    if parser.tokens.text.lower() in ("graph", "digraph", "strict"):
        draft.note("The file holds more than one graph. The first was read.")
    elif parser.tokens.kind != "end":
        raise parser.tokens.unexpected("the end of the file")
    draft.title = _label(parser.title, "")
    nodes = []
    for name, attributes in parser.nodes.items():
        x, y, *_ = [*attributes.get("pos", "").rstrip("!").split(","), ""]
        nodes.append(Node(name, _label(attributes.get("label", ""), name), point(x, y, upwards=True)))
    assemble(draft, nodes, parser.edges, directed)


def _label(text: str, name: str) -> str:
    def resolve(match: re.Match[str]) -> str:
        if match[1] is None:
            return unescape(match[0])
        return name if match[1] == "N" else " " if match[1] in "nlr" else match[1]

    return _ESCAPE.sub(resolve, text).strip()


class _Parser:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.title = ""
        self.nodes: dict[str, Attributes] = {}
        self.edges: list[Edge] = []

    def graph(self) -> bool:
        self._keyword("strict")
        directed = self._keyword("digraph")
        if not directed and not self._keyword("graph"):
            raise self.tokens.unexpected("“digraph” or “graph”")
        if self.tokens.text != "{":
            self._name()
        self._body({"node": {}, "edge": {}, "graph": {}}, 1)
        return directed

    def _keyword(self, word: str) -> bool:
        return self.tokens.text.lower() == word and self.tokens.accept(self.tokens.text)

    def _body(self, outer: dict[str, Attributes], depth: int) -> list[str]:
        """The statements between braces. Returns the vertices that they mention."""
        tokens = self.tokens
        check_nesting(depth, tokens.line)
        tokens.expect("{")
        defaults = {kind: dict(attributes) for kind, attributes in outer.items()}
        mentioned: dict[str, None] = {}
        while not tokens.accept("}"):
            if tokens.kind == "end":
                raise tokens.unexpected("“}”")
            if tokens.text.lower() in defaults:
                defaults[tokens.take().lower()].update(self._attributes())
            elif not tokens.accept(";"):
                mentioned |= dict.fromkeys(self._statement(defaults, depth))
        self.title = defaults["graph"].get("label", "")  # the outermost body ends last
        return list(mentioned)

    def _statement(self, defaults: dict[str, Attributes], depth: int) -> list[str]:
        tokens, line = self.tokens, self.tokens.line
        is_subgraph = tokens.text.lower() in ("{", "subgraph")
        groups = [self._group(defaults, depth)]
        while tokens.kind == "link":
            tokens.take()
            groups.append(self._group(defaults, depth))
        attributes = self._attributes()
        if len(groups) == 1 and not is_subgraph:
            for name in groups[0]:
                self.nodes[name] |= attributes
        attributes = defaults["edge"] | attributes
        if "label" in attributes:
            attributes["label"] = _label(attributes["label"], "")
        way = attributes.pop("dir", "")
        directed = {"both": False, "none": False, "forward": True, "back": True}.get(way)
        for tails, heads in pairwise(groups):
            check_arcs(len(self.edges) + len(tails) * len(heads), line)
            pairs = [(v, u) if way == "back" else (u, v) for u in tails for v in heads]
            self.edges += [Edge(tail, head, attributes, line, directed) for tail, head in pairs]
        return [name for group in groups for name in group]

    def _group(self, defaults: dict[str, Attributes], depth: int) -> list[str]:
        """A subgraph, or vertices with commas between. A `key=value` is set, and gives no vertex."""
        tokens = self.tokens
        if self._keyword("subgraph") and tokens.text != "{":
            self._name()
        if tokens.text == "{":
            return self._body(defaults, depth + 1)
        names = []
        while True:
            names.append(self._name())
            if tokens.accept("="):
                defaults["graph"][names[-1]] = self._name()
                return []
            while tokens.accept(":"):  # a port
                self._name()
            if names[-1] not in self.nodes:
                self.nodes[names[-1]] = dict(defaults["node"])
                check_vertices(len(self.nodes), tokens.line)
            if not tokens.accept(","):
                return names

    def _attributes(self) -> Attributes:
        tokens, attributes = self.tokens, {}
        while tokens.accept("["):
            while not tokens.accept("]"):
                key = self._name("an attribute or “]”")
                attributes[key] = self._name("a value") if tokens.accept("=") else "true"
                if tokens.text in (",", ";"):
                    tokens.take()
        return attributes

    def _name(self, wanted: str = "a name") -> str:
        tokens = self.tokens
        if tokens.kind == "word":
            return tokens.take()
        if tokens.text == "<":
            return self._html()
        pieces: list[str] = []
        while not pieces or tokens.accept("+"):
            if tokens.kind != "string":
                raise tokens.unexpected(wanted)
            pieces.append(tokens.take()[1:-1])
        return re.sub(
            r"\\(.)", lambda m: {'"': '"', "\n": ""}.get(m[1], m[0]), "".join(pieces), flags=re.DOTALL
        )

    def _html(self) -> str:
        """The text of an HTML-like label, without its tags."""
        tokens, depth = self.tokens, 0
        for angle in _ANGLE.finditer(tokens.source, tokens.start):
            depth += 1 if angle[0] == "<" else -1
            if not depth:
                inner = tokens.source[tokens.start + 1 : angle.start()]
                tokens.resume_at(angle.end())
                return " ".join(re.sub(r"<[^<>]*>", " ", inner).split())
        raise tokens.unexpected("a closing “>” for this label")


def write(graph: Digraph) -> str:
    """Weights are labels, since Graphviz's own `weight` steers the layout and must not be negative."""
    lines = [f"label={_quote(graph.title)};"] if graph.title else []
    for vertex, name in enumerate(graph.names):
        x, y = graph.positions[vertex] if graph.positions else (0, 0)
        place = f', pos="{compact(x)},{compact(-y)}"' if graph.positions else ""
        lines.append(f"n{vertex} [label={_quote(name)}{place}];")
    lines += [f'n{tail} -> n{head} [label="{graph.weight_text(cost)}"];' for tail, head, cost in graph.arcs]
    return "digraph {\n" + "".join(f"  {line}\n" for line in lines) + "}\n"


def _quote(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'
