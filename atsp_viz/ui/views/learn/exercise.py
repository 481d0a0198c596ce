"""One exercise on a page. A wrong answer is explained, then gets a hint, then the worked animation."""

from dataclasses import dataclass, field
from typing import Any
from uuid import uuid4

import streamlit as st

from atsp_viz.errors import InputError
from atsp_viz.graph import Digraph
from atsp_viz.lessons.course import ExerciseBlock
from atsp_viz.lessons.exercises import Answer, Exercise, Grade, exercise
from atsp_viz.scenes.storyboard import Storyboard
from atsp_viz.ui import text
from atsp_viz.ui.boards import picks_for, show_board, start_over_button
from atsp_viz.ui.editor import editor_document, graph_in, show_editor
from atsp_viz.ui.page import Page

_HEIGHT = "480px"
_HINT_AFTER, _WORKED_AFTER = 2, 3


@dataclass
class _Attempt:
    wrong: int = 0
    grade: Grade | None = None
    drawing: Digraph = field(default_factory=lambda: Digraph((), ()))
    revision: int = 0
    origin: str = field(default_factory=lambda: uuid4().hex)


def solved() -> set[str]:
    keys: set[str] = st.session_state.setdefault("solved", set())
    return keys


def show_exercise(page: Page, block: ExerciseBlock, place: str) -> None:
    item, key = exercise(*block), f"{place}-{block.kind}-{block.seed}"
    attempt: _Attempt = st.session_state.setdefault(f"attempt-{key}", _Attempt())
    with st.container(border=True, key=f"exercise-{key}"):
        text.question(f"Exercise{' ✓' if block.key in solved() else ''}", item.question)
        picture, actions = st.container(), st.container(horizontal=True, vertical_alignment="bottom")
        answer = _ask(page, block, key, attempt, picture, actions)

        with actions:
            # Not a callback: that could run before the one which takes the last click.
            if st.button("Check", key=f"check-{key}", type="primary"):
                _check(item, block, attempt, answer)
            if item.form in ("arcs", "marks"):
                start_over_button(picks_for(key, block), key)
        _feedback(item, block, key, attempt)


def _check(item: Exercise, block: ExerciseBlock, attempt: _Attempt, answer: Answer) -> None:
    attempt.grade = item.grade(answer)
    attempt.wrong += not (attempt.grade.is_right or answer.is_blank)
    if attempt.grade.is_right and block.key not in solved():
        solved().add(block.key)
        st.rerun()  # for the ticks further up the page


def _picture(_: Digraph, block: ExerciseBlock, clicks: tuple[str, ...] = ()) -> Storyboard | None:
    item = exercise(*block)
    return item.picture(item.answer_from(clicks))


def _worked(_: Digraph, block: ExerciseBlock) -> Storyboard | None:
    return exercise(*block).worked()


def _ask(page: Page, block: ExerciseBlock, key: str, attempt: _Attempt, picture: Any, actions: Any) -> Answer:
    """Show the way to answer, and return the answer so far."""
    item = exercise(*block)
    picks = picks_for(key, block) if item.form in ("arcs", "marks") else None
    with picture:
        if item.graph:
            show_board(_picture, item.graph, block, key=key, height=_HEIGHT, picks=picks, quick=True)
        if item.form == "drawing":
            _drawing_board(page, key, attempt)
        if item.form == "choice":
            labels = dict(item.options)
            st.radio(
                "Your answer",
                labels,
                None,
                labels.__getitem__,
                f"choice-{key}",
                horizontal=True,
                label_visibility="collapsed",
            )
    fields = [f"{name}-{key}" for name, _ in item.options] if item.form == "numbers" else []
    for name, (_, label) in zip(fields, item.options, strict=False):
        actions.number_input(label, value=None, key=name, format="%g", width=130)
    if picks:
        return item.answer_from(picks.clicks)
    state = st.session_state
    return Answer(
        choice=state.get(f"choice-{key}") or "",
        numbers=tuple(map(state.get, fields)),
        drawing=attempt.drawing,
    )


def _drawing_board(page: Page, key: str, attempt: _Attempt) -> None:
    def on_edit(message: dict[str, Any]) -> None:
        attempt.revision = message["revision"]
        try:
            attempt.drawing = graph_in(message, "")
        except InputError as error:
            attempt.grade = Grade(False, str(error))

    size = f"Your graph has n = {attempt.drawing.n} and m = {attempt.drawing.m}."
    state = {
        "origin": attempt.origin,
        "session": page.work.session,
        "revision": attempt.revision,
        "small": True,
    }
    verdict = {"text": size, "tone": "info", "tour": [], "culprits": []}
    show_editor(
        f"desk-{key}", state | {"document": editor_document(attempt.drawing), "verdict": verdict}, on_edit
    )


def _feedback(item: Exercise, block: ExerciseBlock, key: str, attempt: _Attempt) -> None:
    if attempt.grade is None:
        return
    if attempt.grade.is_right:
        text.notice(f"Right. {attempt.grade.text}", "good")
        return
    text.notice(f"Not yet. {attempt.grade.text}", "bad")
    if attempt.wrong >= _HINT_AFTER:
        text.notice(f"Hint: {item.hint}")
    if attempt.wrong >= _WORKED_AFTER:
        text.plain("Here it is worked out. Step through it, then answer above.")
        show_board(
            _worked, item.graph or attempt.drawing, block, key=f"worked-{key}", height="560px", quick=True
        )
