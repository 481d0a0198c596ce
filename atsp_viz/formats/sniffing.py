"""Which format a text is in. File names are not asked: they are often wrong."""

import re

from atsp_viz.errors import InputError

TABLE = "table"  # an edge list or a matrix; which of the two shows only once it is split into cells

_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|^[ \t]*(?:#|//|%)[^\n]*", re.DOTALL | re.MULTILINE)
_LOOKED_AT = 200_000
_AT_START = {
    "graphml": r"<(?:\?xml|!--|!DOCTYPE\s+graphml|(?:\w+:)?graphml)",
    "json": r"""\{\s*(?:["'}]|\Z)|\[\s*(?:[\[({\]]|\Z)|\{\s*\{""",
    "dot": r"""(?:strict\s+)?(?:di)?graph(?:\s*"(?:[^"\\]|\\.)*"|\s+[^\s{\["]+)?\s*\{"""
    r"|(?:strict\s+)?digraph\s",
    "gml": r"""(?:\w+\s+(?:"[^"]*"|[\d.]+)\s+){0,9}graph\s*\[""",
    "pajek": r"\*(?:vertices|network|arcs|edges)(?:\s|\Z)",
}
_ON_A_LINE = {
    "tsplib": r"(?:DIMENSION[ \t]*[:=]|EDGE_WEIGHT_(?:TYPE|SECTION)\b|NODE_COORD_SECTION\b)",
    "dimacs": r"p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$",
}
_OTHER_MARKUP = re.compile(r"<(?:!DOCTYPE\s+html|html[\s>]|gexf[\s>]|svg[\s>])", re.IGNORECASE)


def sniff(text: str) -> str:
    """A key of FORMATS, or TABLE.

    >>> sniff("// roads\\ndigraph { a -> b }"), sniff("<b>x</b>,y,1")
    ('dot', 'table')
    """
    start = _COMMENT.sub("", text[:_LOOKED_AT]).lstrip()
    if _OTHER_MARKUP.match(start):
        raise InputError("This is a web page or XML other than GraphML. Export the graph as GraphML or CSV.")
    for name, pattern in _AT_START.items():
        if re.match(pattern, start, re.IGNORECASE):
            return name
    for name, pattern in _ON_A_LINE.items():
        if re.search(rf"^[ \t]*{pattern}", start, re.IGNORECASE | re.MULTILINE):
            return name
    return TABLE
