"""Small files of every kind, made for these tests, each with the arcs that it holds."""

from io import BytesIO

from openpyxl import Workbook

from atsp_viz.formats import ReadOptions, read

TRIANGLE = "A>B 3, B>C 4, C>A 5"
NUMBERED = "1>2 1, 1>3 9, 2>1 9, 2>3 2, 3>1 3, 3>2 9"


def lines(text):
    return text.replace(" / ", "\n")


def graph_in(text, **options):
    return read(lines(text) if isinstance(text, str) else text, ReadOptions(**options)).graph


def arcs_of(graph):
    return {f"{graph.names[u]}>{graph.names[v]} {graph.weight_text(cost)}" for u, v, cost in graph.arcs}


def arcs(text):
    return set(text.split(", "))


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file := BytesIO())
    return file.getvalue()


def tsplib(kind, n, *rest):
    return " / ".join(["NAME : t", f"TYPE : {kind}", f"DIMENSION : {n}", *rest, "EOF"])


YED_GRAPHML = """<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
<key for="node" id="d6" yfiles.type="nodegraphics"/><key for="edge" id="d9" yfiles.type="edgegraphics"/>
<graph edgedefault="directed" id="G">
<node id="n0"><data key="d6"><y:ShapeNode><y:Geometry height="30" width="30" x="85" y="-15"/>
<y:NodeLabel>Home<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
<node id="n1"><data key="d6"><y:ShapeNode><y:Geometry height="30" width="30" x="285" y="35"/>
<y:NodeLabel>Shop</y:NodeLabel></y:ShapeNode></data></node>
<edge source="n0" target="n1"><data key="d9"><y:PolyLineEdge><y:EdgeLabel>4</y:EdgeLabel></y:PolyLineEdge>
</data></edge>
<edge source="n1" target="n0"><data key="d9"><y:PolyLineEdge><y:EdgeLabel>6</y:EdgeLabel></y:PolyLineEdge>
</data></edge>
</graph></graphml>"""
YED_GML = """Creator "yFiles"
Version "2.17"
graph [ hierarchic 1 directed 1
node [ id 0 label "Home" graphics [ x 100.0 y 0.0 w 30.0 ] ]
node [ id 1 graphics [ x 300.0 y 50.0 ] LabelGraphics [ text "Shop" ] ]
edge [ source 0 target 1 label "4" graphics [ fill "#000000" width 2 ] ]
edge [ source 1 target 0 LabelGraphics [ text "6" ] ] ]"""

EDGE_LISTS = [
    ("A -> B: 3 / B → C 4 / # loop / C, A, 5", TRIANGLE),
    ("A->B=3 / B => C (4) / A <- C [5]  # back", TRIANGLE),
    ("A>B 3, B>C 4; C>A 5", TRIANGLE),
    ("A -> B, 3 / B -> C,4 / C -> A weight=5;", TRIANGLE),
    ("A B 3 / B,C,4 / C;A;5", TRIANGLE),
    ("A -> B -> C -> A: 2", "A>B 2, B>C 2, C>A 2"),
    ("A <-> B 2 / B -> C 1", "A>B 2, B>A 2, B>C 1"),
    ("A -> B: 1,5 / B -> A 2,25", "A>B 1.5, B>A 2.25"),
    ("A B 1,5 / B A 2,25", "A>B 1.5, B>A 2.25"),
    ("a b / b c / c a", "a>b 1, b>c 1, c>a 1"),
    ("1 2 / 2 1", "1>2 1, 2>1 1"),
    ("1 2 / 2 3 / 3 1", "1>2 1, 2>3 1, 3>1 1"),
    ("3 2 / 2 1 / 1 3", "3>2 1, 2>1 1, 1>3 1"),
    ("start end / end start", "start>end 1, end>start 1"),
    ("x y 1 / y x 2", "x>y 1, y>x 2"),
    ("A>B -1, B>C 0, C>A 2", "A>B -1, B>C 0, C>A 2"),
    ("A -> B: −1 / B -> A: 1e2", "A>B -1, B>A 100"),
    ("3 3 / 1 2 5 / 2 3 6 / 3 1 7", "1>2 5, 2>3 6, 3>1 7"),
    ("3 / 3 / 0 1 5 / 1 2 6 / 2 0 7", "0>1 5, 1>2 6, 2>0 7"),
    ("3 3 / 1 2 / 2 3 / 3 1", "1>2 1, 2>3 1, 3>1 1"),
    ("1 2 5 / 2 3 6 / 3 1 7", "1>2 5, 2>3 6, 3>1 7"),
    ("from,to,weight / 1,2,5 / 2,3,6 / 3,1,7", "1>2 5, 2>3 6, 3>1 7"),
    ("origen;destino;peso / A;B;1,5 / B;A;2,25", "A>B 1.5, B>A 2.25"),
    ("lähtö;kohde;matka / A;B;3 / B;C;4 / C;A;5", TRIANGLE),
    ("matka,lähtö,kohde / 3,A,B / 4,B,C / 5,C,A", TRIANGLE),
    ("lähtö,kohde / A,B / B,A", "A>B 1, B>A 1"),
    ("cost,to,from / 3,B,A / 4,C,B / 5,A,C", TRIANGLE),
    ("Source,Target,Type,Label,Weight / A,B,Directed,,3 / B,C,Directed,x,4 / C,A,Directed,,5.0", TRIANGLE),
    ("Source,Target,Type,Id,Weight / A,B,Undirected,0,2", "A>B 2, B>A 2"),
    (",source,target,km / 0,A,B,3 / 1,B,C,4 / 2,C,A,5", TRIANGLE),
    ("My roads,, / ,, / from,to,cost / A,B,3 / ,, / B,C,4 / C,A,5", TRIANGLE),
    ("Roads of 2024 / from,to,cost / A,B,3 / B,C,4 / C,A,5", TRIANGLE),
    ("ends,,length / from,to,km / A,B,3 / B,C,4 / C,A,5", TRIANGLE),
    ("```csv / Zu\u0308rich,B,1 / B,Zürich,2 / ```", "Zürich>B 1, B>Zürich 2"),
    ("My roads / A B 3 / B C 4 / C A 5", TRIANGLE),
    ("sep=; / A;B;3 / B;C;4 / C;A;5", TRIANGLE),
    (",A,B,3, / ,B,C,4, / ,C,A,5,", TRIANGLE),
    ("| from | to | w | / |---|---|--:| / | A | B | 3 | / | B | C | 4 | / | C | A | 5 |", TRIANGLE),
    ("A B {'weight': 3} / B C {'color': 'red', 'weight': 4} / C A {'weight': 5.0}", TRIANGLE),
    ('[("A", "B", 3), ("B", "C", 4), ("C", "A", 5)]', TRIANGLE),
    ('"A","B","1,234.5" / "B","A","2"', "A>B 1234.5, B>A 2"),
    ("A,B,3 / B,A,inf", "A>B 3"),
    ("Łódź>Київ 1, Київ>東京 2, 東京>Łódź 3", "Łódź>Київ 1, Київ>東京 2, 東京>Łódź 3"),
    ("New York,NA,1 / NA,007,2 / 007,New York,3", "New York>NA 1, NA>007 2, 007>New York 3"),
    (
        "New York -> Los Angeles 3 / Los Angeles -> New York: 4",
        "New York>Los Angeles 3, Los Angeles>New York 4",
    ),
    ('"New York" Boston 3 / Boston "New York" 4', "New York>Boston 3, Boston>New York 4"),
    ("A -> Gate 2 / Gate 2 -> A", "A>Gate 2 1, Gate 2>A 1"),
    ("<b>x</b>,</script>,1 / </script>,$a_1$,2", "<b>x</b>></script> 1, </script>>$a_1$ 2"),
    ("*x* -> =1+1: 1 / =1+1 -> 50%: 2 / 50% -> <b>x</b>: 3", "*x*>=1+1 1, =1+1>50% 2, 50%><b>x</b> 3"),
]
MATRICES = [
    ("inf 0 5 / 5 inf 0 / 0 5 inf", "1>2 0, 1>3 5, 2>1 5, 2>3 0, 3>1 0, 3>2 5"),
    (",A,B,C / A,0,2,0 / B,0,0,3 / C,4,0,0", "A>B 2, B>C 3, C>A 4"),
    ("A B C / A 0 3 - / B - 0 4 / C 5 - 0", TRIANGLE),
    ("from\\to;C;A;B / A;;;3 / B;4;; / C;;5;", TRIANGLE),
    (",a,b,c / A,0,3,0 / B,0,0,4 / C,5,0,0", TRIANGLE),
    ("A,B,C / 0,3,0 / 0,0,4 / 5,0,0", TRIANGLE),
    ("A 0 3 0 / B 0 0 4 / C 5 0 0", TRIANGLE),
    (",1,2,3 / 1,0,1,9 / 2,9,0,2 / 3,3,9,0", NUMBERED),
    *(
        (f"3 / {d} 1 9 / 9 {d} 2 / 3 9 {d}", NUMBERED)
        for d in ("-1", "0", "9999", "-", "x", "∞", "INF", "0.0", "")
    ),
    (",1,9 / 9,,2 / 3,9,", NUMBERED),
    ("\t1\t9 / 9\t\t2 / 3\t9", NUMBERED),
    ("3 6 / 0 1 9 / 9 0 2 / 3 9 0", NUMBERED),
    ("3 3 / 0 1 9 / 9 0 2 / 3 9 0", NUMBERED),
    ("0 1 / 9 / 9 0 / 2 / 3 9 / 0", NUMBERED),
    ("3 / 0 1 9 9 0 2 3 9 0", NUMBERED),
    ("[[0, 1, 9], [9, 0, 2], [3, 9, 0]]", NUMBERED),
    ("[[inf 1. 9.] /  [9. inf 2.] /  [3. 9. inf]]", NUMBERED),
    ("{{0, 1, 9}, {9, 0, 2}, {3, 9, 0}}", NUMBERED),
    ("-1 1 -1 / -1 -1 0 / 3 -1 -1", "1>2 1, 2>3 0, 3>1 3"),
    ("0 1 9999 / 9999 0 2 / 3 9999 0", "1>2 1, 2>3 2, 3>1 3"),
    ("0 0 9 / 9 0 2 / 3 9 0", "1>2 0, 1>3 9, 2>1 9, 2>3 2, 3>1 3, 3>2 9"),
    ("0;1,5 / 2,25;0", "1>2 1.5, 2>1 2.25"),
    ("0 / 1 0 / 2 3 0", "1>2 1, 2>1 1, 1>3 2, 3>1 2, 2>3 3, 3>2 3"),
]
_EXPLICIT = "EDGE_WEIGHT_TYPE: EXPLICIT / EDGE_WEIGHT_FORMAT: {} / EDGE_WEIGHT_SECTION / {}"
_PATH = "1>2 1, 2>1 1, 2>3 1, 3>2 1"
TSPLIBS = [
    (tsplib("ATSP", 3, _EXPLICIT.format("FULL_MATRIX", "9999 1 / 9 9 9999 2 3 / 9 / 9999")), NUMBERED),
    (tsplib("ATSP", 2, _EXPLICIT.format("FULL_MATRIX", "7 0 / 0 7")), "1>2 0, 2>1 0"),
    (tsplib("HCP", 3, "EDGE_DATA_FORMAT : EDGE_LIST / EDGE_DATA_SECTION / 1 2 / 2 3 / -1"), _PATH),
    (tsplib("HCP", 3, "EDGE_DATA_FORMAT : ADJ_LIST / EDGE_DATA_SECTION / 2 1 3 -1 / -1"), _PATH),
    *(
        (
            tsplib("TSP", 2, f"EDGE_WEIGHT_TYPE : {kind} / NODE_COORD_SECTION / 1 0 0 / 2 {far}"),
            f"1>2 {d}, 2>1 {d}",
        )
        for kind, far, d in [
            ("EUC_2D", "1.5 2", 3),  # 2.5 rounds up, not to even
            ("CEIL_2D", "1 1", 2),
            ("ATT", "10 0", 4),
            ("GEO", "0.00 0.30", 56),  # half a degree of the equator
            ("MAN_2D", "3e0 -4", 7),
        ]
    ),
]
_NODES = '"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}]'


def _links(pattern, ends=("AB", "BC", "CA")):
    return "[" + ", ".join(pattern % (u, v, w) for (u, v), w in zip(ends, (3, 4, 5), strict=True)) + "]"


OTHERS = [
    (YED_GRAPHML, "Home>Shop 4, Shop>Home 6"),
    (YED_GML, "Home>Shop 4, Shop>Home 6"),
    (
        '<graphml><key id="d0" for="edge" attr.name="time"><default>2</default></key>'
        '<graph edgedefault="undirected"><node id="a"/><node id="b"/><edge source="a" target="b"/>'
        "</graph></graphml>",
        "a>b 2, b>a 2",
    ),
    (
        'graph [ node [ id 1 label "&#321;ódź" ] node [ id 2 ] edge [ source 1 target 2 value 2.5 ] ]',
        "Łódź>2 2.5, 2>Łódź 2.5",
    ),
    ('digraph { a -> b -> c [label=2]; c -> a [label="5"] }', "a>b 2, b>c 2, c>a 5"),
    (
        '/* x -> y */ strict digraph "My G" { rankdir=LR; node [shape=box] edge [weight=3] // a -> c / '
        'subgraph cluster_0 { label="in"; A:e -> B } / # 1 / B -> "C" [weight=4] C -> A [weight="5"] }',
        TRIANGLE,
    ),
    ("digraph { a -> {b c} [cost=-1.5]; b -> c [cost=2, dir=back] }", "a>b -1.5, a>c -1.5, c>b 2"),
    ('digraph { a [label=X] b [label="X"] a -> b [label="4 km"] }', "X>X (2) 4"),
    ("digraph { a [label=<<b>Home</b>>] a -> b [label=<2>] }", "Home>b 2"),
    ("graph { a -- b [label=2] }", "a>b 2, b>a 2"),
    ("{" + _NODES + ', "links": ' + _links('{"source": "%s", "target": "%s", "weight": %s}') + "}", TRIANGLE),
    ('{"edges": ' + _links('{"from": "%s", "to": "%s", "label": "%s"}') + "}", TRIANGLE),
    ('{"edges": ' + _links('["%s", "%s", %s]') + "}", TRIANGLE),
    (_links('{"source": "%s", "target": "%s", "capacity": %s}'), TRIANGLE),
    (
        '{"elements": {"edges": ' + _links('{"data": {"source": "%s", "target": "%s", "length": %s}}') + "}}",
        TRIANGLE,
    ),
    (
        "{"
        + _NODES.replace("id", "name")
        + ', "links": '
        + _links('{"source": %s, "target": %s, "value": %s}', ("01", "12", "20"))
        + "}",
        TRIANGLE,
    ),
    ('{"A": {"B": 3}, "B": {"C": {"weight": 4}}, "C": [["A", 5]]}', TRIANGLE),
    ('{"directed": false, "links": [{"source": 1, "target": 2, "weight": 0.1}]}', "1>2 0.1, 2>1 0.1"),
    ("c roads / p sp 3 7 / a 1 2 5 / a 2 3 6 / a 3 1 7", "1>2 5, 2>3 6, 3>1 7"),
    ("p edge 3 2 / e 1 2 / e 2 3", _PATH),
    (
        '*Vertices 3 / 1 "A" 0.1 0.2 0.5 ic Red / 2 B 0.5 0.9 / 3 "C" 0.9 0.2 / '
        '*ARCS / 1 2 3 c Blue / 2 3 4 l "x y" / 3 1 5',
        TRIANGLE,
    ),
    ("*vertices 3 / *Matrix / 0 -1 0 / 0 0 2 / 3 0 0", "1>2 -1, 2>3 2, 3>1 3"),
    ("*Network n / *Vertices 3 / *Edgeslist / 2 1 3", _PATH),
]
EVERY_EXAMPLE = EDGE_LISTS + MATRICES + TSPLIBS + OTHERS
