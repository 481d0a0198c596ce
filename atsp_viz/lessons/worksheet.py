"""Seeded exercises on paper, and their answers on another sheet."""

import json
from collections.abc import Sequence
from html import escape

from atsp_viz.lessons.exercises import KINDS, Answer, Exercise, exercise
from atsp_viz.scenes.figures import figure_of
from atsp_viz.scenes.figures.svg import as_svg

_ON_PAPER = {"Pick": "Mark", " (one click)": " (tick them)", " (two clicks)": " (cross them out)"}
_STYLE = """
body { max-width: 46em; margin: 2em auto; font: 11pt/1.4 "Source Sans Pro", Helvetica, Arial, sans-serif; }
section { break-inside: avoid; margin-bottom: 1.4em; }
h2 { margin-bottom: 0; font-size: 1.1em; }
svg { display: block; width: auto; max-width: 100%; height: 72mm; margin: auto; }
.options { display: flex; flex-wrap: wrap; gap: 0.3em 1.6em; }
.space { height: 60mm; border: 1px solid #aab; }
@page { margin: 16mm; }
"""


def worksheet(seed: int, kinds: Sequence[str] = tuple(KINDS), *, answers: bool = False) -> str:
    """One exercise of each kind: the same ones that the Learn page gives for this seed."""
    title = f"{'Answer key' if answers else 'Worksheet'} {seed}: tours in sparse digraphs"
    sections = [_section(number, exercise(kind, seed), answers) for number, kind in enumerate(kinds, 1)]
    name = "" if answers else f"<p>Name: {'_' * 40}</p>"
    head = (
        f'<meta charset="utf-8"><link rel="icon" href="data:,"><title>{title}</title><style>{_STYLE}</style>'
    )
    return f'<!doctype html>\n<html lang="en">{head}\n<h1>{title}</h1>{name}\n{"".join(sections)}</html>\n'


def _section(number: int, item: Exercise, answers: bool) -> str:
    question = item.question
    for on_screen, on_paper in _ON_PAPER.items():
        question = question.replace(on_screen, on_paper)
    parts = [f"<h2>{number}. {escape(item.title)}</h2><p>{escape(question)}</p>"]
    board = item.picture(item.model if answers else Answer())
    if board and (not answers or item.form in ("arcs", "marks")):
        figure = figure_of(json.loads(board.to_json()), 0)
        figure.caption = ""
        parts.append(as_svg(figure))
    if answers:
        parts.append(f"<p><b>Answer.</b> {escape(item.solution)}</p>")
    elif item.form == "drawing":
        parts.append('<div class="space"></div>')
    else:
        pattern = "<span>☐ {}</span>" if item.form == "choice" else "<span>{} = __________</span>"
        parts.append(
            f'<p class="options">{"".join(pattern.format(escape(text)) for _, text in item.options)}</p>'
        )
    return f"<section>{''.join(parts)}</section>\n"
