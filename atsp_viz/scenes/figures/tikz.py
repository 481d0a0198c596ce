"""A figure as a LaTeX document that holds one TikZ picture."""

import unicodedata

from atsp_viz.scenes.figures.shapes import Curve, Figure, Pill, text_width
from atsp_viz.scenes.marks import Look

_POINTS_PER_PIXEL = 0.55
_MATHS = dict(
    zip(
        "→←↔≤≥≠×−βαμτ⊕∞·⌊⌋",
        [
            r"\to",
            r"\gets",
            r"\leftrightarrow",
            r"\le",
            r"\ge",
            r"\ne",
            r"\times",
            r"-",
            r"\beta",
            r"\alpha",
            r"\mu",
            r"\tau",
            r"\oplus",
            r"\infty",
            r"\cdot",
            r"\lfloor",
            r"\rfloor",
        ],
        strict=True,
    )
)
_SPELLED = (
    {letter: f"\\{letter}" for letter in "#$%&_{}"}
    | {
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        '"': r"\textquotedbl{}",
    }
    | {letter: f"{{{letter}\\kern0pt}}" for letter in "-<>`'"}  # the kern stops ligatures
    | {letter: f"\\ensuremath{{{{{command}}}}}" for letter, command in _MATHS.items()}
    | {"→": r"\ensuremath{{\to}}\allowbreak{}"}
    | {letter: f"\\textsuperscript{{{digit}}}" for digit, letter in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
    | {letter: f"\\textsubscript{{{digit}}}" for digit, letter in enumerate("₀₁₂₃₄₅₆₇₈₉")}
)
_LATIN_EXTRAS = "ßÆæØøŁłŒœĐđÞþÐðı–—‘’“”…°£§"
_LATIN_ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328"
_PREAMBLE = r"""% Compile this as it is, or copy the tikzpicture (and \glyph, if used) into your file.
\documentclass[tikz,border=4pt]{standalone}
\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  % pdfLaTeX has only Latin letters, and prints the code of any other.
  \newcommand{\glyph}[2]{{\tiny U+#1}}
\else
  % LuaLaTeX and XeLaTeX take other letters from these two fonts. Name your own if you lack them.
  \usepackage{fontspec}
  \IfFontExistsTF{DejaVu Sans}{\newfontfamily\western{DejaVu Sans}}{\let\western\relax}
  \IfFontExistsTF{Noto Sans CJK JP}{\newfontfamily\eastern{Noto Sans CJK JP}}{\let\eastern\relax}
  \newcommand{\glyph}[2]{{\western\iffontchar\font"#1 #2\else
    \eastern\iffontchar\font"#1 #2\else\tiny U+#1\fi\fi}}
\fi
\begin{document}"""


def tex_text(text: str) -> str:
    r"""Any text, so that LaTeX prints it as it is.

    >>> print(tex_text("a_1 & 50%"))
    a\_1 \& 50\%
    """
    return "".join(_SPELLED.get(letter) or _letter(letter) for letter in unicodedata.normalize("NFC", text))


def _letter(letter: str) -> str:
    if letter.isascii() or letter in _LATIN_EXTRAS:
        return letter
    base, *accents = list(unicodedata.normalize("NFD", letter))
    is_latin = letter < "\u0180" and base.isascii() and base.isalpha() and set(accents) <= set(_LATIN_ACCENTS)
    return letter if is_latin else f"\\glyph{{{ord(letter):04X}}}{{{letter}}}"


def as_tikz(figure: Figure) -> str:
    unit = f"{_POINTS_PER_PIXEL}pt"
    colors = {look.colors[0] for look in figure.looks}
    body = [f"\\definecolor{{c{color[1:]}}}{{HTML}}{{{color[1:].upper()}}}" for color in sorted(colors)]
    body += [
        _node(at, title, "anchor=west, font=\\sffamily\\footnotesize\\bfseries")
        for at, title in figure.headings
    ]
    body += [line for curve in figure.curves for line in _curve(curve)]
    body += [_node(c.label_at, c.label, "fill=white, inner sep=1pt") for c in figure.curves if c.label]
    body += [line for pill in figure.pills for line in _pill(pill, figure.radius)]
    at = complex(8, figure.size.imag + 8)
    for look, meaning in figure.legend:
        body += [
            f"\\draw[{_stroke(look)}] {_point(at)} -- {_point(at + 30)};",
            _node(at + 36, meaning, "anchor=west"),
        ]
        at += 56 + text_width(meaning)
    width = (figure.size.real - 16) * _POINTS_PER_PIXEL
    body.append(
        _node(
            complex(8, at.imag + 16),
            figure.caption,
            f"anchor=north west, align=left, text width={width:.0f}pt",
        )
    )
    opening = f"\\begin{{tikzpicture}}[x={unit}, y=-{unit}, inner sep=0pt, font=\\sffamily\\footnotesize]"
    return "\n".join(
        [_PREAMBLE, opening, *(f"  {line}" for line in body), r"\end{tikzpicture}", "\\end{document}\n"]
    )


def _point(point: complex) -> str:
    return f"({point.real:.1f},{point.imag:.1f})"


def _stroke(look: Look, widest: float = 9) -> str:
    parts = [f"draw=c{look.colors[0][1:]}", f"line width={min(look.width, widest) * _POINTS_PER_PIXEL:.2f}pt"]
    if look.dash:
        on, off = (length * _POINTS_PER_PIXEL for length in look.dash)
        parts.append(f"dash pattern=on {on:.1f}pt off {off:.1f}pt")
    return ", ".join(parts)


def _node(at: complex, text: str, options: str, tag: str = "") -> str:
    raised = f"\\textsuperscript{{\\mdseries {tex_text(tag)}}}" if tag else ""
    return f"\\node[{options}] at {_point(at)} {{{tex_text(text)}{raised}}};"


def _curve(curve: Curve) -> list[str]:
    first, second = (_point(end + (curve.control - end) * 2 / 3) for end in (curve.start, curve.end))
    line = (
        f"\\draw[{_stroke(curve.look)}] {_point(curve.start)} .. controls {first} and {second} .. "
        f"{_point(curve.end)};"
    )
    head = f"\\fill[c{curve.look.colors[0][1:]}] {' -- '.join(map(_point, curve.head))} -- cycle;"
    return [line, head] if curve.head else [line]


def _pill(pill: Pill, radius: int) -> list[str]:
    half = complex(pill.half_width, radius)
    style = f"{_stroke(pill.look, 3)}, fill=white, rounded corners={radius * _POINTS_PER_PIXEL - 0.05:.2f}pt"
    outline = f"\\draw[{style}] {_point(pill.centre - half)} rectangle {_point(pill.centre + half)};"
    return [outline, _node(pill.centre, pill.label, "font=\\sffamily\\footnotesize\\bfseries", pill.tag)]
