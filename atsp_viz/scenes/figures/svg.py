"""A figure as SVG."""

from textwrap import wrap
from xml.sax.saxutils import escape

from atsp_viz.scenes.figures.shapes import TAG_SIZE, TYPE_SIZE, Curve, Figure, Pill, text_width
from atsp_viz.scenes.marks import Look

INK = "#1b2430"
_LINE_HEIGHT = 21


def as_svg(figure: Figure) -> str:
    width, height = figure.size.real, figure.size.imag
    body = [_text(at, title, 'font-weight="600"') for at, title in figure.headings]
    body += [_curve(curve) for curve in figure.curves]
    body += [_weight(curve) for curve in figure.curves if curve.label]
    body += [_pill(pill, figure.radius) for pill in figure.pills]
    left = 8.0
    for look, meaning in figure.legend:
        body.append(f'<path d="M{left:.0f} {height + 8:.0f}h30" {_stroke(look)}/>')
        body.append(_text(complex(left + 36, height + 8), meaning))
        left += 56 + text_width(meaning)
    height += _LINE_HEIGHT * 1.5 * bool(figure.legend)
    for line in wrap(figure.caption, int(width / (TYPE_SIZE * 0.58))):
        body.append(_text(complex(8, height + 10), line))
        height += _LINE_HEIGHT
    size = f'width="{width:.0f}" height="{height + 6:.0f}" viewBox="0 0 {width:.0f} {height + 6:.0f}"'
    style = (
        f'font-family="Source Sans Pro, Helvetica, Arial, sans-serif" font-size="{TYPE_SIZE}" fill="{INK}"'
    )
    head = f'<svg xmlns="http://www.w3.org/2000/svg" role="img" {size} {style}>'
    paper = '<rect width="100%" height="100%" fill="#fff"/>'
    return "\n".join(
        [head, f"<title>{escape(figure.caption or 'A digraph')}</title>", paper, *body, "</svg>\n"]
    )


def _point(point: complex) -> str:
    return f"{point.real:.1f} {point.imag:.1f}"


def _stroke(look: Look, widest: float = 9) -> str:
    dash = f' stroke-dasharray="{" ".join(map(str, look.dash))}"' if look.dash else ""
    return f'stroke="{look.colors[0]}" stroke-width="{min(look.width, widest)}"{dash}'


def _text(at: complex, text: str, attributes: str = "", tag: str = "") -> str:
    raised = f'<tspan dy="-3" font-size="{TYPE_SIZE * TAG_SIZE:.1f}" font-weight="400">{escape(tag)}</tspan>'
    place = f'x="{at.real:.1f}" y="{at.imag + TYPE_SIZE * 0.35:.1f}"'
    return f"<text {place} {attributes}>{escape(text)}{raised if tag else ''}</text>"


def _box(centre: complex, half: complex, attributes: str) -> str:
    corner = centre - half
    size = f'width="{2 * half.real:.1f}" height="{2 * half.imag:.1f}" rx="{half.imag:.1f}"'
    return f'<rect x="{corner.real:.1f}" y="{corner.imag:.1f}" {size} {attributes}/>'


def _curve(curve: Curve) -> str:
    path = f"M{_point(curve.start)}Q{_point(curve.control)} {_point(curve.end)}"
    head = (
        f'<path d="M{"L".join(map(_point, curve.head))}z" fill="{curve.look.colors[0]}"/>'
        if curve.head
        else ""
    )
    return f'<path d="{path}" fill="none" {_stroke(curve.look)}/>{head}'


def _weight(curve: Curve) -> str:
    paper = _box(curve.label_at, complex(text_width(curve.label) / 2 + 3, 8), 'fill="#fff"')
    return paper + _text(curve.label_at, curve.label, f'text-anchor="middle" font-size="{TYPE_SIZE - 1}"')


def _pill(pill: Pill, radius: int) -> str:
    outline = _box(pill.centre, complex(pill.half_width, radius), f'fill="#fff" {_stroke(pill.look, 3)}')
    return outline + _text(pill.centre, pill.label, 'text-anchor="middle" font-weight="600"', pill.tag)
