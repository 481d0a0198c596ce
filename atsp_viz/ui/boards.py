"""A storyboard on a page: made in a worker if it may be slow, and made again after each pick."""

from collections.abc import Callable
from dataclasses import dataclass, field
from uuid import uuid4

import streamlit as st

from atsp_viz.graph import Digraph
from atsp_viz.player.mount import show_player
from atsp_viz.scenes.registry import check_drawable
from atsp_viz.scenes.storyboard import Storyboard
from atsp_viz.ui.exporting import export_dialog
from atsp_viz.ui.jobs import result_of
from atsp_viz.ui.page import PLAYER_HEIGHT
from atsp_viz.work.boards import board_json, is_small
from atsp_viz.work.task import task


@dataclass
class Picks:
    """The clicks on one board since it was opened or started over."""

    subject: object
    clicks: tuple[str, ...] = ()
    topic: str = field(default_factory=lambda: uuid4().hex)

    def take(self, clicks: list[str]) -> None:
        self.clicks = tuple(clicks)

    def undo(self) -> None:
        self.replace(self.clicks[:-1])

    def replace(self, clicks: tuple[str, ...] = ()) -> None:
        self.clicks, self.topic = clicks, uuid4().hex


def picks_for(key: str, *subject: object) -> Picks:
    picks: Picks | None = st.session_state.get(f"picks-{key}")
    if picks is None or picks.subject != subject:
        picks = st.session_state[f"picks-{key}"] = Picks(subject)
    return picks


def start_over_button(picks: Picks, key: str = "") -> None:
    st.button("Start over", key=f"start-over-{key}", on_click=picks.replace, disabled=not picks.clicks)


def show_board(
    build: Callable[..., Storyboard | None],
    graph: Digraph,
    *arguments: object,
    key: str = "player",
    height: str = PLAYER_HEIGHT,
    picks: Picks | None = None,
    quick: bool | None = None,
) -> None:
    """Show `build(graph, *arguments)`, with the clicks as a last argument if there are `picks`.

    Raises InputError if `build` does, or if the graph is too large for the main player.
    """
    if key == "player":
        check_drawable(graph)
    arguments = (*arguments, picks.clicks) if picks else arguments
    place, progress = st.container(), st.container()
    with progress:
        making = task(board_json, build, graph, *arguments)
        board = result_of(
            making,
            "Drawing",
            place=key,
            quick=is_small(graph) if quick is None else quick,
        )
    if picks:
        # The last picture stays while the next is made, so that the player does not vanish under the pointer.
        topic, last = st.session_state.get(f"board-{key}", ("", None))
        board = board or (last if topic == picks.topic else None)
        st.session_state[f"board-{key}"] = picks.topic, board
    if not board:
        return
    with place:
        show_player(
            board,
            key,
            height,
            main=key == "player",
            clicks=(picks.topic, picks.clicks, picks.take) if picks else None,
            on_export=lambda step: st.session_state.update(exporting=(key, step)),
        )
    if st.session_state.get("exporting", ("", 0))[0] == key:
        export_dialog(board, st.session_state.pop("exporting")[1], graph)
