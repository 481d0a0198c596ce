"""Getting a task's result on a page: at once if possible, else with progress and a Cancel button."""

from typing import Any, TypeVar, cast

import streamlit as st

from atsp_viz.errors import InputError
from atsp_viz.ui import text
from atsp_viz.ui.server import pool
from atsp_viz.ui.workspace import workspace
from atsp_viz.work.task import Task

T = TypeVar("T")
_PATIENCE_SECONDS = 0.6  # most tasks end within this, and never show a progress bar


def quickly(task: Task[T]) -> T:
    """The result of a task that is known to be quick, shared with everyone who asks for the same."""
    job = pool().run_here(task)
    if job.state == "refused":
        raise InputError(job.error)
    return cast(T, job.result)


def result_of(task: Task[T], doing: str, *, place: str = "", quick: bool = False) -> T | None:
    """The result, or None after showing how the task stands. Raises InputError if the task does.

    `doing` names it to the user, as in "Solving". `place` tells apart several of those on a page.
    """
    if quick:
        return quickly(task)
    slot = f"{doing}-{place}"
    cancelled: set[str] = st.session_state.setdefault("cancelled", set())
    if task.key in cancelled:
        _offer_retry(task, slot, f"{doing} was cancelled.")
        return None
    job = pool().request(task, workspace().session)
    if st.session_state.get(f"awaiting-{slot}") != task.key:
        st.session_state[f"awaiting-{slot}"] = task.key
        job.finished.wait(_PATIENCE_SECONDS)
    if job.state == "refused":
        raise InputError(job.error)
    if job.state == "failed":
        _offer_retry(task, slot, f"{job.error} Your graph is unchanged.")
    elif job.state != "done":
        _watch(task, doing, slot)
        return None
    return job.result


def cancel(task: Task[Any]) -> None:
    st.session_state.cancelled.add(task.key)
    pool().cancel(task.key, workspace().session)


@st.fragment(run_every=0.4)
def _watch(task: Task[Any], doing: str, slot: str) -> None:
    """Asking again is also how the pool knows that the page is still open."""
    job = pool().request(task, workspace().session)
    if job.finished.is_set():
        st.rerun()
    detail = "waiting for a free worker" if job.state == "waiting" else job.progress.text
    with st.container(horizontal=True, vertical_alignment="center"):
        st.progress(job.progress.share, f"{doing}: {detail}" if detail else f"{doing}…", width=250)
        if st.button("Cancel", key=f"cancel-{slot}"):
            cancel(task)
            st.rerun()


def resume(task: Task[Any]) -> None:
    st.session_state.setdefault("cancelled", set()).discard(task.key)


def _offer_retry(task: Task[Any], slot: str, message: str) -> None:
    def retry() -> None:
        resume(task)
        pool().forget(task.key)

    with st.container(horizontal=True, vertical_alignment="center", width="content"):
        text.plain(message, "soft")
        st.button("Try again", key=f"retry-{slot}", on_click=retry)
