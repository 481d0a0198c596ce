"""The Learn page: lessons, practice and worksheets."""

from typing import Any

import streamlit as st

from atsp_viz.errors import InputError
from atsp_viz.lessons.course import Block, ChartBlock, ExerciseBlock, Lesson, PlayerBlock, lessons
from atsp_viz.lessons.exercises import KINDS
from atsp_viz.lessons.worksheet import worksheet
from atsp_viz.player.mount import mount
from atsp_viz.scenes.branching.driving import driving_scene
from atsp_viz.scenes.registry import animate
from atsp_viz.scenes.structure.by_hand import by_hand_scene
from atsp_viz.ui import text
from atsp_viz.ui.boards import picks_for, show_board, start_over_button
from atsp_viz.ui.charts import bounds_figure, show_chart
from atsp_viz.ui.downloads import download
from atsp_viz.ui.page import Page
from atsp_viz.ui.views.bounds.alpha import alpha_figure
from atsp_viz.ui.views.bounds.growth import growth_figure
from atsp_viz.ui.views.learn.exercise import show_exercise, solved

_HEIGHTS = {"auto": "360px"}
_HEIGHT = "max(520px, min(640px, 100vh - 140px))"
_QUICK_ARCS = 24
_BY_CLICKING = {"by-hand": by_hand_scene, "drive": driving_scene}
_CHARTS = {"bounds": lambda: bounds_figure(0), "growth": lambda: growth_figure(2.5), "alpha": alpha_figure}


def show(page: Page) -> None:
    page.show_hint()
    if page.switch("mode", "Mode", {"lessons": "Lessons", "practice": "Practice"}) == "lessons":
        _lesson(page)
    else:
        _practice(page)

    def take(message: dict[str, Any]) -> None:
        solved().update(map(str, message["solved"]))

    place = f"{page.setting('mode')} {page.setting('lesson')}"
    mount(
        "progress",
        "",
        {"solved": sorted(solved()), "session": page.work.session, "place": place},
        "progress",
        take,
    )


def _is_done(lesson: Lesson) -> bool:
    return bool(lesson.exercises) and all(block.key in solved() for block in lesson.exercises)


def _lesson(page: Page) -> None:
    course = lessons()
    name = page.choose(
        "lesson",
        "Lesson",
        {name: f"{at}. {item.title}" for at, (name, item) in enumerate(course.items(), 1)},
        290,
    )
    with st.container(key=f"lesson-{name}"):
        _course_map(page, course, name)
        for index, block in enumerate(course[name].blocks):
            try:
                _block(page, block, f"{name}-{index}")
            except InputError as error:
                text.notice(str(error), "bad")
        _ending(page, course, name)
    page.remark(f"{sum(map(_is_done, course.values()))} of {len(course)} lessons done")


def _course_map(page: Page, course: dict[str, Lesson], current: str) -> None:
    with st.container(horizontal=True, key="course-map", gap="xsmall"):
        for number, (name, lesson) in enumerate(course.items(), 1):
            label = f"{number} ✓" if _is_done(lesson) else f"{number}"
            st.button(
                label,
                key=f"go-{name}",
                help=lesson.title,
                type="primary" if name == current else "secondary",
                on_click=page.remember,
                args=("lesson", name),
            )


def _block(page: Page, block: Block, key: str) -> None:
    match block:
        case str():
            st.markdown(block, unsafe_allow_html=True)  # the lecturer's own text, with the glossary's marks
        case PlayerBlock(graph, view, _) if view in _BY_CLICKING:
            picks = picks_for(key, graph)
            show_board(_BY_CLICKING[view], graph, key=key, height=_HEIGHT, picks=picks)
            start_over_button(picks, key)
        case PlayerBlock(graph, view, step):
            show_board(
                animate,
                graph,
                view,
                0,
                step,
                key=key,
                height=_HEIGHTS.get(view, _HEIGHT),
                quick=graph.m <= _QUICK_ARCS,
            )
        case ExerciseBlock():
            show_exercise(page, block, key)
        case ChartBlock(name):
            show_chart(_CHARTS[name](), key, 400)
        case InputError():
            raise InputError(str(block))


def _ending(page: Page, course: dict[str, Lesson], name: str) -> None:
    left = sum(block.key not in solved() for block in course[name].exercises)
    if left:
        text.notice(
            f"Solve {'the exercise that is' if left == 1 else f'the {left} exercises that are'} left "
            "to finish this lesson."
        )
    elif course[name].exercises:
        text.notice("Lesson finished. This browser remembers it.", "good")
    following = list(course)[list(course).index(name) + 1 :]
    if following:
        st.button(
            f"Next: {course[following[0]].title}",
            type="primary",
            on_click=page.remember,
            args=("lesson", following[0]),
        )
    else:
        st.button(
            "Practise with new exercises", type="primary", on_click=page.remember, args=("mode", "practice")
        )


def _practice(page: Page) -> None:
    kind = page.choose("exercise", "Exercise", {kind: item.title for kind, item in KINDS.items()}, 250)
    seed = page.number("seed", "Seed")
    with page.tools:
        st.button("Another", on_click=page.remember, args=("seed", str(seed + 1)))
    show_exercise(page, ExerciseBlock(kind, seed), "practice")
    with st.container(horizontal=True, vertical_alignment="center"):
        download("Worksheet", lambda: worksheet(seed), f"worksheet-{seed}.html", "text/html")
        download(
            "Answer key", lambda: worksheet(seed, answers=True), f"worksheet-{seed}-key.html", "text/html"
        )
        text.plain(
            "One exercise of each kind, to print. “Copy link” gives a whole class the one above.", "soft"
        )
